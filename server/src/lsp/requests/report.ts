/** Lists what the game has and an open FGD lacks. */
import { Bundle } from '../../bundle/bundle';
import { labelOf } from '../../features/project/status';
import { pairingIn, wrongPairMessage } from '../../game/classes/pairing';
import { nameOf } from '../../project/paths';
import type { Listing, Problem } from '../../protocol/listing';
import { reportLines, reportRows } from '../../report/rows';
import type { Server } from '../server';
import { listingOf } from './listing';

export async function reportOn(server: Server, uri: string): Promise<Listing | Problem> {
  const { workspace, uris } = server;
  await server.gameRead(uri, ['code', 'maps']);
  const path = uris.pathOf(uri);
  const game = workspace.games.of(path);
  const { code, maps } = game;
  if (!code && !maps) {
    const cause = game.problems.find(({ part }) => part !== 'assets')?.message;
    return { problem: cause ?? "Link the game's code or maps first, with FGD: Link the Game." };
  }
  const bundle = new Bundle(workspace, { paths: [path] });
  const pairing = code && pairingIn(bundle.load, path, code);
  if (code && pairing?.fits === false) return { problem: wrongPairMessage(pairing, code) };
  const rows = reportRows({ bundle, game, show: (file) => labelOf(workspace, path, file) });
  return listingOf(server, [bundle], {
    title: `${nameOf(path)}, compared with its game`,
    language: 'plaintext',
    rows,
    lines: reportLines(rows),
  });
}
