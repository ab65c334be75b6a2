import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fgd, folderWith } from '../support/command';

const CODE = `.float heat, wait, spawnflags; .string noise; float KILN_LIT = 1;
void() misc_kiln = { if (self.spawnflags & KILN_LIT) show(ftos(self.heat + self.wait)); };
void() misc_oven = { show(ftos(self.heat)); };
void() item_bell = { show(self.noise); };
void() item_gong = { show(self.noise); };`;
const KILN = '@PointClass = misc_kiln : "Séchoir"\r\n[\r\n  wait(float) : "Wait"\r\n]\r\n';
const MAP = (...entities) => entities.map((pairs) => `{\n${pairs}\n}\n`).join('');

function mod(text = KILN, others = {}) {
  const folder = folderWith({ 'src/a.qc': CODE, 'a.fgd': Buffer.from(text, 'latin1'), ...others });
  return {
    run: (args) => fgd(folder, args),
    read: () => readFileSync(join(folder, 'a.fgd'), 'latin1'),
  };
}

const config = (ignore) => ({
  'fgdconfig.json': JSON.stringify({ game: { code: ['src'], ignore } }),
});

describe('fgd import --into', () => {
  it("adds in the file's own encoding, lists what it added, and then has nothing to add", () => {
    const { run, read } = mod();
    const { status, out } = run('import --code src --into a.fgd');
    assert.deepEqual(
      [status, ...out.trimEnd().split('\n')],
      [
        0,
        '+ item_bell',
        '+ item_gong',
        '+ misc_oven',
        '  misc_kiln: + heat, flag 1',
        "Added 3 classes and 2 members to 'a.fgd'.",
      ],
    );
    const text = read();
    assert.ok(text.startsWith(KILN.slice(0, -3)));
    assert.equal(
      run('import --code src --into a.fgd').out,
      "There is nothing to add to 'a.fgd'.\n",
    );
    assert.equal(read(), text);
    assert.equal(run('report --check --code src a.fgd').status, 0);
  });

  it('says so if the report still lists something', () => {
    const { run } = mod('@include "stock.fgd"\n', { 'stock.fgd': '@PointClass = misc_kiln []' });
    assert.match(
      run('import --code src --into a.fgd').err,
      /^fgd: Left out 3 members that 'fgd report'/,
    );
    assert.equal(run('import --code src --into a.fgd --class item_*').err, '');
    assert.equal(run('import --code src --into stock.fgd').err, '');
  });

  it('writes nothing in a dry run', () => {
    const { run, read } = mod();
    assert.match(run('import --code src --into a.fgd --dry-run').out, /Would add 3 classes/);
    assert.equal(read(), KILN);
  });

  it("keeps to the classes that --class names, with the project's code", () => {
    const { run } = mod(KILN, config([]));
    const listed = (globs) => run(`import --into a.fgd --dry-run ${globs}`).out.match(/\w+_\w+/g);
    assert.deepEqual(listed('--class item_* --class !*gong'), ['item_bell']);
    assert.deepEqual(listed('--class !item_*'), ['misc_oven', 'misc_kiln']);
  });

  for (const [what, text, args, message] of [
    ['a syntax error', `${KILN}@PointClass = misc_oven [`, '--code src', /does not load whole/],
    ['a missing include', `@include "stock.fgd"\n${KILN}`, '--code src', /does not load whole/],
    [
      "another game's FGD",
      [...'abcdefg'].map((name) => `@PointClass = ${name} []\n`).join(''),
      '--code src',
      /different games/,
    ],
    [
      'a --class that matches nothing',
      KILN,
      '--code src --class npc_*',
      /no class that matches 'npc_\*'/,
    ],
    ['no code', KILN, '', /Name the game's code/],
    ['a header', KILN, 'a.h', /Name its folder with --code/],
    ['--output', KILN, '--code src -o b.fgd', /'--output' is not for --into/],
  ]) {
    it(`refuses ${what}`, () => {
      const { run, read } = mod(text);
      const { status, err } = run(`import --into a.fgd ${args}`);
      assert.deepEqual([status, read()], [2, text]);
      assert.match(err, message);
    });
  }

  it('writes nothing that the encoding lacks', () => {
    const code = `${CODE}\n/*QUAKED misc_lamp (0 0 1) (-8 -8 -8) (8 8 8)\nЛампа\n*/\nvoid() misc_lamp = { show(self.noise); };`;
    const { run, read } = mod(KILN, { 'src/a.qc': code });
    for (const flag of ['', '--dry-run']) {
      const { status, out, err } = run(`import --code src --into a.fgd ${flag}`);
      assert.deepEqual([status, out, read()], [2, '', KILN]);
      assert.match(err, /Nothing was written/);
    }
  });

  it('is needed for --dry-run', () => {
    assert.match(mod().run('import --code src --dry-run').err, /'--dry-run' needs --into/);
  });
});

describe('fgd report', () => {
  it('fails with --check until each lack is declined by its own entry', () => {
    const { run } = mod(KILN, config([]));
    assert.deepEqual([run('report a.fgd').status, run('report --check a.fgd').status], [0, 1]);
    const entries = JSON.parse(run('report -f json a.fgd').out).missing.map(({ ignore }) => ignore);
    assert.deepEqual(entries, [
      'item_bell',
      'item_gong',
      'misc_oven',
      'misc_kiln.heat',
      'misc_kiln.KILN_LIT',
    ]);
    assert.equal(mod(KILN, config(entries)).run('report --check a.fgd').status, 0);
    const { status, out } = mod(KILN, config(entries.slice(0, -1))).run('report --check a.fgd');
    assert.equal(status, 1);
    assert.deepEqual(out.match(/^ +\S+.*?(?= {2}|$)/gm), ['  misc_kiln', '    flag 1, KILN_LIT']);
  });

  it('asks for no input where the editor has none', () => {
    const code =
      'LINK_ENTITY_TO_CLASS( a, CA );\nBEGIN_DATADESC( CA )\nDEFINE_INPUTFUNC( FIELD_VOID, "Go", InputGo ),\nEND_DATADESC()';
    const { run } = mod('@PointClass = a []', { 'cpp/a.cpp': code });
    const statusFor = (target) => run(`report --check --code cpp -t ${target} a.fgd`).status;
    assert.deepEqual([statusFor('hammer4'), statusFor('jack')], [1, 0]);
  });

  it('lists first what the maps use', () => {
    const map = MAP(
      '"classname" "worldspawn"',
      '"classname" "misc_oven"',
      '"classname" "misc_kiln"\n"spawnflags" "3"',
      '"classname" "misc_kiln"\n"spawnflags" "2"',
    );
    const { out } = mod(KILN, { 'maps/a.map': map }).run('report --code src --maps maps a.fgd');
    assert.match(out, /^Classes that the maps use and the FGD lacks: 2\n/);
    assert.match(out, /FGD lacks: 3\n {2}misc_oven {2}1 use in the maps .*\n {2}item_bell {2}\(/);
    assert.match(out, /flag 1, KILN_LIT {2}1 use in the maps .*\n {4}key heat/);
  });

  it('fails with --check for a class that only the maps have, unless it is declined', () => {
    const statusWith = (ignore) =>
      mod(KILN, {
        'maps/a.map': MAP('"classname" "worldspawn"'),
        'fgdconfig.json': JSON.stringify({ game: { maps: ['maps'], ignore } }),
      }).run('report --check a.fgd').status;
    assert.deepEqual([statusWith([]), statusWith(['worldspawn'])], [1, 0]);
  });
});
