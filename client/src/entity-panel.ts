/** Keeps the entity panel on the class under the cursor. The drawing is in `panel/`. */
import { randomBytes } from 'node:crypto';
import {
  env,
  Position,
  Range,
  Uri,
  ViewColumn,
  window,
  workspace,
  type Disposable,
  type TextEditor,
  type WebviewPanel,
} from 'vscode';
import type { Entity, Location } from '../../server/src/features/entity-data';
import { coalesced } from './coalesced';
import { ENTITY_PANEL } from './commands';
import { isFgd } from './documents';
import type { FromPanel, ToPanel } from './panel/messages';
import type { Server } from './server';

function pageFor({ webview }: WebviewPanel, folder: Uri): string {
  const nonce = randomBytes(16).toString('hex');
  const resource = (name: string): string =>
    webview.asWebviewUri(Uri.joinPath(folder, name)).toString();
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Entity</title>
<link rel="stylesheet" nonce="${nonce}" href="${resource('panel.css')}">
</head>
<body><main></main><script nonce="${nonce}" src="${resource('panel.js')}"></script></body>
</html>`;
}

export class EntityPanel implements Disposable {
  private panel: WebviewPanel | undefined;
  private editor: TextEditor | undefined;
  private entity: Entity | null = null;
  /** What the user has set for the class that is shown. It never reaches the FGD. */
  private readonly values = new Map<string, string>();
  private readonly refresh = coalesced(() => this.update());

  constructor(
    private readonly extension: Uri,
    private readonly server: Server,
  ) {}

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
    await this.post({ entity });
  }

  private async post(message: ToPanel): Promise<void> {
    if (!this.panel) return;
    this.panel.title = message.entity?.name
      ? `Entity: ${message.entity.name.slice(0, 60)}`
      : 'Entity';
    await this.panel.webview.postMessage(message);
  }

  private async receive(message: FromPanel): Promise<void> {
    if (message.kind === 'reveal') {
      const { uri, line, character } = message.location;
      const at = new Position(line, character);
      this.follow(
        await window.showTextDocument(Uri.parse(uri), {
          viewColumn: this.editor?.viewColumn ?? ViewColumn.One,
          selection: new Range(at, at),
        }),
      );
    } else if (message.kind === 'copy') {
      await env.clipboard.writeText(`${this.entity?.mapText ?? ''}\n`);
      window.setStatusBarMessage('The entity is on the clipboard.', 3000);
    } else {
      if (message.kind === 'set') this.values.set(message.id, message.value);
      else if (message.kind === 'reset') this.values.clear();
      this.refresh();
    }
  }

  private adopt(panel: WebviewPanel): void {
    const folder = Uri.joinPath(this.extension, 'dist');
    panel.webview.options = {
      enableScripts: true,
      enableForms: false,
      localResourceRoots: [folder],
    };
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
      this.server.onChange(this.refresh),
    ];
    panel.onDidDispose(() => {
      for (const listener of listeners) listener.dispose();
      this.panel = undefined;
    });
    panel.webview.html = pageFor(panel, folder);
    this.panel = panel;
  }

  /** Takes over the panel that VS Code kept across a reload. */
  restore(panel: WebviewPanel): void {
    this.panel?.dispose();
    this.adopt(panel);
    const editors = [window.activeTextEditor, ...window.visibleTextEditors];
    this.follow(editors.find((editor) => isFgd(editor?.document)));
  }

  show(): void {
    if (this.panel) this.panel.reveal(undefined, true);
    else
      this.adopt(
        window.createWebviewPanel(ENTITY_PANEL, 'Entity', {
          viewColumn: ViewColumn.Beside,
          preserveFocus: true,
        }),
      );
    this.follow(window.activeTextEditor);
  }

  dispose(): void {
    this.panel?.dispose();
  }
}
