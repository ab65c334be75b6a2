/** Links each rule code to its page. The pages ship beside the server, so no web site is needed. */
import { join } from 'node:path';
import type { CodeDescription } from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import type { Server } from './server';

export function explanationOf(
  { capabilities, options }: Server,
  code: string,
): CodeDescription | undefined {
  if (capabilities.textDocument?.publishDiagnostics?.codeDescriptionSupport !== true)
    return undefined;
  // VS Code would open the file as Markdown source. The extension's command shows it rendered.
  if (options.vscodeCommands)
    return { href: `command:fgd.explainRule?${encodeURIComponent(JSON.stringify([code]))}` };
  return { href: URI.file(join(__dirname, 'rules', `${code}.md`)).toString() };
}
