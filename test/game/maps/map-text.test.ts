import assert from 'node:assert/strict';
import { finish } from '../../../server/src/base/steps';
import { KeyBudget, MAX_KEYS } from '../../../server/src/game/maps/formats/key-budget';
import { readMap } from '../../../server/src/game/maps/read-map';
import { ROOT } from '../../support/fixture';
import { concat } from '../../support/games/binary';
import { binaryMapFixture, bsp, entity, MAPS } from '../../support/games/maps';
import { memoryHost } from '../../support/memory-host';

const read = (name, content) =>
  finish(readMap(memoryHost(new Map([[`/${name}`, concat(content)]])), `/${name}`));
const written = (pairs) => pairs.map(({ key, value }) => `${key}=${value}`).join(' ');
const lamp = (lines = '') => `{\n"classname" "lamp"\n${lines}}\n`;

describe('the text of a map', () => {
  for (const name of ['quake.map', 'source.vmf']) {
    it(`has the same entities and places with CR line ends, in ${name}`, () => {
      const text = `// Game: Quake\n${MAPS[name]}`;
      assert.deepEqual(read(name, text.replaceAll('\n', '\r')), read(name, text));
    });
  }

  it('is read to its end with CR line ends, over several pieces', () => {
    const entities = read('a.map', `// ${'x'.repeat(500)}\r{ "classname" "a" }\r`.repeat(3000));
    assert.deepEqual([entities.length, entities.at(-1).className.line], [3000, 5999]);
  });

  it('counts a CRLF once where a piece ends inside it', () => {
    const [{ className }] = read('a.map', `\r${' '.repeat(2 ** 20 - 2)}\r\n${lamp()}`);
    assert.equal(className.line, 3);
  });

  for (const [what, name, content, keys] of [
    ['a quote in a key', 'a.map', lamp('"a \\"b\\"" "1"\n'), ' a \\"b\\"=1'],
    ['a key that ends in a backslash', 'a.map', lamp('"a\\" "1"\n'), ' a\\=1'],
    ['# comments', 'a.map', `# {\n${lamp('# "a" "1"\n"b" "#2"\n')}`, ' b=#2'],
    ['a path before //', 'a.map', lamp('"a" "c:\\" // "x"\n"b" "1"\n'), ' a=c:\\ b=1'],
    ['a path before ;', 'a.map', lamp('"a" "c:\\" ; x\n"b" "1"\n'), ' a=c:\\ b=1'],
    ['a quote before ; in a value', 'a.map', lamp('"a" "\\" ; x"\n'), ' a=\\" ; x'],
    ['one zero at its end', 'a.map', `${lamp()}\0`, ''],
    ['old text after a zero', 'a.bsp', bsp(29, 4, `${lamp()}\0"old" "text"\n}\n`), ''],
    ['old text after a zero', 'a.ent', `${lamp()}\0${lamp()}`, ''],
  ]) {
    it(`may have ${what}, in ${name}`, () => {
      assert.deepEqual(
        read(name, content).map((one) => written(one.keys)),
        [`classname=lamp${keys}`],
      );
    });
  }

  for (const [what, name, content, message] of [
    ['only zeros', 'a.map', Buffer.alloc(4096), /damaged/],
    ['only zeros', 'a.vmf', Buffer.alloc(4096), /damaged/],
    ['only zeros', 'a.ent', Buffer.alloc(4096), /has no entity/],
    ['zeros at its end', 'a.map', lamp() + '\0'.repeat(9), /damaged/],
    ['zeros inside', 'a.map', `${lamp()}\0\0\0${lamp()}`, /damaged/],
    ['nothing', 'a.map', '', /has no entity/],
    ['only a comment', 'a.map', '// Game: Quake\n', /has no entity/],
  ]) {
    it(`is not read with ${what}, in ${name}`, () =>
      assert.match(read(name, content).message, message));
  }

  it('has a connection only where the list can be one', () => {
    const text = entity('a', {
      OnA: 'b,Kill,,0,-1',
      OnTimes: '0,64,128,192,256',
      waves: 'bat,rat,bat,2,5',
    });
    const outputs = (name, content) => read(name, content)[0].connections.map(({ key }) => key);
    assert.deepEqual(outputs('a.map', text), ['OnA']);
    assert.deepEqual(outputs('a.bsp', bsp(29, 4, text)), ['OnA']);
    assert.deepEqual(outputs('a.bsp', bsp('VBSP', 8, text)), ['OnA', 'waves']);
    assert.deepEqual(outputs('a.ent', text), ['OnA', 'waves']);
  });

  it('has a limit on its keys, and on their size', () => {
    const spend = (count, value) => {
      const [budget, pair] = [new KeyBudget(), { key: 'a', value }];
      for (let spent = 0; spent < count; spent++) budget.spend(pair);
    };
    spend(MAX_KEYS, '1');
    assert.throws(() => spend(MAX_KEYS + 1, '1'), /over the limit of 1,000,000 keys/);
    assert.throws(() => spend(1024, 'x'.repeat(2 ** 16)), /over the limit of 64 MB/);
  });
});

describe("an editor's copy of a map", () => {
  const at = (origin) => entity('lamp', { origin });
  const counted = (maps) => {
    const { workspace, path } = binaryMapFixture(' ', maps);
    return workspace.games.of(path).maps.paths.map((one) => one.slice(`${ROOT}/maps/`.length));
  };

  it('does not count beside the map, however old it is', () => {
    const copies = ['a-compile.map', 'a.autosave.map', 'autosave.map', 'snapshots/a.12.map'];
    const maps = Object.fromEntries(copies.map((name) => [name, at('7 8 9')]));
    const compiled = { 'out/a-compile.bsp': bsp(29, 4, at('7 8 9')) };
    assert.deepEqual(counted({ ...maps, ...compiled, 'a.map': at('1 2 3') }), ['a.map']);
  });

  it('is not taken for the export of another map in another folder', () => {
    const maps = { 'x/a.map': at('1 2 3'), 'y/a-compile.map': at('7 8 9') };
    assert.deepEqual(counted(maps), Object.keys(maps));
  });

  it('is told from a map of its own', () => {
    const names = ['a.1.map', 'b-compile.map', 'no_autosave.map', 'snapshots/c.map'];
    assert.deepEqual(counted(Object.fromEntries(names.map((name) => [name, at('1 2 3')]))), names);
  });
});
