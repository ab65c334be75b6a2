import assert from 'node:assert/strict';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { hover } from '../../server/src/features/hover/hover';
import { leftInMaps } from '../../server/src/features/navigation/map-uses';
import { connect } from '../support/client';
import { FGD, fgd, folderWith } from '../support/command';
import { fixture } from '../support/fixture';
import { entity, vmfEntity, withMaps } from '../support/games/maps';

const OLD = '@PointClass = buoy [ depth(float) ]\n@PointClass = gull []\n';
const BUOY = entity('buoy', { depth: 2 });
const config = (game) => ({ 'fgdconfig.json': JSON.stringify({ game }) });
const project = (files) =>
  folderWith({ 'old.fgd': OLD, 'new.fgd': '@PointClass = buoy []\n', ...files });
const messagesIn = (folder) =>
  JSON.parse(fgd(folder, 'check -f json old.fgd').out).map(({ message }) => message);

describe('maps that were not read', () => {
  for (const [cause, files, folders, note] of [
    ...['b.vmap', 'b.VMAP', 'b.RMF', 'b.JMF'].map((name) => [
      name,
      { [`maps/${name}`]: '\0' },
      ['maps'],
      `1 map file was not read: '${name}'.`,
    ]),
    [
      'a damaged map',
      { 'maps/b.map': BUOY.slice(0, -3) },
      ['maps'],
      "1 map file was not read: 'b.map'.",
    ],
    ['a missing folder', {}, ['maps', 'gone'], "gone' of 'game.maps' was not found."],
  ]) {
    const make = () => project({ 'maps/a.map': BUOY, ...files, ...config({ maps: folders }) });

    it(`are named by diff: ${cause}`, () => {
      const folder = make();
      const { out, status } = fgd(folder, 'diff old.fgd new.fgd');
      assert.equal(status, 1);
      assert.equal(out.split(note).length, 2, out);
      assert.match(out, /gull: The class was removed\. It hits no map that could be read\./);
      const records = JSON.parse(fgd(folder, 'diff -f json old.fgd new.fgd').out);
      assert.deepEqual(
        records.map(({ message }) => message.endsWith(note)),
        [true, true],
      );
    });

    it(`are named by report: ${cause}`, () => {
      const folder = make();
      const { out } = fgd(folder, 'report old.fgd');
      assert.ok(out.includes(note) && !out.includes('no map uses'), out);
      const { unread } = JSON.parse(fgd(folder, 'report -f json old.fgd').out);
      assert.deepEqual(
        unread.map(({ part, file }) => [part, file]),
        [['maps', Object.keys(files)[0] ?? null]],
      );
    });
  }

  it('are named when the folder holds no others', () => {
    const { status, err } = fgd(project({ 'maps/b.vmap': '' }), 'report --maps maps old.fgd');
    assert.equal(status, 2);
    assert.match(err, /was found in .* 1 map file was not read: 'b.vmap'\./);
  });

  const OTHERS = { 'a.map': BUOY, '*b*.vmap': '', 'c.vmap': '', 'd.vmap': '', 'e.vmap': '' };
  const NOTE = "4 map files were not read: '*b*.vmap', 'c.vmap', 'd.vmap' and 1 more.";
  const cursorAt = (word, maps = OTHERS) =>
    fixture(
      withMaps(
        `@BaseClass = Base []\n${OLD}`.replace(word, () => `$0${word}`),
        maps,
      ),
    ).cursor;

  it('are named by hover, as text', () => {
    const said = (word) => hover(cursorAt(word)).markdown.split('\n').at(-1);
    const escaped = NOTE.replaceAll('*', '\\*');
    assert.equal(said('gull'), `No map that could be read uses it. ${escaped}`);
    assert.equal(said('buoy'), `Used by 1 entity in 1 map. ${escaped}`);
  });

  it('are named by a rename, unless no map can have the name', () => {
    const end = `${NOTE} A rename never changes a map.`;
    assert.deepEqual(
      ['gull', 'depth', 'Base'].map((word) => leftInMaps(cursorAt(word), 'other')),
      [
        `A map that was not read may still use the old name 'gull'. ${end}`,
        `1 entity in 1 map still uses the old name 'depth'. ${end}`,
        undefined,
      ],
    );
  });

  it('are named by a rename when none could be read', () => {
    assert.match(leftInMaps(cursorAt('gull', {}), 'tern'), /may still use .* was not found/);
  });

  it("are named by the editor's diff", async () => {
    const folder = project({
      'maps/a.map': BUOY,
      'maps/b.vmap': '',
      ...config({ maps: ['maps'] }),
    });
    const client = await connect(FGD, folder);
    try {
      const [uri, oldUri] = [client.uri('new.fgd'), client.uri('old.fgd')];
      const { text } = await client.request('fgd/diff', { uri, oldUri });
      assert.match(text, /^1 map file was not read: 'b.vmap'\.\n/);
    } finally {
      await client.stop();
    }
  });

  it('are named beside the count of a rule, and another format is no finding', () => {
    const maps = {
      'a.vmf': vmfEntity('buoy', { depth: 'x' }, [['OnSunk', 'a,B,,0,-1']]),
      'b.vmap': '',
    };
    const { workspace, path } = fixture(withMaps(OLD, maps), 'hammer4');
    const found = diagnose(workspace, path);
    assert.deepEqual(found.map(({ code }) => code).sort(), ['map-connection', 'map-value']);
    for (const { message } of found) assert.match(message, /1 map file was not read: 'b.vmap'\.$/);
  });
});

describe('code that was not read', () => {
  const NOTE = "1 code file was not read: 'gull.qc'.";
  const BINARY = '\0\0\0\x07void() misc_gull = {};';
  const CODE = {
    'src/progs.src': 'progs.dat\nbuoy.qc\ngull.qc\n',
    'src/buoy.qc': 'void() misc_buoy = {};',
    'src/gull.qc': BINARY,
    'src/dead.qc': BINARY,
    'src/tool.cpp': BINARY,
    'src/._progs.src': BINARY,
    ...config({ code: ['src'] }),
  };
  const OWN = '@PointClass = misc_buoy [ depth(float) ]\n@PointClass = misc_gull []\n';

  it('is named by each finding that calls a name absent', () => {
    assert.deepEqual(messagesIn(project({ ...CODE, 'old.fgd': OWN })), [
      `The game's code has no key 'depth'. ${NOTE}`,
      `The game's code has no class 'misc_gull' to spawn. ${NOTE}`,
    ]);
  });

  it('is named where no other code is found', () => {
    const folder = project({ 'src/gull.qc': BINARY, ...config({ code: ['src'] }) });
    const imported = fgd(folder, 'import --code src');
    assert.equal(imported.status, 2);
    for (const said of [messagesIn(folder)[0], imported.err])
      assert.ok(said.includes(`src'. ${NOTE}`) && said.includes('game code was found'), said);
  });

  it('is named by an import of code that seems to define no entity', () => {
    const folder = project({
      ...CODE,
      'src/buoy.qc': 'void(float by) sink = {};\nvoid() bob = {};\nvoid() main = { bob(); };',
    });
    const { err } = fgd(folder, 'import --code src');
    assert.ok(err.includes(`defines no entity. ${NOTE}`), err);
  });

  it('is named where the code seems to be for another game', () => {
    assert.ok(messagesIn(project(CODE))[0].includes(`different games. ${NOTE}`));
  });

  it('is named by report', () => {
    const folder = project({ ...CODE, 'old.fgd': OWN });
    assert.ok(fgd(folder, 'report old.fgd').out.startsWith(`${NOTE}\n`));
    const [{ part, file, message }, other] = JSON.parse(
      fgd(folder, 'report -f json old.fgd').out,
    ).unread;
    assert.deepEqual([part, file, other], ['code', 'src/gull.qc', undefined]);
    assert.match(message, /^'gull.qc' holds a zero byte/);
  });
});

describe('assets that were not read', () => {
  const names = ['one', 'two', 'three', 'four', 'absent'];
  const SOUNDS = {
    'old.fgd': `@PointClass = bell [\n${names.map((name) => `${name}(sound) : "S" : "bell/${name}.wav"\n`).join('')}]`,
    ...Object.fromEntries(names.slice(0, -1).map((name) => [`game/sound/bell/${name}.wav`, ''])),
  };

  it('are named beside a path that is not found: a damaged archive', () => {
    const folder = project({ ...SOUNDS, 'game/pak0.pak': 'PACK', ...config({ assets: ['game'] }) });
    assert.match(
      messagesIn(folder).at(-1),
      /game's assets\. 1 archive was not read: 'pak0.pak'\.$/,
    );
  });

  it('are named beside a path that is not found: a missing folder', () => {
    const folder = project({ ...SOUNDS, ...config({ assets: ['game', 'gone'] }) });
    assert.match(messagesIn(folder).at(-1), /absent.wav' was not found .* The folder '.*gone'/);
  });
});
