/** The forms of the protocol's first version, for a client that does not announce the later ones. */
import {
  CompletionItemKind,
  SymbolKind,
  type CodeAction,
  type Command,
  type ServerCapabilities,
  type SignatureHelp,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import type { Server } from './server';

const APPLY_EDIT = 'fgd.applyEdit';

const FIRST_COMPLETION_KINDS = new Map<CompletionItemKind | undefined, CompletionItemKind>([
  [CompletionItemKind.Folder, CompletionItemKind.File],
  [CompletionItemKind.EnumMember, CompletionItemKind.Value],
  [CompletionItemKind.Constant, CompletionItemKind.Value],
  [CompletionItemKind.Struct, CompletionItemKind.Class],
  [CompletionItemKind.Event, CompletionItemKind.Method],
  [CompletionItemKind.TypeParameter, CompletionItemKind.Keyword],
]);

const FIRST_SYMBOL_KINDS = new Map<SymbolKind, SymbolKind>([
  [SymbolKind.EnumMember, SymbolKind.Constant],
  [SymbolKind.Struct, SymbolKind.Class],
  [SymbolKind.Event, SymbolKind.Method],
]);

/** A client that lists its kinds promises to cope with any other. */
export function completionKindFor(
  { capabilities }: Server,
  kind: CompletionItemKind | undefined,
): CompletionItemKind | undefined {
  const copes = capabilities.textDocument?.completion?.completionItemKind?.valueSet !== undefined;
  return copes ? kind : (FIRST_COMPLETION_KINDS.get(kind) ?? kind);
}

export const firstSymbolKind = (kind: SymbolKind): SymbolKind =>
  FIRST_SYMBOL_KINDS.get(kind) ?? kind;

/** A parameter is then named by its text, and not by its place in the signature. */
export function signatureHelpFor({ capabilities }: Server, help: SignatureHelp): SignatureHelp {
  const abilities = capabilities.textDocument?.signatureHelp?.signatureInformation;
  if (abilities?.parameterInformation?.labelOffsetSupport) return help;
  const signatures = help.signatures.map((signature) => ({
    ...signature,
    parameters: signature.parameters?.map(({ label, documentation }) => ({
      label: typeof label === 'string' ? label : signature.label.slice(...label),
      documentation,
    })),
  }));
  return { ...help, signatures };
}

export const takesCodeActions = ({ capabilities }: Server): boolean =>
  capabilities.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;

/** Such a client hands a command back to the server, which then asks it to make the edit. */
export function asCommands({ capabilities }: Server, actions: readonly CodeAction[]): Command[] {
  return actions.flatMap(({ title, edit, command }) => {
    if (!edit) return command ?? [];
    return capabilities.workspace?.applyEdit
      ? { title, command: APPLY_EDIT, arguments: [edit] }
      : [];
  });
}

export function serveCommands({ connection }: Server): ServerCapabilities {
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_EDIT) await connection.workspace.applyEdit(edit as WorkspaceEdit);
    return null;
  });
  return { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_EDIT] } };
}
