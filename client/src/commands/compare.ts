/** The command that lists what has changed in the open FGD. */
import { extensions, Uri, window, workspace } from 'vscode';
import type { DiffResult } from '../../../server/src/protocol/requests';
import { currentFgd } from '../documents';
import { markStepDone } from '../editor/context-keys';
import type { Results } from '../results/view';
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

const LAST_COMMIT = 'Its last commit';
const OTHER_FILE = 'Another file...';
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

async function askForFile(file: Uri): Promise<Uri | undefined> {
  const options = {
    title: 'The older FGD',
    filters: { FGD: ['fgd'] },
    defaultUri: Uri.joinPath(file, '..'),
  };
  return (await window.showOpenDialog(options))?.[0];
}

async function askForOld(file: Uri): Promise<Uri | typeof LAST_COMMIT | undefined> {
  const choice = await window.showQuickPick([LAST_COMMIT, OTHER_FILE], {
    title: 'Compare this FGD with',
  });
  if (choice === undefined) return undefined;
  return choice === LAST_COMMIT ? LAST_COMMIT : askForFile(file);
}

/** Asks for the older version, unless it is given. */
export async function compare(server: Server, results: Results, given?: Uri): Promise<void> {
  const file = currentFgd()?.document.uri;
  const old = file && (given ?? (await askForOld(file)));
  if (!old) return;
  const result =
    old === LAST_COMMIT
      ? await withLastCommit(server, file)
      : await server.request('fgd/diff', { uri: file.toString(), oldUri: old.toString() });
  await results.show(result && 'needs' in result ? null : result);
  if (result && 'rows' in result) markStepDone('changes');
}
