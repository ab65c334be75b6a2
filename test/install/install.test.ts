import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { name, version } from '../../package.json';
import { ROOT, run } from '../../scripts/run';
import { connect } from '../support/client';
import { folderWith } from '../support/command';
import { jmf, rmf } from '../support/games/saved-maps';

const WRONG = '@PointClass base(Gone) = a []';

function tarball() {
  const folder = folderWith();
  run('npm', ['pack', '--silent', '--pack-destination', folder]);
  return join(folder, `${name}-${version}.tgz`);
}

describe('installed into an empty folder', () => {
  for (const [from, source] of Object.entries({
    'the tarball': tarball,
    'a git URL': () => `git+${pathToFileURL(ROOT).href}`,
  })) {
    it(`from ${from}, the commands, the server, the library and its types work`, async () => {
      const folder = folderWith({ 'package.json': '{ "private": true }', 'a.fgd': WRONG });
      run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', source()], folder);
      const fgd = (...args) =>
        spawnSync(join(folder, 'node_modules/.bin/fgd'), args, {
          cwd: folder,
          encoding: 'utf8',
          shell: process.platform === 'win32',
        });
      const { status, stdout } = fgd('check', 'a.fgd');
      assert.deepEqual([status, /\[(.*)\]/.exec(stdout)[1]], [1, 'undefined-base']);

      assert.equal(fgd('check', '--encoding', 'shift_jis', 'a.fgd').status, 1);

      const mod = join(ROOT, 'examples/lighthouse/lighthouse.fgd');
      assert.match(fgd('check', mod).stdout, /\[not-in-game\]/);
      assert.match(fgd('report', mod).stdout, /misc_gull[^]*misc_beacon {2}2 entities in 1 map/);
      const changes = fgd('diff', mod, 'a.fgd');
      assert.equal(changes.status, 1);
      assert.match(changes.stdout, /misc_beacon: The class was removed/);

      const code = join(ROOT, 'examples/lighthouse/code');
      assert.match(fgd('import', '--code', code).stdout, /= misc_gull[^]*speed\(float\)/);
      writeFileSync(join(folder, 'a.def'), '/*QUAKED gate (0 .5 .8) ? START_OPEN\n*/');
      assert.match(fgd('import', 'a.def', '--to', 'jack').stdout, /= gate[^]*1 : "Start open"/);

      const buoy = { entities: [{ classname: 'misc_beacon', keys: {} }] };
      const maps = folderWith({ 'bay.rmf': rmf(buoy), 'cove.jmf': jmf(buoy) });
      assert.match(
        fgd('report', '--maps', maps, mod).stdout,
        /misc_beacon {2}2 entities in 2 maps/,
      );
      writeFileSync(join(folder, 'a.h'), '#pragma GE_Type("a.ico")\ntypedef struct {');
      assert.match(fgd('check', 'a.h').stdout, /\[genesis-header\]/);

      const client = await connect(join(folder, 'node_modules', name, 'dist/fgd.js'), folder);
      client.open('a.fgd', WRONG);
      assert.equal((await client.diagnostics('a.fgd'))[0].code, 'undefined-base');
      await client.stop();

      const program = `import { check } from '${name}';\nconsole.log(check({ path: 'a.fgd' })[0]?.code.toUpperCase());\n`;
      for (const file of ['use.mjs', 'use.mts']) writeFileSync(join(folder, file), program);
      assert.equal(
        execFileSync(process.execPath, ['use.mjs'], { cwd: folder, encoding: 'utf8' }),
        'UNDEFINED-BASE\n',
      );
      run(
        process.execPath,
        [
          require.resolve('typescript/bin/tsc'),
          '--strict',
          '--noEmit',
          '--module',
          'node16',
          'use.mts',
        ],
        folder,
      );
    });
  }
});

it('installed globally from a git URL, the command works', () => {
  const [prefix, folder] = [folderWith(), folderWith({ 'a.fgd': WRONG })];
  const options = ['--global', '--prefix', prefix, '--no-audit', '--no-fund', '--loglevel=error'];
  run('npm', ['install', ...options, `git+${pathToFileURL(ROOT).href}`], folder);
  const isWindows = process.platform === 'win32';
  const { stdout } = spawnSync(join(prefix, isWindows ? '' : 'bin', 'fgd'), ['check', 'a.fgd'], {
    cwd: folder,
    encoding: 'utf8',
    shell: isWindows,
  });
  assert.match(stdout, /\[undefined-base\]/);
});
