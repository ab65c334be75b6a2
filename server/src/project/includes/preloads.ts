/** The files that an editor loads before a root file, without being told to by an include. */
import type { Files } from '../files';
import { folderOf } from '../paths';
import type { Configs } from '../settings/configs';
import { fgdsListedFor } from './game-folders';

export interface Preloaded {
  /** In load order. One may not be readable. */
  readonly paths: readonly string[];
  /** Some are not there, and so may hold any base that is missing. */
  readonly hasGap: boolean;
}

type Found = readonly (string | undefined)[];

function before(root: string, found: Found): Found {
  return found.includes(root) ? found.slice(0, found.indexOf(root)) : found;
}

export class Preloads {
  private readonly listedByFolder = new Map<string | undefined, Found>();
  private readonly configured = new Set<string | undefined>();

  constructor(
    private readonly files: Files,
    private readonly configs: Configs,
  ) {}

  forget(): void {
    this.listedByFolder.clear();
    this.configured.clear();
  }

  private listedFor(path: string): Found {
    const listed = this.listedByFolder.get(folderOf(path)) ?? fgdsListedFor(this.files, path);
    this.listedByFolder.set(folderOf(path), listed);
    return listed;
  }

  private configuredFor(path: string): Found {
    return this.configs.settingsFor(path).preload.map((written) => this.files.disk.find(written));
  }

  /**
   * Those of the setting `preload`, and then those that `gameinfo.gi` lists before the root. A database
   * takes the setting from a `member`.
   */
  of(root: string, member = root): Preloaded {
    const configured = before(root, this.configuredFor(member));
    const all = this.listedFor(root);
    const listed = all.includes(root) ? before(root, all) : [];
    const paths = [...configured, ...listed].filter((path) => path !== undefined);
    // Valve lists files that it does not ship, so one that is missing among others is no gap.
    const lacksGame = listed.length > 0 && paths.length === 0;
    return { paths, hasGap: lacksGame || configured.includes(undefined) };
  }

  /** Takes note of what the setting of a file names, for `includes`. */
  learnFrom(path: string): void {
    for (const preload of this.configuredFor(path)) this.configured.add(preload);
  }

  /** Whether a setting that is known names it, or `gameinfo.gi` lists another file after it. */
  includes(path: string): boolean {
    this.learnFrom(path);
    const listed = this.listedFor(path).filter((one) => one !== undefined);
    return this.configured.has(path) || listed.slice(0, -1).includes(path);
  }
}
