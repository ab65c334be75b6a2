/** The command that lists what the game has and the FGD lacks. */
import { ProgressLocation, window } from 'vscode';
import { currentFgd } from '../documents';
import type { Results } from '../results/view';
import type { Server } from '../server';

export async function report(server: Server, results: Results): Promise<void> {
  const uri = currentFgd()?.document.uri.toString();
  if (uri === undefined) return;
  const options = { location: ProgressLocation.Window, title: 'Comparing the FGD with the game' };
  await results.show(
    await window.withProgress(options, () => server.request('fgd/report', { uri })),
  );
}
