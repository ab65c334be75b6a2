import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../../../server/src/index';

const CASES = join(__dirname, '../../../fixtures/from-code');
const ABOUT_GAME = /^(?:not-in-game|game-.*)$/;

describe('the findings about small games', () => {
  for (const name of readdirSync(CASES).filter((one) => !one.startsWith('import-'))) {
    it(name, () => {
      const read = (file) => readFileSync(join(CASES, name, file), 'utf8');
      const lines = read('game.fgd').split('\n');
      const expected = JSON.parse(read('expected.json'));
      const { report, quiet, rule = 'not-in-game', target, onClass = {} } = expected;
      const findings = check(
        { path: join(CASES, name, 'game.fgd') },
        { code: [join(CASES, name, 'code')], targets: target && [target] },
      ).filter(({ code }) => ABOUT_GAME.test(code));

      // A finding on a type is about the name before it.
      const subjects = findings
        .filter(({ code }) => code === rule)
        .map(({ line, endColumn }) => lines[line - 1].slice(0, endColumn - 1))
        .map((upToEnd) => /(\w+)(?:\(\w+)?$/.exec(upToEnd)[1]);
      assert.deepEqual(subjects.toSorted(), report.toSorted());
      for (const subject of quiet) assert.ok(!subjects.includes(subject), subject);

      const classAt = (line) =>
        /= (\w+)/.exec(lines.slice(0, line).findLast((text) => text.startsWith('@')))[1];
      const classes = findings.map(({ line }) => classAt(line));
      for (const [className, hasFinding] of Object.entries(onClass))
        assert.equal(classes.includes(className), hasFinding, className);
    });
  }
});
