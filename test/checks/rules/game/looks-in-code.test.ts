import assert from 'node:assert/strict';
import { applyEdits } from '../../../../server/src/syntax/lines';
import { expectDiagnostics } from '../../../support/fixture';
import { CONFIG } from '../../../support/games/code';

const FIELDS = '.string model, mdl; .float pouch, seized, spawnflags; .void() touch;';
const check = (fgd, code, ...expected) =>
  expectDiagnostics(`${fgd}\n${CONFIG}//- src/a.qc\n${FIELDS}\n${code}\n`, expected, 'trenchbroom');

/** The FGD after the one fix of its one finding, which has this severity. */
function fixed(fgd, code, message, severity) {
  const [found] = check(fgd, code, message);
  const [fix] = found.fixes();
  assert.deepEqual([found.severity, fix.safe], [severity, false]);
  return applyEdits(fgd.replace(/[«»]/g, ''), fix.edits);
}

describe('the kind of a class', () => {
  const OWN = 'setmodel(self, self.model);';
  const FILE = 'setmodel(self, "progs/a.mdl");';
  const lid = (body) => `void() func_lid = { ${body} };`;
  const [point, solid] = ['@PointClass', '@SolidClass'].map((kind) => `${kind} = func_lid []`);
  const marked = (fgd) => fgd.replace(/@\w+/, '«$&»');

  it('is solid where the game collides with its brushes', () => {
    const code = lid(`self.solid = SOLID_BSP; ${OWN}`);
    assert.equal(fixed(marked(point), code, /from brushes \(a.qc:2\)/, 'warning'), solid);
    check(`// fgd-disable-file duplicate-class\n${point}\n${solid}`, code);
  });

  it('is probably solid where it waits to be touched', () =>
    assert.equal(fixed(marked(point), lid(`${OWN} self.touch = f;`), /brushes/, 'hint'), solid));

  it('is a point where the game gives it a file', () =>
    assert.equal(fixed(marked(solid), lid(FILE), /with a model/, 'warning'), point));

  it('may be either, where the code allows both', () => {
    check(point, lid(`self.solid = SOLID_NOT; ${OWN}`));
    check(point, lid(`if (self.model) { self.solid = SOLID_BSP; ${OWN} }`));
    check(solid, lid(`if (!self.model) ${FILE}`));
    check(solid, lid(`${FILE} if (self.pouch) ${OWN}`));
  });
});

describe("an item's box", () => {
  const code = `void() item_pie = { setsize(self, '0 0 0', '32 32 56'); };`;

  it('is reported to the side of the real one', () =>
    assert.equal(
      fixed('@PointClass «size(-16 -16 0, 16 16 56)» = item_pie []', code, /16 units/, 'hint'),
      '@PointClass size(0 0 0, 32 32 56) = item_pie []',
    ));

  it('may be anywhere in GoldSrc', () =>
    expectDiagnostics(
      `@PointClass size(-16 -16 0, 16 16 56) = item_pie []\n${CONFIG}//- src/a.cpp
LINK_ENTITY_TO_CLASS(item_pie, CPie);
void CPie::Spawn() { pev->solid = 1; UTIL_SetSize(pev, Vector(0, 0, 0), Vector(32, 32, 56)); }`,
      [],
      'jack',
    ));

  it('may be smaller, or at another height', () =>
    check('@PointClass size(8 8 -64, 24 24 -48) = item_pie []', code));
});

describe('the model of another class', () => {
  const game = (rest = '') => `void() misc_crab = { setmodel(self, "progs/crab.mdl"); };
void() misc_eel = { setmodel(self, "progs/eel.mdl"); ${rest} };`;
  const eel = (model) => `@PointClass model(${model}) = misc_eel []`;
  const CRAB = '\n@PointClass = misc_crab []';

  it('is changed to its own', () =>
    assert.equal(
      fixed(eel('"«:progs/crab.mdl»"') + CRAB, game(), /'misc_crab'/, 'hint'),
      eel('":progs/eel.mdl"') + CRAB,
    ));

  it('is not reported where it may be meant', () => {
    check(eel('"progs/stand_in.mdl"') + CRAB, game());
    check(eel('"progs/crab.mdl"'), game());
    const withKey = '@PointClass = misc_eel [ _prey(studio) : "Prey" : "progs/crab.mdl" ]';
    expectDiagnostics(`${withKey}${CRAB}\n${CONFIG}//- src/a.qc\n${game()}\n`, [], 'jack');
    check(eel('"progs/crab.mdl"') + CRAB, game().replace('eel.mdl', '%s.mdl'));
    check(
      eel('"progs/crab.mdl"') + CRAB,
      game('if (self.pouch) setmodel(self, "progs/crab.mdl");'),
    );
    check(eel('{{ spawnflags & 1 -> "progs/crab.mdl", "progs/eel.mdl" }}') + CRAB, game());
  });
});

describe('a key that the model expression reads', () => {
  const code = 'void() misc_prop = { setmodel(self, self.mdl); };';
  const prop = (use, members) => `@PointClass model({ ${use} }) = misc_prop [ ${members} ]`;

  it('is renamed in both places if the game takes the model from another', () =>
    assert.equal(
      fixed(prop('"path": file', '«file»(string)'), code, /from 'file'.*reads 'mdl'/, 'warning'),
      prop('"path": mdl', 'mdl(string)'),
    ));

  it('is reported in a plain helper too', () =>
    expectDiagnostics(
      `@PointClass studio("file") = misc_prop [ «file»(string) ]\n${CONFIG}//- src/a.qc\n${FIELDS}\n${code}\n`,
      [/^warning .*from 'file'.*reads 'mdl'/],
      'jack',
    ));

  it('is left to the editor otherwise', () => {
    check(prop('"path": file', 'file(string) mdl(string)'), code);
    check(prop('"path": "a.mdl", "skin": look', 'look(integer)'), code);
  });
});

describe('a field that a class changes on other entities', () => {
  const game = (touch) => `void() f = { ${touch} }; void() trigger_take = { self.touch = f; };`;
  const TAKES = 'other.pouch = other.pouch - self.seized;';
  const take = (members) => `@SolidClass = trigger_take [ ${members} ]`;

  it('is changed to the key that the class lacks', () =>
    assert.equal(
      fixed(take('«pouch»(integer)'), game(`x = other.pouch; ${TAKES}`), /'seized'/, 'hint'),
      take('seized(integer)'),
    ));

  it('is left if the class lacks nothing, reads its own, or changes none', () => {
    check(take('pouch(integer) seized(integer)'), game(TAKES));
    check(take('pouch(integer)'), game(`${TAKES} x = self.pouch;`));
    check(
      take('pouch(integer)'),
      game(`${TAKES} self.pouch = self.pouch + 1;`).replace('f; }', 'f; self.pouch = 0; }'),
    );
    check(take('pouch(integer)'), game('x = other.pouch + self.seized;'));
  });
});

describe('a flag that is tested through another entity', () => {
  const game = (constant) => `float CUE_FIRM = 32, ${constant} = 8;
void() misc_act = { if (self.spawnflags & CUE_FIRM) lock(); };
void() f = { if (other.spawnflags & ${constant}) stay(); };`;
  const act = (bit) => `@PointClass = misc_act [ spawnflags(flags) = [ ${bit} : "Stays" : 0 ] ]`;

  it('counts only if its constant is named like those of the class', () => {
    check(act('8'), game('CUE_KEEP'));
    check(act('«8»'), game('DOOR_KEEP'), /does not seem to test the flag 8/);
  });
});
