/** Expands `*`, `?` and `**` in an argument, because the shells of Windows leave that to the command. */
import { existsSync, lstatSync } from 'node:fs';
import { corePath, diskHost, withSlashes } from '../host/disk-host';
import { UsageError } from './terminal';

const WILDCARD = /[*?]/;
/** A drive, a share, or the `\\?\` of a long path, whose `?` is not a wildcard. */
const START = /^(?:\/\/\?\/)?(?:[A-Za-z]:)?\/*/;

function patternOf(name: string): RegExp {
  const escaped = name.replace(/[$()+.[\\\]^{|}]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 'i');
}

/** `folder` is empty or ends with a slash. Like a shell, a wildcard passes over hidden names. */
function matchesUnder(folder: string, [name, ...rest]: readonly string[]): string[] {
  if (name === undefined) return [];
  const last = rest.length === 0;
  if (!WILDCARD.test(name)) {
    if (last) return existsSync(folder + name) ? [folder + name] : [];
    return matchesUnder(`${folder}${name}/`, rest);
  }
  const pattern = patternOf(name);
  const listing = diskHost.list(corePath(folder));
  if (listing.problem !== undefined)
    throw new UsageError(`The folder '${folder.slice(0, -1) || '.'}' ${listing.problem}.`);
  const entries = [...listing].filter(
    ([entry]) => pattern.test(entry) && (name.startsWith('.') || !entry.startsWith('.')),
  );
  if (last) return entries.map(([entry]) => folder + entry);
  const folders = entries.filter(([, kind]) => kind === 'folder').map(([entry]) => folder + entry);
  if (name !== '**') return folders.flatMap((inner) => matchesUnder(`${inner}/`, rest));
  const deeper = folders
    .filter((inner) => !lstatSync(inner).isSymbolicLink())
    .flatMap((inner) => matchesUnder(`${inner}/`, [name, ...rest]));
  return [...matchesUnder(folder, rest), ...deeper];
}

export function expandWildcards(argument: string): string[] {
  const path = withSlashes(argument);
  const start = START.exec(path)?.[0] ?? '';
  const rest = path.slice(start.length);
  if (!WILDCARD.test(rest) || existsSync(argument)) return [argument];
  const matches = matchesUnder(start, rest.split('/').filter(Boolean));
  if (matches.length === 0) throw new UsageError(`'${argument}' matches no file.`);
  return matches.sort();
}
