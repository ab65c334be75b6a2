import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fgd, folderWith } from '../support/command';
import { GOLDSRC_GAME, QUAKE2_GAME, QUAKEC_GAME, SOURCE_GAME } from '../support/games/code';

function filesOf(game) {
  const files = [...game.matchAll(/^\/\/- (src\/.*)\n([^]*?)(?=^\/\/- |(?![^]))/gm)];
  return Object.fromEntries(files.map(([, name, text]) => [name, text]));
}

describe('fgd import --code', () => {
  for (const [game, editor, target, entity] of [
    [QUAKEC_GAME, 'TrenchBroom', 'trenchbroom', 'misc_buoy'],
    [QUAKE2_GAME, 'TrenchBroom', 'trenchbroom', 'func_crane'],
    [GOLDSRC_GAME, 'J.A.C.K.', 'jack', 'func_mill'],
    [SOURCE_GAME, 'Hammer 4', 'hammer4', 'env_bell'],
  ])
    it(`writes ${entity} for ${editor}, which loads it`, () => {
      const folder = folderWith(filesOf(game));
      assert.equal(fgd(folder, 'import --code src -o game.fgd').status, 0);
      const text = readFileSync(join(folder, 'game.fgd'), 'utf8');
      assert.ok(text.includes(`, for ${editor}\n`) && text.includes(`= ${entity}`), text);
      assert.equal(fgd(folder, `check -f json -t ${target} game.fgd`).out, '[]\n');
    });

  const folder = folderWith({
    'one/a.cpp': 'LINK_ENTITY_TO_CLASS( func_mill, CMill );',
    'two/b.cpp': 'LINK_ENTITY_TO_CLASS( func_sluice, CSluice );',
    'bad/c.cpp': Buffer.alloc(64),
    'empty/readme.txt': '',
  });

  it('takes several folders, and a target', () => {
    for (const folders of ['--code one --code two', '--code one two'])
      assert.match(
        fgd(folder, `import ${folders} --to hammer3`).out,
        /for Hammer 3[^]*= func_mill[^]*= func_sluice/,
      );
  });

  it('names a file that it could not read, and imports the rest', () => {
    const { status, out, err } = fgd(folder, 'import --code one bad');
    assert.equal(status, 1);
    assert.match(out, /= func_mill/);
    assert.match(err, /What 'bad\/c\.cpp' defines is not imported/);
  });

  for (const [args, message] of [
    ['--code empty', /^fgd: No .* game code was found in 'empty'\.\n$/],
    ['--code gone', /'gone' does not exist/],
    ['--code one --to json', /'json' is not a target/],
    ['--code one -o one/a.cpp', /never overwritten/],
    ['one/a.cpp --to jack', /'--to' is not for headers/],
  ])
    it(`cannot run with ${args}`, () => {
      const { status, out, err } = fgd(folder, `import ${args}`);
      assert.deepEqual([status, out], [2, '']);
      assert.match(err, message);
    });
});

describe('fgd import FILE.def', () => {
  const lamp = '/*QUAKED lamp (1 1 0) (-8 -8 -8) (8 8 8)\nmodel="lamp.mdl"\n*/\n';
  const folder = folderWith({
    'good.DEF': lamp,
    'bad.def': `${lamp}/*QUAKED cart (1 1) ?\n*/`,
    'exports.def': 'EXPORTS\n\tGetGameAPI',
    'a.h': '',
  });

  it('writes for TrenchBroom, or for the target', () => {
    assert.match(fgd(folder, 'import good.DEF').out, /model\(\{ "path": "lamp.mdl" \}\) = lamp/);
    const { status, out, err } = fgd(folder, 'import good.DEF --to jack');
    assert.deepEqual([status, err], [0, '']);
    assert.match(out, /studio\("lamp.mdl"\) = lamp/);
  });

  it('gives the line of a broken definition, and imports the others', () => {
    const { status, out, err } = fgd(folder, 'import bad.def');
    assert.equal(status, 1);
    assert.match(out, /= lamp/);
    assert.match(err, /^bad\.def:4:1: loss: The colour of 'cart'[^\n]*\n$/);
  });

  for (const [args, code, message] of [
    ['exports.def', 1, /Nothing was imported/],
    ['good.DEF a.h', 2, /'a.h' is not a .def file/],
    ['good.DEF -o good.DEF', 2, /never overwritten/],
  ])
    it(`writes nothing for ${args}`, () => {
      const { status, out, err } = fgd(folder, `import ${args}`);
      assert.deepEqual([status, out], [code, '']);
      assert.match(err, message);
    });
});
