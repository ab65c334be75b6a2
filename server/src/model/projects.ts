/** Which files belong together: who includes a file, and which folder is its database. */
import type { SourceFile } from '../syntax/source-file';
import type { Configs } from './configs';
import type { FileIndex } from './file-index';
import type { Files } from './files';
import { resolveInclude } from './includes';
import { child, folderOf, foldersAbove, isInside, nameOf } from './paths';

/** How many folders above a file are searched for its includers, besides the workspace. */
const FOLDERS_UP = 3;

const writtenIncludes = new WeakMap<SourceFile, string[]>();

export class Projects {
  private readonly scanned = new Set<string>();
  /** The files that have an include, by the lower-case name of the file that it ends with. */
  private readonly byIncludedName = new Map<string, Set<string>>();
  private readonly layouts = new Map<string, boolean>();
  private scannedIndex = -1;

  constructor(
    private readonly files: Files,
    private readonly configs: Configs,
    private readonly index: FileIndex,
  ) {}

  forget(): void {
    this.scanned.clear();
    this.byIncludedName.clear();
    this.layouts.clear();
    this.scannedIndex = -1;
  }

  includesIn(path: string): readonly string[] {
    const file = this.files.mayInclude(path) ? this.files.get(path) : undefined;
    if (!file) return [];
    let written = writtenIncludes.get(file);
    if (!written) {
      written = file.items.flatMap(({ node }) =>
        node.kind === 'include' && node.path ? [node.path.text] : [],
      );
      writtenIncludes.set(file, written);
    }
    return written;
  }

  private scan(paths: Iterable<string>): void {
    for (const path of paths) {
      if (this.scanned.has(path)) continue;
      this.scanned.add(path);
      if (this.configs.excludes(path)) continue;
      for (const written of this.includesIn(path)) {
        const name = nameOf(written.replaceAll('\\', '/'))
          .toLowerCase()
          .replace(/\.fgd$/, '');
        this.byIncludedName.set(
          name,
          (this.byIncludedName.get(name) ?? new Set<string>()).add(path),
        );
      }
    }
  }

  /** The files that include this one directly. */
  includersOf(path: string): string[] {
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
    const candidates =
      this.byIncludedName.get(
        nameOf(path)
          .toLowerCase()
          .replace(/\.fgd$/, ''),
      ) ?? [];
    return [...candidates].filter((from) => from !== path && this.includes(from, path)).sort();
  }

  private scanOnce(pattern: string): boolean {
    return this.scanned.size < this.scanned.add(pattern).size;
  }

  private includes(from: string, path: string): boolean {
    const { includePaths } = this.configs.settingsFor(from);
    return this.includesIn(from).some(
      (written) => resolveInclude(this.files, written, from, includePaths).path === path,
    );
  }

  /** The outermost files that lead to this one. Empty if nothing includes it. */
  rootsOf(path: string): string[] {
    const reached = new Set([path]);
    const roots: string[] = [];
    for (const current of reached) {
      const includers = this.includersOf(current);
      if (includers.length === 0 && current !== path) roots.push(current);
      for (const includer of includers) reached.add(includer);
    }
    return roots.length > 0 ? roots : [...reached].slice(1);
  }

  /** Whether a folder is laid out as HammerAddons lays out its sources. */
  private looksLikeDatabase(folder: string): boolean {
    let verdict = this.layouts.get(folder);
    if (verdict === undefined) {
      const { disk } = this.files;
      const has = (name: string): boolean => disk.list(folder).get(name) === 'folder';
      const holds = (name: string): boolean =>
        has(name) && disk.fgdFilesIn(child(folder, name)).length > 0;
      verdict =
        (holds('bases') || holds('snippets')) &&
        (has('point') || has('brush')) &&
        disk.fgdFilesIn(folder).every((path) => this.includesIn(path).length === 0);
      this.layouts.set(folder, verdict);
    }
    return verdict;
  }

  databaseByLayout(path: string): string | undefined {
    return foldersAbove(path).find((folder) => this.looksLikeDatabase(folder));
  }

  /** For a database with another layout: the project's folder, else the workspace's, else its own. */
  databaseAround(path: string): string | undefined {
    return (
      this.configs.nearest(path)?.folder ??
      this.index.roots.find((root) => isInside(path, root)) ??
      folderOf(path)
    );
  }
}
