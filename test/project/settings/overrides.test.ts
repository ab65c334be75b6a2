import assert from 'node:assert/strict';
import { requireDialect } from '../../../server/src/dialects/index';
import { gameReaders } from '../../../server/src/game/readers';
import { Workspace } from '../../../server/src/game/workspace';
import { parseSettings } from '../../../server/src/project/settings/read-settings';
import { memoryHost } from '../../support/memory-host';

function settingsOf(config, name, sources = {}) {
  const files = new Map([['/mod/fgd/fgdconfig.json', JSON.stringify(config)]]);
  return new Workspace(memoryHost(files), gameReaders, sources).configs.settingsFor(
    `/mod/fgd/${name}`,
  );
}
const targetsOf = (config, name, sources?) =>
  settingsOf(config, name, sources).targets.map(({ id }) => id);

describe('overrides', () => {
  const config = {
    targets: ['trenchbroom'],
    rules: { quoting: 'off' },
    overrides: [
      { files: ['**/*_JACK.fgd'], targets: ['jack'], rules: { 'unused-base': 'off' } },
      { files: ['old/**'], targets: ['hammer3'] },
    ],
  };

  it('apply to the files that match, and a later one wins', () => {
    assert.deepEqual(
      ['a.fgd', 'a_JACK.fgd', 'new/a_JACK.fgd', 'old/a_JACK.fgd'].flatMap((name) =>
        targetsOf(config, name),
      ),
      ['trenchbroom', 'jack', 'jack', 'hammer3'],
    );
  });

  it('give two files of one folder their own settings, when each matches one', () => {
    const overrides = ['jack', 'hammer4'].map((id) => ({ files: [`${id}.fgd`], targets: [id] }));
    const files = new Map([['/mod/fgdconfig.json', JSON.stringify({ overrides })]]);
    const { configs } = new Workspace(memoryHost(files), gameReaders);
    for (const id of ['jack', 'hammer4'])
      assert.equal(configs.settingsFor(`/mod/${id}.fgd`).targets[0].id, id);
  });

  it("add to the project's rules", () => {
    assert.deepEqual(
      [...settingsOf(config, 'a_JACK.fgd').rules.keys()],
      ['quoting', 'unused-base'],
    );
  });

  it('give way to a flag', () => {
    const overrides = { targets: [requireDialect('hammer4')] };
    assert.deepEqual(targetsOf(config, 'a_JACK.fgd', { overrides }), ['hammer4']);
  });
});

describe('a folder setting', () => {
  it('may start with ${workspaceFolder} or ~', () => {
    const assets = ['${workspaceFolder}/id1', '~/quake', '~old', '~'];
    assert.deepEqual(
      settingsOf({ game: { assets } }, 'a.fgd', { workspaceFolderOf: () => '/mod' }).assets,
      ['/mod/id1', '/home/quake', '/mod/fgd/~old', '/home'],
    );
  });

  it("gets the user's own folders after the project's", () => {
    const extra = () => ({ assets: ['/games/quake', '/mod/fgd/progs'] });
    assert.deepEqual(settingsOf({ game: { assets: ['progs'] } }, 'a.fgd', { extra }).assets, [
      '/mod/fgd/progs',
      '/games/quake',
    ]);
  });
});

describe('a mistake in these settings gets one message at its place, and the others apply', () => {
  for (const [setting, message] of [
    ['"overrides": «{}»', /must be a list of objects/],
    ['"overrides": [«"a.fgd"»]', /must be an object/],
    ['"overrides": [«{ "targets": ["jack"] }»]', /needs 'files'/],
    ['"overrides": [{ «"file"»: ["a.fgd"] }]', /Did you mean 'files'/],
    ['"overrides": [{ "files": «"a.fgd"» }]', /'files' must be a list/],
    ['"overrides": [{ "files": ["a"], "targets": [«"jakc"»] }]', /not a target/],
    ['"overrides": [{ "files": ["a"], «"exclude"»: [] }]', /for the whole project/],
    ['"game": { "code": [«"${env:SDK}/src"»] }', /is not replaced here/],
  ] as const) {
    it(setting, () => {
      const text = `{ ${setting.replace(/[«»]/g, '')}, "targets": ["hammer4"] }`;
      const { errors, settings } = parseSettings(
        text,
        { folder: '/', workspaceFolder: '/' },
        memoryHost(new Map()),
      );
      assert.deepEqual(
        errors.map(({ start, end }) => text.slice(start, end)),
        [/«(.*)»/.exec(setting)[1]],
      );
      assert.match(errors[0].message, message);
      assert.equal(settings.targets[0].id, 'hammer4');
    });
  }
});
