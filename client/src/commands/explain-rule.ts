/** Shows the page that explains a rule, beside the text. */
import { commands, Uri } from 'vscode';

const RULE_CODE = /^[a-z-]+$/;

export async function explainRule(extension: Uri, code: unknown): Promise<void> {
  if (typeof code !== 'string' || !RULE_CODE.test(code)) return;
  const page = Uri.joinPath(extension, 'dist', 'rules', `${code}.md`);
  await commands.executeCommand('markdown.showPreviewToSide', page);
}
