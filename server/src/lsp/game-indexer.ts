/** Reads a game's files in the background. No diagnostic waits for it: they are refreshed afterwards. */
import type { Connection } from 'vscode-languageserver/node';
import type { Games } from '../game/games';
import type { Work } from '../game/indexes/work';
import { inSlices } from './background';

export class GameIndexer {
  /** Settles when all the work that is known now has been done. */
  done: Promise<void> = Promise.resolve();
  onChange: () => void = () => undefined;
  private readonly waiting = new Set<Work>();

  constructor(
    games: Games,
    private readonly connection: Connection,
  ) {
    games.schedule = (work) => {
      if (this.waiting.has(work)) return;
      this.waiting.add(work);
      this.done = this.done.then(() => this.run(work));
    };
  }

  private async run(work: Work): Promise<void> {
    this.waiting.delete(work);
    if (!work.isDue) return;
    const { revision, title } = work;
    try {
      if (!(await inSlices(this.connection, `Reading ${title}`, work.steps())))
        work.pause('was cancelled');
    } catch (error) {
      work.pause('failed');
      this.connection.console.error(`Reading ${title} failed: ${String(error)}`);
    }
    if (work.revision !== revision) this.onChange();
  }
}
