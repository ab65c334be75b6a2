import assert from 'node:assert/strict';
import { connect } from '../support/client';
import { FGD, folderWith } from '../support/command';

const codes = (diagnostics) => diagnostics.map(({ code }) => code);

describe("the server's diagnostics", () => {
  let client;
  afterEach(() => client.stop());

  /** The index waits for the settings, so holding them back makes the pull come before both. */
  async function pullAtStart(files, name, settings) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    client = await connect(FGD, folderWith(files), {
      capabilities: {
        textDocument: { diagnostic: {} },
        workspace: { configuration: true, diagnostics: { refreshSupport: true } },
      },
      handlers: {
        'workspace/configuration': () => released,
        'workspace/diagnostic/refresh': () => null,
      },
    });
    client.open(name, files[name]);
    const pulled = client.ask('diagnostic', name);
    await client.ask('foldingRange', name);
    release([settings]);
    return codes((await pulled).items);
  }

  it('are pulled only once the index has found the includer of a fragment', async () => {
    const files = {
      'games/one/game.fgd': '@BaseClass = B []\n@include "../../parts/a.fgd"',
      'parts/a.fgd': '@PointClass base(B, Gone) = a []',
    };
    assert.deepEqual(await pullAtStart(files, 'parts/a.fgd', {}), ['undefined-base']);
  });

  it('are pulled only once the settings have come', async () => {
    const files = { 'a.fgd': '@PointClass = a [\n\tk(float) : "K" : 0.5\n]' };
    assert.deepEqual(await pullAtStart(files, 'a.fgd', { targets: ['hammer4'] }), ['quoting']);
  });

  it("have the protocol's numbers for their severities", async () => {
    client = await connect(FGD, folderWith());
    client.open('a.fgd', '@PointClass base(Gone) = a [\n\tk(integer) : "K" : 3000000000\n]');
    assert.deepEqual(
      (await client.diagnostics('a.fgd')).map(({ code, severity }) => `${code} ${severity}`),
      ['undefined-base 1', 'number-range 2'],
    );
  });

  it('are withdrawn when their file is closed', async () => {
    client = await connect(FGD, folderWith());
    client.open('a.fgd', '@PointClass base(Gone) = a []');
    assert.deepEqual(codes(await client.diagnostics('a.fgd')), ['undefined-base']);
    await client.notify('textDocument/didClose', { textDocument: { uri: client.uri('a.fgd') } });
    await client.request('workspace/symbol', { query: '' });
    const last = client.received.findLast(({ uri }) => uri === client.uri('a.fgd'));
    assert.deepEqual(last?.diagnostics, []);
  });
});
