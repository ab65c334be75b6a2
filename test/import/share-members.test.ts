import assert from 'node:assert/strict';
import { finish } from '../../server/src/base/steps';
import { shareMembers } from '../../server/src/import/draft/share-members';

const key = (name, source) => ({ kind: 'key', name, type: 'string', source });
const point = (name, ...members) => ({ role: 'point', name, members, flags: [] });
const outline = (classes, isAlone = false) =>
  finish(shareMembers(classes, () => isAlone)).map(
    ({ name, bases, members }) => `${name}(${bases}) ${members.map((member) => member.name)}`,
  );

describe('sharing members', () => {
  const [named, lid, heat] = [key('name', 'Named'), key('lid', 'Pot'), key('heat', 'Pot')];
  const classes = [point('a', named), point('b', named, lid, heat), point('c', named, lid, heat)];

  it('lets a base inherit what all of its classes have, unless it is to stand alone', () => {
    assert.deepEqual(outline(classes), [
      'Named() name',
      'Pot(Named) lid,heat',
      'a(Named) ',
      'b(Pot) ',
      'c(Pot) ',
    ]);
    assert.deepEqual(outline(classes, true).slice(1, 4), [
      'Pot() lid,heat',
      'a(Named) ',
      'b(Named,Pot) ',
    ]);
  });

  it('gives no base the name of a class, or of another base', () => {
    const holding = (member, ...names) => names.map((name) => point(name, member));
    const basesOf = (drafts) => outline(drafts).filter((line) => line.includes('() '));
    assert.deepEqual(basesOf(holding(lid, 'pot', 'b', 'c')), ['PotLid() lid']);
    assert.deepEqual(basesOf([...holding(lid, 'a', 'b', 'c'), ...holding(heat, 'd', 'e', 'f')]), [
      'Pot() lid',
      'PotHeat() heat',
    ]);
  });

  it('keeps a base whole where one class of many has its own form of a key', () => {
    const many = [...'abcdefghij'].map((name) => point(name, lid, heat));
    const lines = outline([...many, point('odd', lid, key('heat', 'Odd'))]);
    assert.deepEqual(
      [lines[0], lines[1], lines.at(-1)],
      ['Pot() lid,heat', 'a(Pot) ', 'odd(Pot) heat'],
    );
  });
});
