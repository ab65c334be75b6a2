/** Compares the checker with what each editor's own parser did with thousands of small slips. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { ROOT, workspaceOf } from '../support/fixture';
import { fixed } from '../support/slips';

const PATH = `${ROOT}/slip.fgd`;
const CLAIMS_REFUSAL = /refuses|drops the class|reports an error|stops with an error|hangs|crashes/;
/** The parser reports nothing there, so the recorded verdict is `loads`. */
const TRUE_IN_SILENCE = /drops the class without a message/;

function rowsFor(target) {
  const lines = gunzipSync(readFileSync(join(process.env.FGD_VERDICTS, `${target}.jsonl.gz`)));
  return lines
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function assertRare(what, rows, isWrong, most) {
  const wrong = rows.filter(isWrong);
  console.log(`      ${what}: ${wrong.length} of ${rows.length}`);
  assert.ok(rows.length > 1000);
  assert.ok(
    wrong.length <= most * rows.length,
    wrong
      .slice(0, 5)
      .map(({ text }) => text)
      .join('\n---\n'),
  );
}

for (const target of ['hammer4', 'trenchbroom', 'hammeraddons']) {
  describe(`the recorded verdicts of ${target}`, () => {
    const rows = rowsFor(target);
    const errorsIn = ({ text }) =>
      diagnose(workspaceOf(new Map([[PATH, text]]), target), PATH).filter(
        ({ severity }) => severity === 'error',
      );

    it('have an error for at least 99.5% of what is refused', () => {
      const refused = rows.filter(({ verdict }) => verdict === 'refuses' || verdict === 'hangs');
      assertRare('refused with no error', refused, (row) => errorsIn(row).length === 0, 0.005);
    });

    it('gain no error from --fix where they load', () => {
      const gained = rows.filter(({ verdict, text }) => {
        const result = verdict === 'loads' ? fixed(text, target) : text;
        if (result === text) return false;
        const known = errorsIn({ text }).map(({ message }) => message);
        return errorsIn({ text: result }).some(({ message }) => !known.includes(message));
      });
      assert.deepEqual(gained, []);
    });

    it('claim a refusal for at most 1% of what loads', () => {
      const claims = ({ message }) =>
        CLAIMS_REFUSAL.test(message) && !TRUE_IN_SILENCE.test(message);
      const loading = rows.filter(({ verdict }) => verdict === 'loads');
      assertRare('wrongly said to be refused', loading, (row) => errorsIn(row).some(claims), 0.01);
    });
  });
}
