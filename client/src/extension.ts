/** The entry point. It loads nothing more, and starts no server, until there is FGD work to do. */
import { createRequire } from 'node:module';
import { commands, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { isCheckedHeader, isFgd } from './documents';
import type * as SessionModule from './session';

const COMMANDS = [
  'showEntity',
  'selectTarget',
  'chooseSetting',
  'convert',
  'import',
  'restart',
  'showLog',
] as const;

export type CommandName = (typeof COMMANDS)[number];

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
  context.subscriptions.push(
    ...COMMANDS.map((name) =>
      commands.registerCommand(`fgd.${name}`, (...args: unknown[]) => start().run(name, args)),
    ),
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
