/** Which FGD files there are. Each tree of folders is walked once, and then follows the changes. */
import type { Configs } from './settings/configs';
import type { Files } from './files';
import { child, insideAny, isFgdPath, isInside, nameOf } from './paths';
import { CONFIG_NAME } from './settings/settings';

export class FileIndex {
  /** The folders that the user opened or named. */
  roots: readonly string[] = [];
  /** The FGD files of the workspace, as far as they are known. */
  readonly paths = new Set<string>();
  /** The FGD files under each folder that has been walked. */
  private readonly trees = new Map<string, Set<string>>();
  private unfinishedBuilds = 0;

  constructor(
    private readonly files: Files,
    private readonly configs: Configs,
  ) {}

  /** While it is, nothing else walks a tree or reads a whole database: the index is about to. */
  get isBuilding(): boolean {
    return this.unfinishedBuilds > 0;
  }

  /** Leaves out what is excluded, and links that lead out of both the tree and the workspace. */
  private *foldersIn(from: string, tree: string): Generator<string> {
    const { disk } = this.files;
    const bounds = [tree, ...this.roots].map((folder) => disk.realPath(folder));
    const enters = (folder: string): boolean =>
      !this.configs.excludesAllUnder(folder) &&
      bounds.some((bound) => isInside(disk.realPath(folder), bound));
    if (from === tree || enters(from)) yield* disk.foldersUnder(from, enters);
  }

  /** Yields the FGD files of each folder, so that a caller can pause between them. */
  private *walk(from: string, tree: string): Generator<string[]> {
    for (const folder of this.foldersIn(from, tree))
      yield this.files.disk.fgdFilesIn(folder).filter((path) => !this.configs.excludes(path));
  }

  /** The workspace's FGD files that cannot be read, and its folders that cannot be listed. */
  unread(): string[] {
    const { files } = this;
    const folders = this.roots.flatMap((root) => [...this.foldersIn(root, root)]);
    return [
      ...folders.filter((folder) => files.disk.list(folder).problem !== undefined),
      ...[...this.paths].filter((path) => files.problemWith(path) !== undefined),
    ];
  }

  /** Whether a path is in a tree that has been walked. */
  covers(path: string): boolean {
    return [...this.trees.keys()].some((tree) => isInside(path, tree));
  }

  /** The FGD files at or under a folder. */
  under(folder: string): ReadonlySet<string> {
    let tree = this.trees.get(folder);
    if (!tree) this.trees.set(folder, (tree = new Set([...this.walk(folder, folder)].flat())));
    return tree;
  }

  /** The workspace's folders, and the projects that they are part of. */
  private treesToIndex(): Set<string> {
    const projects = this.roots.flatMap(
      (root) => this.configs.nearest(child(root, CONFIG_NAME))?.folder ?? [],
    );
    return new Set([...this.roots, ...projects]);
  }

  /** Reads the FGD files under the roots. It yields the count so far, and may be abandoned. */
  *build(): Generator<number> {
    this.unfinishedBuilds++;
    let unfinished: string | undefined;
    try {
      let count = 0;
      yield count;
      this.trees.clear();
      this.paths.clear();
      for (const folder of this.treesToIndex()) {
        const tree = new Set<string>();
        this.trees.set((unfinished = folder), tree);
        for (const paths of this.walk(folder, folder)) {
          yield count;
          for (const path of paths) {
            this.add(path, folder, tree);
            this.files.savedText(path);
            yield ++count;
          }
        }
      }
      unfinished = undefined;
    } finally {
      // A part of a tree must not pass for all of it.
      if (unfinished !== undefined) this.trees.delete(unfinished);
      this.unfinishedBuilds--;
    }
  }

  private add(path: string, folder: string, tree: Set<string>): void {
    tree.add(path);
    if (this.roots.includes(folder)) this.paths.add(path);
  }

  /** For files or folders that were made, changed or deleted. */
  update(changed: readonly string[]): void {
    const notFiles = changed.filter((path) => this.files.disk.kindOf(path) !== 'file');
    const mayBeGone = insideAny(notFiles);
    for (const known of notFiles.length > 0 ? [this.paths, ...this.trees.values()] : [])
      for (const path of known) if (mayBeGone(path)) known.delete(path);
    for (const path of changed) this.addFilesAt(path);
  }

  private addFilesAt(changed: string): void {
    for (const [folder, tree] of this.trees) {
      if (isInside(changed, folder)) {
        for (const path of this.filesAt(changed, folder)) this.add(path, folder, tree);
      } else if (isInside(folder, changed)) {
        for (const path of this.filesAt(folder, folder)) this.add(path, folder, tree);
      }
    }
  }

  private filesAt(path: string, tree: string): string[] {
    const kind = this.files.disk.kindOf(path);
    if (kind === 'folder') return [...this.walk(path, tree)].flat();
    return kind && isFgdPath(path) && !this.configs.excludes(path) ? [path] : [];
  }
}

/** A change to such a file can change what is excluded, so the index must be built again. */
export const isConfigPath = (path: string): boolean => nameOf(path) === CONFIG_NAME;
