import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { name, version } from '../../package.json';
import { NODE_BUNDLE } from '../../scripts/bundle';
import { run } from '../../scripts/run';
import { folderWith } from '../support/folder';
import { installNode, underWine } from './runtimes';

describe('the packed command', () => {
  const folder = folderWith();
  const args = [join(folder, 'scenarios.js'), join(folder, 'package/dist/fgd.js')];
  before(() => {
    run('npm', ['pack', '--silent', '--pack-destination', folder]);
    run('tar', ['xf', `${name}-${version}.tgz`], folder);
    buildSync({ ...NODE_BUNDLE, entryPoints: ['test/platforms/scenarios.ts'], outdir: folder });
  });

  function assertPassed({ status, log }, runtime) {
    console.log(log.replace(/^(?=.)/gm, '      '));
    assert.ok(log.includes(runtime) && log.includes('ok   '));
    assert.equal(status, 0);
  }

  for (const release of ['20.19.0', '22.12.0']) {
    it(`works on Node.js ${release}`, () => {
      const { status, stdout } = spawnSync(installNode('linux', release), args, {
        encoding: 'utf8',
      });
      assertPassed({ status, log: stdout }, `linux v${release}`);
    });
  }

  it("works on Windows's Node.js, under Wine", () => {
    const onDrive = args.map((path) => `Z:${path.replaceAll('/', '\\')}`);
    assertPassed(underWine([installNode('win', '20.20.0'), ...onDrive], folder), 'win32 v20.20.0');
  });
});
