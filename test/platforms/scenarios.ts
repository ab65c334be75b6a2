/**
 * Runs on the Node.js under test: `node scenarios.js COMMAND`. It is bundled, and prints one line
 * for each scenario.
 */
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { connect } from '../support/client';
import { folderWith } from '../support/folder';

const command = process.argv[2];
const UNTIDY = '@PointClass=a []\r\n';
const WRONG = '@PointClass base(Gone) = a []\r\n';
const MOD = {
  'My Mod/main.fgd': '@BaseClass = B []\r\n@include "FGD\\items.fgd"\r\n',
  'My Mod/fgd/items.fgd': '@PointClass base(B) = a []\r\n',
  'My Mod/wrong.fgd': WRONG,
};

const fgd = (cwd, ...args) =>
  spawnSync(process.execPath, [command, ...args], { cwd, encoding: 'utf8' });
const filesIn = ({ stdout }) => JSON.parse(stdout).map(({ file }) => file);

const EVERYWHERE = {
  'check finds the one error'() {
    const result = fgd(folderWith(MOD), 'check', '-f', 'json', 'My Mod');
    assert.deepEqual([result.status, filesIn(result)], [1, ['My Mod/wrong.fgd']]);
  },
  'check expands a wildcard'() {
    const folder = join(folderWith(MOD), 'My Mod');
    assert.deepEqual(filesIn(fgd(folder, 'check', '-f', 'json', '*.fgd')), ['wrong.fgd']);
  },
  'format writes, and keeps CRLF'() {
    const folder = folderWith({ 'a.fgd': UNTIDY });
    assert.equal(fgd(folder, 'format', '--write', 'a.fgd').status, 0);
    assert.equal(readFileSync(join(folder, 'a.fgd'), 'utf8'), '@PointClass = a []\r\n');
  },
  'convert writes JSON'() {
    const { stdout } = fgd(folderWith(MOD), 'convert', '--to', 'json', 'My Mod/main.fgd');
    assert.equal(JSON.parse(stdout).classes[1].origin.file, 'fgd/items.fgd');
  },
  async 'the server renames in an unsaved file that is included in another letter case'() {
    // Some editors spell a drive as Node.js does, which is not the server's way.
    const client = await connect(command, join(folderWith(MOD), 'My Mod'), {
      uriOfPath: (path) => pathToFileURL(path).href,
    });
    const items = process.platform === 'win32' ? 'Fgd/Items.fgd' : 'fgd/items.fgd';
    client.open('main.fgd', MOD['My Mod/main.fgd']);
    client.open(items, `\r\n${MOD['My Mod/fgd/items.fgd']}`);
    const diagnostics = await client.diagnostics(items);
    const position = { line: 0, character: 13 };
    const { changes } = await client.ask('rename', 'main.fgd', { position, newName: 'C' });
    await client.stop();
    assert.deepEqual(diagnostics, []);
    assert.equal(changes[client.uri(items)][0].range.start.line, 1);
  },
};

const ON_WINDOWS = {
  'reports have clean forward slashes'() {
    const report = (format, path) => fgd(folderWith(MOD), 'check', '-f', format, path);
    for (const path of ['.\\My Mod\\', 'My Mod\\*.fgd']) {
      assert.match(report('text', path).stdout, /^(?:\.\/)?My Mod\/wrong.fgd:1:18/);
      assert.match(report('github', path).stdout, /file=My Mod\/wrong.fgd,/);
      assert.match(report('sarif', path).stdout, /"uri": "My%20Mod\/wrong.fgd"/);
    }
  },
  'a file that is named in another letter case is still found by its includer'() {
    assert.equal(fgd(folderWith(MOD), 'check', 'my mod\\FGD\\ITEMS.fgd').status, 0);
  },
  'a file that another program holds is left whole, with the cause'() {
    const folder = folderWith({ 'a.fgd': UNTIDY });
    const held = openSync(join(folder, 'a.fgd'), 'r');
    const { status, stderr } = fgd(folder, 'format', '--write', 'a.fgd');
    closeSync(held);
    assert.match(stderr, /open in another program/);
    assert.deepEqual(
      [status, readdirSync(folder), readFileSync(join(folder, 'a.fgd'), 'utf8')],
      [2, ['a.fgd'], UNTIDY],
    );
  },
  async 'a file that is held only for a moment is written'() {
    const folder = folderWith({ 'a.fgd': UNTIDY });
    const held = openSync(join(folder, 'a.fgd'), 'r');
    const child = spawn(process.execPath, [command, 'format', '--write', 'a.fgd'], { cwd: folder });
    const exit = once(child, 'exit');
    const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
    // The temporary file shows that the command has come to the rename.
    while (readdirSync(folder).length < 2 && child.exitCode === null) await pause(10);
    await pause(100);
    closeSync(held);
    assert.equal((await exit)[0], 0);
  },
};

async function main() {
  const scenarios = { ...EVERYWHERE, ...(process.platform === 'win32' && ON_WINDOWS) };
  console.log(`${process.platform} ${process.version}`);
  for (const [title, scenario] of Object.entries(scenarios)) {
    try {
      await scenario();
      console.log(`ok   ${title}`);
    } catch (error) {
      console.log(`FAIL ${title}: ${error.stack}`);
      process.exitCode = 1;
    }
  }
  process.exit();
}

main();
