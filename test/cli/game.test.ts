import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../server/src/index';
import { connect } from '../support/client';
import { FGD, fgd, folderWith } from '../support/command';

const FILES = {
  'a.fgd': '@PointClass = misc_buoy [ dept(float) ]\n@PointClass = broken : "Open [\n',
  'qc/a.qc':
    '.float depth;\nvoid() misc_buoy = { if (!self.depth) return; };\nvoid() misc_raft = {};\nvoid() broken = {};',
  'qc/junk.qc': Buffer.from([0xff, 0, 1, 2, 0x22, 0x2f, 0x2a]),
};

describe("the game's code", () => {
  it('is checked by the command and the library alike', () => {
    const folder = folderWith(FILES);
    const found = JSON.parse(fgd(folder, 'check -f json --code qc a.fgd').out);
    assert.deepEqual(
      found.map(({ code }) => code),
      ['not-in-game', 'syntax'],
    );
    const fromLibrary = check({ path: join(folder, 'a.fgd') }, { code: [join(folder, 'qc')] });
    assert.deepEqual(
      fromLibrary.map(({ message }) => message),
      found.map(({ message }) => message),
    );
  });

  it('is all that makes the command load the readers', () => {
    const spy = "process.on('exit', () => console.error(Object.keys(require.cache).join()));";
    const folder = folderWith({ ...FILES, 'spy.cjs': spy });
    const loadsReaders = (args) =>
      fgd(folder, args, { NODE_OPTIONS: '-r ./spy.cjs' }).err.includes('readers.js');
    assert.equal(loadsReaders('check a.fgd'), false);
    assert.equal(loadsReaders('check --code qc a.fgd'), true);
  });

  it('is reported on, as text and as JSON', () => {
    const folder = folderWith(FILES);
    assert.match(
      fgd(folder, 'report --code qc a.fgd').out,
      /misc_raft {2}\(qc\/a.qc:3\)[^]*key depth\(\w+\) {2}\(qc\/a.qc:2\)/,
    );
    const { missing } = JSON.parse(
      fgd(folder, 'report -t trenchbroom -f json --code qc a.fgd').out,
    );
    assert.deepEqual(missing[1], {
      kind: 'key',
      class: 'misc_buoy',
      member: 'depth',
      base: null,
      type: 'float',
      file: 'qc/a.qc',
      line: 2,
      ignore: 'misc_buoy.depth',
    });
  });

  it("is reported with a general base's members under its name, and no key that it refuses", () => {
    const links = Array.from(
      { length: 30 },
      (_, n) =>
        `class CBell${n} : public CBaseEntity {};\nLINK_ENTITY_TO_CLASS( bell${n}, CBell${n} );\n`,
    );
    const folder = folderWith({
      'a.fgd': '@PointClass = bell0 []\n@PointClass = bell1 []\n',
      'src/a.cpp': `BEGIN_DATADESC( CBaseEntity ) DEFINE_OUTPUT( m_OnKill, "OnKill" ) END_DATADESC()
bool CBell0::KeyValue( const char *key, const char *value )
{
  if ( FStrEq( key, "low" ) || FStrEq( key, "high" ) ) { Warning( "Bells have no size." ); return true; }
}
${links.join('')}`,
    });
    assert.match(
      fgd(folder, 'report --code src a.fgd').out,
      /lacks: 1\n {2}Every class that derives from CBaseEntity, such as bell0\n {4}output OnKill/,
    );
  });

  it('gives exit code 2 where it cannot be used', () => {
    const folder = folderWith({ ...FILES, 'empty/a.txt': '' });
    for (const [args, message] of [
      ['check --code gone a.fgd', /'gone' does not exist/],
      ['report --code empty a.fgd', /No .* game code was found/],
      ['report a.fgd', /--code/],
    ]) {
      const { status, err } = fgd(folder, args);
      assert.equal(status, 2);
      assert.match(err, message);
    }
  });

  it('is read by the server in the background, and again when a file is changed or made', async () => {
    const folder = folderWith({ ...FILES, 'fgdconfig.json': '{ "game": { "code": ["qc"] } }' });
    const client = await connect(FGD, folder);
    const withCount = (count) =>
      client.diagnostics('a.fgd', ({ diagnostics }) => diagnostics.length === count);
    client.open('a.fgd', '@PointClass = misc_buoy [ dept(float) rust(float) ]');
    const [place] = await client.ask('implementation', 'a.fgd', {
      position: { line: 0, character: 16 },
    });
    assert.deepEqual([place.uri, place.range.start.line], [client.uri('qc/a.qc'), 1]);
    await withCount(2);
    writeFileSync(join(folder, 'qc/a.qc'), FILES['qc/a.qc'].replaceAll('depth', 'dept'));
    await withCount(1);
    client.received.length = 0;
    writeFileSync(join(folder, 'qc/new.qc'), '.float rust; void() f = { x = other.rust; };');
    await withCount(0);
    await client.stop();
  });
});
