/** Keeps the entity panel on the class under the cursor. The drawing is in `webview/entity/`. */
import {
  env,
  Position,
  Range,
  Uri,
  window,
  workspace,
  type Disposable,
  type TextEditor,
  type WebviewPanel,
} from 'vscode';
import type { Entity, Location } from '../../../server/src/protocol/entity';
import type { PreviewBounds } from '../../../server/src/protocol/preview';
import { coalesced } from '../coalesced';
import { ENTITY_PANEL } from '../commands/names';
import { linkGame } from '../commands/project/link-game';
import { currentFgd, isFgd } from '../documents';
import { applyEdits } from '../edits';
import { columnForPage, columnForText, showText } from '../layout';
import type { Server } from '../server';
import type { FromPanel, ToPanel } from './messages';
import { showPage } from './page';
import { Previews } from './previews';

export class EntityPanel implements Disposable {
  private panel: WebviewPanel | undefined;
  private editor: TextEditor | undefined;
  private entity: Entity | null = null;
  /** What the user has set for the class that is shown. It never reaches the FGD. */
  private readonly values = new Map<string, string>();
  private readonly previews: Previews;
  private readonly refresh = coalesced(() => this.update());

  constructor(
    private readonly extension: Uri,
    private readonly server: Server,
  ) {
    this.previews = new Previews(server);
  }

  private follow(editor: TextEditor | undefined): void {
    if (!isFgd(editor?.document)) return;
    this.editor = editor;
    this.refresh();
  }

  private async update(): Promise<void> {
    const { editor, entity: shown } = this;
    if (!this.panel) return;
    const ask = (location: Location): Promise<Entity | null> =>
      this.server.tryRequest('fgd/entity', {
        ...location,
        values: [...this.values],
        valuesOf: shown?.name,
      });
    const { line = 0, character = 0 } = editor?.selection.active ?? {};
    let entity = editor
      ? await ask({ uri: editor.document.uri.toString(), line, character })
      : null;
    // Between classes the last one stays, so that the panel does not flicker.
    if (!entity && shown) entity = await ask(shown.location);
    if (entity?.name !== shown?.name) this.values.clear();
    this.entity = entity;
    await this.post({ entity, preview: await this.previews.next(entity) });
  }

  private async post(message: ToPanel): Promise<void> {
    if (!this.panel) return;
    this.panel.title = message.entity?.name
      ? `Entity: ${message.entity.name.slice(0, 60)}`
      : 'Entity';
    await this.panel.webview.postMessage(message);
  }

  private async reveal({ uri, line, character }: Location): Promise<void> {
    const at = new Position(line, character);
    const options = { viewColumn: columnForText(this.panel), selection: new Range(at, at) };
    this.follow(await showText(Uri.parse(uri), options));
  }

  private async fitBox(location: Location, bounds: PreviewBounds): Promise<void> {
    const document = await workspace.openTextDocument(Uri.parse(location.uri));
    const { version } = document;
    const found = await this.server.request('fgd/fitBox', { ...location, ...bounds });
    if (!found || document.version !== version) {
      void window.showWarningMessage("The box was not changed. Finish the class's header first.");
      return;
    }
    await applyEdits(document, [found]);
  }

  private async receive(message: FromPanel): Promise<void> {
    const location = this.entity?.location;
    switch (message.kind) {
      case 'reveal':
        return this.reveal(message.location);
      case 'fit':
        return location && this.fitBox(location, message.bounds);
      case 'linkAssets':
        return location && linkGame(this.server, Uri.parse(location.uri), 'assets');
      case 'copy':
        await env.clipboard.writeText(`${this.entity?.mapText ?? ''}\n`);
        window.setStatusBarMessage('The entity is on the clipboard.', 3000);
        return;
      case 'set':
        this.values.set(message.id, message.value);
        break;
      case 'reset':
        this.values.clear();
        break;
      case 'step':
        this.previews.step(message.pose);
        break;
      case 'ready':
        this.previews.forget();
    }
    this.refresh();
  }

  private adopt(panel: WebviewPanel): void {
    this.panel?.dispose();
    const listeners = [
      panel.webview.onDidReceiveMessage((message: FromPanel) => this.receive(message)),
      window.onDidChangeActiveTextEditor((editor) => {
        this.follow(editor);
      }),
      window.onDidChangeVisibleTextEditors((editors) => {
        if (!this.editor) this.follow(editors.find(({ document }) => isFgd(document)));
      }),
      window.onDidChangeTextEditorSelection(({ textEditor }) => {
        this.follow(textEditor);
      }),
      workspace.onDidChangeTextDocument(({ document }) => {
        if (isFgd(document)) this.refresh();
      }),
      this.server.onChange(() => {
        this.previews.forget();
        this.refresh();
      }),
    ];
    panel.onDidDispose(() => {
      for (const listener of listeners) listener.dispose();
      this.panel = undefined;
    });
    showPage(panel, this.extension, 'entity');
    this.panel = panel;
  }

  /** Takes over the panel that VS Code kept across a reload. */
  restore(panel: WebviewPanel): void {
    this.adopt(panel);
    const editors = [window.activeTextEditor, ...window.visibleTextEditors];
    this.follow(editors.find((editor) => isFgd(editor?.document)));
  }

  /** Shows the class at a place, or else the one under the cursor. */
  async show(at?: Location): Promise<void> {
    if (at) await this.reveal(at);
    const editor = currentFgd();
    const viewColumn = columnForPage(this.panel);
    if (this.panel?.viewColumn === viewColumn) this.panel.reveal(viewColumn, true);
    else
      this.adopt(
        window.createWebviewPanel(ENTITY_PANEL, 'Entity', { viewColumn, preserveFocus: true }),
      );
    this.follow(editor);
  }

  dispose(): void {
    this.panel?.dispose();
  }
}
