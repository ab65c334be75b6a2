import assert from 'node:assert/strict';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { complete } from '../../../server/src/features/completion/index';
import { refactorings } from '../../../server/src/features/refactor/code-actions';
import {
  addClass,
  classesSpawnedIn,
  fgdsLinking,
} from '../../../server/src/features/refactor/missing-classes';
import {
  addMissingMembers,
  listMissingMembers,
} from '../../../server/src/features/refactor/missing-members';
import { applyEdits } from '../../../server/src/syntax/lines';
import { fixture, ROOT } from '../../support/fixture';
import { CONFIG } from '../../support/games/code';

const CODE = `${CONFIG}//- src/a.qc
.string targetname; .float spawnflags, speed, wait;
float LAMP_OFF = 2;
void() misc_fan = { if (!self.speed) self.speed = 5; };
void() misc_lamp = {
  setmodel(self, "progs/lamp.mdl");
  setsize(self, '-8 -8 0', '8 8 24');
  if (!self.speed) self.speed = 5;
  if (self.spawnflags & LAMP_OFF) sleep(self.wait);
};
`;
const BASE = '@BaseClass = Named [ targetname(target_source) : "Name" ]\n';
const FAN = '@PointClass base(Named) = misc_fan\n[\n  speed(float) : "Turns" : "5"\n]\n';
const inGame = (fgd, code = CODE) => fixture(`${fgd}\n${code}`, 'trenchbroom');

function assertLoads(text) {
  const { workspace, path } = inGame(text);
  assert.deepEqual(
    diagnose(workspace, path).map(({ message }) => message),
    [],
  );
}

/** The file after a suggestion has been accepted. */
function accepted(fgd, label) {
  const { cursor } = inGame(fgd);
  const { suggestions, range } = complete(cursor);
  const chosen = suggestions.find((one) => one.label === label);
  const edit = ({ start, end }, text) => ({
    start: cursor.file.offsetAt(start),
    end: cursor.file.offsetAt(end),
    text,
  });
  return applyEdits(cursor.file.text, [
    edit(chosen.range ?? range, chosen.text ?? label),
    ...(chosen.removes ? [edit(chosen.removes, '')] : []),
  ]);
}

describe("completing a class's name", () => {
  for (const typed of [
    'misc_l$0',
    '@PointClass = $0',
    '@SolidClass = l$0 : "Description"\n[\n\t\n]',
  ]) {
    it(`writes the whole class in the author's way, for ${JSON.stringify(typed)}`, () => {
      const text = accepted(`${BASE}${FAN}${typed}\n`, 'misc_lamp');
      assert.match(text, /\]\n@PointClass base\(Named\) size.*lamp.mdl.* = misc_lamp/);
      assert.match(text, /misc_lamp[^]*\n {4}2 : "Off"[^]*\n {2}speed\(float\) : "Turns"/);
      assertLoads(text);
    });
  }

  for (const typed of [
    '@PointClass color(1 2 3) = $0 []',
    '@PointClass = $0 : "Mine" []',
    '@PointClass =\n$0',
    '@PointClass = $0 [ // Mine\n]',
  ]) {
    it(`keeps what the author wrote in ${JSON.stringify(typed)}`, () =>
      assert.ok(
        accepted(BASE + FAN + typed, 'misc_lamp').includes(typed.replace('$0', 'misc_lamp')),
      ));
  }

  it('uses no base that is declared further down', () => {
    const text = accepted(`@PointClass = $0\n${BASE}${FAN}`, 'misc_lamp');
    assert.match(text, /^@PointClass size[^@]*targetname/);
    assert.match(accepted(`$0\n${BASE}${FAN}`, 'misc_lamp'), /^@PointClass size/);
    assert.match(accepted(`${BASE}$0\n${FAN}`, 'misc_lamp'), /base\(Named\) size/);
  });

  it('narrows a long list to the typed word, and has it asked for again', () => {
    const names = Array.from({ length: 40 }, (_, index) => `misc_thing${index}`);
    const code = CODE + names.map((name) => `void() ${name} = { x = self.wait; };\n`).join('');
    const { cursor } = inGame(`${BASE}${FAN}@PointClass = thing39$0`, code);
    const { suggestions, askAgain } = complete(cursor, undefined, true);
    assert.deepEqual([suggestions.map(({ label }) => label), askAgain], [['misc_thing39'], true]);
    // With no list open, the word may be a new name, and Enter must start a new line.
    assert.deepEqual(complete(cursor).suggestions, []);
  });
});

describe('the quick fix on a class that lacks members', () => {
  const lamp = (helpers, body = '') =>
    inGame(`${BASE}${FAN}@PointClass base(Named)${helpers} = misc_$0lamp [${body}]\n`);
  const kinds = ({ cursor }) => listMissingMembers(cursor).map(({ kind }) => kind);

  it('gives an empty class its box, model, keys and flags', () => {
    const { workspace, path, cursor } = lamp('');
    const at = cursor.file.rangeOf({ start: cursor.at, end: cursor.at }, cursor.offset);
    const [{ kind, title, edits }] = refactorings(workspace, path, cursor.file, at);
    assert.deepEqual(
      [kind, title],
      ['quickfix', "Add the 3 members, the box and the model that the game's code has"],
    );
    const text = applyEdits(cursor.file.text, edits);
    assert.match(text, /base\(Named\) size\(-8 -8 0, 8 8 24\) model.*lamp.mdl[^]*"Off"[^]*"Turns"/);
    assertLoads(text);
  });

  it('leaves the looks that the author has chosen, and those of a class with members', () => {
    assert.deepEqual(kinds(lamp(' size(4 4 4)')), ['model', 'key', 'key', 'flag']);
    assert.deepEqual(kinds(lamp('', 'speed(float) wait(float)')), ['flag']);
  });

  it('adds only what is chosen', () => {
    const { cursor } = lamp('');
    const chosen = listMissingMembers(cursor).filter(({ kind }) => /box|flag/.test(kind));
    const { edits } = addMissingMembers(
      cursor,
      chosen.map(({ declaration }) => declaration),
    );
    const added = edits.map(({ text }) => text).join('');
    assert.match(added, /size[^]*"Off"/);
    assert.doesNotMatch(added, /model|speed|wait/);
  });
});

describe('a spawn function', () => {
  const QC = `${ROOT}/src/a.qc`;
  const spawned = (fgd, line, file = QC) => {
    const { workspace, path } = inGame(fgd);
    return classesSpawnedIn(workspace, path, file, line);
  };

  it('leads to its class only if the FGD surely lacks it', () => {
    assert.deepEqual(spawned(BASE + FAN, 'void() misc_lamp = {'), ['misc_lamp']);
    assert.deepEqual(spawned(BASE + FAN, 'void() misc_fan = {'), []);
    assert.deepEqual(spawned(BASE + FAN, 'misc_lamp();', `${ROOT}/src/b.qc`), []);
    assert.deepEqual(spawned(`@include "gone.fgd"\n${BASE}${FAN}`, 'void() misc_lamp = {'), []);
  });

  it('leads to the FGD that links its folder, and not to one that this includes', () => {
    const { workspace, path } = inGame(`@include "b.fgd"\n${FAN}//- b.fgd\n${BASE}`);
    assert.deepEqual(fgdsLinking(workspace, QC), [path]);
    assert.deepEqual(fgdsLinking(workspace, `${ROOT}/tools/a.qc`), []);
  });

  it('adds its class once', () => {
    const { workspace, path } = inGame(BASE + FAN);
    assert.match(addClass(workspace, path, 'misc_lamp').text, /base\(Named\).* = misc_lamp/);
    assert.equal(addClass(workspace, path, 'misc_fan'), undefined);
  });
});
