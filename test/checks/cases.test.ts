import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { requireDialect } from '../../server/src/dialects/index';
import { gameReaders } from '../../server/src/game/readers';
import { Workspace } from '../../server/src/game/workspace';
import { ROOT } from '../support/fixture';
import { memoryHost } from '../support/memory-host';

const CASES = join(__dirname, '../fixtures/cases');
const ALLOWED = {
  error: ['error'],
  warning: ['warning'],
  'error|warning': ['error', 'warning'],
  'warning|error': ['error', 'warning'],
  optional: ['warning', ''],
};

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );

function assertCase(files, { file, target, lines, says, never }) {
  // With no folder open, each file is checked alone with what it includes.
  const overrides = target ? { targets: [requireDialect(target)] } : {};
  const found = diagnose(
    new Workspace(memoryHost(files), gameReaders, { overrides }),
    `${ROOT}/${file}`,
  );
  const serious = found.filter(({ severity }) => severity === 'error' || severity === 'warning');
  const lineOf = ({ range }) => range.start.line + 1;
  for (const line of new Set([...Object.keys(lines).map(Number), ...serious.map(lineOf)])) {
    const here = serious.filter((diagnostic) => lineOf(diagnostic) === line);
    assert.ok(
      (ALLOWED[lines[line]] ?? ['']).includes(here.map(({ severity }) => severity).join()),
      `line ${line}: ${here.map(({ severity, message }) => `${severity}: ${message}`).join('\n')}`,
    );
  }
  const messages = found.map(({ message }) => message).join('\n');
  if (says) assert.match(messages, new RegExp(says));
  if (never) assert.doesNotMatch(messages, new RegExp(never));
}

for (const list of filesUnder(CASES).filter((name) => name.endsWith('expected.json'))) {
  describe(`the cases of ${list}`, () => {
    const folder = join(CASES, dirname(list));
    const files = new Map(
      filesUnder(folder).map((name) => [
        `${ROOT}/${name.replaceAll('\\', '/')}`,
        readFileSync(join(folder, name), 'utf8'),
      ]),
    );
    for (const row of JSON.parse(readFileSync(join(CASES, list), 'utf8')))
      it(`${row.file} for ${row.target ?? 'no target'}`, () => assertCase(files, row));
  });
}
