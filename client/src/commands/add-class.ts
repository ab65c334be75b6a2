/** The action on a spawn function in a game's code, which adds its class to the FGD. */
import {
  CodeAction,
  CodeActionKind,
  CodeActionTriggerKind,
  Range,
  TextEditorRevealType,
  Uri,
  window,
  workspace,
  type CodeActionContext,
  type TextDocument,
} from 'vscode';
import {
  asPlainText,
  withoutIcons,
  type MissingClass,
} from '../../../server/src/protocol/requests';
import { applyEdits, toRange } from '../edits';
import type { Server } from '../server';

const MAX_LINE_LENGTH = 500;

export async function addClassActions(
  server: Server,
  document: TextDocument,
  { start }: Range,
  { triggerKind }: CodeActionContext,
): Promise<CodeAction[]> {
  const classes = await server.tryRequest('fgd/missingClasses', {
    uri: document.uri.toString(),
    text: document.lineAt(start).text.slice(0, MAX_LINE_LENGTH),
    isAskedFor: triggerKind === CodeActionTriggerKind.Invoke,
  });
  return (classes ?? []).map((missing) => {
    const fgd = workspace.asRelativePath(Uri.parse(missing.fgd));
    const title = withoutIcons(`Add '${missing.name}' to ${fgd}`);
    const action = new CodeAction(title, CodeActionKind.QuickFix);
    action.command = { title, command: 'fgd.addClass', arguments: [missing] };
    // The class would be written from the code as it was last saved.
    if (document.isDirty)
      action.disabled = { reason: 'Save this file to add its class to the FGD.' };
    return action;
  });
}

/** The FGD is shown with the new class, and is left unsaved. */
export async function addClass(server: Server, missing: MissingClass): Promise<void> {
  const uri = Uri.parse(missing.fgd);
  // Once it is open, the server has the text that the edit will be applied to.
  await workspace.openTextDocument(uri);
  let reason = 'The FGD or the code has changed.';
  const edits = await server.request('fgd/addClass', missing).catch((refusal: unknown) => {
    if (refusal instanceof Error) reason = refusal.message;
    return null;
  });
  const [edit] = edits ?? [];
  if (!edit) {
    void window.showWarningMessage(asPlainText(`'${missing.name}' was not added. ${reason}`));
    return;
  }
  const document = await workspace.openTextDocument(uri);
  await applyEdits(document, [edit]);
  const blankLines = /^\s*/.exec(edit.newText)?.[0].match(/\n/g)?.length ?? 0;
  const header = toRange(edit.range).start.with({ character: 0 }).translate(blankLines);
  const editor = await window.showTextDocument(document, { selection: new Range(header, header) });
  editor.revealRange(editor.selection, TextEditorRevealType.AtTop);
}
