import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../../server/src/index';

const CASES = join(__dirname, '../../fixtures/code');

describe('the idioms of game code', () => {
  for (const name of readdirSync(CASES)) {
    it(name, () => {
      const path = join(CASES, name, 'game.fgd');
      const lines = readFileSync(path, 'utf8').split('\n');
      const { report } = JSON.parse(readFileSync(join(CASES, name, 'expected.json'), 'utf8'));
      const found = check({ path }, { code: [join(CASES, name, 'code')] })
        .filter(({ code }) => code === 'not-in-game')
        .map(({ line, column, endColumn }) => lines[line - 1].slice(column - 1, endColumn - 1));
      assert.deepEqual(found.sort(), report.sort());
    });
  }
});
