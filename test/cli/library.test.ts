import assert from 'node:assert/strict';
import { join } from 'node:path';
import { check, format, parse, resolve } from '../../server/src/index';
import { folderWith } from '../support/command';

describe('the library', () => {
  const path = join(
    folderWith({
      'a.fgd': '@include "b.fgd"\n@PointClass base(B) = a []',
      'b.fgd': '@BaseClass = B [ k(float) : "K" : 0.5 ]',
    }),
    'a.fgd',
  );

  it('parses', () => {
    const { includes, classes, errors } = parse(
      '@include "b.fgd"\n@PointClass base(B) = a : "A" [ k(float) ',
    );
    assert.deepEqual(
      [includes, errors.map(({ code, line }) => [code, line])],
      [['b.fgd'], [['syntax', 2]]],
    );
    assert.deepEqual(classes, [
      {
        name: 'a',
        kind: 'PointClass',
        description: 'A',
        bases: ['B'],
        members: [{ kind: 'key', name: 'k', type: 'float' }],
        line: 2,
      },
    ]);
  });

  it('checks text and files', () => {
    assert.deepEqual(
      check('@PointClass = a [ k(float) : "K" : 0.5 ]', { targets: ['hammer4'] }).map(
        ({ code }) => code,
      ),
      ['quoting'],
    );
    assert.deepEqual(check({ path }), []);
    assert.throws(() => check({ path: `${path}x` }), /does not exist/);
    assert.throws(() => check('', { targets: ['quake'] }), /not a target/);
  });

  it('resolves', () => assert.equal(resolve({ path }).classes[1].keys[0].origin.file, 'b.fgd'));
  it('formats', () =>
    assert.equal(
      format('@PointClass=a\n[\nk(float)\n]', { indent: '  ' }),
      '@PointClass = a\n[\n  k(float)\n]',
    ));
});
