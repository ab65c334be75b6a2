import assert from 'node:assert/strict';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { ROOT } from '../../scripts/run';

describe('ESLint', () => {
  // No rule about imports needs types, and loading them takes many seconds.
  const eslint = new ESLint({ cwd: ROOT, overrideConfig: tseslint.configs.disableTypeChecked });

  async function messagesFor(path, text) {
    const [{ messages }] = await eslint.lintText(`${text}\n`, { filePath: join(ROOT, path) });
    return messages.map(({ message }) => message).join('\n');
  }
  const importing = (folder, path) => messagesFor(`${folder}/new.ts`, `import '${path}';`);

  it('refuses a circle of imports, even of types', async () => {
    const inHost = (text) => messagesFor('test/support/memory-host.ts', text);
    assert.match(await inHost("export { ROOT } from './fixture';"), /cycle/);
    assert.match(await inHost("export type { ROOT } from './fixture';"), /cycle/);
    assert.match(await inHost("export type F = typeof import('./fixture');"), /'import type'/);
    assert.equal(await inHost("export { folderWith } from './folder';"), '');
  });

  for (const [lower, upper] of [
    ['base', 'protocol'],
    ['protocol', 'syntax'],
    ['dialects', 'project'],
    ['project', 'model'],
    ['model', 'game'],
    ['game', 'checks'],
    ['checks', 'bundle'],
    ['bundle', 'diff'],
    ['convert', 'features'],
    ['features', 'lsp'],
    ['host', 'cli'],
  ]) {
    it(`lets ${upper} import ${lower}, and not the other way`, async () => {
      assert.equal(await importing(`server/src/${upper}`, `../${lower}/a`), '');
      assert.match(await importing(`server/src/${lower}`, `../${upper}/a`), /point one way/);
      assert.match(await importing(`server/src/${lower}/b`, `../../${upper}/a`), /point one way/);
    });
  }

  it('refuses an upward import of a type', async () => {
    const text = "export type { Rule } from '../checks/rule';";
    assert.match(await messagesFor('server/src/model/new.ts', text), /point one way/);
  });

  it('keeps Node and the disk out of the engine', async () => {
    assert.match(await importing('server/src/game', 'node:fs'), /may use Node/);
    assert.match(await importing('server/src/game', '../host/read'), /point one way/);
    assert.equal(await importing('server/src/host', 'node:fs'), '');
  });

  it('lets the client import only protocol and base from the server', async () => {
    const fromServer = (path) => importing('client/src/panel', `../../../server/src/${path}`);
    for (const path of ['protocol/requests', 'base/lists'])
      assert.equal(await fromServer(path), '');
    for (const path of ['syntax/tree', 'features/cursor', 'host/read', 'index'])
      assert.match(await fromServer(path), /only protocol and base/, path);
  });
});
