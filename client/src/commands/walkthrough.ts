/** The buttons of the walkthrough. They work on the user's own FGD if one is open, and otherwise on an example. */
import { setTimeout as delay } from 'node:timers/promises';
import {
  commands,
  DiagnosticSeverity,
  languages,
  Selection,
  TextEditorRevealType,
  Uri,
  ViewColumn,
  window,
  workspace,
  type ExtensionContext,
  type TextEditor,
} from 'vscode';
import { GAME_PARTS } from '../../../server/src/protocol/game';
import { currentFgd } from '../documents';
import type { Results } from '../results/view';
import type { Server } from '../server';
import { compare } from './compare';
import { linkGame } from './project/link-game';
import { selectTarget } from './project/select-target';

const EXAMPLE = 'lighthouse.fgd';
const EARLIER_VERSION = 'lighthouse-1.0.fgd';
const OPEN_WALKTHROUGH = 'workbench.action.openWalkthrough';
/** Soon after the cursor moves, VS Code looks for fixes by itself, and that cancels a list that is still on its way. */
const LIGHT_BULB_MILLISECONDS = 400;
const PATIENCE = { tries: 50, milliseconds: 100 };

export class Walkthrough {
  /** A copy, since the user will change it and an update replaces the extension's own folder. */
  private readonly folder: Uri;

  constructor(
    private readonly context: ExtensionContext,
    private readonly server: Server,
    private readonly results: Results,
  ) {
    this.folder = Uri.joinPath(Uri.file(context.globalStorageUri.fsPath), 'lighthouse');
  }

  /** What the user has changed in the copy stays. */
  private async copyExample(): Promise<void> {
    const parts = [
      ...[EXAMPLE, EARLIER_VERSION].map((name) => ['client/walkthrough', name]),
      ...GAME_PARTS.map((name) => ['examples/lighthouse', name]),
    ];
    await workspace.fs.createDirectory(this.folder);
    const present = (await workspace.fs.readDirectory(this.folder)).map(([name]) => name);
    for (const [from = '', name = ''] of parts) {
      if (!present.includes(name))
        await workspace.fs.copy(
          Uri.joinPath(this.context.extensionUri, from, name),
          Uri.joinPath(this.folder, name),
        );
    }
  }

  private async showExample(): Promise<TextEditor> {
    await this.copyExample();
    return window.showTextDocument(Uri.joinPath(this.folder, EXAMPLE), {
      viewColumn: ViewColumn.Two,
      preview: false,
    });
  }

  private showFgd(): Thenable<TextEditor> {
    const editor = currentFgd();
    return editor
      ? window.showTextDocument(editor.document, editor.viewColumn)
      : this.showExample();
  }

  private async fixMistake(): Promise<void> {
    const editor = await this.showFgd();
    // The first diagnostics may still be on their way.
    for (let tries = 0; tries < PATIENCE.tries; tries++) {
      const [worst] = languages
        .getDiagnostics(editor.document.uri)
        .filter(({ severity }) => severity <= DiagnosticSeverity.Warning)
        .sort((a, b) => a.severity - b.severity);
      if (worst) {
        editor.selection = new Selection(worst.range.start, worst.range.start);
        editor.revealRange(worst.range, TextEditorRevealType.InCenterIfOutsideViewport);
        await delay(LIGHT_BULB_MILLISECONDS);
        return commands.executeCommand('editor.action.quickFix');
      }
      await delay(PATIENCE.milliseconds);
    }
    void window.showInformationMessage('This file has no mistake left.');
  }

  /** Shows the first class that names a model, since that has the most to see. */
  private async showEntity(): Promise<void> {
    const { document } = await this.showFgd();
    const { line, character } = document.positionAt(
      Math.max(0, document.getText().search(/\b(?:model|studio|studioprop)\(\s*["{]/)),
    );
    const uri = document.uri.toString();
    await commands.executeCommand('fgd.showEntity', { uri, line, character });
  }

  private async listChanges(): Promise<void> {
    const { uri } = (await this.showFgd()).document;
    const isExample = uri.toString() === Uri.joinPath(this.folder, EXAMPLE).toString();
    await compare(
      this.server,
      this.results,
      isExample ? Uri.joinPath(this.folder, EARLIER_VERSION) : undefined,
    );
  }

  /**
   * Asked for a walkthrough by its name, VS Code shows its own in place of an extension's page, and
   * does nothing while another is open. From the Welcome page it always finds the right one.
   */
  private async open(): Promise<void> {
    await commands.executeCommand(OPEN_WALKTHROUGH);
    await commands.executeCommand('welcome.goBack');
    await commands.executeCommand(OPEN_WALKTHROUGH, `${this.context.extension.id}#start`);
  }

  /** Without a step, it opens the walkthrough. */
  async run(step: unknown): Promise<unknown> {
    // The buttons share one command, so each step is ticked by a context key of its own.
    if (typeof step === 'string')
      await commands.executeCommand('setContext', `fgd.tried.${step}`, true);
    switch (step) {
      case 'open':
        return this.showExample();
      case 'fix':
        return this.fixMistake();
      case 'target':
        await this.showFgd();
        return selectTarget(this.server);
      case 'link':
        await this.showFgd();
        return linkGame(this.server);
      case 'entity':
        return this.showEntity();
      case 'changes':
        return this.listChanges();
      default:
        return this.open();
    }
  }
}
