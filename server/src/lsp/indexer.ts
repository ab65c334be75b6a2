/** Builds the index of the workspace in the background. */
import { setImmediate as breathe } from 'node:timers/promises';
import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver/node';
import type { Workspace } from '../model/workspace';

const SLICE_MILLISECONDS = 4;
const QUIET_FILES = 100;

/** Reads the workspace in short slices, so that requests are answered in between. */
export class Indexer {
  done: Promise<void> = Promise.resolve();

  constructor(
    private readonly workspace: Workspace,
    private readonly connection: Connection,
  ) {}

  private async run(steps: Generator<number>): Promise<void> {
    let progress: WorkDoneProgressServerReporter | undefined;
    let asked = false;
    let running = true;
    let deadline = 0;
    for (const count of steps) {
      if (count >= QUIET_FILES && !asked) {
        asked = true;
        void this.connection.window.createWorkDoneProgress().then(
          (reporter) => {
            (progress = reporter).begin('Indexing FGD files', undefined, undefined, true);
            if (!running) reporter.done();
          },
          () => undefined,
        );
      }
      if (performance.now() < deadline) continue;
      progress?.report(`${count} files`);
      await breathe();
      if (progress?.token.isCancellationRequested) break;
      deadline = performance.now() + SLICE_MILLISECONDS;
    }
    running = false;
    progress?.done();
  }

  /** From this call on the workspace knows that an index is coming. The reading waits for `after`. */
  start(after: Promise<void>, then: () => void): void {
    const steps = this.workspace.buildIndex();
    steps.next();
    this.done = Promise.all([this.done, after])
      .then(() => this.run(steps))
      .then(then);
  }
}
