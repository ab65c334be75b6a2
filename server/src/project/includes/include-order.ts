/** The order in which an editor reads a root file, its preloads and all that they include. */
import type { Files } from '../files';
import type { Preloaded } from './preloads';
import { resolveInclude, type Included } from './resolve-include';
import { MAX_INCLUDE_DEPTH, TOO_DEEP } from '../limits';
import { isOffDisk } from '../paths';
import type { Settings } from '../settings/settings';

export type IncludeOutcome = Included & {
  /** It is not followed, because the file is still being read or has been read. */
  readonly repeat?: 'loop' | 'again';
  /** It is followed, and some include behind it names this file again. */
  leadsBack?: boolean;
  /** It stands in the root file, and some include behind it is past the limit of depth. */
  tooDeep?: boolean;
};

/** A run of one file's items. It ends with an include, or with the file. */
interface ItemRun {
  readonly path: string;
  readonly from: number;
  readonly to: number;
  readonly include?: IncludeOutcome;
}

export interface IncludeOrder {
  /** The file that the editor is pointed at, or the folder of a database. */
  readonly root: string;
  readonly database: boolean;
  readonly runs: readonly ItemRun[];
  readonly missingPreload: boolean;
  /** The includes and preloads that are there, but could not be read. */
  readonly unreadable: readonly string[];
}

class IncludeWalker {
  readonly runs: ItemRun[] = [];
  readonly unreadable: string[] = [];
  /** By real path, so that a symbolic link cannot disguise a loop. */
  private readonly seen = new Map<string, 'loop' | 'again'>();

  /** For each file that is being read, the include that is being followed. */
  private readonly following = new Map<string, IncludeOutcome>();

  constructor(
    private readonly files: Files,
    private readonly settings: Settings,
  ) {}

  /** Each file is read once, however often it is included. */
  visit(path: string, root: string, depth: number): void {
    const real = this.files.disk.realPath(path);
    const items = this.files.get(path)?.items;
    if (!items) this.unreadable.push(path);
    if (!items || this.seen.has(real)) return;
    this.seen.set(real, 'loop');
    let from = 0;
    items.forEach(({ node }, index) => {
      if (node.kind !== 'include') return;
      const include: IncludeOutcome = node.path
        ? this.outcome(node.path.text, path, root, depth)
        : { problem: 'names no file' };
      this.runs.push({ path, from, to: index + 1, include });
      from = index + 1;
      if (include.path === undefined) return;
      this.following.set(real, include);
      const start =
        include.repeat === 'loop'
          ? this.following.get(this.files.disk.realPath(include.path))
          : undefined;
      if (start) start.leadsBack = true;
      this.visit(include.path, root, depth + 1);
    });
    this.runs.push({ path, from, to: items.length });
    this.seen.set(real, 'again');
  }

  private outcome(written: string, from: string, root: string, depth: number): IncludeOutcome {
    if (depth >= MAX_INCLUDE_DEPTH) {
      const outermost = this.following.get(this.files.disk.realPath(root));
      if (outermost) outermost.tooDeep = true;
      return { problem: TOO_DEEP };
    }
    const included = resolveInclude(this.files, written, from, this.settings.includePaths, root);
    if (included.path !== undefined)
      return { ...included, repeat: this.seen.get(this.files.disk.realPath(included.path)) };
    if (included.unreadable !== undefined) this.unreadable.push(included.unreadable);
    return included;
  }
}

/** `members` are the files of a database; an ordinary root is its own only member. */
export function includeOrderOf(
  files: Files,
  settings: Settings,
  preloaded: Preloaded,
  root: string,
  members?: readonly string[],
): IncludeOrder {
  const walker = new IncludeWalker(files, settings);
  // What stands around a document that is off the disk is as unknown as a missing file.
  const missingPreload =
    isOffDisk(root) || preloaded.hasGap || preloaded.paths.some((path) => !files.get(path));
  for (const path of preloaded.paths) walker.visit(path, path, 0);
  for (const path of members ?? [root]) walker.visit(path, path, 0);
  const { runs, unreadable } = walker;
  return { root, database: members !== undefined, runs, missingPreload, unreadable };
}
