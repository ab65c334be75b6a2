import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { readCode } from '../../server/src/game/code/read-code';
import { gameReaders } from '../../server/src/game/readers';
import { Workspace } from '../../server/src/game/workspace';
import { failedListing } from '../../server/src/project/host';
import { readKeyValues } from '../../server/src/project/key-values';
import { fgd, folderWith, unixOnly } from '../support/command';
import { memoryHost } from '../support/memory-host';

describe('a text with CR line ends', () => {
  const withReturns = (text) => text.replaceAll('\n', '\r');

  it('is read as code', () => {
    const text = '// A bell\n#define LOUD 1\nvoid() misc_bell =\n{\n\tself.volume = LOUD;\n};\n';
    assert.match(JSON.stringify(readCode('a.qc', text)), /misc_bell/);
    assert.deepEqual(readCode('a.qc', withReturns(text)), readCode('a.qc', text));
  });

  it("is read as Valve's KeyValues", () => {
    const values = readKeyValues(withReturns('// Game\na\n{\nb c\n}\n'));
    assert.deepEqual(values, [{ path: ['a', 'b'], value: 'c' }]);
  });
});

describe('a folder of FGDs that cannot be listed', () => {
  const workspaceWith = (text, config = '{}') => {
    const files = { '/a.fgd': text, '/fgdconfig.json': config, '/sub/b.fgd': '@BaseClass = B []' };
    const host = memoryHost(new Map(Object.entries(files)));
    const list = (folder) => (folder === '/sub' ? failedListing('is locked') : host.list(folder));
    return new Workspace({ ...host, list }, gameReaders);
  };
  const messagesFor = (text, config?) =>
    diagnose(workspaceWith(text, config), '/a.fgd').map(({ message }) => message);

  it('is known to the index as unread, unless it is excluded', () => {
    const unread = (config?) => {
      const { index } = workspaceWith('', config);
      index.roots = ['/'];
      return index.unread();
    };
    assert.deepEqual([unread(), unread('{ "exclude": ["sub"] }')], [['/sub'], []]);
  });

  it('still gives an include, if it can be entered', () => {
    assert.deepEqual(messagesFor('@include "sub/b.fgd"\n@PointClass base(B) = a []'), []);
  });

  it('is not said to lack a file or a linked folder', () => {
    assert.deepEqual(messagesFor('@include "SUB/deeper/c.fgd"'), [
      "The included file 'SUB/deeper/c.fgd' may be in a folder that is locked.",
    ]);
    const [message] = messagesFor('@PointClass = a []', '{ "game": { "maps": ["sub/maps"] } }');
    assert.match(message, /'game\.maps' may be in a folder that is locked/);
    assert.match(messagesFor('@include "other/c.fgd"')[0], /was not found/);
  });

  // An administrator can list any folder, so the command is given a disk that refuses one.
  const LOCK = `const fs = require('node:fs'), { readdirSync } = fs;
    fs.readdirSync = (path, ...rest) => {
      if (path.endsWith('/sub')) throw Object.assign(new Error(), { code: 'EACCES' });
      return readdirSync(path, ...rest);
    };`;

  for (const command of ['check fgd', 'convert --to json fgd']) {
    it(`is named by '${command}', which fails`, () => {
      const folder = folderWith({ 'fgd/a.fgd': '', 'fgd/sub/b.fgd': '', 'lock.cjs': LOCK });
      const { status, out, err } = fgd(folder, command, { NODE_OPTIONS: '-r ./lock.cjs' });
      assert.deepEqual([status, out.includes('classes')], [2, false]);
      assert.match(err, /^fgd: The folder 'fgd\/sub' cannot be accessed: permission denied\./);
    });
  }

  unixOnly('is named where a wildcard leads into it', () => {
    const folder = folderWith();
    symlinkSync('loop', join(folder, 'loop'));
    assert.match(fgd(folder, 'check loop/*.fgd').err, /The folder 'loop' is a loop of symbolic/);
  });
});
