import assert from 'node:assert/strict';
import { fixture } from '../../support/fixture';
import { CONFIG } from '../../support/games/code';

function gameOf(files) {
  const texts = Object.entries(files).map(([name, text]) => `//- src/${name}\n${text}\n`);
  const { workspace, path } = fixture(`\n${CONFIG}${texts.join('')}`, 'trenchbroom');
  return workspace.games.of(path).code;
}

const namesOf = (list) => list.map(({ name }) => name);

/** Enough classes to make their base a general one. */
const subclassesOf = (base) =>
  Array.from(
    { length: 21 },
    (_, n) => `class C${n} : public ${base} {}; LINK_ENTITY_TO_CLASS(env_${n}, C${n});`,
  ).join('\n');

describe('a Source class', () => {
  it('has outputs of the types that its own variables have', () => {
    const code = gameOf({
      'a.h': `class CKiln : public CBaseEntity { struct Pot { int a; }; COutputFloat m_A, m_B; COutputEvent m_C; };
        class COven : public CBaseEntity { COutputInt m_A, m_C; };`,
      'a.cpp': `LINK_ENTITY_TO_CLASS(env_kiln, CKiln);
        BEGIN_DATADESC(CKiln) DEFINE_OUTPUT(m_A, "OnA"), DEFINE_OUTPUT(m_B, "OnB"), DEFINE_OUTPUT(m_C, "OnC"), END_DATADESC()`,
    });
    const outputs = code.describe('env_kiln').members.filter(({ kind }) => kind === 'output');
    assert.deepEqual(
      outputs.map(({ type }) => type),
      ['float', 'float', 'void'],
    );
  });

  it("keeps a base's flag that the code also sets, unless it always does at spawn", () => {
    const code = gameOf({
      'a.cpp': `${subclassesOf('CGate')}
        BEGIN_DATADESC(CGate) DEFINE_OUTPUT(m_A, "OnA"), END_DATADESC()
        void CGate::Spawn() { AddSpawnFlags(8); if (HasSpawnFlags(1)) AddSpawnFlags(2); }
        void CGate::Mute() { AddSpawnFlags(4); }
        bool CGate::Admits() { return HasSpawnFlags(2) && HasSpawnFlags(4) && HasSpawnFlags(8); }`,
    });
    assert.deepEqual(
      code.describe('env_0').flags.map(({ bit }) => bit),
      [1, 2, 4],
    );
  });
});

describe('what looks like a class and is left out', () => {
  it('is a QuakeC function that the code calls, which is still described', () => {
    const code = gameOf({
      'a.qc': `void() misc_kiln = { misc_stoke(); self.use = misc_kiln_use; };
        void() misc_stoke = {}; void() misc_kiln_use = {};
        void() limp = { self.frame = 1; self.think = misc_stoke; self.nextthink = time; };`,
    });
    assert.deepEqual(
      [namesOf(code.classes), namesOf(code.leftOut)],
      [['misc_kiln'], ['misc_stoke']],
    );
    assert.equal(code.describe('misc_stoke').name, 'misc_stoke');
  });

  it('is a spawn function that no table lists and no function calls', () => {
    const code = gameOf({
      'a.c': `spawn_t spawns[] = { { "misc_kiln", SP_misc_oven } };
        void SP_misc_oven(edict_t *self) { SP_misc_base(self); }
        void SP_misc_base(edict_t *self) {} void SP_misc_vane(edict_t *self) {}`,
    });
    assert.deepEqual(namesOf(code.leftOut), ['misc_vane']);
  });
});
