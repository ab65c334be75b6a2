import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../server/src/index';
import { connect } from '../support/client';
import { FGD, fgd, folderWith } from '../support/command';
import { entity } from '../support/games/maps';

const FILES = {
  'old.fgd': '@PointClass = buoy [ drift(integer) depth(float) ]\n@PointClass = gull []\n',
  'new.fgd': '@PointClass = buoy [ drift(integer) ]\n@PointClass = gull []\n',
  'maps/a.map': entity('buoy', { drift: '0 8 0', depth: 2 }) + entity('raft\x1b[2J'),
};

describe('fgd diff', () => {
  it('exits with 1 for a breaking change, and with 0 for any other', () => {
    const folder = folderWith(FILES);
    const results = ['old.fgd new.fgd', 'new.fgd old.fgd', 'old.fgd old.fgd'].map((files) =>
      fgd(folder, `diff ${files}`),
    );
    assert.deepEqual(
      results.map(({ status }) => status),
      [1, 0, 0],
    );
    assert.match(results[0].out, /can break maps: 1\n- buoy: The key 'depth' was removed\.\n/);
    assert.equal(results[2].out, 'No changes.\n');
  });

  it('prints JSON, with what a change hits in the maps', () => {
    assert.deepEqual(
      JSON.parse(fgd(folderWith(FILES), 'diff --format json --maps maps old.fgd new.fgd').out),
      [
        {
          change: 'removed',
          class: 'buoy',
          member: 'depth',
          breaking: true,
          message:
            "buoy: The key 'depth' was removed. It hits 1 entity in 1 map, first in a.map:4.",
        },
      ],
    );
  });

  it('goes on after a syntax error, and names it', () => {
    const folder = folderWith({
      ...FILES,
      'bad.fgd': `${FILES['old.fgd']}@PointClass = tern [ a(float ]`,
    });
    const { status, out, err } = fgd(folder, 'diff old.fgd bad.fgd');
    assert.equal(status, 0);
    assert.match(out, /tern: The class was added/);
    assert.match(err, /bad.fgd:3.*may be wrong/);
  });

  it('names a missing include or base, as the report does', () => {
    const folder = folderWith({
      ...FILES,
      'mod.fgd': '@include "game.fgd"\n@PointClass base(Named) = buoy []',
      'typo.fgd': '@PointClass base(Nmed) = buoy []',
    });
    for (const [name, message] of [
      ['mod.fgd', /^mod.fgd:1:10: warning: .*'game.fgd' was not read.*\n$/],
      ['typo.fgd', /^typo.fgd:1:18: warning: The base 'Nmed' was not found.*\n$/],
    ]) {
      assert.match(fgd(folder, `diff ${name} ${name}`).err, message);
      assert.match(fgd(folder, `report --maps maps ${name}`).err, message);
    }
  });

  it('expands wildcards, and names a broken configuration once', () => {
    const folder = folderWith({ ...FILES, 'fgdconfig.json': '{ "targets": 1 }' });
    const { status, err } = fgd(folder, 'diff o*.fgd n*.fgd');
    assert.equal(status, 1);
    assert.match(err, /^fgdconfig.json:.*\n$/);
  });

  it('exits with 2 when it cannot run', () => {
    const folder = folderWith({ ...FILES, 'part.fgd': '@include "gone.fgd"' });
    for (const [args, message] of [
      ['old.fgd', /two FGD files/],
      ['old.fgd gone.fgd', /gone.fgd/],
      ['maps/a.map old.fgd', /'maps.a.map' is not an FGD file/],
      ['*.fgd old.fgd', /more than one file/],
      ['old.fgd part.fgd', /--include-path/],
      ['--maps gone old.fgd new.fgd', /'gone' does not exist/],
      ['--format xml old.fgd new.fgd', /xml/],
    ]) {
      const { status, err } = fgd(folder, `diff ${args}`);
      assert.equal(status, 2, args);
      assert.match(err, message);
    }
  });
});

describe("the game's maps", () => {
  it('are checked against by the command and the library alike', () => {
    const folder = folderWith(FILES);
    const found = JSON.parse(fgd(folder, 'check -f json --maps maps old.fgd').out);
    const fromLibrary = check({ path: join(folder, 'old.fgd') }, { maps: [join(folder, 'maps')] });
    assert.deepEqual(
      found.map(({ code }) => code),
      ['map-value'],
    );
    assert.equal(fromLibrary[0].message, found[0].message);
  });

  it('are reported on by class, and their text stays text', () => {
    const folder = folderWith(FILES);
    const use = { entities: 1, maps: 1, file: 'maps/a.map' };
    assert.deepEqual(JSON.parse(fgd(folder, 'report -f json --maps maps old.fgd').out).maps, {
      count: 1,
      used: [{ class: 'buoy', ...use, line: 2 }],
      unused: ['gull'],
      unknown: [{ class: 'raft\x1b[2J', ...use, line: 7 }],
    });
    const { out } = fgd(folder, 'report --maps maps old.fgd');
    assert.match(
      out,
      /lacks: 1\n {2}raft[^]*buoy {2}1 entity in 1 map[^]*no map uses: 1\n {2}gull/,
    );
    assert.ok(!out.includes('\x1b'));
  });

  it('are watched by the server, and left as they are by a rename', async () => {
    const folder = folderWith({ ...FILES, 'fgdconfig.json': '{ "game": { "maps": ["maps"] } }' });
    const client = await connect(FGD, folder);
    client.open('old.fgd', readFileSync(join(folder, 'old.fgd'), 'utf8'));
    const position = { line: 0, character: 15 };
    const { changes } = await client.ask('rename', 'old.fgd', { position, newName: 'float' });
    assert.deepEqual(Object.keys(changes), [client.uri('old.fgd')]);
    await client.next(
      ({ method, message }) =>
        method === 'window/showMessage' && /^1 entity in 1 map still uses/.test(message),
    );
    await client.diagnostics('old.fgd', ({ diagnostics }) => diagnostics.length === 1);
    client.received.length = 0;
    writeFileSync(join(folder, 'maps/a.map'), entity('buoy', { drift: 8 }));
    await client.diagnostics('old.fgd', ({ diagnostics }) => diagnostics.length === 0);
    await client.stop();
  });
});
