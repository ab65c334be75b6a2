import assert from 'node:assert/strict';
import { finish } from '../../../server/src/base/steps';
import { draftOfSource } from '../../../server/src/import/draft/from-source';
import { lacksOf } from '../../../server/src/report/index';
import { fixture } from '../../support/fixture';
import { CONFIG } from '../../support/games/code';

function gameOf(name, text, fgd = '') {
  const { workspace, path } = fixture(`${fgd}\n${CONFIG}//- src/${name}\n${text}`, 'trenchbroom');
  return { code: workspace.games.of(path).code, load: workspace.mainLoad(path) };
}

const FIELDS =
  '.float heat, fuel, ash, lit, stage, spawnflags; .string targetname, snd, model; .vector movedir; .void() think;\n';

describe('the entities of a QuakeC game', () => {
  it('are the functions that were written to be spawned', () => {
    const { code } = gameOf(
      'a.qc',
      `void() misc_kiln = { misc_stoke(); self.think = misc_burn; };
      void() misc_stoke = {}; void() misc_burn = {}; void(float a) misc_pour = {};
      void() kiln_run = [ 0, kiln_run ] {}; void() tidy_up = {};
      void() oven = { load(); }; void() load = { precache_model("a.mdl"); };
      void() monster_eel = { precache_sound("a.wav"); }; void() f = { e.think = monster_eel; };`,
    );
    assert.deepEqual(
      code.entities.map(({ name }) => name),
      ['misc_kiln', 'oven', 'monster_eel'],
    );
  });
});

describe('a table of keys that names no types', () => {
  it("takes them from the entity's structure", () => {
    const { code } = gameOf(
      'a.cpp',
      `spawn_t spawns[] = { { "misc_kiln", SP_kiln } };
      field_t fields[] = { FIELD_AUTO(heat), FIELD_AUTO(pots), FIELD_AUTO(note) };
      struct edict_t { float fuel, heat = 1; int32_t pots; const char *note; };`,
    );
    assert.deepEqual(
      code.all('key').map(({ type }) => type),
      ['float', 'integer', 'any'],
    );
  });
});

describe('the report', () => {
  const rowsOf = (body, functions = '') => {
    const { code, load } = gameOf(
      'a.qc',
      `${FIELDS}${functions}\nvoid() func_kiln = {\n${body} };`,
      '@SolidClass = func_kiln []',
    );
    return lacksOf(load, code).map(
      ({ kind, member, value, line }) => `${kind} ${member}${value ? ` ${value}` : ''} ${line}`,
    );
  };

  it('takes no local variable for a field, wherever it stands in its list', () =>
    assert.deepEqual(rowsOf('local float a = max(1, 2), heat; self.fuel = heat;'), []));

  it('takes a field that is searched for as one of other entities', () => {
    assert.deepEqual(rowsOf('find(self, snd, "a");'), []);
    assert.deepEqual(rowsOf('ring(self, snd);'), ['key snd 3']);
  });

  it('lists a key at the line that reads it, and no field that the game fills in', () => {
    const body =
      'self.lit = 1; setmodel(self, self.model); x = self.lit + self.movedir_x + self.think;\nself.think = burn; x = self.heat;';
    const burn = 'void() burn = { self.stage = self.stage + 1; x = self.fuel; play(snd); };';
    assert.deepEqual(rowsOf(body, burn), ['key heat 5', 'key fuel 2', 'key snd 2']);
  });

  it("lists a flag, but no bit that is only the code's own note", () => {
    const burn =
      'float KILN_HOT = 2; void() burn = { if (self.spawnflags & 4) {} self.spawnflags |= 4 | 2; };';
    assert.deepEqual(rowsOf('self.think = burn; if (self.spawnflags & KILN_HOT) {}', burn), [
      'flag KILN_HOT 2 4',
    ]);
  });

  it('lists no field that shared code reads, if the game writes it anywhere', () => {
    const shared =
      '\n//- src/b.qc\nvoid() hurt = { x = self.ash + self.fuel; }; void() f = { other.ash = 1; };';
    const { code, load } = gameOf(
      'a.qc',
      `${FIELDS}void() func_kiln = { self.think = hurt; };${shared}`,
      '@SolidClass = func_kiln []',
    );
    assert.deepEqual(
      lacksOf(load, code).map(({ member }) => member),
      ['fuel'],
    );
  });

  it('lists no Quake 2 field that only a saved game holds', () => {
    const { code, load } = gameOf(
      'a.c',
      `spawn_t spawns[] = { { "func_kiln", SP_kiln } };
      field_t fields[] = { { "heat", FOFS(heat), F_INT }, { "ash", FOFS(ash), F_INT, FFL_NOSPAWN } };
      void SP_kiln(edict_t *self) { Burn(self->heat, self->ash); }`,
      '@SolidClass = func_kiln []',
    );
    assert.deepEqual(
      lacksOf(load, code).map(({ member }) => member),
      ['heat'],
    );
  });

  it("follows a call to the file's own function, and not to its namesake in another", () => {
    const { code, load } = gameOf(
      'a.c',
      `spawn_t spawns[] = { { "func_kiln", SP_kiln } };
      field_t fields[] = { { "heat", FOFS(heat), F_INT }, { "depth", FOFS(depth), F_INT } };
      static void Setup(edict_t *self) { Burn(self->heat); }
      void SP_kiln(edict_t *self) { Setup(self); }\n//- src/b.c
      static void Setup(edict_t *self) { Sink(self->depth); }`,
      '@SolidClass = func_kiln []',
    );
    assert.deepEqual(
      lacksOf(load, code).map(({ member }) => member),
      ['heat'],
    );
  });

  it('lists no GoldSrc key that is accepted only to be thrown away', () => {
    const { code, load } = gameOf(
      'a.cpp',
      `LINK_ENTITY_TO_CLASS(env_vat, CVat);
      void CVat::KeyValue(KeyValueData *p) {
        if (FStrEq(p->szKeyName, "old")) { p->fHandled = TRUE; }
        else if (FStrEq(p->szKeyName, "heat")) { m_heat = atoi(p->szValue); }
      }`,
      '@PointClass = env_vat []',
    );
    assert.deepEqual(
      lacksOf(load, code).map(({ member }) => member),
      ['heat'],
    );
  });
});

describe('a draft of the classes', () => {
  const drafts = finish(
    draftOfSource(
      gameOf(
        'a.qc',
        `${FIELDS}float SF_KILN_NO_LID = 2; // leaves it open
      void() fire = { x = self.fuel + self.ash; };
      // Bakes pots.
      void() func_kiln = { setmodel(self, self.model); if (!self.heat) self.heat = 900; if (self.spawnflags & SF_KILN_NO_LID) fire(); };
      void() trigger_bell = {};
      void() monster_eel = { fire(); setmodel(self, "progs/eel.mdl"); setsize(self, '-8 -8 0', '8 8 4'); };`,
      ).code,
    ),
  );
  const named = (name) => drafts.find((draft) => draft.name === name);

  it('has the kind, the box and the model', () => {
    assert.deepEqual(
      ['func_kiln', 'trigger_bell', 'monster_eel'].map((name) => named(name).role),
      ['solid', 'point', 'point'],
    );
    const { model, box } = named('monster_eel');
    assert.deepEqual([model, box], ['progs/eel.mdl', { min: [-8, -8, 0], max: [8, 8, 4] }]);
  });

  it('has typed keys with their fall-backs, captions from constants, and descriptions from comments', () => {
    const { description, members, flags } = named('func_kiln');
    const { type, default: value } = members.find(({ name }) => name === 'heat');
    assert.deepEqual([description, type, value], ['Bakes pots.', 'float', '900']);
    assert.deepEqual(
      flags.map(({ bit, caption, description }) => [bit, caption, description]),
      [[2, 'No lid', 'leaves it open']],
    );
  });

  it('keeps what a shared function reads in a base', () => {
    assert.deepEqual(
      named('Fire').members.map(({ name }) => name),
      ['fuel', 'ash'],
    );
    assert.deepEqual(
      [named('func_kiln').bases, named('Fire').bases],
      [['Fire'], ['Targetname', 'Appearflags']],
    );
  });
});

describe("a class's comment for Radiant", () => {
  const { code } = gameOf(
    'a.qc',
    `${FIELDS}/*QUAKED misc_kiln (1 0 0) (-8 -8 0) (8 8 16) LIT GONE
Bakes pots.
"heat" how hot it is (default 5)
"fuel" what a stoker finds
"smoke" no longer there
*/
void() misc_kiln = { if (!self.heat) self.heat = 900; if (self.spawnflags & 1) {} };
void() stoke = { x = other.fuel; };`,
  );
  const [{ description, color, box, members, flags }] = finish(draftOfSource(code));

  it('gives the description, the colour, the box and the names of flags', () => {
    assert.deepEqual([description, color, box.max], ['Bakes pots.', [255, 0, 0], [8, 8, 16]]);
    assert.deepEqual(
      flags.filter(({ bit }) => bit < 256).map(({ caption }) => caption),
      ['Lit'],
    );
  });

  it('adds only the keys that the game has, and no default that is stale', () => {
    assert.deepEqual(
      members.map(({ name, description }) => [name, description]),
      [
        ['targetname', undefined],
        ['heat', undefined],
        ['fuel', 'what a stoker finds'],
      ],
    );
  });
});
