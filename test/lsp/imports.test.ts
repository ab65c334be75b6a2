import assert from 'node:assert/strict';
import { join } from 'node:path';
import { URI } from 'vscode-uri';
import { connect, WITH_CODE_ACTIONS } from '../support/client';
import { FGD, fgd, folderWith } from '../support/command';

const FILES = {
  'fgdconfig.json': '{ "targets": ["jack"], "game": { "code": ["qc"] } }',
  'qc/sea.qc': '.float depth, spin;\nvoid() misc_buoy = { Bob(self.depth, self.spin); };\n',
};

describe('what the server writes from the game', () => {
  let client;
  const start = async (options = {}, files = {}) =>
    (client = await connect(FGD, folderWith({ ...FILES, ...files }), {
      options,
      capabilities: WITH_CODE_ACTIONS,
    }));
  afterEach(() => client.stop());

  it('answers other requests while it imports code', async () => {
    const classes = Array.from({ length: 500 }, (_, index) => [
      `qc/${index}.qc`,
      `void() misc_raft${index} = { Bob(self.depth); };`,
    ]);
    await start({}, Object.fromEntries(classes));
    const imported = client.request('fgd/importCode', { folders: [client.uri('qc')] });
    const other = client.request('fgd/targets', {}).then(() => 'the other request');
    assert.equal(await Promise.race([imported, other]), 'the other request');
    assert.match((await imported).text, /= misc_raft499/);
  });

  it('imports nothing from outside a workspace that is not trusted', async () => {
    await start({ trusted: false });
    const folders = [URI.file(join(folderWith(FILES), 'qc')).toString()];
    const { text, failure } = await client.request('fgd/importCode', { folders });
    assert.equal(text, undefined);
    assert.match(failure, /Trust the workspace/);
  });

  it('names the editor that an import is for', async () => {
    await start();
    const { target } = await client.request('fgd/importCode', { folders: [client.uri('qc')] });
    assert.equal(target, 'trenchbroom');
  });

  it("counts a conversion's losses, and not its source's faults", async () => {
    await start({}, { 'fgdconfig.json': '{ "targets": ["hammer4"] }' });
    client.open('a.fgd', '@PointClass = a [\n\tk(integer) : "K" : "one"\n\tinput Ring(void)\n]');
    const { notes, lossCount, target } = await client.request('fgd/convert', {
      uri: client.uri('a.fgd'),
      to: 'jack',
    });
    assert.deepEqual([notes.length, lossCount, target], [3, 2, 'jack']);
  });

  it("does not look for a game's FGD from a workspace that is not trusted", async () => {
    await start({ trusted: false });
    assert.equal(await client.request('fgd/findGameFgd', { include: 'base.fgd' }), 'not trusted');
  });

  const definitionOf = (words) => `/*QUAKED lamp (1 0 0) (-8 -8 -8) (8 8 8)\n${words}\n*/\n`;
  const WESTERN = Buffer.from(definitionOf('Turns by 90°, café.'), 'latin1');
  /** "Свет" in Windows-1251. */
  const CYRILLIC = Buffer.from(definitionOf('\xd1\xe2\xe5\xf2'), 'latin1');
  const NAMED = { 'fgdconfig.json': '{ "encoding": "windows-1251" }' };

  /** By default, the editor has opened the file as UTF-8. */
  async function importDef(bytes, held = {}, files = {}) {
    await start({}, { 'a.def': bytes, ...files });
    const file = { uri: client.uri('a.def'), text: bytes.toString(), ...held };
    return client.request('fgd/importDefinitions', { files: [file], to: 'trenchbroom' });
  }

  it('imports a .def that the editor has misread, as the command does', async () => {
    const { text } = await importDef(WESTERN);
    assert.match(text, /90°, café/);
    assert.equal(text, fgd(folderWith({ 'a.def': WESTERN }), 'import a.def').out);
  });

  it("reads a .def in the project's encoding, whatever the editor made of it", async () => {
    const { text } = await importDef(CYRILLIC, { text: CYRILLIC.toString('latin1') }, NAMED);
    assert.match(text, /Свет/);
  });

  it('takes a .def as the editor has it, where that knows the encoding', async () =>
    assert.match((await importDef(CYRILLIC, { text: definitionOf('Свет') })).text, /Свет/));

  it('takes the unsaved changes of a .def', async () => {
    const held = { text: definitionOf('Лампа'), isDirty: true };
    assert.match((await importDef(CYRILLIC, held, NAMED)).text, /Лампа/);
  });

  for (const [what, bytes, held, cause] of [
    ['in an unknown encoding', CYRILLIC, {}, /'a.def' .* Name its encoding/],
    ['that was edited while misread', WESTERN, { isDirty: true }, /Reopen it as Windows-1252/],
    ['that is misread and not on the disk', WESTERN, { uri: 'git:/a.def' }, /lost characters/],
  ])
    it(`refuses a .def ${what}`, async () => {
      const { text, failure } = await importDef(bytes, held);
      assert.equal(text, undefined);
      assert.match(failure, cause);
    });

  it('imports a header that the editor has misread', async () => {
    const header = Buffer.from(
      '#pragma GE_Type("a.bmp")\ntypedef struct Bell {\n#pragma GE_Published\n\tint size;\n#pragma GE_Documentation(size, "Größe")\n} Bell;\n',
      'latin1',
    );
    await start({}, { 'a.h': header });
    const headers = [{ uri: client.uri('a.h'), text: header.toString() }];
    assert.match((await client.request('fgd/import', { headers })).text, /Größe/);
  });

  it('adds the class of a line of code to an FGD that is not open', async () => {
    const bell = 'LINK_ENTITY_TO_CLASS(env_bell, CBell);';
    await start(
      {},
      {
        'fgdconfig.json': '{ "game": { "code": ["dlls"] } }',
        'dlls/a.cpp': `LINK_ENTITY_TO_CLASS(env_vat, CVat);\n${bell}\n`,
        'a.fgd': '@PointClass = env_vat []\n',
      },
    );
    const line = { uri: client.uri('dlls/a.cpp'), text: bell, isAskedFor: true };
    const missing = await client.request('fgd/missingClasses', line);
    assert.deepEqual(missing, [{ name: 'env_bell', fgd: client.uri('a.fgd') }]);
    const [edit] = await client.request('fgd/addClass', missing[0]);
    assert.match(edit.newText, /@PointClass.* = env_bell/);
  });

  it('refuses to add a class to a file that the editor would change elsewhere', async () => {
    const files = {
      'qc/raft.qc': 'void() misc_raft = { Bob(self.depth); };',
      'a.fgd': '// Mixed\r\n@PointClass = misc_buoy []\n',
    };
    await start({}, files);
    const added = client.request('fgd/addClass', { name: 'misc_raft', fgd: client.uri('a.fgd') });
    await assert.rejects(added, /mixed line ends/);
  });

  async function addMembersAction(options) {
    await start(options);
    client.open('a.fgd', '@PointClass = misc_buoy []\n');
    await client.request('fgd/report', { uri: client.uri('a.fgd') });
    const at = { line: 0, character: 16 };
    const actions = await client.ask('codeAction', 'a.fgd', {
      range: { start: at, end: at },
      context: { diagnostics: [], only: ['source'] },
    });
    return actions.find(({ title }) => title.startsWith('Add the 2 members'));
  }

  it('gives other clients one edit with every missing member', async () => {
    const { edit, command } = await addMembersAction({});
    assert.equal(command, undefined);
    assert.match(edit.changes[client.uri('a.fgd')][0].newText, /depth\(float\)[^]*spin\(float\)/);
  });

  it('lets our extension choose among the missing members', async () => {
    const { edit, command } = await addMembersAction({ vscodeCommands: true });
    assert.equal(edit, undefined);
    const [at] = command.arguments;
    const [depth, spin] = await client.request('fgd/missingMembers', at);
    assert.deepEqual([depth.name, spin.name], ['depth', 'spin']);
    const edits = await client.request('fgd/addMembers', {
      ...at,
      declarations: [spin.declaration],
    });
    assert.equal(edits[0].newText, '\n\tspin(float) : "Spin"\n');
  });
});
