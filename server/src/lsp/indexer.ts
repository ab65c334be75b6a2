/** Builds the index of the workspace in the background. */
import type { Connection } from 'vscode-languageserver/node';
import type { Workspace } from '../game/workspace';
import { inSlices } from './background';

export class Indexer {
  done: Promise<void> = Promise.resolve();

  constructor(
    private readonly workspace: Workspace,
    private readonly connection: Connection,
  ) {}

  /** From this call on the workspace knows that an index is coming. The reading waits for `after`. */
  start(after: Promise<void>, then: () => void): void {
    const steps = this.workspace.buildIndex();
    steps.next();
    this.done = Promise.all([this.done, after])
      .then(() => inSlices(this.connection, 'Indexing FGD files', steps))
      .then(then);
  }
}
