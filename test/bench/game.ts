/** The measures of reading a game, and of typing with one linked. */
import { readFileSync } from 'node:fs';
import { FolderIndex } from '../../server/src/game/folder-index';
import { diskHost } from '../../server/src/host/disk-host';
import { Disk } from '../../server/src/project/disk';
import { connect } from '../support/client';
import { heapGrowth, sum } from './engine';
import { placesIn } from './inputs';
import { megabytes, ms, row, sideBySide } from './measure';
import { published, typing } from './server';

export async function indexing(kind, folders, goal) {
  const paths = folders.flatMap((folder) =>
    [...new Disk(diskHost).walk(folder, undefined, kind.wants)].flat(),
  );
  const size = paths.reduce((total, path) => total + readFileSync(path).length, 0);
  const index = () => {
    const made = new FolderIndex(new Disk(diskHost), folders, kind);
    Array.from(made.work());
    return made;
  };
  const [ours, loop] = await sideBySide(5, [
    index,
    () => paths.forEach((path) => sum(readFileSync(path, 'utf8'))),
  ]);
  row(
    `Reading ${kind.title}, against a loop over its characters`,
    ours / loop,
    goal,
    `${ms(ours)} and ${ms(loop)}, for ${paths.length} files`,
  );
  const kept = heapGrowth(index);
  row(
    `Heap that is kept for ${kind.title}, against its size`,
    kept / size,
    'at most 1x',
    `${megabytes(kept)} and ${megabytes(size)}`,
  );
}

export async function typingWith(command, folder, text, game) {
  const { description } = placesIn(text);
  const clients = await Promise.all(
    [game, {}].map((parts) => connect(command, folder, { options: { fgd: { game: parts } } })),
  );
  for (const client of clients) {
    await published(client, 'a.fgd', client.open('a.fgd', text));
    await client.ask('implementation', 'a.fgd', { position: description });
  }
  const [linked, alone] = await sideBySide(
    300,
    clients.map((client) => typing(client, 'a.fgd', description)),
  );
  row(
    `Keystroke with \`game.${Object.keys(game)}\`, against none`,
    linked / alone,
    'at most 1.2x',
    `${ms(linked)} and ${ms(alone)}`,
  );
  await Promise.all(clients.map((client) => client.stop()));
}
