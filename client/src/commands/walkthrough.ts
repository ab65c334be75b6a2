/** The buttons of the walkthrough. They work on the user's own FGD if one is open, and otherwise on an example. */
import { setTimeout as delay } from 'node:timers/promises';
import {
  commands,
  DiagnosticSeverity,
  languages,
  Selection,
  TabInputText,
  TextEditorRevealType,
  Uri,
  ViewColumn,
  window,
  workspace,
  type Diagnostic,
  type Disposable,
  type ExtensionContext,
  type TextDocument,
  type TextEditor,
} from 'vscode';
import { GAME_PARTS } from '../../../server/src/protocol/game';
import { currentFgd, latestFgd } from '../documents';
import { markStepDone } from '../editor/context-keys';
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

/** The most severe comes first. */
function mistakesAmong(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics
    .filter(({ severity }) => severity <= DiagnosticSeverity.Warning)
    .sort((a, b) => a.severity - b.severity);
}

/** An FGD that is open, though the tour's own tab may cover it. */
function openFgd(): Uri | undefined {
  const inTabs = window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => (input instanceof TabInputText ? input.uri : []));
  return (
    inTabs.find((uri) => uri.toString() === latestFgd()?.toString()) ??
    inTabs.find(({ path }) => /\.fgd$/i.test(path))
  );
}

export class Walkthrough implements Disposable {
  private fixListener: Disposable | undefined;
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

  /** The step is done once an edit has left the file with fewer mistakes. */
  private async watchForFix(document: TextDocument): Promise<Diagnostic[]> {
    const { uri, version } = document;
    const mistakes = mistakesAmong(await this.server.diagnosticsOf(document));
    this.fixListener?.dispose();
    this.fixListener = languages.onDidChangeDiagnostics(() => {
      const left = mistakesAmong(languages.getDiagnostics(uri));
      if (document.isClosed || document.version === version || left.length >= mistakes.length)
        return;
      markStepDone('fix');
      this.fixListener?.dispose();
    });
    return mistakes;
  }

  private async show(uri: Uri, viewColumn: ViewColumn, preserveFocus = false): Promise<TextEditor> {
    const editor = await window.showTextDocument(uri, {
      viewColumn,
      preserveFocus,
      preview: false,
    });
    markStepDone('open');
    return editor;
  }

  private async showExample(): Promise<TextEditor> {
    await this.copyExample();
    return this.show(Uri.joinPath(this.folder, EXAMPLE), ViewColumn.Beside);
  }

  private showFgd(): Promise<TextEditor> {
    const editor = currentFgd();
    const uri = editor?.document.uri ?? openFgd();
    return uri ? this.show(uri, editor?.viewColumn ?? ViewColumn.Beside) : this.showExample();
  }

  private async fixMistake(): Promise<void> {
    const editor = await this.showFgd();
    const [worst] = await this.watchForFix(editor.document);
    if (!worst) {
      markStepDone('fix');
      void window.showInformationMessage('This file has no mistake left.');
      return;
    }
    editor.selection = new Selection(worst.range.start, worst.range.start);
    editor.revealRange(worst.range, TextEditorRevealType.InCenterIfOutsideViewport);
    await delay(LIGHT_BULB_MILLISECONDS);
    await commands.executeCommand('editor.action.quickFix');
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
    const editor = currentFgd();
    const own = editor?.document.uri ?? openFgd();
    const staysInView = editor !== undefined && editor !== window.activeTextEditor;
    await commands.executeCommand(OPEN_WALKTHROUGH);
    await commands.executeCommand('welcome.goBack');
    await commands.executeCommand(OPEN_WALKTHROUGH, `${this.context.extension.id}#start`);
    if (!own) return;
    const column = (staysInView ? editor.viewColumn : undefined) ?? ViewColumn.Beside;
    await this.watchForFix((await this.show(own, column, true)).document);
  }

  /** Without a step, it opens the walkthrough. */
  async run(step: unknown): Promise<unknown> {
    switch (step) {
      case 'open':
        return this.watchForFix((await this.showExample()).document);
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

  dispose(): void {
    this.fixListener?.dispose();
  }
}
