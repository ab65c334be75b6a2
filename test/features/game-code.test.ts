import assert from 'node:assert/strict';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { complete } from '../../server/src/features/completion/index';
import { hover } from '../../server/src/features/hover/hover';
import { implementations } from '../../server/src/features/navigation/implementation';
import { entityAt } from '../../server/src/features/panel/entity';
import { addMissingMembers } from '../../server/src/features/refactor/missing-members';
import { applyEdits } from '../../server/src/syntax/lines';
import { fixture, ROOT } from '../support/fixture';
import { CONFIG, QUAKE2_GAME, QUAKEC_GAME, SOURCE_GAME } from '../support/games/code';

const cursorIn = (fgd, game = SOURCE_GAME, target = 'hammer4') =>
  fixture(`${fgd}\n${game}`, target).cursor;
const places = (cursor) =>
  implementations(cursor).map(({ path, line }) => `${path.slice(ROOT.length + 1)}:${line + 1}`);
const offered = (cursor) =>
  complete(cursor)
    .suggestions.filter(({ detail }) => /from \w+\.\w+:\d/.test(detail))
    .map(({ text, label }) => text ?? label);

describe("with the game's code", () => {
  it('a class or member leads to its line', () => {
    assert.deepEqual(places(cursorIn('@PointClass = env_$0bell []')), ['src/bell.cpp:1']);
    assert.deepEqual(places(cursorIn('@PointClass = env_bell [ input Vol$0ume(float) ]')), [
      'src/bell.cpp:8',
    ]);
    assert.deepEqual(
      places(cursorIn('@BaseClass = A [ input Ki$0ll(void) ]\n@PointClass base(A) = env_bell []')),
      ['src/base.cpp:3'],
    );
    assert.deepEqual(places(cursorIn('@PointClass = func_rope [ sw$0ing(vector) ]')), []);
    assert.deepEqual(places(cursorIn('@PointClass = func_cr$0ane []', QUAKE2_GAME)), [
      'src/g_spawn.c:4',
    ]);
  });

  it("a key that is in no table leads only to its class's own file", () => {
    const names = (path) => `${SOURCE_GAME}//- src/${path}\nvoid Light() { Get( "_cone" ); }\n`;
    const lamp = '@PointClass = env_lamp [ _co$0ne(integer) ]';
    const link = 'LINK_ENTITY_TO_CLASS( env_lamp, CLamp );\n';
    assert.deepEqual(places(cursorIn(lamp, names('lamp.cpp') + link)), ['src/lamp.cpp:1']);
    assert.deepEqual(places(cursorIn(lamp, `${names('other.cpp')}//- src/lamp.cpp\n${link}`)), []);
    assert.deepEqual(places(cursorIn(lamp, names('other.cpp'))), []);
  });

  it('hover and the panel say where it is read', () => {
    const cursor = cursorIn('@PointClass = env_bell [ sw$0ing(vector) ]');
    assert.match(hover(cursor).markdown, /The game reads it in `bell.cpp:6`\.$/);
    const entity = entityAt(cursor, {}, ({ path }) => path);
    assert.deepEqual(
      [entity.code.name, entity.keys[0].code.location],
      ['bell.cpp:1', '/mod/src/bell.cpp'],
    );
  });

  it('completion offers whole declarations of what is missing', () => {
    const members = 'targetname(string)\ncracked(integer)\ninput Kill(void)\ninput Volume(float)\n';
    assert.deepEqual(offered(cursorIn(`@PointClass = env_bell [\n${members}$0\n]`)), [
      'swing(vector) : "Swing"',
      'Volume(float) : "Volume"',
      'input Toll(integer)',
      'output OnRungOut(void)',
    ]);
    assert.deepEqual(offered(cursorIn(`@PointClass = env_bell [\n${members}input $0\n]`)), [
      'Toll(integer)',
    ]);
    assert.deepEqual(
      offered(cursorIn('@PointClass = misc_buoy [\n$0\n]', QUAKEC_GAME, 'trenchbroom')),
      ['depth(float) : "Depth" : "1"', 'drift(string) : "Drift"', 'spin(float) : "Spin"'],
    );
  });

  it("completion of a flag offers the code's constants that the list lacks", () => {
    const game = `${CONFIG}//- src/a.qc
.float spawnflags; float GATE_OPEN = 1, GATE_LOCKED = 4;
void() misc_gate = { if (self.spawnflags & GATE_OPEN) a(); if (self.spawnflags & GATE_LOCKED) b(); };`;
    const flags = (line, key = 'spawnflags') =>
      complete(
        cursorIn(`@PointClass = misc_gate [ ${key}(flags) = [\n1 : "Open"\n${line}\n] ]`, game),
      ).suggestions.flatMap(({ label, filterText, text }) =>
        filterText ? [[label, filterText, text]] : [],
      );
    assert.deepEqual(flags('LOC$0'), [['GATE_LOCKED', 'GATE_LOCKED', '4 : "Locked" : 0']]);
    assert.deepEqual(flags('4$0 : "Shut"'), [['GATE_LOCKED', '4', '4']]);
    assert.deepEqual(flags('$0', 'other'), []);
  });

  it('completion offers missing classes, but no function that is only called', () => {
    const headers = (cursor) => offered(cursor).map((text) => text.split('\n')[0]);
    assert.deepEqual(headers(cursorIn('@PointClass = env_bell []\n$0')), [
      '@SolidClass = func_rope',
      '@PointClass = logic_tower',
    ]);
    assert.deepEqual(
      headers(cursorIn('@PointClass = misc_buoy []\n@PointClass = $0', QUAKEC_GAME)),
      ['@PointClass = misc_dinghy []'],
    );
  });

  for (const body of ['[]', '\r\n[\r\n  swing(vector) // note\r\n]']) {
    it(`an action adds every missing member to ${JSON.stringify(body)}`, () => {
      const cursor = cursorIn(`@PointClass = env_bell$0 ${body}`);
      const text = applyEdits(cursor.file.text, addMissingMembers(cursor).edits);
      const after = fixture(`$0${text}${SOURCE_GAME}`, 'hammer4');
      assert.match(
        text,
        body === '[]'
          ? /\[\n\ttargetname.*\n\tswing\(vector\)[^]*\n\toutput OnRungOut\(void\)\n\]/
          : /note\r\n {2}targetname.*\r\n {2}Volume\(float\)/,
      );
      assert.deepEqual(diagnose(after.workspace, after.path), []);
      assert.equal(addMissingMembers(after.cursor), undefined);
    });
  }
});
