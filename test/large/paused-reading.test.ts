import assert from 'node:assert/strict';
import { connect } from '../support/client';
import { FGD, folderWith } from '../support/command';

describe('the server, with a game of 2,000 files', () => {
  it('shows a cancelled reading as paused, and resumes it on request', async () => {
    const filler = '.float unused;\n'.repeat(300);
    const folder = folderWith({
      ...Object.fromEntries(
        Array.from({ length: 2000 }, (_, index) => [`src/${index}.qc`, filler]),
      ),
      'src/a.qc': 'void() misc_buoy = {};',
      'fgdconfig.json': '{ "game": { "code": ["src"] } }',
    });
    const client = await connect(FGD, folder, {
      capabilities: { window: { workDoneProgress: true } },
      handlers: { 'window/workDoneProgress/create': () => null },
    });
    const says = (pattern) =>
      client.diagnostics('a.fgd', ({ diagnostics }) => pattern.test(diagnostics[0]?.message));
    client.open('a.fgd', '@PointClass = misc_buoy [ depth(integer) ]');
    const { token } = await client.next(({ value }) => value?.title === 'Reading game code');
    await client.notify('window/workDoneProgress/cancel', { token });
    assert.equal((await says(/it is paused/)).length, 1);
    await client.request('fgd/resumeGame', {});
    assert.equal((await says(/has no key 'depth'/)).length, 1);
    assert.equal(await client.stop(), 0);
  });
});
