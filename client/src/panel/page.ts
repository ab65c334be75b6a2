/** Puts one of the two pages into a webview. Its policy lets it load nothing but our script, our style and `data:` URLs. */
import { randomBytes } from 'node:crypto';
import { Uri, type WebviewPanel } from 'vscode';
import type { PageName } from './messages';

function pageFor({ webview }: WebviewPanel, folder: Uri, name: PageName): string {
  const nonce = randomBytes(16).toString('hex');
  const resource = (file: string): string =>
    webview.asWebviewUri(Uri.joinPath(folder, file)).toString();
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; connect-src data:; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>FGD</title>
<link rel="stylesheet" nonce="${nonce}" href="${resource('panel.css')}">
</head>
<body data-page="${name}"><main></main><script nonce="${nonce}" src="${resource('panel.js')}"></script></body>
</html>`;
}

export function showPage(panel: WebviewPanel, extension: Uri, name: PageName): void {
  const folder = Uri.joinPath(extension, 'dist');
  panel.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  panel.webview.html = pageFor(panel, folder, name);
}
