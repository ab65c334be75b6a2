import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diagnose } from '../../server/src/checks/diagnose';
import rows from '../fixtures/cases/expected.json';
import { ROOT, workspaceOf } from '../support/fixture';

const FOLDER = join(__dirname, '../fixtures/cases');
const FILES = new Map(
  readdirSync(FOLDER).map((name) => [`${ROOT}/${name}`, readFileSync(join(FOLDER, name), 'utf8')]),
);
const ALLOWED = {
  error: ['error'],
  warning: ['warning'],
  'error|warning': ['error', 'warning'],
  optional: ['warning', ''],
};

describe('faults that authors have reported', () => {
  for (const { file, target, lines } of rows) {
    it(`${file} for ${target ?? 'no target'}`, () => {
      const found = diagnose(workspaceOf(FILES, target), `${ROOT}/${file}`).filter(
        ({ severity }) => severity === 'error' || severity === 'warning',
      );
      for (const line of new Set([
        ...Object.keys(lines).map(Number),
        ...found.map(({ range }) => range.start.line + 1),
      ])) {
        const here = found.filter(({ range }) => range.start.line + 1 === line);
        assert.ok(
          (ALLOWED[lines[line]] ?? ['']).includes(here.map(({ severity }) => severity).join()),
          `line ${line}: ${JSON.stringify(here)}`,
        );
      }
    });
  }
});
