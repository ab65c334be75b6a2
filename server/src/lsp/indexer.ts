/** Builds the index of the workspace in the background. */
import type { Connection } from 'vscode-languageserver/node';
import type { Workspace } from '../game/workspace';
import { inSlices } from './background';

export class Indexer {
  /** Settles when no reading is under way. The user may have cancelled the last one. */
  done: Promise<void> = Promise.resolve();
  onChange: () => void = () => undefined;
  private wasCancelled = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly connection: Connection,
  ) {}

  /** From this call on the workspace knows that an index is coming. The reading waits for `after`. */
  start(after?: Promise<void>): void {
    const steps = this.workspace.buildIndex();
    steps.next();
    this.wasCancelled = false;
    this.done = Promise.all([this.done, after]).then(async () => {
      this.wasCancelled = !(await inSlices(this.connection, 'Indexing FGD files', steps));
      this.onChange();
    });
  }

  /** For an answer that needs every file. Tells whether it has them: the user may cancel again. */
  async finish(): Promise<boolean> {
    if (this.wasCancelled) this.start();
    for (let awaited; awaited !== this.done;) await (awaited = this.done);
    return !this.wasCancelled;
  }
}
