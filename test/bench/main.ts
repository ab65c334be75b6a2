/**
 * npm run bench -- [FILE [FOLDER]] [--code DIR]... [--assets DIR]... [--maps DIR]...
 * FILE is 1x. FOLDER holds the files for the parser comparison, and is the large folder that is
 * opened. Both are generated if they are left out. The game's rows need FILE's own game.
 */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { GAME_FLAGS } from '../../server/src/cli/command';
import { CODE } from '../../server/src/game/code/code-files';
import { MAPS } from '../../server/src/game/maps/map-files';
import { corePath, diskHost } from '../../server/src/host/disk-host';
import { Disk } from '../../server/src/project/disk';
import { checking, parsing } from './engine';
import { adding, entityMemory, indexing, mapMemory, typingWith } from './game';
import { growing } from './growth';
import { generatedFgd, tenfold } from './inputs';
import { editing, firstHover, typingWithLenses } from './server';

const COMMAND = join(__dirname, '../dist/fgd.js');

function read(path) {
  const { text, problem } = diskHost.read(corePath(path));
  if (text === undefined) throw new Error(`'${path}' ${problem}.`);
  return text;
}

async function main(scratch, { positionals: [file, given], values }) {
  const [inputs, empty, generated] = ['inputs', 'empty', 'many'].map((name) =>
    join(scratch, 'a/b/c', name),
  );
  for (const folder of [inputs, empty, generated]) mkdirSync(folder, { recursive: true });
  const text = file ? read(file) : generatedFgd();
  const texts = [text, tenfold(text)];
  const paths = ['one', 'ten'].map((name) => corePath(join(inputs, name, 'a.fgd')));
  for (const [index, path] of paths.entries()) {
    mkdirSync(join(path, '..'));
    writeFileSync(path, texts[index]);
  }
  if (!given)
    text
      .split(/^(?=@)/m)
      .forEach((part, index) =>
        [0, 1, 2, 3, 4].forEach((copy) =>
          writeFileSync(join(generated, `${copy}-${index}.fgd`), part),
        ),
      );
  const folder = corePath(given ?? generated);
  const many = new Disk(diskHost).fgdFilesUnder(folder);

  console.log(
    `${cpus().length} x ${cpus()[0].model}, Node.js ${process.version}. 1x is ${text.length} characters; the folder has ${many.length} files.\n`,
  );
  console.log('| Measure | Ratio | Goal | Medians |\n| --- | --- | --- | --- |');
  await parsing(text, given ? many.map(read) : [text]);
  await checking(
    COMMAND,
    paths,
    texts.map((one) => Buffer.byteLength(one)),
  );
  await editing(COMMAND, empty, texts);
  await typingWithLenses(COMMAND, empty, text);
  if (values.code) {
    const code = values.code.map(corePath);
    await indexing(CODE, code, 'at most 8x', 'at most 1x');
    await typingWith(COMMAND, empty, text, { code }, 'at most 1.5x');
    await adding(COMMAND, paths[0], text, code);
  }
  if (values.maps) {
    const maps = values.maps.map(corePath);
    await indexing(MAPS, maps, 'at most 4x');
    await typingWith(COMMAND, empty, text, { maps });
  }
  if (values.assets)
    await typingWith(COMMAND, empty, text, { assets: values.assets.map(corePath) });
  mapMemory(scratch);
  entityMemory(scratch);
  await growing(COMMAND, scratch);
  const middle = many[many.length >> 1];
  await firstHover(COMMAND, [folder, empty], middle.slice(folder.length + 1), read(middle));
}

const scratch = mkdtempSync(join(tmpdir(), 'fgd-bench-'));
main(scratch, parseArgs({ options: GAME_FLAGS, allowPositionals: true })).finally(() =>
  rmSync(scratch, { recursive: true }),
);
