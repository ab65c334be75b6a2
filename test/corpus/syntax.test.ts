import assert from 'node:assert/strict';
import fc from 'fast-check';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { lexemesOf } from '../../server/src/syntax/items';
import { SourceFile } from '../../server/src/syntax/source-file';
import { isClass } from '../../server/src/syntax/tree';
import { assertFormatsSafely, assertLossless } from '../support/invariants';
import { forEachFile, nameOf, openCorpus, PATHS, SAMPLE, textOf } from './corpus';

const faultsOf = (file) =>
  file.items.flatMap((item, index) =>
    item.errors.map((fault) => file.rangeOf(fault, file.startOf(index)).start.line + 1),
  );

/** Offsets of the quotes, brackets, parentheses and colons that are syntax and not text. */
function punctuationOf(file) {
  return file.items.flatMap((item, index) =>
    lexemesOf(item).flatMap(({ kind, start, end }) =>
      (kind === 'string' ? [start, end - 1] : /^[[\](){}:]$/.test(kind) ? [start] : []).map(
        (at) => file.startOf(index) + at,
      ),
    ),
  );
}

describe('corpus: syntax', () => {
  it('keeps every character of every file', () =>
    forEachFile(PATHS, (path) => assertLossless(textOf(path))));

  it('finds syntax errors only where they are real', () => {
    const found = PATHS.flatMap((path) =>
      faultsOf(SourceFile.parse(textOf(path))).map((line) => `${nameOf(path)}:${line}`),
    );
    assert.deepEqual(found, [
      ...[1, 4, 7, 10].map((line) => `func-godot/trench_broom/Entity Defs.fgd:${line}`),
      'goldsrc/resident-evil-valiant.fgd:1290',
      'goldsrc/spirit.fgd:1295',
      'jack/gunman.fgd:2859',
    ]);
  });

  it('recovers from at least 95% of single deletions', () => {
    const workspace = openCorpus();
    const tally = new Map();
    const names = (file, from) =>
      file.items
        .slice(from)
        .filter(isClass)
        .map(({ node }) => node.name?.text);
    const errors = (path) =>
      diagnose(workspace, path).filter(({ severity }) => severity === 'error');
    for (const [seed, path] of SAMPLE.entries()) {
      const text = textOf(path);
      workspace.open(path, text);
      const original = workspace.files.get(path);
      const offsets = punctuationOf(original);
      const known = errors(path).length;
      const samples =
        offsets.length === 0
          ? []
          : fc.sample(fc.noBias(fc.nat(offsets.length - 1)), {
              numRuns: text.length > 20_000 ? 25 : 4,
              seed,
            });
      for (const at of samples.map((index) => offsets[index])) {
        workspace.edit(path, { start: at, end: at + 1, text: '' });
        const file = workspace.files.get(path);
        const after = errors(path);
        if (after.length > known || faultsOf(file).length > faultsOf(original).length) {
          const { line } = original.positionAt(at);
          // A missing closing bracket is reported where it opens, and points to where it belongs.
          const near = after.some(({ range, related }) =>
            [range, ...related.map((note) => note.range)].some(
              ({ start }) => Math.abs(start.line - line) <= 1,
            ),
          );
          const later = names(original, original.indexAt(at) + 1);
          const survive =
            later.length === 0 || names(file, 0).slice(-later.length).join() === later.join();
          const [good, all] = tally.get(text[at]) ?? [0, 0];
          tally.set(text[at], [
            good + Number(near && survive && after.length - known <= 2),
            all + 1,
          ]);
        }
        workspace.edit(path, { start: at, end: at, text: text[at] });
      }
      workspace.close(path);
    }
    const [good, all] = [...tally.values()].reduce(([a, b], [c, d]) => [a + c, b + d]);
    console.log(
      `      ${good} of ${all} recover: ${[...tally].map(([mark, counts]) => `${mark} ${counts.join('/')}`).join('  ')}`,
    );
    assert.ok(all > 1000 && good / all >= 0.95);
  });

  it('formats every file without changing a token, and settles in one pass', () =>
    forEachFile(PATHS, (path) => {
      assertFormatsSafely(textOf(path));
      assertFormatsSafely(textOf(path), { indent: '  ', alignColons: true });
    }));
});
