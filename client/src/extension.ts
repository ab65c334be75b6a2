/** The entry point. It loads nothing more, and starts no server, until there is FGD work to do. */
import { createRequire } from 'node:module';
import {
  CodeActionKind,
  commands,
  languages,
  window,
  workspace,
  type Disposable,
  type ExtensionContext,
  type TextDocument,
} from 'vscode';
import { COMMANDS, ENTITY_PANEL, GALLERY_PANEL } from './commands/names';
import { GAME_CODE, hasProjectFile, isCheckedHeader, isFgd } from './documents';
import type * as SessionModule from './session';

let session: SessionModule.Session | undefined;

export function activate(context: ExtensionContext): void {
  const start = (): SessionModule.Session => {
    session ??= new (createRequire(__filename)('./session.js') as typeof SessionModule).Session(
      context,
    );
    return session;
  };
  const startFor = (documents: readonly TextDocument[]): void => {
    if (documents.some((document) => isFgd(document) || isCheckedHeader(document))) start();
  };
  const restoring = (viewType: string, owner: 'panel' | 'gallery'): Disposable =>
    window.registerWebviewPanelSerializer(viewType, {
      deserializeWebviewPanel(panel) {
        start()[owner].restore(panel);
        return Promise.resolve();
      },
    });
  let isInProject: Promise<boolean> | undefined;
  context.subscriptions.push(
    ...COMMANDS.map((name) =>
      commands.registerCommand(`fgd.${name}`, (...args: unknown[]) => start().run(name, args)),
    ),
    languages.registerCodeActionsProvider(
      GAME_CODE,
      {
        async provideCodeActions(document, range, asked) {
          const isWanted = session !== undefined || (await (isInProject ??= hasProjectFile()));
          return isWanted ? start().actionsInCode(document, range, asked) : [];
        },
      },
      { providedCodeActionKinds: [CodeActionKind.QuickFix] },
    ),
    restoring(ENTITY_PANEL, 'panel'),
    restoring(GALLERY_PANEL, 'gallery'),
    workspace.onDidOpenTextDocument((document) => {
      startFor([document]);
    }),
    workspace.onDidChangeConfiguration(() => {
      startFor(workspace.textDocuments);
    }),
  );
  startFor(workspace.textDocuments);
}

export function deactivate(): Promise<void> | undefined {
  return session?.stop();
}
