/** The command that lists what has changed in the open FGD. */
import { extensions, Uri, window, workspace } from 'vscode';
import { asPlainText, type DiffResult } from '../../../server/src/protocol/requests';
import { isFgd } from '../documents';
import type { Server } from '../server';

/** The little that is used of VS Code's own Git extension. */
interface Git {
  getRepository(uri: Uri): unknown;
  toGitUri(uri: Uri, revision: string): Uri;
}

interface GitExtension {
  readonly enabled: boolean;
  getAPI(version: 1): Git;
}

const [LAST_COMMIT, OTHER_FILE] = ['Its last commit', 'Another file...'];
/** Each round brings in one more level of includes. */
const MAX_ROUNDS = 100;

async function committed(git: Git, uri: Uri): Promise<string | null> {
  try {
    return Buffer.from(await workspace.fs.readFile(git.toGitUri(uri, 'HEAD'))).toString('base64');
  } catch {
    return null;
  }
}

async function withLastCommit(server: Server, file: Uri): Promise<DiffResult | null> {
  const extension = await extensions.getExtension<GitExtension>('vscode.git')?.activate();
  const git = extension?.enabled ? extension.getAPI(1) : undefined;
  if (!git)
    return { problem: "VS Code's Git support is off. It needs Git, and a trusted workspace." };
  const bytes = git.getRepository(file) ? await committed(git, file) : null;
  if (bytes === null) return { problem: 'This file is not in a commit.' };
  const uri = file.toString();
  const earlier: [string, string | null][] = [[uri, bytes]];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const result = await server.request('fgd/diff', { uri, oldUri: uri, earlier });
    if (!result || !('needs' in result)) return result;
    for (const needed of result.needs)
      earlier.push([needed, await committed(git, Uri.parse(needed))]);
  }
  return null;
}

async function withOtherFile(server: Server, file: Uri): Promise<DiffResult | null | undefined> {
  const options = {
    title: 'The older FGD',
    filters: { FGD: ['fgd'] },
    defaultUri: Uri.joinPath(file, '..'),
  };
  const [old] = (await window.showOpenDialog(options)) ?? [];
  return old && server.request('fgd/diff', { uri: file.toString(), oldUri: old.toString() });
}

export async function compare(server: Server): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document || !isFgd(document)) return;
  const choice = await window.showQuickPick([LAST_COMMIT, OTHER_FILE], {
    title: 'Compare this FGD with',
  });
  if (choice === undefined) return;
  const result = await (choice === LAST_COMMIT ? withLastCommit : withOtherFile)(
    server,
    document.uri,
  );
  if (result === undefined) return;
  if (result && 'text' in result)
    await window.showTextDocument(
      await workspace.openTextDocument({ language: 'diff', content: result.text }),
    );
  else
    void window.showErrorMessage(
      asPlainText(result && 'problem' in result ? result.problem : 'The language server failed.'),
    );
}
