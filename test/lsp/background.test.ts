import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { corePath, diskHost } from '../../server/src/host/disk-host';
import { WatchingHost } from '../../server/src/host/watcher';
import { inSlices } from '../../server/src/lsp/background';
import { connect } from '../support/client';
import { FGD, folderWith } from '../support/command';

const LIGHTHOUSE = join(__dirname, '../../examples/lighthouse');

describe('work in the background', () => {
  it('stops when the user cancels its progress bar, and cleans up', async () => {
    const calls = [];
    const reporter = {
      token: { isCancellationRequested: true },
      begin: () => calls.push('begin'),
      report() {},
      done: () => calls.push('done'),
    };
    function* steps() {
      try {
        for (let count = 100; count < 1e8; count++) yield count;
        return 'finished';
      } finally {
        calls.push('abandoned');
      }
    }
    const connection = { window: { createWorkDoneProgress: async () => reporter } };
    assert.equal(await inSlices(connection, 'Reading', steps()), undefined);
    assert.deepEqual(calls, ['begin', 'abandoned', 'done']);
  });

  it('reports a saved file to its first reader, although a second has read it since', async () => {
    const path = corePath(join(folderWith({ 'a.qc': 'old' }), 'a.qc'));
    const host = new WatchingHost(diskHost);
    host.read(path);
    writeFileSync(path, 'newer');
    host.read(path);
    const rounds = [];
    await host.watch((changes) => rounds.push(changes.relevant));
    assert.deepEqual(rounds, [[path]]);
  });

  it('leaves thirty mods quiet and right', async () => {
    const folder = folderWith();
    const names = Array.from({ length: 30 }, (_, index) => `mod${index}`);
    for (const name of names) cpSync(LIGHTHOUSE, join(folder, name), { recursive: true });
    let refreshes = 0;
    const client = await connect(FGD, folder, {
      capabilities: {
        textDocument: { diagnostic: {} },
        workspace: { diagnostics: { refreshSupport: true } },
      },
      handlers: { 'workspace/diagnostic/refresh': () => (refreshes++, null) },
    });
    const text = readFileSync(join(LIGHTHOUSE, 'lighthouse.fgd'), 'utf8');
    for (const name of names) client.open(`${name}/lighthouse.fgd`, text);
    const pullAll = () =>
      Promise.all(
        names.map(async (name) =>
          (await client.ask('diagnostic', `${name}/lighthouse.fgd`)).items.map(({ code }) => code),
        ),
      );
    // The first check asks for the models, and the second waits until they are read.
    for (let round = 0; round < 2; round++) await client.request('fgd/checkWorkspace', {});
    const before = refreshes;
    assert.deepEqual(
      await pullAll(),
      names.map(() => ['not-in-game', 'map-value']),
    );
    await delay(600);
    assert.deepEqual(
      await pullAll(),
      names.map(() => ['not-in-game', 'map-value']),
    );
    assert.equal(refreshes, before);
    assert.equal(await client.stop(), 0);
  });
});
