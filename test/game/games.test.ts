import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { ROOT, workspaceOf } from '../support/fixture';
import { pak, QUAKE_MDL, MD2 } from '../support/games/assets';
import { entity } from '../support/games/maps';
import { settings } from '../support/random';

const FGD = '@PointClass = misc_buoy [ depth(integer) : "Depth" ]\n';
const codeWith = (field) => `.float ${field};\nvoid() misc_buoy = { bob(self.${field}); };\n`;
const linking = (game) => JSON.stringify({ game });
const at = (name) => `${ROOT}/${name}`;

/** A workspace over files that a test changes. It notes what is read, and may leave the reading to the test. */
function modWith(given, { inBackground = false } = {}) {
  const files = new Map(
    Object.entries<string | Buffer>(given).map(([name, text]) => [at(name), text]),
  );
  const workspace = workspaceOf(files, 'trenchbroom');
  const { host } = workspace.files.disk;
  const reads = [];
  for (const method of ['read', 'readBytes']) {
    const original = host[method];
    host[method] = (path, ...rest) => (
      reads.push(path.slice(ROOT.length + 1)),
      original(path, ...rest)
    );
  }
  const scheduled = new Set();
  if (inBackground) workspace.games.schedule = (work) => void scheduled.add(work);
  return {
    workspace,
    files,
    scheduled,
    readsOf: (pattern) => reads.splice(0).filter((name) => pattern.test(name)),
    save(name, text) {
      if (text === undefined) files.delete(at(name));
      else files.set(at(name), text);
      workspace.changedOnDisk([at(name)]);
    },
    messages: (name = 'a.fgd') =>
      diagnose(workspace, at(name))
        .map(({ message }) => message)
        .join('\n'),
    finish() {
      for (const work of scheduled) while (work.isDue) Array.from(work.steps());
    },
  };
}

const LINKED = {
  'a.fgd': FGD,
  'fgdconfig.json': linking({ code: ['src'] }),
  'src/a.qc': codeWith('depth'),
};

describe('the owner of the games', () => {
  it('keeps the indexes of thirty mods, and reads each file once', () => {
    const names = Array.from({ length: 30 }, (_, index) => `mod${index}`);
    const mod = modWith(
      Object.fromEntries(
        names.flatMap((name) => [
          [`${name}/a.fgd`, FGD],
          [`${name}/fgdconfig.json`, linking({ code: ['src'], maps: ['maps'], assets: ['.'] })],
          [`${name}/src/a.qc`, codeWith('draught')],
          [`${name}/maps/a.map`, entity('misc_buoy')],
        ]),
      ),
    );
    for (let round = 0; round < 2; round++) {
      for (const name of names) assert.match(mod.messages(`${name}/a.fgd`), /has no key 'depth'/);
      mod.workspace.settingsChanged();
    }
    assert.equal(mod.readsOf(/\.qc$/).length, 30);
  });

  it('shares the reading of a folder, and of an archive, between projects', () => {
    const mod = modWith({
      'one/a.fgd': FGD,
      'one/fgdconfig.json': linking({ code: ['../src'], assets: ['../base'] }),
      'two/a.fgd': FGD,
      'two/fgdconfig.json': linking({ code: ['own', '../src'], assets: ['.', '../base'] }),
      'two/own/b.qc': '.float other;',
      'src/a.qc': codeWith('depth'),
      'base/pak0.pak': pak({ 'a.mdl': QUAKE_MDL }),
    });
    assert.equal(mod.messages('one/a.fgd'), '');
    mod.readsOf(/./);
    assert.equal(mod.messages('two/a.fgd'), '');
    assert.deepEqual(mod.readsOf(/\.(?:qc|pak)$/), ['two/own/b.qc']);
    mod.save('src/a.qc', codeWith('draught'));
    assert.deepEqual(mod.readsOf(/\.qc$/), ['src/a.qc']);
    for (const name of ['one', 'two'])
      assert.match(mod.messages(`${name}/a.fgd`), /no key 'depth'/);
  });

  it("leaves one project's game as it is when another's changes", () => {
    const mod = modWith({
      ...LINKED,
      'b/a.fgd': FGD,
      'b/fgdconfig.json': linking({ maps: ['.'] }),
      'b/a.map': entity('a'),
    });
    const before = mod.workspace.games.of(at('a.fgd'));
    mod.messages('b/a.fgd');
    mod.files.set(at('b/b.map'), entity('b'));
    mod.workspace.otherFilesChanged([at('b/b.map')]);
    assert.equal(mod.workspace.games.of(at('b/a.fgd')).maps.paths.length, 2);
    assert.equal(mod.workspace.games.of(at('a.fgd')), before);
  });

  for (const [what, change] of [
    ['is unlinked', (mod) => mod.save('fgdconfig.json', '{}')],
    ['loses its last FGD', (mod) => mod.save('a.fgd', undefined)],
  ]) {
    it(`frees the code, and reads it no more, once it ${what}`, async () => {
      const mod = modWith({
        ...LINKED,
        ...Object.fromEntries([1, 2, 3].map((n) => [`more${n}/b.qc`, ''])),
      });
      const indexes = [1, 2, 3].map((n) => {
        mod.save('fgdconfig.json', linking({ code: ['src', `more${n}`] }));
        mod.messages();
        return new WeakRef(mod.workspace.games.of(at('a.fgd')).code);
      });
      change(mod);
      mod.readsOf(/./);
      mod.save('src/a.qc', codeWith('draught'));
      assert.deepEqual(mod.readsOf(/\.qc$/), []);
      await new Promise(setImmediate);
      setFlagsFromString('--expose-gc');
      runInNewContext('gc')();
      assert.deepEqual(
        indexes.map((index) => index.deref() !== undefined),
        [false, false, false],
      );
    });
  }

  it('uses none of the code while one of its folders is missing', () => {
    const mod = modWith({
      ...LINKED,
      'fgdconfig.json': linking({ code: ['src', 'shared'] }),
      'src/a.qc': codeWith('draught'),
    });
    assert.match(mod.messages(), /^The folder '.*shared' of 'game.code' was not found[^\n]*$/);
    assert.equal(mod.workspace.games.of(at('a.fgd')).code, undefined);
  });

  it('reads a folder once for each code page that names it', () => {
    const inPage = (encoding) => JSON.stringify({ encoding, game: { code: ['../src'] } });
    const mod = modWith({
      'ru/a.fgd': FGD,
      'ru/fgdconfig.json': inPage('windows-1251'),
      'ja/a.fgd': FGD,
      'ja/fgdconfig.json': inPage('shift_jis'),
      'src/a.qc': codeWith('depth'),
    });
    for (const name of ['ru', 'ja']) assert.equal(mod.messages(`${name}/a.fgd`), '');
    assert.deepEqual(mod.readsOf(/\.qc$/), ['src/a.qc', 'src/a.qc']);
  });

  it('stops saying that a reading is paused as soon as it is resumed', () => {
    const mod = modWith(LINKED, { inBackground: true });
    mod.messages();
    [...mod.scheduled][0].pause('was cancelled');
    const state = () => mod.workspace.games.statusOf(at('a.fgd'))[0].state;
    assert.equal(state(), 'paused');
    mod.workspace.games.resume();
    assert.equal(state(), 'reading');
  });

  it('stops a reading that is let go of halfway', () => {
    const mod = modWith({ ...LINKED, 'src/b.qc': '', 'src/c.qc': '' }, { inBackground: true });
    mod.messages();
    const steps = [...mod.scheduled][0].steps();
    steps.next();
    mod.save('fgdconfig.json', '{}');
    Array.from(steps);
    assert.deepEqual(mod.readsOf(/\.qc$/), []);
  });

  for (const [how, resume] of [
    ['on request', (mod) => mod.workspace.games.resume()],
    [
      'when the setting changes',
      (mod) => ['{}', LINKED['fgdconfig.json']].forEach((text) => mod.save('fgdconfig.json', text)),
    ],
  ]) {
    it(`says that a cancelled reading is paused, and resumes ${how}`, () => {
      const mod = modWith({ ...LINKED, 'src/a.qc': codeWith('draught') }, { inBackground: true });
      mod.messages();
      const [work] = mod.scheduled;
      const steps = work.steps();
      steps.next();
      steps.next();
      steps.return();
      work.pause('was cancelled');
      mod.save('a.fgd', FGD);
      mod.finish();
      const [paused, ...others] = diagnose(mod.workspace, at('a.fgd'));
      assert.match(
        `${paused.severity} ${paused.message}`,
        /^information .*cancelled, so it is paused/,
      );
      assert.deepEqual([paused.fixes()[0].command[0], others], ['resumeGame', []]);
      resume(mod);
      mod.messages();
      mod.finish();
      assert.match(mod.messages(), /^The game's code has no key 'depth'/);
    });
  }
});

describe('after changes to the files of a game', function () {
  this.timeout(0);
  const WHOLE_FGD =
    '@PointClass model({ "path": "progs/a.mdl", "frame": 1 }) = misc_buoy [ depth(integer) : "Depth" ]\n';
  const CONTENTS = {
    qc: [codeWith('depth'), codeWith('draught'), '.vector depth;'],
    map: [entity('misc_buoy', { depth: 1 }), entity('misc_buoy', { depth: '1 2 3' }), '{ "cut'],
    mdl: [QUAKE_MDL, MD2, Buffer.from('IDPO')],
    pak: [pak({ 'progs/a.mdl': MD2 }), pak({ 'progs/b.mdl': MD2 }), Buffer.from('PACK')],
  };
  const FOLDERS = [
    'src',
    'src/in',
    'src/.old',
    'maps',
    'maps/in',
    'maps/.history',
    'maps/autosave',
    'game',
    'game/progs',
  ];
  const folder = fc.constantFrom(...FOLDERS);
  const endingsIn = (name) =>
    ({ src: ['qc'], map: ['map'], gam: ['mdl', 'pak'] })[name.slice(0, 3)];
  const file = fc
    .tuple(folder, fc.constantFrom('a', 'a', 'b'), fc.nat(1))
    .map(([name, stem, index]) => `${name}/${stem}.${endingsIn(name).at(-index)}`);
  const change = fc.oneof(
    { weight: 4, arbitrary: fc.record({ write: file, content: fc.nat(2) }) },
    fc.record({ from: fc.oneof(file, folder) }),
    fc.record({ from: file, to: file }),
    fc.record({ from: folder, to: folder }),
  );

  /** Makes a change, and gives the paths that a watcher would report. */
  function apply(files, { write, content, from, to }) {
    if (write) {
      files.set(at(write), CONTENTS[write.split('.').at(-1)][content]);
      return [at(write)];
    }
    const moved = [...files].filter(
      ([path]) => path === at(from) || path.startsWith(`${at(from)}/`),
    );
    for (const [path] of moved) files.delete(path);
    for (const [path, text] of to ? moved : [])
      files.set(at(to) + path.slice(at(from).length), text);
    return [from, to].filter(Boolean).map(at);
  }

  function answersOf(workspace) {
    const { code, maps, assets, problems } = workspace.games.of(at('a.fgd'));
    return JSON.stringify({
      diagnostics: diagnose(workspace, at('a.fgd')),
      code: code && [...code.declaringFiles()],
      maps: maps?.paths,
      assets: ['a', 'b'].map((name) => assets?.find(`progs/${name}.mdl`)?.diskPath),
      problems,
    });
  }

  it('the answers equal those of a new process, even if a change comes during a read', () =>
    fc.assert(
      fc.property(
        fc.array(fc.tuple(change, fc.nat(12)), { minLength: 1, maxLength: 10, size: 'max' }),
        (changes) => {
          const mod = modWith(
            {
              'a.fgd': WHOLE_FGD,
              'fgdconfig.json': linking({ code: ['src'], maps: ['maps'], assets: ['game'] }),
              'src/a.qc': CONTENTS.qc[0],
              'maps/a.map': CONTENTS.map[0],
              'game/a.pak': CONTENTS.pak[0],
            },
            { inBackground: true },
          );
          function* background() {
            for (;;) {
              mod.messages();
              const work = [...mod.scheduled].find(({ isDue }) => isDue);
              if (work) yield* work.steps();
              yield work ? 0 : 'idle';
            }
          }
          const worker = background();
          for (const [made, steps] of changes) {
            for (let step = 0; step < steps; step++) worker.next();
            mod.workspace.changedOnDisk(apply(mod.files, made));
          }
          while (worker.next().value !== 'idle');
          assert.equal(answersOf(mod.workspace), answersOf(workspaceOf(mod.files, 'trenchbroom')));
        },
      ),
      settings(600),
    ));
});
