/** The measures of how the cost grows with the size of a game. Each makes its own input. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ms, row, sideBySide } from './measure';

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

const CASES = [
  {
    what: "sounds, with 4% of the FGD's paths missing",
    flag: '--assets',
    count: 2000,
    filesOf: soundGame,
    isRight: (found, count) =>
      found.filter(({ code }) => code === 'missing-asset').length === count / 25,
  },
  {
    what: 'entities, with `*` in a tenth of the connections',
    flag: '--maps',
    count: 4000,
    filesOf: starGame,
    isRight: (found, count) =>
      found.some(({ message }) => message.includes(`but ${count} connections`)),
  },
];

function writeFolder(folder, files) {
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export async function growing(command, scratch) {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  for (const { what, flag, count, filesOf, isRight } of CASES) {
    const tasks = [count, count * 10].map((size) => {
      const cwd = join(scratch, `growth${flag}${size}`);
      writeFolder(cwd, filesOf(size));
      const args = [command, 'check', '-t', 'hammer4', '-f', 'json', flag, 'game', 'a.fgd'];
      return () => {
        const { stdout } = spawnSync(process.execPath, args, { cwd, env, maxBuffer: 2 ** 28 });
        if (!isRight(JSON.parse(stdout.toString()), size))
          throw new Error(`The check of ${size} ${what} gave other findings than it should.`);
      };
    });
    const [small, large] = await sideBySide(5, tasks, 1);
    row(
      `\`fgd check\` of ${count.toLocaleString('en')} ${what}, 10x against 1x`,
      large / small,
      'at most 10x',
      `${ms(large)} and ${ms(small)}`,
    );
  }
}
