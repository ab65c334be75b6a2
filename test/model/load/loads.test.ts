import assert from 'node:assert/strict';
import { finalClasses } from '../../../server/src/model/load/links';
import { fixture } from '../../support/fixture';

describe('a fragment with several includers', () => {
  it('takes its bases from the one that supplies the most', () => {
    for (const [poor, rich] of ['ab', 'ba']) {
      const { cursor } = fixture(
        `
        @PointClass base(B) = lamp$0 []
        //- ${poor}.fgd
        @include "main.fgd"
        //- ${rich}.fgd
        @BaseClass = B [ light(integer) ]
        @include "main.fgd"`,
        'hammer4',
      );
      assert.deepEqual([...cursor.resolved.members.keys()], ['light']);
    }
  });

  it('takes their editor only if they agree on it', () => {
    const HAMMER = '@NPCClass = crow [ input Fly(void) ]';
    const TRENCHBROOM = '@PointClass model({ path: "a.mdl" }) = buoy []';
    const chosen = (...includers) => {
      const files = includers.map(
        (text, index) => `//- ${index}.fgd\n@include "main.fgd"\n${text}`,
      );
      const { workspace, path } = fixture(['@PointClass = lamp []', ...files].join('\n'));
      return workspace.targets.of(path).how;
    };
    assert.equal(chosen(HAMMER, HAMMER), 'detected');
    assert.equal(chosen(TRENCHBROOM, TRENCHBROOM), 'detected');
    assert.equal(chosen(HAMMER, TRENCHBROOM), 'guessed');
  });
});

it('@exclude removes a class, but not one of that name which follows', () => {
  const { workspace, path } = fixture(
    '@PointClass = a []\n@PointClass = b []\n@exclude a\n@exclude b\n@PointClass = b []',
    'source2',
  );
  assert.deepEqual(
    finalClasses(workspace.mainLoad(path), () => true).map(({ name }) => name),
    ['b'],
  );
});
