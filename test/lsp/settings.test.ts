import assert from 'node:assert/strict';
import { join } from 'node:path';
import { URI } from 'vscode-uri';
import { connect } from '../support/client';
import { FGD, folderWith } from '../support/command';

/** Hammer 4 refuses the bare decimal, and J.A.C.K. takes it. */
const DECIMAL = '@PointClass = a [\n\tk(float) : "K" : 0.5\n]';

describe("the client's settings", () => {
  let client;
  afterEach(() => client.stop());

  async function start(files, answer) {
    client = await connect(FGD, folderWith(files), {
      capabilities: {
        textDocument: { diagnostic: {} },
        workspace: {
          configuration: true,
          workspaceFolders: true,
          diagnostics: { refreshSupport: true },
        },
      },
      handlers: { 'workspace/configuration': answer, 'workspace/diagnostic/refresh': () => null },
    });
  }
  const codesIn = async (name) =>
    (await client.ask('diagnostic', name)).items.map(({ code }) => code);
  const announceChange = () =>
    client.notify('workspace/didChangeConfiguration', { settings: null });

  it('come from the latest question, even if an earlier one is answered after it', async () => {
    let answerFirst;
    const answers = [new Promise((resolve) => (answerFirst = resolve)), [{ targets: ['hammer4'] }]];
    await start({}, () => answers.shift());
    client.open('a.fgd', DECIMAL);
    await announceChange();
    assert.deepEqual(await codesIn('a.fgd'), ['quoting']);
    answerFirst([{ targets: ['jack'] }]);
    // The answer is sent while this request is under way, and so before the next.
    await client.ask('foldingRange', 'a.fgd');
    assert.deepEqual(await codesIn('a.fgd'), ['quoting']);
  });

  it('of the innermost workspace folder apply', async () => {
    await start({ 'inner/a.fgd': DECIMAL }, ({ items }) =>
      items.map(({ scopeUri }) => ({
        targets: [scopeUri?.endsWith('/inner') ? 'hammer4' : 'jack'],
      })),
    );
    await client.notify('workspace/didChangeWorkspaceFolders', {
      event: { added: [{ uri: client.uri('inner'), name: 'inner' }], removed: [] },
    });
    client.open('a.fgd', DECIMAL);
    client.open('inner/a.fgd', DECIMAL);
    assert.deepEqual([await codesIn('a.fgd'), await codesIn('inner/a.fgd')], [[], ['quoting']]);
  });

  it("add the user's own folders to those of the project file", async () => {
    const files = { 'fgdconfig.json': '{ "includePaths": ["a"] }', 'a/a.fgd': '', 'b/b.fgd': '' };
    await start(files, () => [{ extra: { includePaths: ['${workspaceFolder}/b'] } }]);
    client.open('main.fgd', '@include "a.fgd"\n@include "b.fgd"\n@include "c.fgd"');
    assert.deepEqual(await codesIn('main.fgd'), ['unresolved-include']);
  });

  it("add a project's own folders to that project alone, after those for all projects", async () => {
    const games = folderWith({ 'all/a.fgd': '', 'one/b.fgd': '' });
    const mods = folderWith({ 'mod/fgdconfig.json': '{}', 'mod/inner/fgdconfig.json': '{}' });
    const projects = { [join(mods, 'MOD')]: { includePaths: [join(games, 'one')] } };
    await start({}, () => [{ extra: { includePaths: [join(games, 'all')], projects } }]);
    const uris = ['mod/deep/x.fgd', 'mod2/x.fgd', 'mod/inner/x.fgd'].map((name) =>
      URI.file(join(mods, name)).toString(),
    );
    for (const uri of uris) client.open(uri, '@include "a.fgd"\n@include "b.fgd"');
    assert.deepEqual(await Promise.all(uris.map(codesIn)), [
      [],
      ['unresolved-include'],
      ['unresolved-include'],
    ]);
  });

  it("report a wrong list among a project's own folders", async () => {
    await start({}, () => [{ extra: { projects: { '~/mod': { assets: 'id1' } } } }]);
    const { message } = await client.next(({ method }) => method === 'window/logMessage');
    assert.match(message, /'game.assets' must be a list/);
  });

  it('give a document that has no file its own targets, and no other document', async () => {
    const unsavedTargets = { 'untitled:Untitled-1': ['hammer4'] };
    await start({}, () => [{ targets: ['jack'], unsavedTargets }]);
    const names = ['untitled:Untitled-1', 'untitled:Untitled-2', 'a.fgd'];
    for (const name of names) client.open(name, DECIMAL);
    assert.deepEqual(await Promise.all(names.map(codesIn)), [['quoting'], [], []]);
  });

  it('bring back the files that they no longer exclude', async () => {
    let exclude = ['old'];
    await start({ 'old/b.fgd': '@BaseClass = B []' }, () => [{ exclude }]);
    const symbols = () => client.request('workspace/symbol', { query: 'B' });
    client.open('a.fgd', '');
    assert.deepEqual(await symbols(), []);
    exclude = [];
    await announceChange();
    await codesIn('a.fgd');
    assert.equal((await symbols()).length, 1);
  });
});
