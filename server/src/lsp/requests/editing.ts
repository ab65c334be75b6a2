/** The requests that answer with edits. */
import {
  CodeActionKind,
  type CodeAction,
  type CodeActionParams,
  type DocumentFormattingParams,
  type Range,
  type ServerCapabilities,
  type TextEdit,
} from 'vscode-languageserver/node';
import { formatEdits } from '../../features/format/index';
import {
  fixAllEdits,
  quickFixes,
  refactorings,
  sourceActions,
  toTextEdits,
  type Action,
} from '../../features/refactor/code-actions';
import type { ActionChoice } from '../../protocol/requests';
import type { SourceFile } from '../../syntax/source-file';
import { toProtocol } from '../diagnostics';
import { asCommands, serveCommands, takesCodeActions } from '../older-clients';
import type { Server } from '../server';
import { FGD_GLOB } from '../sync';
import { serveRenames } from './renames';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.fgd`;
const CODE_ACTIONS = {
  codeActionKinds: [
    CodeActionKind.QuickFix,
    CodeActionKind.RefactorExtract,
    CodeActionKind.RefactorRewrite,
    CodeActionKind.Source,
    FIX_ALL,
  ],
  resolveProvider: true,
};

function withFixAll(server: Server, action: CodeAction): CodeAction {
  const uri = String(action.data);
  const file = server.workspace.files.get(server.uris.pathOf(uri));
  return file && action.kind === FIX_ALL
    ? {
        ...action,
        edit: {
          changes: {
            [uri]: toTextEdits(file, fixAllEdits(server.workspace, server.uris.pathOf(uri), file)),
          },
        },
      }
    : action;
}

/** An edit, or one of our extension's commands. */
function effectOf(
  { options }: Server,
  { title, edits, command, chooseAt, silencings }: Action,
  uri: string,
  file: SourceFile,
): Partial<CodeAction> {
  if (silencings) {
    const choices = silencings.map((fix): ActionChoice => ({
      title: fix.title,
      edits: toTextEdits(file, fix.edits),
      command: fix.command,
    }));
    return { command: { title, command: 'fgd.silence', arguments: [choices, uri] } };
  }
  if (command)
    return { command: { title, command: `fgd.${command[0]}`, arguments: [command[1], uri] } };
  if (chooseAt && options.vscodeCommands)
    return {
      title: `${title}...`,
      command: { title, command: 'fgd.addMembers', arguments: [{ uri, ...chooseAt }] },
    };
  return { edit: { changes: { [uri]: toTextEdits(file, edits) } } };
}

function codeActions(
  server: Server,
  { textDocument: { uri }, range, context }: CodeActionParams,
  path: string,
  file: SourceFile,
): CodeAction[] {
  const { workspace, options, capabilities } = server;
  const wanted = (kind: string): boolean =>
    context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  const found = [
    ...(wanted(CodeActionKind.QuickFix)
      ? quickFixes(workspace, path, file, range, options.vscodeCommands)
      : []),
    ...refactorings(workspace, path, file, range),
    ...(context.only?.includes(CodeActionKind.Source) ? sourceActions(workspace, path, range) : []),
  ];
  const actions = found
    .filter(({ kind, command }) => wanted(kind) && (!command || options.vscodeCommands))
    .map((action): CodeAction => ({
      title: action.title,
      kind: action.kind,
      isPreferred: action.preferred,
      diagnostics: action.diagnostic && [toProtocol(server, action.diagnostic)],
      ...effectOf(server, action, uri, file),
    }));
  if (!wanted(FIX_ALL) || (!context.only && !found.some(({ safe }) => safe))) return actions;
  const fixAll = { title: 'Apply every fix that keeps the meaning', kind: FIX_ALL, data: uri };
  // It checks the file several times over, so it waits to be chosen where the client allows that.
  const lazy =
    !context.only &&
    capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit');
  const action = lazy ? fixAll : withFixAll(server, fixAll);
  return 'edit' in action && action.edit?.changes?.[uri]?.length === 0
    ? actions
    : [...actions, action];
}

export function editing(server: Server): ServerCapabilities {
  const { connection, workspace, capabilities } = server;
  const format = (
    { options, range }: DocumentFormattingParams & { range?: Range },
    path: string,
    file: SourceFile,
  ): TextEdit[] => {
    const indent = options.insertSpaces
      ? ' '.repeat(Math.max(1, Math.min(16, options.tabSize)))
      : '\t';
    const within = range && { start: file.offsetAt(range.start), end: file.offsetAt(range.end) };
    return toTextEdits(
      file,
      formatEdits(
        file,
        { indent, alignColons: workspace.configs.settingsFor(path).alignColons },
        within,
      ),
    );
  };
  connection.onCodeAction(
    server.onFile((params, path, file) => {
      const actions = codeActions(server, params, path, file);
      return takesCodeActions(server) ? actions : asCommands(server, actions);
    }),
  );
  connection.onCodeActionResolve((action) => (action.edit ? action : withFixAll(server, action)));
  serveRenames(server);

  connection.onDocumentFormatting(server.onFile(format));
  connection.onDocumentRangeFormatting(server.onFile(format));
  return {
    ...(takesCodeActions(server) ? { codeActionProvider: CODE_ACTIONS } : serveCommands(server)),
    renameProvider: capabilities.textDocument?.rename?.prepareSupport
      ? { prepareProvider: true }
      : true,
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: {
        willRename: {
          filters: [
            { pattern: { glob: FGD_GLOB, matches: 'file' } },
            { pattern: { glob: '**', matches: 'folder' } },
          ],
        },
      },
    },
  };
}
