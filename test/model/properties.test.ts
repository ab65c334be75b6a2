import assert from 'node:assert/strict';
import fc from 'fast-check';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { fixAll } from '../../server/src/checks/fixes/fix-all';
import { diagnoseHeader, importHeaders } from '../../server/src/import/genesis/index';
import { TARGET_IDS } from '../../server/src/dialects/index';
import { applyEdits } from '../../server/src/syntax/lines';
import { SourceFile } from '../../server/src/syntax/source-file';
import { ROOT, workspaceOf } from '../support/fixture';
import {
  askEverythingAt,
  askEverythingOf,
  assertConverts,
  assertFormatsSafely,
  assertLossless,
} from '../support/invariants';
import {
  anyEdit,
  anyTarget,
  brokenFgd,
  OTHER_FILE,
  placed,
  settings,
  soundFgd,
} from '../support/random';

const [MAIN, OTHER] = [`${ROOT}/main.fgd`, `${ROOT}/other.fgd`];
const open = (text, target, other = OTHER_FILE) =>
  workspaceOf(
    new Map([
      [MAIN, text],
      [OTHER, other],
    ]),
    target,
  );
const findings = (workspace) =>
  JSON.stringify([MAIN, OTHER].map((path) => diagnose(workspace, path)));
const faultCount = (text) => SourceFile.parse(text).items.flatMap(({ errors }) => errors).length;
const anyText = fc.oneof(brokenFgd, brokenFgd, fc.string({ unit: 'binary' }));

describe('for random text', function () {
  this.timeout(0);

  it('parsing loses nothing', () =>
    fc.assert(fc.property(anyText, assertLossless), settings(1500)));

  it('a broken item that ends within a line keeps its tokens and its message to itself', () => {
    assertLossless('@BaseClass model(1 1) : "T"\n[0] == "x"@BaseClass = A []');
    assertFormatsSafely(':@BaseClass size( 8 8 8 ) = A []');
  });

  it('an edited tree equals a fresh one', () =>
    fc.assert(
      fc.property(brokenFgd, fc.array(anyEdit, { maxLength: 10 }), (start, edits) => {
        let text = start;
        let file = SourceFile.parse(text);
        for (const edit of edits) {
          file.positionAt(0);
          const change = placed(edit, text.length);
          text = applyEdits(text, [change]);
          ({ file } = file.edit(change));
          const fresh = SourceFile.parse(text);
          assert.deepEqual(file.items, fresh.items);
          for (const offset of [change.start, text.length])
            assert.deepEqual(file.positionAt(offset), fresh.positionAt(offset));
        }
      }),
      settings(400),
    ));

  it('diagnostics after edits equal fresh ones', () =>
    fc.assert(
      fc.property(
        soundFgd,
        anyTarget,
        fc.array(fc.tuple(fc.constantFrom(MAIN, MAIN, OTHER), anyEdit), { maxLength: 8 }),
        (text, target, edits) => {
          const workspace = open(text, target);
          for (const path of [MAIN, OTHER]) workspace.open(path, workspace.files.get(path).text);
          findings(workspace);
          for (const [path, edit] of edits) {
            workspace.edit(path, placed(edit, workspace.files.get(path).length));
            const fresh = open(text, target);
            for (const name of [MAIN, OTHER]) fresh.open(name, workspace.files.get(name).text);
            assert.equal(findings(workspace), findings(fresh));
          }
        },
      ),
      settings(300),
    ));

  it('no feature throws', () =>
    fc.assert(
      fc.property(anyText, anyTarget, fc.nat(9999), (text, target, at) => {
        const workspace = open(text, target);
        const file = workspace.files.get(MAIN);
        askEverythingOf(workspace, MAIN);
        askEverythingAt(workspace, MAIN, file.positionAt(Math.floor((at / 9999) * file.length)));
      }),
      settings(500),
    ));

  it('formatting keeps every token and settles', () =>
    fc.assert(
      fc.property(anyText, fc.boolean(), (text, alignColons) =>
        assertFormatsSafely(text, { alignColons }),
      ),
      settings(800),
    ));

  it('no fix breaks the syntax of a sound file, and fixing all settles', () =>
    fc.assert(
      fc.property(soundFgd, anyTarget, (text, target) => {
        const workspace = open(text, target);
        for (const { title, edits } of diagnose(workspace, MAIN).flatMap(({ fixes }) => fixes()))
          assert.equal(faultCount(applyEdits(text, edits)), 0, title);
        const fixed = fixAll(workspace, MAIN).text;
        assert.equal(faultCount(fixed), 0);
        assert.equal(fixAll(open(fixed, target), MAIN).count, 0);
      }),
      settings(300),
    ));

  it('a conversion loads in its target, with the same keys and defaults', () =>
    fc.assert(
      fc.property(
        soundFgd,
        anyTarget,
        fc.constantFrom(...TARGET_IDS),
        (text, from, to) => void assertConverts(open(text, from), { paths: [MAIN] }, to),
      ),
      settings(400),
    ));

  it('a header imports to an FGD with no error', () => {
    const header =
      '#pragma GE_Type("a.bmp")\ntypedef struct A {\n#pragma GE_Published\nint n;\nchar *s;\nA *next;\n#pragma GE_DefaultValue(s, "x\\y")\n#pragma GE_Documentation(n, "N")\n} A;\n';
    fc.assert(
      fc.property(fc.array(anyEdit, { maxLength: 3 }), (edits) => {
        const file = {
          path: `${ROOT}/a.h`,
          text: edits.reduce((text, edit) => applyEdits(text, [placed(edit, text.length)]), header),
        };
        const workspace = open('', undefined);
        diagnoseHeader(workspace, file);
        const imported = open(importHeaders(workspace, [file]).text ?? '', undefined);
        assert.deepEqual(
          diagnose(imported, MAIN).filter(({ severity }) => severity === 'error'),
          [],
        );
      }),
      settings(400),
    );
  });
});
