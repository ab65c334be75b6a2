import assert from 'node:assert/strict';
import { describeBounds } from '../../../../server/src/protocol/preview';
import { GOLDSRC_MDL, withAssets } from '../../../support/games/assets';
import { concat, f32, i16, i32, u8 } from '../../../support/games/binary';
import {
  boneRow,
  QUARTER,
  sourceMdl,
  sourceModel,
  STAND,
  QUATERNION_48,
} from '../../../support/games/source-model';

const UPRIGHT = '0 0 0 to 8 16 24';
const LIFTED = '0 0 4 to 8 16 28';
const LYING = '0 0 -16 to 8 24 0';

const drawFile = (files, pose = {}) =>
  withAssets('', files).assets.draw('a.mdl', { skin: 0, frame: 0, ...pose }, false);
const draw = (model, others = {}, pose = {}) =>
  drawFile({ ...sourceModel('a', model), ...others }, pose);
const boundsOf = (...args) => describeBounds(draw(...args).bounds);

describe('a Source model', () => {
  const turn64 = Buffer.alloc(8);
  turn64.writeBigUInt64LE(BigInt(Math.round((QUARTER + 1) * 2 ** 20)) | (1n << 41n) | (1n << 62n));
  const halfFloats = i16(0, 0, 0x4400);
  // It starts at w, so that z is the part that is left out.
  const smallest = i16(0x8000 + 0x4000 + 16382, 0x8000 + 0x4000 + 16383, 0x4000);
  const byFrame = (flags, constants, frame) => ({
    animationFlags: 0x40,
    data: concat(
      i32(28, 28 + concat(constants).length, 0, 0, 0, 0),
      u8(flags, 0, 0, 0),
      constants,
      frame,
    ),
  });

  for (const [form, sequence, bounds] of [
    ['a turn in 48 bits', STAND, UPRIGHT],
    ['a turn in 64 bits, and a place', { data: boneRow(0, 0x21, turn64, halfFloats) }, LIFTED],
    [
      'runs of angles and places',
      { data: boneRow(0, 0xc, i16(12, 0, 0, 0, 0, 10), u8(1, 1), i16(10), u8(1, 1), i16(4)) },
      LIFTED,
    ],
    ['sections', { ...STAND, inSections: true }, UPRIGHT],
    ['constants', byFrame(0x22, [QUATERNION_48, f32(0, 0, 4)], []), LIFTED],
    ['frames', byFrame(0x81, [halfFloats], [smallest]), LIFTED],
  ])
    it(`stands up in an animation that is stored as ${form}`, () => {
      assert.equal(boundsOf({ sequences: [{ name: 'a', ...sequence }] }), bounds);
    });

  it('takes an animation from its .ani file', () => {
    const blocks = { 'models/blocks.ani': concat(Buffer.alloc(16), STAND.data) };
    assert.equal(boundsOf({ sequences: [{ name: 'a', data: '', block: 1 }] }, blocks), UPRIGHT);
  });

  it('carries a bone along with its parent, and blends a vertex between two', () => {
    const bones = [{ name: 'hip' }, { name: 'arm', parent: 0, lift: 10 }];
    assert.equal(boundsOf({ bones, weights: [0, 1] }), UPRIGHT);
    const sequences = [{ name: 'reach', data: boneRow(1, 0x1, i16(0, 0, 0x4c80)) }];
    assert.equal(boundsOf({ bones, sequences, weights: [0.5, 0.5] }), '0 0 -12 to 8 24 4');
  });

  it('leaves a bone at rest to which the sequence gives no weight', () =>
    assert.equal(boundsOf({ sequences: [{ ...STAND, weights: [0] }] }), LYING));

  it('has the sequences of the models that it includes, whose bones are matched by name', () => {
    const moves = sourceMdl({
      bones: [{ name: 'tail' }, { name: 'HIP' }],
      sequences: [
        { name: 'stand', data: boneRow(1, 0x2, QUATERNION_48) },
        { name: 'lie', data: u8(255) },
      ],
      includes: ['a.mdl', 'moves.mdl'],
    });
    const model = {
      sequences: [{ name: 'Stand', data: '', flags: 0x800 }],
      includes: ['moves.mdl'],
    };
    const { frames, bounds, hasUnseenFrames } = draw(model, { 'moves.mdl': moves });
    assert.deepEqual(
      [frames, describeBounds(bounds), hasUnseenFrames],
      [['stand', 'lie'], UPRIGHT, false],
    );
    assert.equal(boundsOf(model, { 'moves.mdl': moves }, { frameName: 'LIE' }), LYING);
  });

  it('needs no pose if it is a static prop', () => {
    const { bounds, notes } = draw({ flags: 0x10 });
    assert.deepEqual([describeBounds(bounds), notes], [LYING, []]);
  });

  it('has the body that is asked for', () =>
    assert.equal(boundsOf({}, {}, { body: 1 }), '0 0 0 to 16 32 48'));

  for (const [model, why] of [
    [{ sequences: [], includes: ['moves.mdl'] }, "needs 'moves.mdl', which was not found"],
    [{ sequences: [{ ...STAND, block: 1 }] }, "needs 'models/blocks.ani', which was not found"],
    [{ sequences: [{ ...STAND, flags: 0x4 }] }, 'has this sequence only to add to another one'],
  ])
    it(`is drawn as it is stored, and says so, if it ${why}`, () => {
      const { bounds, notes } = draw(model);
      assert.deepEqual(
        [describeBounds(bounds), notes],
        [LYING, [`It could not be posed, because it ${why}.`]],
      );
    });
});

describe('a GoldSrc model', () => {
  const changed = (offset, bytes) => {
    const mdl = Buffer.from(GOLDSRC_MDL);
    bytes.copy(mdl, offset);
    return mdl;
  };

  it('takes a sequence of another group from the numbered file, or says that it cannot', () => {
    const mdl = changed(GOLDSRC_MDL.readInt32LE(168) + 156, i32(1));
    assert.equal(
      describeBounds(drawFile({ 'a.mdl': mdl, 'a01.mdl': GOLDSRC_MDL }).bounds),
      UPRIGHT,
    );
    assert.equal(drawFile({ 'a.mdl': mdl }).whyUnposed, "needs 'a01.mdl', which was not found");
  });

  it('has the body that is asked for', () => {
    const part = GOLDSRC_MDL.readInt32LE(208);
    const model = GOLDSRC_MDL.readInt32LE(part + 72);
    const blankAndReal = concat(Buffer.alloc(112), GOLDSRC_MDL.subarray(model, model + 112));
    const files = {
      'a.mdl': concat(changed(part + 64, i32(2, 1, GOLDSRC_MDL.length)), blankAndReal),
    };
    assert.equal(drawFile(files).message, 'has nothing to draw');
    assert.equal(describeBounds(drawFile(files, { body: 1 }).bounds), UPRIGHT);
  });
});
