import assert from 'node:assert/strict';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { Destination } from '../../server/src/import/into/destination';
import { additionsTo, newClassFor, newMembersFor } from '../../server/src/import/into/index';
import { applyEdits } from '../../server/src/syntax/lines';
import { dedent, fixture } from '../support/fixture';

const CODE = `
.string targetname, target, noise; .float wait, speed, heat, count, sounds, spawnflags; .void() use;
float KILN_LIT = 1; float KILN_OPEN = 2; float BELL_MUTE = 1;
void() fire = { if (self.spawnflags & KILN_LIT) show(self.target); show(ftos(self.wait)); };
void() misc_kiln = { if (!self.speed) self.speed = 10; fire(); };
void() misc_oven = { if (!self.speed) self.speed = 10; fire(); };
void() item_bell = { if (self.spawnflags & BELL_MUTE) show(self.noise); };
`;
const FORGE = `void() misc_forge = { if (!self.speed) self.speed = 40; if (self.spawnflags & KILN_OPEN) show(ftos(self.heat)); fire(); };`;

function open(fgd, { code = CODE + FORGE, target = 'trenchbroom', ignore = [], others = '' } = {}) {
  const config = JSON.stringify({ game: { code: ['src'], ignore } });
  const { workspace, path } = fixture(
    `//- main.fgd\n\n//- fgdconfig.json\n${config}\n//- src/a.qc\n${code}\n${others}`,
    target,
  );
  workspace.open(path, dedent(fgd));
  const destination = () => new Destination(workspace, path, workspace.games.of(path).code);
  return { workspace, path, destination };
}

/** Every result is only longer than its input, loads, and is left alone by a second run. */
function added(fgd, options?, isChosen = (name) => name.length > 0) {
  const { workspace, path, destination } = open(fgd, options);
  const { edits, losses } = additionsTo(destination(), isChosen);
  assert.ok(edits.every(({ start, end }) => start === end));
  const text = applyEdits(workspace.files.get(path).text, edits);
  workspace.open(path, text);
  const errors = diagnose(workspace, path).filter(({ severity }) => severity === 'error');
  assert.deepEqual(errors, []);
  assert.deepEqual(additionsTo(destination(), isChosen).edits, []);
  return { text, losses };
}

const forgeIn = (fgd, options?) => newClassFor('misc_forge', open(fgd, options).destination()).text;
const basesOf = (text) => /base\((.*?)\)/.exec(text)?.[1];

const BELL = `@PointClass = item_bell [ noise(string) : "Noise" spawnflags(flags) = [ 1 : "Mute" : 0 ] ]`;
const FIRE = `@BaseClass = Fire [ target(target_destination) : "Fires" wait(float) : "Pause" spawnflags(flags) = [ 1 : "Lit" : 0 ] ]`;
const kilns = (header = '', body = 'speed(float) : "Speed" : "10"') =>
  `@PointClass ${header} = misc_kiln [ ${body} ]\n@PointClass ${header} = misc_oven [ ${body} ]\n`;
const WHOLE = `${FIRE}\n${kilns('base(Fire)')}${BELL}\n`;

describe('a class that is added to an FGD', () => {
  it("has the author's bases and words, the game's default, and stands by its relatives", () => {
    const fgd = `${FIRE}\n${kilns('base(Fire)', 'speed(integer) : "Bellows" : 10 : "Strokes\\na minute"')}// Bells\n${BELL}\n`;
    const [before, after] = [
      fgd.slice(0, fgd.indexOf('@PointClass base(Fire) = misc_oven')),
      fgd.slice(fgd.indexOf('@PointClass base(Fire) = misc_oven')),
    ];
    assert.equal(
      added(fgd).text,
      `${before}
@PointClass base(Fire) = misc_forge
[
	spawnflags(flags) =
	[
		2 : "Kiln open" : 0
	]
	speed(integer) : "Bellows" : 40 : "Strokes a minute"
	heat(float) : "Heat"
]
${after}`,
    );
  });

  it("follows the file's indentation, brackets and line ends", () => {
    const fgd = `@PointClass = misc_kiln [\r\n  spawnflags(flags) = [\r\n    1 : "Lit" : 1\r\n  ]\r\n]`;
    const { text } = added(fgd, {}, (name) => name === 'misc_forge');
    assert.ok(
      text.startsWith(
        `${fgd}\r\n\r\n@PointClass = misc_forge [\r\n  spawnflags(flags) = [\r\n    1 : "Lit" : 1\r\n    2 :`,
      ),
      text,
    );
    assert.doesNotMatch(text, /\t|[^\r]\n/);
    assert.ok(text.endsWith('\r\n]\r\n'));
  });

  it('copies a key that the same code reads, letter for letter', () => {
    const wait = 'wait(choices)  : "Pause" : 1 = [ 1: "Short" 5: "Long" ]';
    assert.ok(forgeIn(kilns('', wait)).includes(wait));
  });

  it('does not copy a mistake', () => {
    const text = forgeIn(kilns('', 'wait(choices) : "Pause" : "Long" = [ 1: "Short" 5: "Long" ]'));
    assert.match(text, /wait\(choices\) : "Pause" =/);
    assert.match(forgeIn(kilns('', 'wait(flaot) : "Pause"')), /wait\(float\)/);
  });

  it('takes a base that the code says nothing for from its own family, or from most classes', () => {
    const code =
      CODE +
      FORGE +
      FORGE.replace('misc_forge', 'trap_forge') +
      '.float other; void() a_b = { show(ftos(self.other)); }; void() a_c = { a_b(); };';
    const fgd = `@BaseClass = Fog [ fog(float) : "Fog" ]\n${kilns('base(Fog)', '_dirt(integer) : "Dirt"')}`;
    const trapIn = (text) => newClassFor('trap_forge', open(text, { code }).destination()).text;
    assert.match(trapIn(fgd), /base\(Fog\)/);
    assert.doesNotMatch(trapIn(`${fgd}${BELL}\n@PointClass = a_c []`), /Fog|_dirt/);
  });

  it('borrows no words that the other classes disagree on', () => {
    const fgd = `@PointClass = misc_kiln [ speed(float) : "Bellows" ]\n@PointClass = misc_oven [ speed(float) : "Fan" ]`;
    assert.match(forgeIn(fgd), /speed\(float\) : "Speed" : "40"/);
  });

  it("borrows a list only if it has the game's default, and the classes agree on it", () => {
    const list = (values) =>
      `speed(choices) : "Pace" : 10 = [ ${values.map((one) => `${one} : "v${one}"`).join(' ')} ]`;
    assert.match(
      forgeIn(kilns('', list([10, 40]))),
      /speed\(choices\) : "Pace" : 40 =\s+\[\s+10 : "v10"\s+40 : "v40"/,
    );
    assert.match(forgeIn(kilns('', list([10, 20]))), /speed\(float\)/);
    const twoLists = `@PointClass = misc_kiln [ ${list([10, 40])} ]\n@PointClass = misc_oven [ ${list([10, 40, 50])} ]`;
    assert.match(forgeIn(twoLists), /speed\(float\)/);
  });

  it("takes the compilers' keys that all its relatives have", () => {
    const dirt = '_dirt(integer) : "Dirt" : -1';
    assert.ok(forgeIn(kilns('', dirt)).includes(dirt));
    assert.doesNotMatch(
      forgeIn(`@PointClass = misc_kiln [ ${dirt} ]\n@PointClass = misc_oven []`),
      /_dirt/,
    );
    assert.doesNotMatch(forgeIn(`@PointClass = misc_kiln [ ${dirt} ]`), /_dirt/);
    const fgd = `@BaseClass color(1 2 3) = Shade [ ${dirt} ]\n${kilns('base(Shade)')}`;
    assert.equal(basesOf(forgeIn(fgd)), 'Shade');
    assert.doesNotMatch(forgeIn(fgd), /_dirt/);
  });

  it('takes a base that no relative has for its members, but not for its looks', () => {
    const hot = '= Hot [ heat(float) : "Heat" ]\n';
    assert.equal(basesOf(forgeIn(`@BaseClass ${hot}${kilns()}`)), 'Hot');
    assert.equal(basesOf(forgeIn(`@BaseClass size(8 8 8) ${hot}${kilns()}`)), undefined);
    const mixed = '@BaseClass = Hot [ heat(float) : "Heat" noise(string) : "Noise" ]\n';
    assert.equal(basesOf(forgeIn(mixed + kilns())), undefined);
  });

  it('takes no base for its inputs that brings keys of another class', () => {
    const names = [...'ABCDEFGH'];
    const table = names.map((name) => `DEFINE_INPUTFUNC( FIELD_VOID, "${name}", Input${name} ),`);
    const others = `//- src/a.cpp\nLINK_ENTITY_TO_CLASS( misc_forge, CForge );\nBEGIN_DATADESC( CForge )\n${table.join('\n')}\nEND_DATADESC()`;
    const basesWith = (key) => {
      const base = `@BaseClass = Cart [ ${key} ${names.map((name) => `input ${name}(void)`).join(' ')} ]`;
      return basesOf(forgeIn(base, { code: '', others, target: 'hammer4' }));
    };
    assert.deepEqual([basesWith(''), basesWith('wheels(integer) : "Wheels"')], ['Cart', undefined]);
  });

  it('takes no base of very few classes for one key', () => {
    const basesAmong = (count, user) => {
      const names = Array.from({ length: count }, (_, index) => `item_${index}`);
      const code =
        CODE + FORGE + names.map((name) => `void() ${name} = { show(self.noise); };`).join('\n');
      const items = names.map((name) => `@PointClass = ${name} []\n`);
      return basesOf(
        forgeIn(
          `@BaseClass = Hot [ heat(float) : "Heat" ]\n@PointClass base(Hot) = ${user} []\n${kilns()}${items.join('')}`,
          { code },
        ),
      );
    };
    assert.equal(basesAmong(10, 'item_bell'), 'Hot');
    assert.equal(basesAmong(200, 'item_bell'), undefined);
    assert.equal(basesAmong(200, 'only_for_the_compiler'), undefined);
  });

  it('names no base that another of its bases has', () => {
    const fgd = `${FIRE}\n@BaseClass base(Fire) = Hearth []\n${kilns('base(Hearth)')}`;
    assert.equal(basesOf(forgeIn(fgd)), 'Hearth');
  });

  it('takes no base of its relatives whose keys the game gives to them alone', () => {
    const code = `${CODE} void() misc_forge = { show(ftos(self.heat)); };`;
    assert.equal(basesOf(forgeIn(WHOLE, { code })), undefined);
  });

  it('takes no base that means something else by one of its flags', () => {
    const code =
      CODE +
      FORGE.replace('KILN_OPEN', 'BELL_MUTE').replace(
        'fire();',
        'show(self.target, ftos(self.wait));',
      );
    const text = forgeIn(WHOLE, { code });
    assert.equal(basesOf(text), undefined);
    assert.match(text, /1 : "Bell mute"/);
  });

  it('stands after a base that comes later than its relatives', () => {
    const fgd = `${FIRE}\n${kilns('base(Fire)')}@BaseClass = Hot [ heat(float) : "Heat" ]\n${BELL}\n`;
    assert.match(
      added(fgd, { target: 'jack' }).text,
      /= Hot .*\n\n@PointClass base\(Fire, Hot\) = misc_forge\n[^@]*@PointClass = item_bell/,
    );
  });

  it('uses the bases of an included file, and leaves that file alone', () => {
    const others = `//- stock.fgd\n${FIRE}\n${kilns('base(Fire)', '')}${BELL}`;
    const { text } = added('@include "stock.fgd"', { others });
    assert.match(text, /^@include "stock.fgd"\n\n@PointClass base\(Fire\) = misc_forge\n[^@]*$/);
  });

  it('is not added to a fragment if a file that loads with it has the class', () => {
    const others = '//- all.fgd\n@include "main.fgd"\n@PointClass = misc_forge []';
    assert.equal(added(WHOLE, { others }).text, WHOLE);
  });

  it("is written for the game's usual editor if the file shows none, and for the plainest of several", () => {
    const code = CODE + FORGE.replace('fire();', 'setmodel(self, "progs/forge.mdl");');
    const forgeFor = (target, fgd = '') => forgeIn(fgd, { code, target });
    assert.match(forgeFor(''), /model\(\{[^]*speed\(float\)/);
    assert.match(forgeFor('hammer3'), /speed\(string\)/);
    assert.match(forgeFor('', '@NPCClass = a [ input A(void) ]'), /studio\(/);
    for (const targets of ['trenchbroom,jack', 'trenchbroom,hammer4'])
      assert.match(forgeFor(targets), /studio\(/);
    assert.match(forgeFor('jack,hammer3'), /speed\(string\)/);
  });

  it('has one empty line before it, unless it is the first text of the file', () => {
    for (const fgd of ['', '// Mine', '// Mine\n'])
      assert.match(added(fgd).text, /^(?:\/\/ Mine\n\n)?(?:@[^@]*\]\n\n){3}@[^@]*\]\n$/);
    assert.ok(added(`${BELL}\n\x1a`, { target: 'jack' }).text.endsWith(']\n\x1a'));
  });

  it('uses no base whose name is taken over later', () => {
    const fgd = `@BaseClass = Hot [ heat(float) : "Heat" ]\n@BaseClass = Hot [ noise(string) : "Noise" ]\n${kilns()}`;
    assert.equal(basesOf(forgeIn(fgd)), undefined);
  });

  it('is left out, and named, if a base has its name', () => {
    const fgd = `@BaseClass = misc_forge []\n${WHOLE}`;
    assert.deepEqual(added(fgd), {
      text: fgd,
      losses: ["'misc_forge' is left out: the FGD already has a class 'misc_forge'."],
    });
  });

  it('comes last if a base has its name in another letter case', () => {
    const { text } = added(`@BaseClass = Misc_Forge []\n${WHOLE}`);
    assert.ok(text.startsWith(`@BaseClass = Misc_Forge []\n${WHOLE}\n@PointClass`));
  });

  it('does not repeat the box that it inherits', () => {
    const code = CODE + FORGE.replace('fire();', "fire(); setsize(self, '-8 -8 0', '8 8 32');");
    const withBox = (box) =>
      forgeIn(`@BaseClass size(${box}) = Box []\n${kilns('base(Box)')}`, { code });
    assert.doesNotMatch(withBox('-8 -8 0, 8 8 32'), /size/);
    assert.match(withBox('-8 -8 0, 8 8 64'), /base\(Box\) size\(-8 -8 0, 8 8 32\)/);
  });

  it('is not added if it is declined, and lacks a declined member', () => {
    assert.equal(added(WHOLE, { ignore: ['misc_f*'] }).text, WHOLE);
    const { text } = added(WHOLE, { ignore: ['*.heat', 'misc_forge.2'] });
    assert.match(text, /misc_forge/);
    assert.doesNotMatch(text, /heat|open/);
  });
});

describe('the members that are added to a class', () => {
  const withForge = (forge, options?) =>
    added(`${WHOLE}${forge}`, options).text.slice(WHOLE.length);

  it('go to the end of its body, and its flags to the end of its list', () => {
    const forge = `@PointClass base(Fire) = misc_forge\n[\n   spawnflags(flags) =\n   [\n      8 : "Old" : 0 // keep\n   ]\n   speed(float) : "S" // mine\n]\n`;
    assert.equal(
      withForge(forge),
      forge
        .replace('keep\n', 'keep\n      2 : "Kiln open" : 0\n')
        .replace('mine\n', 'mine\n   heat(float) : "Heat"\n'),
    );
  });

  it('open a body that is on one line', () => {
    assert.equal(
      withForge('@PointClass base(Fire) = misc_forge [ speed(float) : "S" ]', {
        ignore: ['*.KILN_OPEN'],
      }),
      '@PointClass base(Fire) = misc_forge [ speed(float) : "S" \n\theat(float) : "Heat"\n]',
    );
  });

  it('are indented from the start of a class whose header has two lines', () => {
    const forge = '@PointClass base(Fire) =\n\t\tmisc_forge []';
    assert.match(withForge(forge), /\n\theat\(float\) : "Heat"\n\]$/);
  });

  it('include no flag where spawnflags is not a list of flags', () => {
    const text = withForge('@PointClass = misc_forge\n[\n\tspawnflags(integer) : "Bits"\n]\n');
    assert.match(text, /heat/);
    assert.doesNotMatch(text, /flags\)|open/);
  });

  it('include no key that is there in another letter case', () => {
    const text = withForge('@PointClass base(Fire) = misc_forge\n[\n\tHeat(float) : "H"\n]\n');
    assert.doesNotMatch(text, /heat/);
  });

  it('leave a key to a subclass that declares it, and come once to a parent and its subclass', () => {
    const family = (body) =>
      `${FIRE}\n@PointClass base(Fire) = misc_kiln []\n@PointClass base(misc_kiln) = misc_oven [${body}]\n${BELL}\n`;
    const declared = family(' speed(string) : "S" ');
    assert.equal(added(declared, { code: CODE }).text, declared);
    assert.match(
      added(family(''), { code: CODE }).text,
      /misc_kiln \[\n\tspeed.*\n\]\n.*misc_oven \[\]/,
    );
  });

  it('leave a key to a subclass in a file that includes theirs', () => {
    const fgd = `${WHOLE}@PointClass base(Fire) = misc_forge []\n`;
    const others =
      '//- mod.fgd\n@include "main.fgd"\n@PointClass base(misc_forge) = mine [ heat(integer) : "H" ]';
    const { text } = added(fgd, { others });
    assert.match(text.slice(WHOLE.length), /speed/);
    assert.doesNotMatch(text, /heat/);
  });

  it("include no flag that would cost a subclass another base's flags", () => {
    const family = `@PointClass = misc_forge []\n@PointClass base(item_bell, misc_forge) = mine []`;
    const code = CODE + FORGE.replace('fire();', '');
    assert.doesNotMatch(withForge(family, { code, target: 'hammer4' }), /spawnflags/);
    assert.match(withForge(family, { code, target: 'jack' }), /spawnflags/);
    assert.match(
      withForge(family.replace('item_bell, ', ''), { code, target: 'hammer4' }),
      /spawnflags/,
    );
  });

  it("stop at the editor's limit of keys", () => {
    const keys = Array.from({ length: 124 }, (_, index) => `k${index}(string) : "K"\n`).join('');
    const text = withForge(`@PointClass base(Fire) = misc_forge [\n${keys}]`, {
      target: 'hammer4',
    });
    assert.match(text, /speed/);
    assert.doesNotMatch(text, /heat/);
  });

  it('keep a list of flags on its one line', () => {
    const forge =
      '@PointClass base(Fire) = misc_forge\n[\n\tspawnflags(flags) = [ 8 : "Old" : 0 ]\n]';
    assert.match(withForge(forge), /\[ 8 : "Old" : 0 2 : "Kiln open" : 0 \]\n/);
  });

  it('go only to the declaration that the editor keeps', () => {
    const first = '@PointClass base(Fire) = misc_forge []\n';
    assert.match(
      withForge(first + first, { target: 'jack' }),
      /^.*misc_forge \[\]\n.*misc_forge \[\n\tspawnflags/,
    );
  });

  it('may be chosen', () => {
    const { workspace, path, destination } = open(`${WHOLE}@PointClass base(Fire) = misc_forge []`);
    const [entry] = workspace.mainLoad(path).named('misc_forge');
    const { declarations } = newMembersFor(entry, destination(), ({ name }) => name === 'heat');
    assert.deepEqual(
      declarations.map(({ text }) => text),
      ['heat(float) : "Heat"'],
    );
  });
});
