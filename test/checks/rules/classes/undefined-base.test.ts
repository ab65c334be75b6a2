import assert from 'node:assert/strict';
import { fixAll } from '../../../../server/src/checks/fixes/fix-all';
import { applyEdits } from '../../../../server/src/syntax/lines';
import { expectDiagnostics, fixture } from '../../../support/fixture';

const lamp = (helpers) =>
  `@BaseClass = Named []\n@BaseClass = Lit []\n@PointClass ${helpers} = lamp []`;

describe('a base whose right name is listed already', () => {
  for (const [before, after] of [
    ['base(Named, Lit, «named»)', 'base(Named, Lit)'],
    ['base(«named», Lit, Named)', 'base(Lit, Named)'],
    ['base(Named, «Naned», Lit)', 'base(Named, Lit)'],
    ['base(Named) base(«named»)', 'base(Named) '],
  ]) {
    it(`is removed from ${before}, and only on request`, () => {
      const [found] = expectDiagnostics(lamp(before), [/^error .*listed already/], 'hammer4');
      const [{ edits, safe }] = found.fixes();
      assert.deepEqual(
        [applyEdits(fixture(lamp(before)).file.text, edits), safe],
        [lamp(after), false],
      );
    });
  }

  it('is not written twice by --fix', () => {
    const { workspace, path } = fixture(lamp('base(named, NAMED, lit)'), 'hammer4');
    assert.equal(fixAll(workspace, path).text, lamp('base(Named, NAMED, Lit)'));
  });

  it('is not removed together with a comment', () => {
    const [found] = expectDiagnostics(lamp('base(Named, // Why.\n«named»)'), [/listed/], 'hammer4');
    assert.deepEqual(found.fixes(), []);
  });
});

describe("the advice to 'preload'", () => {
  const ONE = '@PointClass base(«Targetname») = relay []';
  const MANY = `@PointClass base(«Targetname», Target) = relay []
    @PointClass base(Targetname, Target, Glow) = lantern []`;
  const mentions = ([{ message, fixes }]) =>
    [
      message,
      fixes()
        .map(({ title }) => title)
        .join(),
    ].map((text) => text.includes('preload'));

  for (const source of [ONE, MANY]) {
    it(`is for an editor that loads several FGDs: ${source.slice(0, 40)}`, () => {
      assert.deepEqual(mentions(expectDiagnostics(source, [/./], 'hammer4')), [true, true]);
      assert.deepEqual(mentions(expectDiagnostics(source, [/include/], 'trenchbroom')), [
        false,
        false,
      ]);
    });
  }

  it('is not for a whole game', () => {
    const found = expectDiagnostics(`@SolidClass = worldspawn []\n${ONE}`, [/./], 'hammer4');
    assert.deepEqual(mentions(found), [false, false]);
  });
});
