import assert from 'node:assert/strict';
import { fixture } from '../../support/fixture';

const PLAIN = '@PointClass = a [ k(integer) : "K" : 1 ]\n';
const FOR_TRENCHBROOM = '@PointClass model({ "path": "a.mdl" }) = a []\n';
const gameConfig = (name) =>
  `//- GameConfig.cfg\n{ "entities": { "definitions": ["${name}"], "scale": [a, b] } }`;

function targetOf(source) {
  const { workspace, path } = fixture(source);
  const { dialects, how, reason } = workspace.targets.of(path);
  return `${dialects[0].id} ${how}: ${reason()}`;
}

describe('clues from outside the text', () => {
  it("take an editor's name from the file's name", () => {
    assert.match(targetOf(`//- mod_JACK.fgd\n${PLAIN}`), /^jack detected: its name has 'jack'/);
    assert.match(targetOf(`//- modTB.fgd\n${PLAIN}`), /^trenchbroom /);
  });

  it('do not find a name inside a word', () => {
    assert.match(targetOf(`//- hijack.fgd\n${PLAIN}`), /^hammer3 guessed/);
  });

  it('take TrenchBroom from a GameConfig.cfg that names the file, and from no other', () => {
    assert.match(
      targetOf(PLAIN + gameConfig('main.fgd')),
      /^trenchbroom detected: GameConfig.cfg names it/,
    );
    assert.match(targetOf(PLAIN + gameConfig('other.fgd')), /^hammer3 guessed/);
  });

  it('never outweigh what the text uses', () => {
    assert.match(
      targetOf(`//- mod_JACK.fgd\n${FOR_TRENCHBROOM}`),
      /^trenchbroom detected: it uses/,
    );
  });
});
