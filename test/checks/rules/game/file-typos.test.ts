import assert from 'node:assert/strict';
import { SpellingIndex } from '../../../../server/src/base/near-spellings';
import { plainlyMeantBy } from '../../../../server/src/checks/rules/game/file-typos';

const meantBy = (missing, ...names) => plainlyMeantBy(missing, new SpellingIndex(names));

describe("a typo in a file's name", () => {
  for (const [what, missing, name] of [
    ['two letters that changed places', 'soldeir', 'soldier'],
    ['such a change in a short word, in any letter case', 'H_Orge2', 'h_OGRE2'],
    ['a letter too few', 'solier', 'soldier'],
    ['a letter too many', 'solddier', 'soldier'],
    ['half of a double s', 'misile', 'missile'],
    ['a wrong vowel', 'g_granade', 'g_grenade'],
  ])
    it(`may be ${what}`, () => assert.equal(meantBy(missing, 'other', name), name));

  for (const [what, ...pairs] of [
    ['a number', 'wind2 wind3', 'windmill windmill2', 'windmill12 windmill21'],
    ['a prefix', 'v_shotgun g_shotgun', 'soldier h_soldier', 'hgrunts hwgrunts'],
    ['a suffix', 'doorway_a doorway_e', 'chamber chambert', 'rotator_lf rotator_fl'],
    ['a plural', 'grenade grenades', 'rocketbox rocketsbox'],
    ['another way to spell an ending', 'bodyarmor bodyarmour', 'shotgun shotgn'],
    ['a change in a short word', 'te_sing te_swing', 'blank blink', 'plant planet'],
    ['another consonant', 'fireball firewall'],
    ['a separator', 'rocketbox rocket_box'],
    ['the name itself', 'soldier soldier', 'missile missile'],
  ]) {
    it(`is not ${what}`, () => {
      for (const [one, other] of pairs.map((pair) => pair.split(' ')))
        assert.deepEqual([meantBy(one, other), meantBy(other, one)], [undefined, undefined], one);
    });
  }

  it('is not one more of a family', () => {
    assert.equal(meantBy('boxarounds', 'boxerounds'), 'boxerounds');
    assert.equal(meantBy('boxarounds', 'boxerounds', 'boxirounds'), undefined);
  });
});
