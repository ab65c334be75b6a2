/** The measures that need no server. */
import fgdparser from 'fgdparser';
import { spawnSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { getLanguageService, TextDocument } from 'vscode-json-languageservice';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { gameReaders } from '../../server/src/game/readers';
import { Workspace } from '../../server/src/game/workspace';
import { diskHost } from '../../server/src/host/disk-host';
import { SourceFile } from '../../server/src/syntax/source-file';
import { jsonLike } from './inputs';
import { median, megabytes, ms, row, sideBySide, speed } from './measure';

/** fgdparser prints a line for each include, which is not ours to show or to time. */
function quietly(task) {
  const { info } = console;
  console.info = () => {};
  try {
    return task();
  } finally {
    console.info = info;
  }
}

/** It never finishes on some real files. */
function accepts(text) {
  try {
    return Boolean(runInNewContext('parse()', { parse: () => fgdparser(text) }, { timeout: 2000 }));
  } catch {
    return false;
  }
}

export function sum(text) {
  let total = 0;
  for (let index = 0; index < text.length; index++) total += text.charCodeAt(index);
  return total;
}

export async function parsing(text, others) {
  const accepted = quietly(() => others.filter(accepts));
  if (accepted.length === 0) throw new Error('fgdparser accepts none of the files.');
  const size = accepted.reduce((total, { length }) => total + length, 0);
  const [ours, theirs] = await sideBySide(15, [
    () => accepted.forEach((one) => SourceFile.parse(one)),
    () => quietly(() => accepted.forEach((one) => fgdparser(one))),
  ]);
  row(
    `Parse, against fgdparser on the ${accepted.length} files that it accepts`,
    theirs / ours,
    'at least 2.5x',
    `${speed(size, ours)} and ${speed(size, theirs)}`,
  );
  const json = TextDocument.create('a.json', 'json', 0, jsonLike(text));
  const service = getLanguageService({});
  const [fgd, jsonTime, loop] = await sideBySide(61, [
    () => SourceFile.parse(text),
    () => service.parseJSONDocument(json),
    () => sum(text),
  ]);
  const jsonSize = json.getText().length;
  row(
    'Parse, against the JSON language service',
    (jsonTime / jsonSize) * (text.length / fgd),
    'at least 1x',
    `${speed(text.length, fgd)} and ${speed(jsonSize, jsonTime)}`,
  );
  row(
    'Parse, against a bare charCodeAt loop',
    loop / fgd,
    '',
    `the loop does ${speed(text.length, loop)}`,
  );
}

function checked(path) {
  const workspace = new Workspace(diskHost, gameReaders);
  diagnose(workspace, path);
  return workspace;
}

/** Every workspace stays alive to the end, so that none is collected while another is measured. */
const kept = [];

export function heapGrowth(make) {
  const heap = () => (
    globalThis.gc(),
    globalThis.gc(),
    process.memoryUsage().heapUsed + process.memoryUsage().external
  );
  const before = heap();
  kept.push(make());
  return heap() - before;
}

export async function checking(command, paths, sizes) {
  // Node reads these certificates at every start, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const [check, bare] = await sideBySide(
    21,
    [
      [command, 'check', paths[0]],
      ['-e', '0'],
    ].map((args) => () => spawnSync(process.execPath, args, { env })),
  );
  row(
    '`fgd check` at 1x, against `node -e 0`',
    check / bare,
    'at most 8x',
    `${ms(check)} and ${ms(bare)}`,
  );
  const timed = (path) => () => {
    globalThis.gc();
    const start = performance.now();
    checked(path);
    return { elapsed: performance.now() - start };
  };
  const [small, large] = await sideBySide(11, paths.map(timed));
  row('Full check, 10x against 1x', large / small, 'at most 12x', `${ms(large)} and ${ms(small)}`);
  const [little, much] = paths.map((path) =>
    median([1, 2, 3, 4, 5].map(() => heapGrowth(() => checked(path)))),
  );

  row(
    'Retained heap, 10x against 1x',
    much / little,
    'at most 12x',
    `${megabytes(much)} and ${megabytes(little)}`,
  );
  row(
    "Retained heap at 10x, against the source's bytes",
    much / sizes[1],
    'at most 15x',
    `the source is ${megabytes(sizes[1])}`,
  );
}
