/** Which QuakeC files are part of a game: those that its `progs.src` leads to. */
import { folderOf, normalize, resolve } from '../../../project/paths';
import type { Facts } from '../facts';
import type { Tokens } from '../tokens/tokens';
import type { Selection } from './engine';

const LISTED_FILE = /[\w./\\-]+\.(?:qc|qh|hc|src|inc|h)\b/gi;
const INCLUDE = /^#\s*include\s*["<]([^">\n]+)/;
const OTHER_PROGRAM = /(?:csprogs|menu)\.dat/i;

/** A list holds paths and not code, so only its comments are left out. */
export function filesListedIn({ source }: Tokens): string[] {
  const text = source.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, ' ');
  const words = text.split(/\s+/).filter((word) => word.length < 260);
  return OTHER_PROGRAM.test(text) ? [] : words.flatMap((word) => word.match(LISTED_FILE) ?? []);
}

export function filesIncludedIn({ source, directives }: Tokens): string[] {
  return directives.flatMap(({ start, end }) => INCLUDE.exec(source.slice(start, end))?.[1] ?? []);
}

/** The files that a name in a list or an include stands for. */
function filesNamed(written: string, from: string, paths: readonly string[]): string[] {
  const beside = resolve(folderOf(from) ?? '/', written).toLowerCase();
  const exact = paths.filter((path) => path.toLowerCase() === beside);
  // The compiler may be run from another folder, so the end of a path is enough.
  const ending = `/${normalize(written)}`.toLowerCase();
  return exact.length > 0 ? exact : paths.filter((path) => path.toLowerCase().endsWith(ending));
}

/** The files that a `.src` list of the server leads to. Files that no list names are dead. */
export function selectListed(files: ReadonlyMap<string, Facts>): Selection {
  const paths = [...files.keys()];
  const lists = paths.filter((path) => /\.src$/i.test(path));
  const reached = new Set(lists);
  const absent: string[] = [];
  for (const path of reached) {
    for (const written of files.get(path)?.includes ?? []) {
      const found = filesNamed(written, path, paths);
      for (const other of found) reached.add(other);
      if (found.length === 0 && lists.includes(path) && /\.[qh]c$/i.test(written))
        absent.push(written);
    }
  }
  return { paths: reached.size > lists.length ? reached : new Set(paths), absent };
}
