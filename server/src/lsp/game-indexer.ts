/** Reads a game's files in the background. No diagnostic waits for it: they are refreshed afterwards. */
import type { Connection } from 'vscode-languageserver/node';
import type { Work } from '../game/folder-index';
import type { Games } from '../game/game';
import { inSlices } from './background';

export class GameIndexer {
  /** Settles when all the work that is known now has been done. */
  done: Promise<void> = Promise.resolve();
  onChange: () => void = () => undefined;

  constructor(
    private readonly games: Games,
    private readonly connection: Connection,
  ) {
    games.schedule = (index) => {
      this.done = this.done.then(() => this.run(index));
    };
  }

  private async run(index: Work): Promise<void> {
    if (!index.hasWork) return;
    try {
      if (!(await inSlices(this.connection, `Reading ${index.title}`, index.work())))
        index.cancel();
    } catch (error) {
      index.cancel();
      this.connection.console.error(`Reading ${index.title} failed: ${String(error)}`);
    }
    this.games.forget();
    this.onChange();
  }
}
