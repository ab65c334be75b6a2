import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, WITH_CODE_ACTIONS } from '../support/client';
import { FGD, folderWith } from '../support/command';

const at = (line, character) => ({ line, character });
const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const some = ({ diagnostics }) => diagnostics.length > 0;
const none = ({ diagnostics }) => diagnostics.length === 0;
const USER = '@include "b.fgd"\n@PointClass base(B) = a []\n';
const BASE = '@BaseClass = B []\n';
const DECIMAL = '@PointClass = a [\n\tk(float) : "K" : 0.5\n]';

describe('the language server', () => {
  let client;
  let folder;
  const start = async (files = {}, settings?) =>
    (client = await connect(FGD, (folder = folderWith(files)), settings));
  afterEach(async () => {
    assert.deepEqual(
      client.received.filter(({ type }) => type === 1),
      [],
    );
    assert.equal(await client.stop(), 0);
  });

  it('pushes diagnostics at the right column after emoji, and follows incremental edits', async () => {
    await start();
    assert.equal(client.capabilities.textDocumentSync.change, 2);
    client.open('é x.fgd', '@PointClass studio("😀") base(Gone) = a []');
    assert.deepEqual((await client.diagnostics('é x.fgd'))[0].range, {
      start: at(0, 30),
      end: at(0, 34),
    });
    const version = client.change('é x.fgd', at(0, 0), at(0, 0), '@BaseClass = Gone []\r\n');
    assert.deepEqual(
      await client.diagnostics('é x.fgd', (message) => message.version === version),
      [],
    );
  });

  it("links a diagnostic's code to a page on the disk", async () => {
    await start(
      {},
      { capabilities: { textDocument: { publishDiagnostics: { codeDescriptionSupport: true } } } },
    );
    client.open('a.fgd', USER);
    const [{ codeDescription }] = await client.diagnostics('a.fgd');
    assert.match(
      readFileSync(new URL(codeDescription.href), 'utf8'),
      /^# unresolved-include\n\nAn included file/,
    );
  });

  it('lets a client pull, and then pushes nothing', async () => {
    const capabilities = {
      textDocument: { diagnostic: {} },
      workspace: { diagnostics: { refreshSupport: true } },
    };
    await start({}, { capabilities, handlers: { 'workspace/diagnostic/refresh': () => null } });
    client.open('a.fgd', USER);
    assert.deepEqual(codes((await client.ask('diagnostic', 'a.fgd')).items), [
      'unresolved-include',
    ]);
    await client.ask('documentSymbol', 'a.fgd');
    assert.deepEqual(client.received, []);
  });

  it('pushes to a client that pulls but cannot be told to refresh', async () => {
    await start({ 'b.fgd': BASE }, { capabilities: { textDocument: { diagnostic: {} } } });
    assert.equal(client.capabilities.diagnosticProvider, undefined);
    client.open('a.fgd', USER);
    await client.diagnostics('a.fgd', none);
    writeFileSync(join(folder, 'b.fgd'), '');
    assert.deepEqual(codes(await client.diagnostics('a.fgd', some)), ['undefined-base']);
  });

  it('applies settings that arrive after it has stopped waiting', async () => {
    let answer;
    const handlers = {
      'workspace/configuration': () => new Promise((resolve) => (answer = resolve)),
    };
    await start({}, { capabilities: { workspace: { configuration: true } }, handlers });
    client.open('a.fgd', DECIMAL);
    await client.diagnostics('a.fgd', none);
    answer([{ targets: ['hammer4'] }]);
    assert.deepEqual(codes(await client.diagnostics('a.fgd', some)), ['quoting']);
  });

  it('finds the files that a changed fgdconfig.json no longer excludes', async () => {
    await start({ 'old/b.fgd': BASE, 'fgdconfig.json': '{ "exclude": ["old"] }' });
    const symbols = () => client.request('workspace/symbol', { query: 'B' });
    assert.deepEqual(await symbols(), []);
    writeFileSync(join(folder, 'fgdconfig.json'), '{}');
    const changes = [{ uri: client.uri('fgdconfig.json'), type: 2 }];
    await client.notify('workspace/didChangeWatchedFiles', { changes });
    assert.equal((await symbols()).length, 1);
  });

  it('misses no include or base in an old version from git', async () => {
    await start({ 'b.fgd': BASE });
    for (const text of [USER, '@PointClass base(B) = a []']) {
      const uri = `git:${folder}/a.fgd?${text.length}`;
      client.open(uri, text);
      assert.deepEqual(await client.diagnostics(uri), []);
    }
  });

  it('lists symbols flat for a client that cannot nest them', async () => {
    await start();
    client.open('a.fgd', DECIMAL);
    const symbols = await client.ask('documentSymbol', 'a.fgd');
    assert.deepEqual(
      symbols.map(({ name, containerName, location }) => [
        name,
        containerName,
        location.range.start.line,
      ]),
      [
        ['a', undefined, 0],
        ['k', 'a', 1],
      ],
    );
  });

  it('updates a file when its include is edited, and again when that is closed unsaved', async () => {
    await start({ 'b.fgd': BASE });
    client.open('a.fgd', USER);
    await client.diagnostics('a.fgd', none);
    client.open('b.fgd', BASE);
    client.change('b.fgd', at(0, 13), at(0, 14), 'C');
    assert.deepEqual(codes(await client.diagnostics('a.fgd', some)), ['undefined-base']);
    await client.notify('textDocument/didClose', { textDocument: { uri: client.uri('b.fgd') } });
    await client.diagnostics('a.fgd', none);
  });

  it('notices changes on disk with no help from the client', async () => {
    await start();
    client.open('a.fgd', USER);
    await client.diagnostics('a.fgd', some);
    writeFileSync(join(folder, 'b.fgd'), BASE);
    await client.diagnostics('a.fgd', none);
    writeFileSync(join(folder, 'fgdconfig.json'), '{ "targets": [');
    assert.deepEqual(codes(await client.diagnostics('fgdconfig.json')), ['config']);
    writeFileSync(join(folder, 'fgdconfig.json'), '{ "targets": ["hammer3"] }');
    assert.deepEqual(codes(await client.diagnostics('a.fgd', some)), ['unknown-directive']);
    await client.diagnostics('fgdconfig.json', none);
  });

  it('never shows a false error in a fragment whose includer is far away', async () => {
    await start({ 'games/one/game.fgd': `${BASE}@include "../../parts/a.fgd"`, 'parts/a.fgd': '' });
    client.open('parts/a.fgd', '@PointClass base(B) = a []');
    assert.deepEqual(await client.diagnostics('parts/a.fgd'), []);
  });

  it("asks for the client's settings, which lose to fgdconfig.json", async () => {
    const handlers = {
      'workspace/configuration': ({ items }) => items.map(() => ({ targets: ['hammer4'] })),
    };
    await start(
      { 'own/fgdconfig.json': '{ "targets": ["jack"] }' },
      { capabilities: { workspace: { configuration: true } }, handlers },
    );
    client.open('a.fgd', DECIMAL);
    client.open('own/a.fgd', DECIMAL);
    assert.deepEqual(
      [codes(await client.diagnostics('a.fgd')), await client.diagnostics('own/a.fgd')],
      [['quoting'], []],
    );
  });

  it('serves untitled buffers and URIs with drive letters', async () => {
    await start();
    client.open('untitled:Untitled-1', '@PointClass base(B) = a []');
    client.open('file:///C:/Mod/b.fgd', BASE);
    client.open('file:///c%3A/Mod/a.fgd', USER);
    assert.deepEqual(codes(await client.diagnostics('untitled:Untitled-1')), ['undefined-base']);
    assert.equal(
      (await client.ask('definition', 'file:///c%3A/Mod/a.fgd', { position: at(1, 17) }))[0].uri,
      'file:///C:/Mod/b.fgd',
    );
  });

  it('reads nothing outside an untrusted workspace', async () => {
    const outside = join(folderWith({ 'b.fgd': BASE }), 'b.fgd');
    const text = USER.replace('b.fgd', outside);
    await start({}, { options: { trusted: false } });
    client.open('a.fgd', text);
    const [{ code, message }, ...others] = await client.diagnostics('a.fgd');
    assert.deepEqual([code, others], ['unresolved-include', []]);
    assert.match(message, /Trust the workspace/);
    await client.stop();
    await start({}, { options: { trusted: true } });
    client.open('a.fgd', text);
    assert.deepEqual(await client.diagnostics('a.fgd'), []);
  });

  it('indexes a large folder with progress that can be cancelled', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 3000 }, (_, index) => [`f${index}.fgd`, `@PointClass = c${index} []`]),
    );
    await start(files, {
      capabilities: { window: { workDoneProgress: true } },
      handlers: { 'window/workDoneProgress/create': () => null },
    });
    const { token, value } = await client.next((message) => message.value?.kind === 'begin');
    assert.equal(value.cancellable, true);
    await client.notify('window/workDoneProgress/cancel', { token });
    await client.next((message) => message.value?.kind === 'end');
    assert.equal((await client.request('workspace/symbol', { query: 'c0' }))[0].name, 'c0');
  });

  it('answers every kind of request', async () => {
    await start(
      { 'b.fgd': BASE, 'fgdconfig.json': '{ "targets": ["hammer4"] }' },
      { capabilities: WITH_CODE_ACTIONS },
    );
    const text =
      '@include "b.fgd"\n@PointClass base(B) color(1 2 3) size(0 0 0, 1 1 1)=a\n[\n\tk(float) : "K" : 0.5\n]';
    client.open('a.fgd', text);
    const range = { start: at(0, 0), end: at(4, 1) };
    const [color] = await client.ask('documentColor', 'a.fgd');
    const params = {
      position: at(1, 17),
      positions: [at(1, 17)],
      range,
      newName: 'C',
      options: { tabSize: 2, insertSpaces: true },
      context: { includeDeclaration: true, diagnostics: [] },
    };
    const methods =
      'hover completion signatureHelp definition references documentHighlight documentSymbol prepareTypeHierarchy documentLink foldingRange selectionRange prepareRename rename formatting rangeFormatting codeAction inlayHint semanticTokens/full semanticTokens/range';
    for (const method of methods.split(' '))
      assert.notDeepEqual(
        Object.values((await client.ask(method, 'a.fgd', params)) ?? []),
        [],
        method,
      );
    assert.equal((await client.ask('colorPresentation', 'a.fgd', color))[0].label, '1 2 3');
    const [item] = await client.ask('prepareTypeHierarchy', 'a.fgd', params);
    assert.equal((await client.request('typeHierarchy/subtypes', { item }))[0].name, 'a');
    const [fixAll] = await client.ask('codeAction', 'a.fgd', {
      range,
      context: { diagnostics: [], only: ['source.fixAll'] },
    });
    assert.equal(fixAll.edit.changes[client.uri('a.fgd')][0].newText, '\tk(float) : "K" : "0.5"\n');
    const moved = await client.request('workspace/willRenameFiles', {
      files: [{ oldUri: client.uri('b.fgd'), newUri: client.uri('c.fgd') }],
    });
    assert.equal(moved.changes[client.uri('a.fgd')][0].newText, 'c.fgd');
    await assert.rejects(
      client.ask('rename', 'a.fgd', { ...params, newName: 'a' }),
      /already exists/,
    );
  });

  it('logs a request that fails, and goes on', async () => {
    await start();
    client.open('a.fgd', BASE);
    assert.equal(await client.ask('hover', 'a.fgd'), null);
    await client.next(({ message }) => /A request failed/.test(message));
    assert.equal((await client.ask('documentSymbol', 'a.fgd')).length, 1);
  });
});
