import assert from 'node:assert/strict';
import { fgd, folderWith } from '../support/command';

const database = (root, keys) => ({
  [`${root}/bases/Lit.fgd`]: `@BaseClass = Lit\n[\n${keys}\n]\n`,
  [`${root}/point/lamp.fgd`]: '@PointClass base(Lit) = lamp\n[\n]\n',
  [`${root}/point/bell.fgd`]: '@PointClass = bell\n[\n]\n',
});

describe('fgd diff of HammerAddons folders', () => {
  const folder = folderWith({
    ...database('old', 'glow(string) : "Glow"\nhum[P2](string) : "Hum"'),
    ...database('new', 'glow(string) : "Glow"'),
    'loose/a.fgd': '@PointClass = a []',
    'loose/b.fgd': '@PointClass = b []',
  });
  const changes = (args) =>
    JSON.parse(fgd(folder, `diff -f json ${args}`).out).map(
      (one) => `${one.class} ${one.member} ${one.change}`,
    );

  it('compares the whole databases, for the tags that are given', () => {
    assert.deepEqual(changes('old new'), ['Lit hum removed']);
    assert.deepEqual(changes('--tags P2 old new'), ['Lit hum removed']);
    assert.deepEqual(changes('--tags TF2 old new'), []);
  });

  it('compares a folder with a file that was built from it', () => {
    fgd(folder, 'convert --to hammer4 --tags P2 old -o built.fgd');
    assert.deepEqual(changes('--tags P2 built.fgd old'), []);
    assert.deepEqual(changes('--tags P2 built.fgd new'), ['Lit hum removed']);
  });

  it('refuses a folder of unrelated files', () => {
    const { status, err } = fgd(folder, 'diff loose new');
    assert.equal(status, 2);
    assert.match(err, /'loose' are not one HammerAddons database/);
  });
});
