/** Finds the files that include a file. */
import { append } from '../../base/lists';
import { SourceFile } from '../../syntax/source-file';
import type { FileIndex } from '../file-index';
import type { Files } from '../files';
import { foldersAbove, nameOf } from '../paths';
import type { Configs } from '../settings/configs';
import type { Preloads } from './preloads';
import { resolveInclude } from './resolve-include';

/** How many folders above a file are searched for its includers, besides the workspace. */
const FOLDERS_UP = 3;

/** An include, to the end of its path's line. The group is what stands before it on its own line. */
const INCLUDE_LINES =
  /@include(?<=^([^\r\n]{0,200})@include)[^\r\n]{0,2000}(?:\s*"[^\r\n]{0,2000})?/gim;

function pathsIncludedBy({ items }: SourceFile): string[] {
  return items.flatMap(({ node }) => (node.kind === 'include' && node.path ? node.path.text : []));
}

/** A closed file may be large, so only its lines with an include are parsed. */
function pathsIncludedIn(text: string): string[] {
  return [...text.matchAll(INCLUDE_LINES)].flatMap(([include, before = '']) =>
    pathsIncludedBy(SourceFile.parse(before + include)),
  );
}

/** An include may use any letter case, and may leave the extension off. */
function stemOf(path: string): string {
  return nameOf(path)
    .normalize()
    .toLowerCase()
    .replace(/\.fgd$/, '');
}

export class Includers {
  private readonly scanned = new Set<string>();
  private readonly scannedPatterns = new Set<string>();
  /** Each include, by the lower-case name of the file that it ends with. */
  private readonly byIncludedName = new Map<string, { from: string; written: string }[]>();
  private readonly written = new Map<string, readonly string[]>();
  private readonly loadedByOthers = new Map<string, boolean>();
  private scannedIndex = -1;

  constructor(
    private readonly files: Files,
    private readonly configs: Configs,
    private readonly index: FileIndex,
    private readonly preloads: Preloads,
  ) {}

  forget(): void {
    this.scanned.clear();
    this.scannedPatterns.clear();
    this.written.clear();
    this.loadedByOthers.clear();
    this.byIncludedName.clear();
    this.scannedIndex = -1;
  }

  includesIn(path: string): readonly string[] {
    let written = this.written.get(path);
    if (!written) {
      const open = this.files.isOpen(path) ? this.files.get(path) : undefined;
      written = open ? pathsIncludedBy(open) : pathsIncludedIn(this.files.savedText(path) ?? '');
      this.written.set(path, written);
    }
    return written;
  }

  private scan(paths: Iterable<string>): void {
    for (const path of paths) {
      if (this.scanned.has(path)) continue;
      this.scanned.add(path);
      this.preloads.learnFrom(path);
      if (this.configs.excludes(path)) continue;
      for (const written of this.includesIn(path))
        append(this.byIncludedName, stemOf(written.replaceAll('\\', '/')), { from: path, written });
    }
  }

  /** The files that include this one directly. */
  of(path: string): string[] {
    const { disk } = this.files;
    if (this.scannedIndex !== this.index.paths.size) {
      this.scannedIndex = this.index.paths.size;
      this.scan(this.index.paths);
      this.scan(this.files.openPaths());
    }
    const project = this.configs.nearest(path)?.folder;
    const nearby = foldersAbove(path).slice(0, FOLDERS_UP + 1);
    for (const folder of nearby)
      if (this.scanOnce(`${folder}/*`)) this.scan(disk.fgdFilesIn(folder));
    if (project !== undefined && !this.index.isBuilding && this.scanOnce(`${project}/**`))
      this.scan(this.index.under(project));
    const candidates = this.byIncludedName.get(stemOf(path)) ?? [];
    const includes = candidates.filter(({ from, written }) => {
      const { includePaths } = this.configs.settingsFor(from);
      return from !== path && resolveInclude(this.files, written, from, includePaths).path === path;
    });
    return [...new Set(includes.map(({ from }) => from))].sort();
  }

  /** True the first time that it is asked about a pattern. */
  private scanOnce(pattern: string): boolean {
    if (this.scannedPatterns.has(pattern)) return false;
    this.scannedPatterns.add(pattern);
    return true;
  }

  /** Whether any known file includes this one, or has it as a preload. */
  isLoadedByOthers(path: string): boolean {
    const answer =
      this.loadedByOthers.get(path) ?? (this.of(path).length > 0 || this.preloads.includes(path));
    this.loadedByOthers.set(path, answer);
    return answer;
  }

  /** The outermost files that lead to this one. Empty if nothing includes it. */
  rootsOf(path: string): string[] {
    const reached = new Set([path]);
    const roots: string[] = [];
    for (const current of reached) {
      const includers = this.of(current);
      if (includers.length === 0 && current !== path) roots.push(current);
      for (const includer of includers) reached.add(includer);
    }
    return roots.length > 0 ? roots : [...reached].slice(1);
  }
}
