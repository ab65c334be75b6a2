import assert from 'node:assert/strict';
import { diagnose } from '../../../../server/src/checks/engine/diagnose';
import { hover } from '../../../../server/src/features/hover/hover';
import { applyEdits } from '../../../../server/src/syntax/lines';
import { expectDiagnostics, fixture } from '../../../support/fixture';
import { CONFIG } from '../../../support/games/code';

const inFile = (name) => (code) => `\n${CONFIG}//- src/${name}\n${code}\n`;
const quakeC = inFile('a.qc');
const goldSrc = (code) =>
  inFile('a.cpp')(
    `class CVat : public CBaseEntity {};\nLINK_ENTITY_TO_CLASS(env_vat, CVat);\n${code}`,
  );
const quake2 = (code) =>
  inFile('a.c')(
    `spawn_t spawns[] = { {"monster_eel", SP_eel} };\nfield_t fields[] = { {"lip", STOFS(lip), F_INT}, {"wait", FOFS(wait), F_FLOAT}, {"dmg", FOFS(dmg), F_INT}, {"spawnflags", FOFS(spawnflags), F_INT} };\n${code}`,
  );
const check = (fgd, game, ...expected) => expectDiagnostics(fgd + game, expected, 'jack');
const fixed = (fgd, [found]) => {
  const [fix] = found.fixes();
  assert.equal(fix.safe, false);
  return applyEdits(fgd.replace(/[«»]/g, ''), fix.edits);
};

describe('a field that a class cannot reach', () => {
  const game = (rest) =>
    quakeC(
      `.float heat, fuel; .void() think;\nvoid() misc_oven = { self.fuel = self.heat; };\n${rest}`,
    );
  const kiln = (key) => `@PointClass = misc_kiln [ ${key}(integer) ]`;

  for (const [how, code] of Object.entries({
    'in a function that it names':
      'void() burn = [ 0, burn2 ] {}; void() burn2 = { x = self.heat; }; void() misc_kiln = { self.think = burn; };',
    'through another entity': 'void() misc_kiln = {}; void() f = { x = other.heat; };',
    'by its bare name': 'void() misc_kiln = {}; void() f = { find(world, heat, 1); };',
    'after another entity is made self':
      'void() misc_kiln = {}; void() f = { self = e; misc_oven(); };',
  })) {
    it(`is not reported if it is read ${how}`, () => check(kiln('heat'), game(code)));
  }

  for (const [how, code] of Object.entries({
    'by another class': 'void() misc_kiln = {};',
    'of an entity that the class makes':
      'void() misc_kiln = { e = spawn(); e.think = misc_oven; };',
  })) {
    it(`is reported if it is only read ${how}`, () =>
      check(kiln('«heat»'), game(code), /not-in-game: .*'heat'.*never gets to read it \(a.qc:3\)/));
  }

  it("is followed through Quake 2's parameters and tables", () =>
    check(
      '@PointClass = monster_eel [ lip(integer) wait(integer) «dmg»(integer) ]',
      quake2(
        'void Rest(edict_t *e) { x = e->wait; }\nmmove_t swim = { 0, 1, Rest };\nvoid SP_eel(edict_t *self) { self->move = &swim; x = st.lip; }',
      ),
      /'dmg'.*never gets to read/,
    ));

  it('is not reported while a listed file is missing', () =>
    check(
      kiln('heat'),
      `${game('void() misc_kiln = {};')}//- src/progs.src\na.dat\na.qc\ngone.qc`,
    ));

  it('may be one of a HexenC union', () =>
    check(
      kiln('ash'),
      quakeC('.union { struct { float ash; }; };\nvoid misc_kiln() { x = self.ash; }'),
    ));
});

describe('game-flag', () => {
  const vat = (...flags) => `@PointClass = env_vat [ spawnflags(flags) = [ ${flags.join(' ')} ] ]`;
  const spawn = (body) =>
    goldSrc(`#define SF_VAT_NO_LID (1<<2)\n#define SF_VAT_HOT 1\nvoid CVat::Spawn() { ${body} }`);
  const TESTS = 'if (FBitSet(pev->spawnflags, SF_VAT_NO_LID) || pev->spawnflags & SF_VAT_HOT) {}';

  it('warns of a caption that names a constant with another value, and offers that value', () => {
    const fgd = vat('1 : "Hot" : 0', '«2» : "No lid (open)" : 0');
    const found = check(
      fgd,
      spawn(TESTS),
      /^warning game-flag: .* is 2 here, but SF_VAT_NO_LID is 4 .*a.cpp:5/,
    );
    assert.equal(fixed(fgd, found), vat('1 : "Hot" : 0', '4 : "No lid (open)" : 0'));
  });

  it('gives a hint for an untested bit beside a tested one that the FGD lacks', () =>
    check(
      vat('1 : "Hot" : 0', '«2» : "Open" : 0'),
      spawn(TESTS),
      /^hint game-flag: .*flag 2 .*4 \(SF_VAT_NO_LID\)/,
    ));

  for (const [when, body, flags] of [
    ['the FGD has every tested bit', TESTS, ['1 : "A" : 0', '2 : "B" : 0', '4 : "C" : 0']],
    [
      'the code sets the other bit itself',
      `${TESTS} pev->spawnflags |= SF_VAT_NO_LID;`,
      ['1 : "A" : 0', '2 : "No lid" : 0'],
    ],
    [
      'the flags are used whole',
      `${TESTS} m_mode = pev->spawnflags >> 1;`,
      ['1 : "A" : 0', '2 : "B" : 0'],
    ],
  ] as const) {
    it(`is quiet where ${when}`, () => check(vat(...flags), spawn(body)));
  }

  it("leaves a caption alone that names its own bit's constant too", () =>
    check(
      vat('1 : "Hot" : 0'),
      spawn('if (pev->spawnflags & (SF_VAT_HOT | SF_TOO_HOT)) {}') + '#define SF_TOO_HOT 8',
    ));

  it("reads the rerelease's tests, and leaves the skill flags alone", () =>
    check(
      '@PointClass = monster_eel [ spawnflags(flags) = [ «1» : "Asleep" : 0 256 : "Not easy" : 0 ] ]',
      quake2(
        'constexpr spawnflags_t SPAWNFLAG_ASLEEP = 8_spawnflag;\nvoid SP_eel(edict_t *self) { if (self->spawnflags.has(SPAWNFLAG_ASLEEP)) {} }',
      ),
      /SPAWNFLAG_ASLEEP is 8/,
    ));

  it("judges a base's flag again when an heir gets the missing bit", () => {
    const text =
      '@BaseClass = Lid [ spawnflags(flags) = [ 2 : "Open" : 0 ] ]\n@PointClass base(Lid) = env_vat [ spawnflags(flags) = [ 1 : "Hot" : 0 8 : "X" : 0 ] ]';
    const { workspace, path } = fixture(text + spawn(TESTS), 'jack');
    workspace.open(path, text);
    assert.equal(diagnose(workspace, path).length, 2);
    workspace.edit(path, { start: text.indexOf('8'), end: text.indexOf('8') + 1, text: '4' });
    assert.deepEqual(diagnose(workspace, path), []);
  });

  it("names a flag's constant on hover", () => {
    const { cursor } = fixture(vat('4 : "Op$0en" : 0') + spawn(TESTS), 'jack');
    assert.match(hover(cursor).markdown, /The game tests it as `SF_VAT_NO_LID` in `a.cpp:5`/);
  });
});

describe('game-default', () => {
  const fan = (label) => `@PointClass = misc_fan [ speed(integer) : "${label}" ]`;
  const game = (body) =>
    quakeC(
      `.float speed; float FAST = 20;\nvoid() misc_fan = { ${body} };\nvoid() hurry = { if (!self.speed) self.speed = 30; };`,
    );
  const PLAIN = 'if (!self.speed) self.speed = FAST;';

  for (const label of [
    'Speed (default «5»)',
    'Speed, def=«5».',
    'Defaults to «5»',
    'Speed («5» default)',
  ]) {
    it(`reads "${label}"`, () => {
      const found = check(
        fan(label),
        game(PLAIN),
        /^warning game-default: .*is 5, but .* falls back on 20 \(a.qc:2\)/,
      );
      assert.equal(fixed(fan(label), found), fan(label.replace('«5»', '20')));
    });
  }

  for (const label of [
    'Default 20.0',
    'Default 0',
    'Default 5 5 5',
    'Default 5-10',
    'Default 5, or default 7 in water',
  ])
    it(`leaves "${label}" alone`, () => check(fan(label), game(PLAIN)));

  for (const body of [
    `if (hard) { ${PLAIN} }`,
    `${PLAIN} else self.speed = self.speed * 2;`,
    'if (self.speed < 3) self.speed = 20;',
    'if (self.speed <= 0) self.speed = 0;',
    'if (!self.speed) { if (hard) self.speed = 20; }',
    'if (hard) hurry();',
  ])
    it(`takes no fall-back from ${body}`, () => check(fan('Default 5'), game(body)));

  it('follows a GoldSrc key to its member', () =>
    check(
      '@PointClass = env_vat [ heat(integer) : "Default «5»" ]',
      goldSrc(
        'void CVat::KeyValue(KeyValueData *p) { if (FStrEq(p->szKeyName, "heat")) { m_flHeat = atof(p->szValue); } }\nvoid CVat::Spawn() { if (m_flHeat == 0) m_flHeat = 1.5f; }',
      ),
      /falls back on 1.5/,
    ));
});

describe('game-size', () => {
  const eel = (body) => quake2(`void SP_eel(edict_t *self) { ${body} }`);
  const HULL = 'VectorSet(self->mins, -32, -32, -24); VectorSet(self->maxs, 32, 32, 64);';

  it('reports a box that does not contain the hull, with one unit to spare', () => {
    check('@PointClass size(-31 -40 -24, 32 32 63) = monster_eel []', eel(HULL));
    const fgd = '@PointClass «size(-30 -32 -24, 32 32 64)» = monster_eel []';
    const found = check(fgd, eel(HULL), /^warning game-size: .*\(-32 -32 -24, 32 32 64\).*a.c:3/);
    assert.equal(fixed(fgd, found), '@PointClass size(-32 -32 -24, 32 32 64) = monster_eel []');
  });

  it("gives the class a box of its own, where it has its base's", () => {
    const fgd = '@BaseClass size(8 8 8) = M []\n@PointClass base(M) = «monster_eel» []';
    assert.match(
      fixed(fgd, check(fgd, eel(HULL), /game-size/)),
      /base\(M\) size\(-32 -32 -24, 32 32 64\) =/,
    );
  });

  it('is quiet where the code sets its only hull under a condition', () => {
    const fgd = '@PointClass size(8 8 8) = monster_eel []';
    const setsize = "setsize(self, '-32 -32 -24', '32 32 64');";
    check(fgd, eel(`if (large) { ${HULL} }`));
    check(fgd, quakeC(`void() monster_eel = { if (large) ${setsize} };`));
    check(
      fgd,
      quakeC(`void() grow = { ${setsize} }; void() monster_eel = { if (large) grow(); };`),
    );
  });

  it('is quiet where the code has several hulls', () =>
    check(
      '@PointClass size(8 8 8) = monster_eel []',
      eel(`${HULL} if (small) self->maxs = { 4, 4, 4 };`),
    ));
});

describe('a part of the code that is easy to miss', () => {
  it('is a header that QuakeC includes', () =>
    check(
      '@PointClass = misc_kiln [ heat(integer) «haet»(integer) ]',
      `${quakeC('#include "a.h"\nvoid() misc_kiln = { x = self.heat; };')}//- src/a.h\n.float heat;`,
      /no key 'haet'/,
    ));

  it("is Quake 2's item list, without which no item is called absent", () => {
    const items = 'gitem_t itemlist[] = { { "item_net" } };';
    check(
      '@PointClass = monster_eel [] @PointClass = item_rod []',
      quake2('void SP_eel(edict_t *e) { SpawnItem(e); }\nvoid SpawnItem(edict_t *e) {}'),
    );
    check(
      '@PointClass = monster_eel [] @PointClass = «item_rod» []',
      quake2(items),
      /no class 'item_rod'/,
    );
  });
});

describe('a young game', () => {
  it('is no wrong pair', () => {
    const fgd = [...'abcdefghijklmnop'].map(
      (name, index) => `@PointClass = ${index < 4 ? `misc_${name}` : `«misc_${name}»`} []\n`,
    );
    check(
      fgd.join(''),
      quakeC([...'abcd'].map((name) => `void() misc_${name} = {};`).join('\n')),
      ...Array(12).fill(/no class/),
    );
  });
});

describe("a suggestion from another class's keys", () => {
  it('is never a key that the class declares already', () => {
    const advice = (keys) => {
      const { workspace, path } = fixture(
        `@PointClass = misc_a [ ${keys} ]\n//- fgdconfig.json\n{ "game": { "code": ["."] } }\n//- a.qc\n.float speed;\nvoid() misc_a = { };`,
      );
      return diagnose(workspace, path).find(({ message }) => message.includes("'sped'")).message;
    };
    assert.match(advice('sped(string) : "A"'), /The code has 'speed'/);
    assert.doesNotMatch(advice('sped(string) : "A" speed(string) : "B"'), /The code has/);
  });
});

describe('a key with a number in its name', () => {
  const reads = (how) => goldSrc(`void CVat::KeyValue(KeyValueData *pkvd) { ${how} }`);
  const vat = (key) => `@PointClass = env_vat [ tap2(string) ${key}(string) ]`;

  for (const number of ['atoi(pkvd->szKeyName + 3)', 'pkvd->szKeyName[3]']) {
    it(`hides no other name where its prefix is compared, with ${number}`, () =>
      check(
        vat('«lid»'),
        reads(`if (!strncmp(pkvd->szKeyName, "tap", 3)) m_tap = ${number};`),
        /no key 'lid'/,
      ));
    it(`may be any name where none is, with ${number}`, () =>
      check(vat('lid'), reads(`m_tap = ${number};`)));
  }
});

describe("an engine's own key of the world", () => {
  it('is reported on another class', () =>
    check(
      '@SolidClass = worldspawn [ fog_end(string) ]\n@PointClass = misc_fan [ «fog_end»(string) ]',
      quakeC('.float a; void() worldspawn = {}; void() misc_fan = {};'),
      /no key 'fog_end'/,
    ));
});
