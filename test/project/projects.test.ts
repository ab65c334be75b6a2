import assert from 'node:assert/strict';
import { diagnoseConfig } from '../../server/src/checks/check-config';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { expectDiagnostics, fixture, ROOT } from '../support/fixture';

const ADD_ON = ['A', 'Bb, Ccc', 'Dddd', 'A, Dddd']
  .map((bases, index) => `@PointClass base(${bases}) = thing_${index} []\n`)
  .join('');
const GAME = ['A', 'Bb', 'Ccc', 'Dddd'].map((name) => `@BaseClass = ${name} []\n`).join('');

describe('includes', () => {
  it('are found with backslashes and in another letter case', () =>
    expectDiagnostics(
      '@include "Parts\\NAMED.fgd"\n@PointClass base(Named) = a []\n//- parts/named.FGD\n@BaseClass = Named []',
    ));

  it('mute the bases that a missing one could explain', () =>
    expectDiagnostics(
      '@PointClass base(«Early») = a []\n@include «"gone.fgd"»\n@PointClass base(Late) = b []',
      [/undefined-base/, /^error unresolved-include/],
      'hammer4',
    ));

  it('never open a network path', () =>
    expectDiagnostics('@include «"\\\\\\\\host\\\\share\\\\a.fgd"»', [/network path/]));

  it('report a loop in each file of it', () =>
    expectDiagnostics(
      '@include «"b.fgd"»\n//- b.fgd\n@include «"main.fgd"»',
      [/^error skipped-include: .*forms a loop/, /forms a loop/],
      'hammer4',
    ));

  it('see an unsaved buffer, then the disk again, then a change on disk', () => {
    const { workspace, path, files } = fixture(
      '@include "b.fgd"\n@PointClass base(B) = a []\n//- b.fgd\n@BaseClass = B []',
    );
    const other = `${ROOT}/b.fgd`;
    const count = () => diagnose(workspace, path).length;
    assert.equal(count(), 0);
    workspace.open(other, '');
    assert.equal(count(), 1);
    workspace.close(other);
    assert.equal(count(), 0);
    files.set(other, '');
    workspace.changedOnDisk([other]);
    assert.equal(count(), 1);
  });
});

describe('a fragment', () => {
  const fragment = '//- part.fgd\n@PointClass base(Named) = a []\n';
  const good = '//- good.fgd\n@BaseClass = Named []\n@include "part.fgd"\n';
  const bad = '//- bad.fgd\n@include "part.fgd"\n';

  it('is judged after what its includer loads first', () => expectDiagnostics(fragment + good));
  it('is right if any includer makes it so', () => expectDiagnostics(fragment + good + bad));
  it('is wrong if none does', () =>
    expectDiagnostics(fragment.replace('Named', '«Named»') + bad, [/undefined-base/]));
  it('does not see an unrelated game', () =>
    expectDiagnostics('@PointClass base(«Named») = a []\n//- other.fgd\n@BaseClass = Named []', [
      /undefined-base/,
    ]));

  it("takes its includer's editor", () => {
    const { workspace, path } = fixture(
      '@PointClass = a []\n//- game.fgd\n@mapsize(-8, 8)\n@include "main.fgd"',
    );
    assert.equal(workspace.targets.of(path).dialects[0].id, 'hammer4');
  });
});

describe('fgdconfig.json', () => {
  const config = (settings) => `//- fgdconfig.json\n${JSON.stringify(settings)}\n`;

  it('is offered at the first unknown base, and not at a typo before it', () => {
    const text =
      '@BaseClass = Lantern []\n@PointClass base(«Lanten», «One», Two, Three) = a []\n@PointClass base(One, Two) = b []';
    expectDiagnostics(text, [/Did you mean 'Lantern'/, /relies on an FGD/], 'jack');
  });

  it('is offered once to a file that relies on an unseen FGD', () => {
    const [found] = expectDiagnostics(ADD_ON.replace('A', '«A»'), [
      /^warning undefined-base: .*'preload'/,
    ]);
    assert.equal(found.fixes()[0].command[1], 'preload');
  });

  it('is offered once where many classes lack one base, and beside the error where few do', () => {
    const classes = (count) =>
      Array.from(
        { length: count },
        (_, n) => `@PointClass base(${n ? 'Named' : '«Named»'}) = c${n} []\n`,
      ).join('');
    expectDiagnostics(classes(20), [/^warning undefined-base: .*class 'Named' is not.*'preload'/]);
    const [found] = expectDiagnostics(classes(1), [/^error undefined-base: .*'preload'/]);
    assert.equal(found.fixes().at(-1).command[1], 'preload');
  });

  it('preloads a base FGD', () =>
    expectDiagnostics(
      `${ADD_ON}//- game/base.fgd\n${GAME}${config({ preload: ['game/base.fgd'] })}`,
    ));
  it('adds include paths', () =>
    expectDiagnostics(
      `@include "base.fgd"\n${ADD_ON}//- game/base.fgd\n${GAME}${config({ includePaths: ['game'] })}`,
    ));

  it('changes and turns off rules', () =>
    expectDiagnostics(
      `@PointClass base(«Gone») color(1 1 999) = a []\n${config({ rules: { 'undefined-base': 'hint', 'color-range': 'off' } })}`,
      [/^hint undefined-base/],
    ));

  it('loses to the command line', () => {
    const text = `@PointClass = a [\n\tk(float) : "K" : 0.5\n]\n${config({ targets: ['hammer4'] })}`;
    expectDiagnostics(text.replace('0.5', '«0.5»'), [/^error quoting/]);
    expectDiagnostics(text, [], 'jack');
  });

  it('excludes files by glob', () => {
    const { workspace } = fixture(`\n//- old/a.fgd\n\n${config({ exclude: ['old'] })}`);
    assert.deepEqual(
      [
        workspace.configs.excludes(`${ROOT}/old/a.fgd`),
        workspace.configs.excludes(`${ROOT}/a.fgd`),
      ],
      [true, false],
    );
  });

  for (const [json, expected] of [
    ['{\n "targets": ["jack"\n}', /^3:1 error .*not valid JSON/],
    ['{ "targets": ["hamer4"] }', /^1:15 error .*is not a target/],
    ['{ "preloads": [] }', /^1:3 warning .*Did you mean 'preload'/],
    ['{ "rules": { "quotin": "off" } }', /^1:14 warning .*Did you mean 'quoting'/],
    ['{ "preload": ["gone.fgd"] } // a comment', /^1:15 warning .*not found/],
  ]) {
    it(`names the place of the fault in ${JSON.stringify(json)}, and checking goes on`, () => {
      const { workspace, path } = fixture(
        `@PointClass color(1 1 999) = a []\n//- fgdconfig.json\n${json}`,
      );
      const lines = diagnoseConfig(workspace, workspace.configs.nearest(path)).map(
        ({ range: { start }, severity, message }) =>
          `${start.line + 1}:${start.character + 1} ${severity} ${message}`,
      );
      assert.match(lines.join('\n'), expected);
      assert.equal(diagnose(workspace, path).length, 1);
    });
  }
});

describe('a HammerAddons folder', () => {
  const database =
    '//- point/a.fgd\n@PointClass base(Z) = a : #snippet Text [\n\tk[P2](integer) : "K"\n\tk(integer) : "K"\n]\n//- bases/z.fgd\n@BaseClass = Z []\n//- snippets/s.fgd\n@snippet desc Text = "T"\n';

  it('is one database, with free order, shared snippets and tagged variants', () =>
    expectDiagnostics(database));
  it('may not hold a class twice', () =>
    expectDiagnostics(`${database}//- point/b.fgd\n@PointClass = «A» []`, [
      /^error duplicate-class/,
    ]));
  it('keeps other snippets to their file', () =>
    expectDiagnostics(
      `${database}//- point/b.fgd\n@snippet desc Own = "T"\n//- point/c.fgd\n@PointClass = c : #snippet «Own» []`,
      [/undefined-snippet/],
    ));
});

describe('detection', () => {
  for (const [text, expected] of [
    ['@PointClass = a []', 'hammer3 guessed'],
    ['@PointClass = a : "A" : "http://example.com" []', 'jack detected'],
    ['@NPCClass = a []', 'hammer4 detected'],
    ['@version(7)\n@NPCClass = a []', 'hammer++ detected'],
    ['@PointClass metadata { a = 1 } = a []', 'source2 detected'],
    ['@PointClass model({ "path": "a" }) = a []', 'trenchbroom detected'],
    ['@PointClass appliesto(P2) = a []', 'hammeraddons detected'],
  ]) {
    it(`gives ${expected}`, () => {
      const { workspace, path } = fixture(text);
      const { dialects, how } = workspace.targets.of(path);
      assert.equal(`${dialects[0].id} ${how}`, expected);
    });
  }
});
