/** The one object that the server, the command and the library each make: the FGDs, and their games. */
import { FgdWorkspace } from '../model/workspace';
import type { Host } from '../project/host';
import type { SettingsSources } from '../project/settings/configs';
import { Games } from './games';
import type { GameReaders } from './readers';

export class Workspace extends FgdWorkspace {
  readonly games: Games;

  constructor(host: Host, readers: () => GameReaders, sources?: SettingsSources) {
    super(host, sources);
    this.games = new Games(this, readers);
  }

  override changedOnDisk(paths: readonly string[]): void {
    super.changedOnDisk(paths);
    this.games.changed(paths);
  }

  /** For files that came or went, and that no FGD has read. What is known of the FGDs stays. */
  otherFilesChanged(paths: readonly string[]): void {
    this.files.disk.forget(paths);
    this.games.changed(paths);
  }

  override settingsChanged(): void {
    super.settingsChanged();
    this.games.settingsChanged();
  }
}
