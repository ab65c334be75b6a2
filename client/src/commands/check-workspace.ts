/** Shows the problems of every FGD in the workspace, and from then on keeps them up to date. */
import {
  languages,
  ProgressLocation,
  commands,
  TabInputText,
  Uri,
  window,
  workspace,
  type Diagnostic,
  type Disposable,
} from 'vscode';
import type { FileDiagnostics } from '../../../server/src/protocol/requests';
import { coalesced } from '../coalesced';
import type { Server } from '../server';

/** The language client reports on the documents that are loaded and have a tab. */
function liveUris(): Set<string> {
  const loaded = new Set(workspace.textDocuments.map(({ uri }) => uri.toString()));
  const inTabs = window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => (input instanceof TabInputText ? input.uri.toString() : []));
  const visible = window.visibleTextEditors.map(({ document }) => document.uri.toString());
  return new Set([...inTabs, ...visible].filter((uri) => loaded.has(uri)));
}

export class WorkspaceCheck implements Disposable {
  private readonly collection = languages.createDiagnosticCollection('fgd-workspace');
  private results: [Uri, Diagnostic[]][] = [];
  private listeners: Disposable[] = [];

  constructor(private readonly server: Server) {}

  private show(): void {
    const live = liveUris();
    this.collection.clear();
    this.collection.set(this.results.filter(([uri]) => !live.has(uri.toString())));
  }

  private async take(files: readonly FileDiagnostics[]): Promise<void> {
    this.results = await Promise.all(
      files
        .filter(({ diagnostics }) => diagnostics.length > 0)
        .map(async ({ uri, diagnostics }): Promise<[Uri, Diagnostic[]]> => [
          Uri.parse(uri),
          await this.server.toDiagnostics(diagnostics),
        ]),
    );
    this.show();
  }

  private follow(): Disposable[] {
    const show = (): void => {
      this.show();
    };
    const update = coalesced(async () => {
      const files = await this.server.tryRequest('fgd/checkWorkspace', {});
      if (files) await this.take(files);
    });
    return [
      this.server.onChange(update),
      window.tabGroups.onDidChangeTabs(show),
      window.onDidChangeVisibleTextEditors(show),
    ];
  }

  async run(): Promise<void> {
    if (!workspace.workspaceFolders) {
      void window.showInformationMessage(
        'Open a folder first. This command checks every FGD file in it.',
      );
      return;
    }
    const files = await window.withProgress(
      { location: ProgressLocation.Notification, title: 'Checking FGD files', cancellable: true },
      (_progress, token) =>
        this.server.request('fgd/checkWorkspace', {}, token).then(
          (answer) => (token.isCancellationRequested ? null : answer),
          (error: unknown) => {
            if (token.isCancellationRequested) return null;
            throw error;
          },
        ),
    );
    if (!files) return;
    await this.take(files);
    if (this.listeners.length === 0) this.listeners = this.follow();
    window.setStatusBarMessage(
      `Checked ${files.length} FGD ${files.length === 1 ? 'file' : 'files'}.`,
      10_000,
    );
    await commands.executeCommand('workbench.panel.markers.view.focus');
  }

  dispose(): void {
    for (const disposable of [this.collection, ...this.listeners]) disposable.dispose();
  }
}
