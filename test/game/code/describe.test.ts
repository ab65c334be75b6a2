import assert from 'node:assert/strict';
import { finish } from '../../../server/src/base/steps';
import { draftOfSource } from '../../../server/src/import/draft/from-source';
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

const keyOf = (code, className, key) =>
  code.describe(className).members.find(({ name }) => name === key);
const choicesOf = (key) => key.choices?.map(({ value, caption }) => `${value} ${caption}`);
const guessesOf = (parts) => parts.filter(({ found }) => found?.certainty === 'guess');

describe('the choices of a key', () => {
  const choicesFor = (body, key = 'kind') => {
    const code = gameOf({
      'a.qc': `.float kind, wait;
        float LANTERN_DARK = 1; float LANTERN_MUTE = 2; float LANTERN_OIL = 1; float LANTERN_GAS = 2;
        float LANTERN_WHALE_FAT = 3;
        void() misc_lantern = { ${body} };`,
    });
    return choicesOf(keyOf(code, 'misc_lantern', key));
  };

  it('are the run of constants that it is compared with', () => {
    assert.deepEqual(
      choicesFor('if (self.kind == LANTERN_OIL) a(); else if (self.kind == 2) b();'),
      ['0 Default', '1 Oil', '2 Gas', '3 Whale fat'],
    );
  });

  it("take a number's caption from its branch", () => {
    const body = `if (!self.kind) self.kind = 4;
      if (self.kind == 1) // Paper
        a();
      if (self.kind == 2) precache_sound("lamp/hiss.wav");
      if (self.kind == 3) b();`;
    assert.deepEqual(choicesFor(body), ['1 Paper', '2 Hiss', '3 Kind 3', '4 Default']);
  });

  it('are none for a switch or an amount', () => {
    assert.equal(choicesFor('if (self.kind == 1) a(); if (self.kind == -1) b();'), undefined);
    assert.equal(choicesFor('if (self.kind == 1 || self.kind == 2) a(self.kind * 8);'), undefined);
    assert.equal(choicesFor('if (self.wait == 1 || self.wait == 2) a();', 'wait'), undefined);
  });

  it('come from an enumeration or a switch in GoldSrc', () => {
    const code = gameOf({
      'a.cpp': `typedef enum { stuffGlass = 1, stuffWood, stuffLast } Stuff;
        enum { TONE_LOW, TONE_HIGH };
        LINK_ENTITY_TO_CLASS(func_crate, CCrate);
        void CCrate::KeyValue(KeyValueData *d) {
          if (FStrEq(d->szKeyName, "stuff")) m_stuff = (Stuff)atoi(d->szValue);
          if (FStrEq(d->szKeyName, "tone")) m_tone = atoi(d->szValue);
          if (FStrEq(d->szKeyName, "state")) {
            switch (atoi(d->szValue)) { case 0: m_use = USE_OFF; break; case 2: m_use = USE_TOGGLE; break; default: m_use = USE_ON; }
          }
        }
        void CCrate::Spawn() { switch ((int)m_tone) { case TONE_HIGH: a(); } }`,
    });
    assert.deepEqual(
      ['stuff', 'tone', 'state'].map((key) => choicesOf(keyOf(code, 'func_crate', key))),
      [
        ['0 Default', '1 Glass', '2 Wood'],
        ['0 Low', '1 High'],
        ['0 Off', '1 On', '2 Toggle'],
      ],
    );
  });
});

describe('the keys of a Source class', () => {
  const game = () =>
    gameOf({
      'a.cpp': `${subclassesOf('CBaseEntity')}
        BEGIN_DATADESC(CBaseEntity) DEFINE_KEYFIELD(m_iName, FIELD_STRING, "targetname"),
          DEFINE_KEYFIELD(m_flSpeed, FIELD_FLOAT, "speed"), DEFINE_KEYFIELD(m_iHealth, FIELD_INTEGER, "health"),
          DEFINE_KEYFIELD(m_flFriction, FIELD_FLOAT, "friction"), DEFINE_INPUTFUNC(FIELD_VOID, "Kill", InputKill), END_DATADESC()
        enum KilnFuel_t { FUEL_WOOD, FUEL_COAL };
        class CKiln : public CBaseEntity { KilnFuel_t m_fuel; }; LINK_ENTITY_TO_CLASS(env_kiln, CKiln);
        BEGIN_DATADESC(CKiln) DEFINE_KEYFIELD(m_fuel, FIELD_INTEGER, "fuel"), DEFINE_KEYFIELD(m_heat, FIELD_FLOAT, "heat"),
          DEFINE_KEYFIELD(m_pots, FIELD_INTEGER, "pots"), DEFINE_KEYFIELD(m_lit, FIELD_BOOLEAN, "lit"),
          DEFINE_KEYFIELD(m_ash, FIELD_FLOAT, "ash"), END_DATADESC()
        CKiln::CKiln() : m_pots(3) { m_heat = 0; m_lit = true; }
        void CKiln::Spawn() { m_iHealth = 9; m_ash = 2; if (m_heat == 0) m_heat = 0.5f; if (!m_pots) m_pots = 1; }
        void CKiln::Turn() { Spin(m_flSpeed, m_iHealth); }`,
    });

  it('have defaults from its constructor and from the fall-backs in Spawn', () => {
    const code = game();
    const defaults = ['heat', 'pots', 'lit', 'ash'].map(
      (key) => keyOf(code, 'env_kiln', key).default,
    );
    assert.deepEqual(defaults, ['0.5', '3', '1', undefined]);
  });

  it('have choices from the type of their variable', () => {
    assert.deepEqual(choicesOf(keyOf(game(), 'env_kiln', 'fuel')), ['0 Wood', '1 Coal']);
  });

  it('are guesses where a general base has them and the class has no use for them', () => {
    const code = game();
    assert.deepEqual(namesOf(guessesOf(code.describe('env_kiln').members)), ['health', 'friction']);
    const drafted = finish(draftOfSource(code)).flatMap(({ members }) => namesOf(members));
    assert.deepEqual(
      ['speed', 'friction'].filter((key) => drafted.includes(key)),
      ['speed'],
    );
  });
});

describe('a guess', () => {
  it('is a key or a flag that shared code has only for another class', () => {
    const code = gameOf({
      'a.qc': `.float volts, fins, scales, spawnflags; .string classname;
        void() flap = { a(self.fins); };
        void() swim = {
          if (self.classname == "monster_eel" && self.spawnflags & 1) { a(self.volts); flap(); }
          if (self.classname == "monster_eel" || self.scales) a();
        };
        void() monster_eel = { swim(); }; void() monster_cod = { swim(); };`,
    });
    const [eel, cod] = [code.describe('monster_eel'), code.describe('monster_cod')];
    assert.deepEqual(guessesOf([...eel.members, ...eel.flags]), []);
    assert.deepEqual(namesOf(guessesOf(cod.members)), ['volts', 'fins']);
    assert.deepEqual(
      guessesOf(cod.flags).map(({ bit }) => bit),
      [1],
    );
  });

  it('is a flag that the code only rejects as the entity spawns', () => {
    const code = gameOf({
      'a.qc': `.float spawnflags; .void() use;
        void() burn = { if (self.spawnflags & 64) remove(self); };
        void() misc_kiln = {
          if (self.spawnflags & 1) objerror("no");
          if (self.spawnflags & 2) { dprint("no"); remove(self); return; }
          if (self.spawnflags & 4) self.spawnflags = self.spawnflags - 4;
          if (coop && self.spawnflags & 8) remove(self);
          if (self.spawnflags & 16) { dprint("lit"); light(); }
          if (self.spawnflags & 32) dprint("no"); else light();
          self.use = burn;
        };`,
    });
    assert.deepEqual(
      guessesOf(code.describe('misc_kiln').flags).map(({ bit }) => bit),
      [1, 2, 4],
    );
  });
});

describe('a key that another entity reads', () => {
  it('belongs to the class that the reader looks for, tests for, or follows as a path', () => {
    const code = gameOf({
      'a.qc': `.float wait, glow, tilt, seen, heat; .string classname, target, targetname;
        void() path_buoy = {}; void() info_spot = {}; void() misc_lamp = {};
        void() func_ferry = {
          next = find(world, targetname, self.target); self.target = next.target; a(next.wait);
          spot = find(world, classname, "info_spot"); a(spot.tilt, spot.seen); spot.seen = 1;
          spot = other; a(spot.heat);
          if (other.classname == "misc_lamp") a(other.glow);
        };`,
    });
    const shown = (name) => namesOf(code.describe(name).members.filter(({ found }) => found));
    assert.deepEqual(['path_buoy', 'info_spot', 'misc_lamp'].map(shown), [
      ['target', 'wait'],
      ['tilt'],
      ['glow'],
    ]);
  });

  it('belongs to the C++ class that the reader points to', () => {
    const code = gameOf({
      'a.cpp': `DEFINE_ENTITY_FIELD(speed, FIELD_FLOAT)
        LINK_ENTITY_TO_CLASS(info_buoy, CBuoy);
        void CFerry::Next() { CBuoy *buoy = Find(); Go(buoy->pev->speed); }`,
    });
    assert.equal(keyOf(code, 'info_buoy', 'speed').found.owner, 'CFerry');
  });
});

describe('a class that the code makes', () => {
  it('is left out, unless it has a key of its own or a name that mappers place', () => {
    const code = gameOf({
      'a.cpp': `LINK_ENTITY_TO_CLASS(pebble, CPebble); LINK_ENTITY_TO_CLASS(kite, CKite);
        LINK_ENTITY_TO_CLASS(item_apple, CApple); LINK_ENTITY_TO_CLASS(bush, CBush);
        class CBomb : public CGrenade {}; LINK_ENTITY_TO_CLASS(bomb, CBomb);
        void CKite::KeyValue(KeyValueData *d) { if (FStrEq(d->szKeyName, "tail")) m_tail = atoi(d->szValue); }
        void CBush::Use() { Create("pebble"); Create("kite"); Create("item_apple"); }`,
    });
    assert.deepEqual(namesOf(code.leftOut), ['pebble', 'bomb']);
    assert.ok(code.has('pebble') && code.describe('pebble'));
  });
});

describe('a brush that turns its angles into a direction', () => {
  it('has that key for sure only if it uses the direction', () => {
    const triggers = Array.from(
      { length: 21 },
      (_, n) => `void() trigger_${n} = { InitTrigger(); };`,
    );
    const code = gameOf({
      'a.qc': `.vector angles, movedir; .string model;
        void() InitTrigger = { if (self.angles != '0 0 0') self.movedir = self.angles; setmodel(self, self.model); };
        void() trigger_wind = { InitTrigger(); blow(self.movedir); };
        ${triggers.join('\n')}`,
    });
    const isGuessed = (name) =>
      namesOf(guessesOf(code.describe(name).members)).some((key) => key.startsWith('angle'));
    assert.deepEqual([isGuessed('trigger_0'), isGuessed('trigger_wind')], [true, false]);
  });
});

describe('a key that is mostly of no use', () => {
  it("is no guess where the class's own code reads it", () => {
    const code = gameOf({
      'a.qc': `.vector angles; .string model;
        void() func_vane = { setmodel(self, self.model); turn(self.angles); };`,
    });
    assert.deepEqual(
      namesOf(guessesOf(code.describe('func_vane').members)).filter((key) => key !== 'model'),
      [],
    );
  });
});

describe("a flag of a Radiant comment that the class's code is not seen to test", () => {
  it('is kept only if the code may test it', () => {
    const bitsWith = (body) =>
      gameOf({
        'a.qc': `.float spawnflags, heat;
/*QUAKED misc_kiln (0 0 1) (-8 -8 -8) (8 8 8) LIT
*/
void() misc_kiln = { ${body} };`,
      })
        .describe('misc_kiln')
        .flags.map(({ bit }) => bit);
    assert.ok(bitsWith('if (self.spawnflags & self.heat) light();').includes(1));
    assert.ok(!bitsWith('light(self.heat);').includes(1));
  });
});
