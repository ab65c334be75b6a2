/** The measures of reading a game, and of typing with one linked. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FolderIndex } from '../../server/src/game/indexes/folder-index';
import { FolderReading } from '../../server/src/game/indexes/folder-reading';
import { MAPS } from '../../server/src/game/maps/map-files';
import { corePath, diskHost } from '../../server/src/host/disk-host';
import { Disk } from '../../server/src/project/disk';
import { connect } from '../support/client';
import { heapGrowth, sum } from './engine';
import { placesIn } from './inputs';
import { median, megabytes, ms, row, sideBySide } from './measure';
import { published, typing } from './server';

function indexOf(kind, folders) {
  const disk = new Disk(diskHost);
  const made = new FolderIndex(
    kind,
    folders.map((folder) => new FolderReading(disk, folder, kind)),
  );
  Array.from(made.work());
  return made;
}

export async function indexing(kind, folders, goal, heapGoal = '') {
  const paths = folders.flatMap((folder) =>
    [...new Disk(diskHost).walk(folder, undefined, kind.wants)].flat(),
  );
  const size = paths.reduce((total, path) => total + readFileSync(path).length, 0);
  const index = () => indexOf(kind, folders);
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
    heapGoal,
    `${megabytes(kept)} and ${megabytes(size)}`,
  );
}

export async function typingWith(command, folder, text, game, goal = 'at most 1.2x') {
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
    goal,
    `${ms(linked)} and ${ms(alone)}`,
  );
  await Promise.all(clients.map((client) => client.stop()));
}

/** Both are whole commands. The FGD is put back before each, so that there is always as much to add. */
export async function adding(command, path, text, folders) {
  const code = folders.flatMap((folder) => ['--code', folder]);
  let summary;
  const [into, report] = await sideBySide(
    3,
    [['import', '--into'], ['report']].map((args) => () => {
      writeFileSync(path, text);
      const start = performance.now();
      const run = spawnSync(process.execPath, [command, ...args, path, ...code], {
        maxBuffer: 2 ** 28,
      });
      if (run.status === 2) throw new Error(run.stderr.toString());
      summary ??= /Added (.*) to '/.exec(run.stdout.toString())?.[1];
      return { elapsed: performance.now() - start };
    }),
  );
  row(
    '`fgd import --into`, against `fgd report`',
    into / report,
    'at most 1.5x',
    `${ms(into)} and ${ms(report)}, for ${summary ?? 'nothing'}`,
  );
}

const BRUSH = `{\n${'( 0 0 0 ) ( 64 0 0 ) ( 0 64 0 ) stone 0 0 0 1 1\n'.repeat(6)}}\n`;

const INDEXES_WEIGHED = 10;

export function mapMemory(scratch) {
  const [few, many] = [1, 10].map((brushes) => {
    const folder = corePath(join(scratch, `maps${brushes}`));
    const entity = (_, index) =>
      `{\n"classname" "func_wall"\n"targetname" "the_wall_number_${index}"\n${BRUSH.repeat(brushes)}}\n`;
    mkdirSync(folder);
    writeFileSync(join(folder, 'a.map'), Array.from({ length: 10_000 }, entity).join(''));
    // One index keeps so little that the heap's own noise would decide the figure.
    const indexes = () => Array.from({ length: INDEXES_WEIGHED }, () => indexOf(MAPS, [folder]));
    return median([1, 2, 3].map(() => heapGrowth(indexes))) / INDEXES_WEIGHED;
  });
  row(
    'Heap that is kept for a map, with 10x the brushes against 1x',
    many / few,
    'at most 1.2x',
    `${megabytes(many)} and ${megabytes(few)}`,
  );
}

/** An entity as in a Source map: a few keys of its own, and a dozen that others have too. */
function pointEntity(index) {
  const shared = Array.from({ length: 12 }, (_, key) => `"setting${key}" "${index % (key + 2)}"\n`);
  const origin = [7, 11, 13].map((step) => (index * step) % 4096).join(' ');
  return `{\n"classname" "thing_${index % 40}"\n"origin" "${origin}"\n"targetname" "thing${index}"\n${shared.join('')}}\n`;
}

export function entityMemory(scratch) {
  const folder = corePath(join(scratch, 'entities'));
  const texts = Array.from({ length: 50 }, (_, map) =>
    Array.from({ length: 2000 }, (_, index) => pointEntity(map * 2000 + index)).join(''),
  );
  mkdirSync(folder);
  texts.forEach((text, map) => writeFileSync(join(folder, `${map}.map`), text));
  const size = texts.reduce((total, { length }) => total + length, 0);
  const kept = heapGrowth(() => indexOf(MAPS, [folder]));
  row(
    'Heap that is kept for 100,000 entities in 50 maps with no brushes, against their size',
    kept / size,
    'at most 0.6x',
    `${megabytes(kept)} and ${megabytes(size)}`,
  );
}
