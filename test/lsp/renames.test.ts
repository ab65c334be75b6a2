import assert from 'node:assert/strict';
import { join } from 'node:path';
import { connect } from '../support/client';
import { FGD, folderWith } from '../support/command';
import { saved } from '../support/encodings';

const BASE = '@BaseClass = B []\n';
const USER = '@include "b.fgd"\n// Müller, 90°\n@PointClass base(B) = a []\n';
const NARROW = Buffer.from(USER, 'latin1');
const MISREAD = NARROW.toString('utf8');

describe('an edit that reaches another file', () => {
  let client;
  afterEach(() => client.stop());
  async function start(user, settings?) {
    client = await connect(FGD, folderWith({ 'b.fgd': BASE, 'a.fgd': user }), settings);
    client.open('b.fgd', BASE);
  }
  const rename = async () =>
    Object.keys(
      (await client.ask('rename', 'b.fgd', { position: { line: 0, character: 13 }, newName: 'C' }))
        .changes,
    );

  it('is refused while that file is in Windows-1252 and not open in it', async () => {
    await start(NARROW);
    await assert.rejects(rename(), /'a.fgd' is saved as Windows-1252.*Open it/);
    client.open('a.fgd', MISREAD);
    await assert.rejects(rename(), /Windows-1252/);
    client.open('a.fgd', USER);
    assert.equal((await rename()).length, 2);
  });

  it('has the extension open that file in its encoding', async () => {
    const handlers = {
      'fgd/openFiles': ([{ uri, encoding }]) =>
        void client.open(uri, encoding === 'Windows-1252' ? USER : MISREAD),
    };
    await start(NARROW, { options: { vscodeCommands: true }, handlers });
    assert.equal((await rename()).length, 2);
  });

  describe('in a named code page', () => {
    const JAPANESE = '@include "b.fgd"\n@PointClass studio("表") base(B) = a : "灯を表示する" []\n';
    const opensIt = {
      options: { vscodeCommands: true, fgd: { encoding: 'sjis' } },
      handlers: {
        'fgd/openFiles': ([{ uri, encoding }]) =>
          void (encoding === 'Shift_JIS' && client.open(uri, JAPANESE)),
      },
    };
    const includerOfB = async () =>
      (
        await client.ask('references', 'b.fgd', {
          position: { line: 0, character: 13 },
          context: { includeDeclaration: false },
        })
      ).map(({ range }) => range.start.character);

    it('is made once the extension has opened that file in it', async () => {
      await start(saved(JAPANESE, 'sjis'), opensIt);
      assert.equal((await rename()).length, 2);
    });

    it('is refused if a save would change other bytes', async () => {
      const rarerCode = Buffer.from('// \x87\x90\n', 'latin1');
      await start(Buffer.concat([saved(JAPANESE, 'sjis'), rarerCode]), opensIt);
      await assert.rejects(rename(), /'a.fgd' has bytes that the editor may change/);
    });

    it('is refused for a name that the code page cannot hold', async () => {
      await start(saved(JAPANESE, 'sjis'), opensIt);
      const files = [{ oldUri: client.uri('b.fgd'), newUri: client.uri('bé.fgd') }];
      assert.equal(await client.request('workspace/willRenameFiles', { files }), null);
      await client.next(({ message }) => /Shift.*JIS, which has no 'é'/.test(message));
    });

    it('asks for the name, and reads the closed file again once it has one', async () => {
      await start(saved(JAPANESE, 'sjis'));
      await assert.rejects(rename(), /Name its encoding/);
      assert.deepEqual(await includerOfB(), [30]);
      const settings = { fgd: { encoding: 'sjis' } };
      await client.notify('workspace/didChangeConfiguration', { settings });
      assert.deepEqual(await includerOfB(), [29]);
    });

    it('takes the name from fgdconfig.json before the settings', async () => {
      const files = { 'b.fgd': BASE, 'a.fgd': NARROW, 'fgdconfig.json': '{"encoding":"cp1250"}' };
      client = await connect(FGD, folderWith(files), { options: { fgd: { encoding: 'sjis' } } });
      client.open('b.fgd', BASE);
      await assert.rejects(rename(), /saved as Windows-1250/);
    });
  });

  it('is refused for mixed line ends, and for UTF-16 with no mark', async () => {
    await start(USER.replace('\n', '\r\n'));
    await assert.rejects(rename(), /mixed line ends/);
    await client.stop();
    await start(Buffer.from(USER, 'utf16le'));
    await assert.rejects(rename(), /UTF-16/);
  });

  it('is made in a closed UTF-8 file', async () => {
    await start(USER);
    assert.equal((await rename()).length, 2);
  });

  it('is refused outside the workspace', async () => {
    const user = USER.replace('b.fgd', '../game/b.fgd');
    client = await connect(FGD, join(folderWith({ 'game/b.fgd': BASE, 'mod/a.fgd': user }), 'mod'));
    client.open('a.fgd', user);
    await assert.rejects(
      client.ask('rename', 'a.fgd', { position: { line: 2, character: 17 }, newName: 'C' }),
      /'b.fgd', which is outside the workspace/,
    );
  });

  it('is left out of a file rename, with the reason', async () => {
    await start(NARROW);
    const files = [{ oldUri: client.uri('b.fgd'), newUri: client.uri('c.fgd') }];
    assert.equal(await client.request('workspace/willRenameFiles', { files }), null);
    await client.next(
      ({ method, message }) => method === 'window/showMessage' && /Windows-1252/.test(message),
    );
  });

  it('or none: a file that was opened in the wrong encoding gets a warning', async () => {
    await start(NARROW);
    client.open('a.fgd', MISREAD);
    const [{ code, severity, range }] = await client.diagnostics('a.fgd');
    assert.deepEqual(
      [code, severity, range.start],
      ['wrong-encoding', 2, { line: 1, character: 4 }],
    );
    const version = client.open('a.fgd', USER);
    assert.deepEqual(
      await client.diagnostics('a.fgd', (message) => message.version === version),
      [],
    );
  });
});
