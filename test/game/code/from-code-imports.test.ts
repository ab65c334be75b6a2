import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { finish } from '../../../server/src/base/steps';
import { gameReaders } from '../../../server/src/game/readers';
import { Workspace } from '../../../server/src/game/workspace';
import { corePath, diskHost } from '../../../server/src/host/disk-host';
import { importCode } from '../../../server/src/import/import-code';
import { entitiesOf } from '../../../server/src/report';

const CASES = join(__dirname, '../../fixtures/from-code');

/** The classes of the written FGD, with what they inherit. */
function imported(name) {
  const folders = [corePath(join(CASES, name, 'code'))];
  const { text } = finish(importCode(gameReaders(), diskHost, { folders, show: String }));
  const workspace = new Workspace(diskHost, gameReaders, {});
  workspace.open('/imported.fgd', text);
  const classes = entitiesOf(workspace.mainLoad('/imported.fgd'));
  return { text, classNamed: (wanted) => classes.find((one) => one.name === wanted) };
}

describe('an import of game code', () => {
  for (const name of readdirSync(CASES).filter((one) => one.startsWith('import-'))) {
    it(name, () => {
      const { imports } = JSON.parse(readFileSync(join(CASES, name, 'expected.json'), 'utf8'));
      const { text, classNamed } = imported(name);
      const optionsOf = (className, key) => classNamed(className)?.key(key)?.options ?? [];
      const has = (part) => {
        const [className, rest] = part.split(/[.#]/);
        if (part.includes('#'))
          return optionsOf(className, 'spawnflags').some(({ node }) => node.value.text === rest);
        return Boolean(rest ? classNamed(className)?.key(rest) : classNamed(className));
      };
      for (const part of imports.has ?? []) assert.ok(has(part), `${part} is not in\n${text}`);
      for (const part of imports.lacks ?? []) assert.ok(!has(part), `${part} is in\n${text}`);
      for (const part of imports.choices ?? [])
        assert.ok(optionsOf(...part.split('.')).length > 1, `${part} has no list in\n${text}`);
      for (const [className, model] of Object.entries(imports.model ?? {}))
        assert.match(text, new RegExp(`/${model}/[^=]*= ${className}\\b`));
    });
  }
});
