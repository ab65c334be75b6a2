/** The command that lists what the game has and the FGD lacks, and those that decline its rows. */
import { ProgressLocation, window, type Disposable, type Uri } from 'vscode';
import { withNewEntries } from '../../../server/src/base/json-edits';
import { ignoreEntriesIn, type Listing, type Row } from '../../../server/src/protocol/listing';
import { currentFgd } from '../documents';
import type { Results } from '../results/view';
import type { Server } from '../server';
import { changeProjectFile, isSaved, projectFileOf } from './project/project-file';

export class Report implements Disposable {
  private shown: { readonly fgd: Uri; readonly listing: Listing } | undefined;
  /** Entries of `game.ignore` that were written, and that the server may not have read yet. */
  private declined: readonly string[] = [];
  private readonly listener: Disposable;

  constructor(
    private readonly server: Server,
    private readonly results: Results,
  ) {
    this.listener = server.onChange(() => this.dropDeclinedRows());
  }

  async run(): Promise<void> {
    const fgd = currentFgd()?.document.uri;
    if (!fgd) return;
    const title = 'Comparing the FGD with the game';
    const answer = await window.withProgress({ location: ProgressLocation.Window, title }, () =>
      this.server.request('fgd/report', { uri: fgd.toString() }),
    );
    if (answer && 'rows' in answer) this.shown = { fgd, listing: answer };
    await this.results.show(answer);
  }

  /** Adds a row, and those under it, to `game.ignore`. Without a row, it adds them all. */
  async ignore(row?: Row): Promise<void> {
    if (!this.shown || !this.results.isShowing(this.shown.listing)) return;
    const { fgd, listing } = this.shown;
    const entries = ignoreEntriesIn(row ? [row] : listing.rows);
    const status =
      entries.length > 0 &&
      isSaved(fgd) &&
      (await this.server.request('fgd/status', { uri: fgd.toString() }));
    if (!status) return;
    const override = status.config?.overrides.ignore;
    const list = [...(override === undefined ? [] : ['overrides', override]), 'game', 'ignore'];
    this.declined = [...this.declined, ...entries];
    await changeProjectFile(projectFileOf(fgd, status), (text) =>
      withNewEntries(text, list, entries),
    );
  }

  private async dropDeclinedRows(): Promise<void> {
    if (!this.shown || this.declined.length === 0) return;
    const { fgd } = this.shown;
    const listing = await this.server.tryRequest('fgd/report', { uri: fgd.toString() });
    // Another list may have taken the view in the meantime.
    if (this.shown.fgd !== fgd || !this.results.isShowing(this.shown.listing)) this.declined = [];
    else if (listing && 'rows' in listing) {
      const left = new Set(ignoreEntriesIn(listing.rows));
      this.declined = this.declined.filter((entry) => left.has(entry));
      this.shown = { fgd, listing };
      await this.results.replace(listing);
    }
  }

  dispose(): void {
    this.listener.dispose();
  }
}
