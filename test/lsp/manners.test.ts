import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { sleep } from '../../server/src/host/sleep';
import { gameReaders } from '../../server/src/game/readers';
import { Workspace } from '../../server/src/game/workspace';
import { Indexer } from '../../server/src/lsp/indexer';
import { LifeCycle } from '../../server/src/lsp/life-cycle';
import { serveRenames } from '../../server/src/lsp/requests/renames';
import { lenses } from '../../server/src/lsp/requests/lenses';
import { Server } from '../../server/src/lsp/server';
import { connect } from '../support/client';
import { FGD, folderWith } from '../support/command';
import { memoryHost } from '../support/memory-host';

const CANCELLED = { code: -32800 };

describe('a client that announces nothing but edits', () => {
  const TEXT =
    '@BaseClass = Named []\n@PointClass base(Namd) size(-8 -8 -8, 8 8 8) = lamp\n[\noutput OnLit(void)\nk(choices) : "K" :  = [ 1 : "A" ]\n]\n';
  const at = (line, character) => ({ position: { line, character } });
  const edits = [];
  let client, folder;
  before(async () => {
    folder = folderWith({ 'a.fgd': TEXT });
    client = await connect(FGD, folder, {
      capabilities: { workspace: { applyEdit: true } },
      handlers: { 'workspace/applyEdit': ({ edit }) => ({ applied: edits.push(edit) > 0 }) },
    });
    client.open('a.fgd', TEXT);
  });
  after(() => client.stop());

  it('is offered no options that it lacks', () => {
    const { renameProvider, codeActionProvider } = client.capabilities;
    assert.deepEqual([renameProvider, codeActionProvider], [true, true]);
  });

  it('gets parameters by their text, and only the first kinds', async () => {
    const { signatures } = await client.ask('signatureHelp', 'a.fgd', at(1, 29));
    assert.ok(signatures[0].label.includes(signatures[0].parameters[0].label));
    assert.equal(typeof signatures[0].parameters[0].label, 'string');
    const { items } = await client.ask('completion', 'a.fgd', at(4, 19));
    const symbols = await client.ask('documentSymbol', 'a.fgd');
    const found = await client.request('workspace/symbol', { query: 'lamp' });
    for (const list of [items, symbols, found])
      assert.ok(list.length > 0 && list.every(({ kind }) => kind <= 18), JSON.stringify(list));
  });

  it('gets a quick fix as a command, which makes the edit', async () => {
    const { position } = at(1, 18);
    const range = { start: position, end: position };
    const [fix] = await client.ask('codeAction', 'a.fgd', { range, context: { diagnostics: [] } });
    await client.request('workspace/executeCommand', fix);
    assert.equal(edits[0].changes[client.uri('a.fgd')][0].newText, 'Named');
  });

  it('is refused an unknown request, and a second start', async () => {
    await assert.rejects(client.request('fgd/other', {}), { code: -32601 });
    await assert.rejects(client.request('initialize', { capabilities: {} }), { code: -32600 });
  });

  it('learns of a new include with any ending, and gets no notification of ours', async () => {
    client.open('b.fgd', '@include "Bases.txt"\n@PointClass base(B) = b []\n');
    await client.diagnostics('b.fgd', ({ diagnostics }) => diagnostics.length > 0);
    writeFileSync(join(folder, 'bases.txt'), '@BaseClass = B []\n');
    await client.diagnostics('b.fgd', ({ diagnostics }) => diagnostics.length === 0);
    assert.ok(client.received.every(({ method }) => method !== 'fgd/changed'));
  });
});

describe('our own extension', () => {
  it('is told when answers may have changed', async () => {
    const client = await connect(FGD, folderWith(), { options: { vscodeCommands: true } });
    await client.next(({ method }) => method === 'fgd/changed');
    await client.stop();
  });
});

describe('the life cycle', () => {
  it('lets a request through only between initialize and shutdown', () => {
    const lifeCycle = new LifeCycle();
    const outcomeOf = (method) => {
      let passed;
      lifeCycle.handleMessage({ jsonrpc: '2.0', id: 1, method } as never, (message) => {
        passed = message['method'];
      });
      return passed === method ? 'passed' : lifeCycle.refusal(passed).code;
    };
    assert.deepEqual(['hover', 'initialize', 'hover', 'shutdown', 'hover', 'exit'].map(outcomeOf), [
      -32002,
      'passed',
      'passed',
      'passed',
      -32600,
      'passed',
    ]);
  });
});

/** A connection whose progress bars the user cancels, as long as `cancels` is above 0. */
function fakeConnection() {
  const handlers = {};
  const fake = {
    cancels: 0,
    shown: [],
    handlers,
    window: {
      createWorkDoneProgress: async () => ({
        token: { isCancellationRequested: fake.cancels-- > 0 },
        begin() {},
        report() {},
        done() {},
      }),
    },
    workspace: { onWillRenameFiles() {} },
    sendNotification: (_type, { message }) => fake.shown.push(message),
    ...Object.fromEntries(
      ['onPrepareRename', 'onRenameRequest', 'onCodeLens', 'onCodeLensResolve'].map((name) => [
        name,
        (handler) => (handlers[name] = handler),
      ]),
    ),
  };
  return fake;
}

describe('an index that the user has cancelled', () => {
  function indexing(cancels) {
    const files = new Map(Array.from({ length: 150 }, (_, index) => [`/mod/${index}.fgd`, '']));
    const host = memoryHost(files);
    // Two files take a slice each, so the progress bar is looked at before the end.
    const read = (path) => {
      if ([110, 120].includes(workspace.index.paths.size)) sleep(10);
      return host.read(path);
    };
    const workspace: Workspace = new Workspace({ ...host, read }, gameReaders);
    workspace.index.roots = ['/mod'];
    const indexer = new Indexer(workspace, Object.assign(fakeConnection(), { cancels }) as never);
    indexer.start();
    return { indexer, index: workspace.index };
  }

  it('is finished for an answer that needs it, and is never taken for whole', async () => {
    const { indexer, index } = indexing(1);
    await indexer.done;
    assert.ok(index.paths.size < 150);
    assert.equal(index.under('/mod').size, 150);
    assert.deepEqual([await indexer.finish(), index.paths.size], [true, 150]);
  });

  it('says so if it is cancelled while an answer waits', async () => {
    assert.equal(await indexing(1).indexer.finish(), false);
  });
});

describe('a request that waits', () => {
  function serve(files = {}) {
    const folder = folderWith({ 'a.fgd': '@PointClass = lamp []', ...files });
    const connection = fakeConnection();
    const rootUri = URI.file(folder).toString();
    const server = new Server(connection as never, { rootUri, capabilities: {} } as never);
    serveRenames(server);
    lenses(server);
    server.indexer.start();
    const source = new CancellationTokenSource();
    const params = {
      textDocument: { uri: `${rootUri}/a.fgd` },
      position: { line: 0, character: 15 },
      newName: 'lantern',
    };
    const ask = (name) => connection.handlers[name](params, source.token);
    return { server, source, ask, shown: connection.shown };
  }

  it('ends when it is cancelled, and shows nothing afterwards', async () => {
    const { server, source, ask, shown } = serve({ 'b.fgd': '\0' });
    let finishReading;
    server.gameRead = () => {
      source.cancel();
      return new Promise((resolve) => (finishReading = resolve));
    };
    await assert.rejects(ask('onRenameRequest'), CANCELLED);
    finishReading();
    await new Promise(setImmediate);
    assert.deepEqual(shown, []);
  });

  it('for lenses ends as cancelled too', async () => {
    const { source, ask } = serve();
    const answer = ask('onCodeLens');
    source.cancel();
    await assert.rejects(answer, CANCELLED);
  });

  it('is refused if the index is cancelled', async () => {
    const { server, ask } = serve();
    server.indexer.finish = async () => false;
    await assert.rejects(ask('onRenameRequest'), /their indexing was cancelled/);
  });

  it('for a rename names the FGDs that it could not look into', async () => {
    const { ask, shown } = serve({ 'b.fgd': '\0' });
    assert.ok(await ask('onRenameRequest'));
    assert.deepEqual(shown, [
      "'b.fgd' could not be read, so any use of the name there is not renamed.",
    ]);
  });
});
