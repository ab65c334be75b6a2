/** The measures of how the cost grows with the size of a game or a project. Each makes its own input. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { connect } from '../support/client';
import { megabytes, ms, row, sideBySide } from './measure';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A word of letters that looks random, and is the same for the same number. */
const wordFor = (number) => (Math.imul(number + 1, 0x9e3779b1) >>> 0).toString(36).padStart(7, 'a');

/** One folder of sounds. Of the FGD's paths, 2% are a slip away from a file and 2% are near none. */
function soundGame(count) {
  const path = (index) => `ambient/${wordFor(index)}_loop.wav`;
  const written = (index) => {
    if (index % 50 === 0) return path(index).replace('loop', 'lop');
    return path(index % 25 === 0 ? index + count : index);
  };
  const keys = (first) =>
    times(10, (key) => `noise${key}(sound) : "Sound" : "${written(first + key)}"\n`).join('');
  return {
    'a.fgd': times(
      count / 10,
      (index) => `@PointClass = speaker${index} [\n${keys(index * 10)}]\n`,
    ).join(''),
    ...Object.fromEntries(times(count, (index) => [`game/sound/${path(index)}`, ''])),
  };
}

/** One map, in which each entity has a name and a connection. The FGD lacks the input. */
function starGame(count) {
  const entity = (index) => {
    const target = `${wordFor((index + 1) % count)}${index % 10 === 0 ? '*' : '_relay'}`;
    return `entity\n{\n"classname" "relay"\n"targetname" "${wordFor(index)}_relay"\nconnections\n{\n"OnFire" "${target},Fire,,0,-1"\n}\n}\n`;
  };
  return {
    'a.fgd': '@PointClass = relay [ output OnFire(void) ]\n',
    'game/a.vmf': times(count, entity).join(''),
  };
}

/** Each class has a key with a slip. A tenth of the classes have one in their name, and the game's longer name for another tenth. */
function misspeltGame(count) {
  const name = (index) => `func_${wordFor(index)}`;
  const inCode = (index) => `${name(index)}${['s', '_door'][index % 10] ?? ''}`;
  const code = (index) =>
    `LINK_ENTITY_TO_CLASS(${inCode(index)}, C${index});
void C${index}::KeyValue(KeyValueData *data) { if (FStrEq(data->szKeyName, "k${wordFor(index)}_speed")) m = 1; }\n`;
  const fgd = (index) =>
    `@PointClass = ${name(index)} [ k${wordFor((index + 1) % count)}_sped(string) : "Speed" ]\n`;
  return { 'a.fgd': times(count, fgd).join(''), 'game/a.cpp': times(count, code).join('') };
}

/** Fragments under one includer, with one safe fix in each. */
function fragments(count) {
  const fragment = (index) => `@PointClass base(B) = e${index} [ k(float) : "K" : 0.5 ]\n`;
  return {
    'all.fgd': `@BaseClass = B []\n${times(count, (index) => `@include "${index}.fgd"\n`).join('')}`,
    ...Object.fromEntries(times(count, (index) => [`${index}.fgd`, fragment(index)])),
  };
}

const CASES = [
  {
    what: "sounds, with 4% of the FGD's paths missing",
    args: ['--assets', 'game', 'a.fgd'],
    goal: 'at most 10x',
    count: 2000,
    filesOf: soundGame,
    isRight: (found, count) =>
      found.filter(({ code }) => code === 'missing-asset').length === count / 25,
  },
  {
    what: 'entities, with `*` in a tenth of the connections',
    args: ['--maps', 'game', 'a.fgd'],
    goal: 'at most 10x',
    count: 4000,
    filesOf: starGame,
    isRight: (found, count) =>
      found.some(({ message }) => message.includes(`but ${count} connections`)),
  },
  {
    what: 'classes, each with a name that needs a suggestion from the code',
    args: ['--code', 'game', 'a.fgd'],
    goal: 'at most 12x',
    count: 600,
    filesOf: misspeltGame,
    isRight: (found, count) =>
      found.filter(({ message }) => / The code has '/.test(message)).length ===
      Math.min(count, 999),
  },
  {
    what: 'files under one includer, with `--fix` for one fault in each',
    args: ['--fix', '.'],
    goal: 'at most 12x',
    count: 300,
    filesOf: fragments,
    changesFiles: true,
    isRight: (found, count, said) => found.length === 0 && said.includes(`Made ${count} fixes`),
  },
];

function writeFolder(folder, files) {
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

function compare(what, goal, [small, large]) {
  row(`${what}, 10x against 1x`, large / small, goal, `${ms(large)} and ${ms(small)}`);
}

async function checking(command, scratch) {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  for (const [index, { what, args, goal, count, ...input }] of CASES.entries()) {
    const tasks = [count, count * 10].map((size) => {
      const [cwd, files] = [join(scratch, `growth${index}-${size}`), input.filesOf(size)];
      writeFolder(cwd, files);
      const all = [command, 'check', '-t', 'hammer4', '-f', 'json', ...args];
      return () => {
        const start = performance.now();
        const run = spawnSync(process.execPath, all, { cwd, env, maxBuffer: 2 ** 28 });
        const elapsed = performance.now() - start;
        if (!input.isRight(JSON.parse(run.stdout.toString()), size, run.stderr.toString()))
          throw new Error(`The check of ${size} ${what} gave other findings than it should.`);
        if (input.changesFiles) writeFolder(cwd, files);
        return { elapsed };
      };
    });
    const title = `\`fgd check\` of ${count.toLocaleString('en')} ${what}`;
    compare(title, goal, await sideBySide(5, tasks, 1));
  }
}

const VANISHING_FILES = 400;

/** The server is told of every file, so that the watcher's pause is not in the figure. */
async function vanishing(command, scratch) {
  const tasks = [VANISHING_FILES, VANISHING_FILES * 10].map((size) => {
    const folder = join(scratch, `vanishing${size}`);
    const names = times(size, (index) => `src/game/${index % 20}/${index}.cpp`);
    writeFolder(folder, {
      'fgdconfig.json': '{ "game": { "code": ["src"] } }',
      ...Object.fromEntries(
        names.map((name, index) => [name, `LINK_ENTITY_TO_CLASS(e${index}, C${index});\n`]),
      ),
    });
    const [there, away] = ['src/game', '.away'].map((name) => join(folder, name));
    return async () => {
      const client = await connect(command, folder);
      client.open('a.fgd', '@PointClass = e0 []\n');
      await client.request('fgd/report', { uri: client.uri('a.fgd') });
      const changes = ['src/game', ...names].map((name) => ({ uri: client.uri(name), type: 3 }));
      renameSync(there, away);
      const start = performance.now();
      await client.notify('workspace/didChangeWatchedFiles', { changes });
      await client.diagnostics('a.fgd', ({ diagnostics }) =>
        diagnostics.some(({ message }) => message.includes('game code was found')),
      );
      const elapsed = performance.now() - start;
      await client.stop();
      renameSync(away, there);
      return { elapsed };
    };
  });
  const title = `New findings after a folder with ${VANISHING_FILES} files of code vanishes`;
  compare(title, 'at most 12x', await sideBySide(5, tasks, 1));
}

const PEAK_MEMORY = "process.on('exit', () => console.error(process.resourceUsage().maxRSS));";

/** A map with no brushes takes the most memory for its size. The smaller one is just within the limit. */
function hugeMap(command, scratch) {
  const entity = (index) =>
    `{\n"classname" "lamp"\n"origin" "${index} 0 8"\n"targetname" "${wordFor(index)}"\n"light" "300"\n}\n`;
  const [within, over] = [250_000, 2_500_000].map((count) => {
    const cwd = join(scratch, `huge${count}`);
    const map = times(count, entity).join('');
    writeFolder(cwd, {
      'a.fgd': '@PointClass = lamp []',
      'game/a.map': map,
      'peak.cjs': PEAK_MEMORY,
    });
    const args = ['-r', './peak.cjs', command, 'report', '-f', 'json', '--maps', 'game', 'a.fgd'];
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd });
    const elapsed = performance.now() - start;
    const peak = Number(/(\d+)\s*$/.exec(stderr.toString())[1]) * 1024;
    return { elapsed, peak, size: map.length, unread: JSON.parse(stdout.toString()).unread };
  });
  if (within.unread.length !== 0 || over.unread.length !== 1)
    throw new Error('The limit on keys is not between the two maps.');
  const figures = ({ peak, elapsed, size }) =>
    `${megabytes(peak)} in ${ms(elapsed)} for ${megabytes(size)}`;
  row(
    'Peak memory for a map with 10x the limit of keys, against one at the limit',
    over.peak / within.peak,
    'at most 1.2x',
    `${figures(over)}, and ${figures(within)}`,
  );
}

export async function growing(command, scratch) {
  await checking(command, scratch);
  await vanishing(command, scratch);
  hugeMap(command, scratch);
}
