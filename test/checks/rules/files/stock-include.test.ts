import assert from 'node:assert/strict';
import { expectDiagnostics } from '../../../support/fixture';

const addOn = (path) => `@include «"${path}"»\n@PointClass base(Targetname, Angles) = buoy []`;

describe('a missing include', () => {
  for (const [path, owner] of [
    ['base.fgd', 'each Source and Source 2 game'],
    ['../../bin/halflife2.fgd', 'Half-Life 2 and the games that build on it'],
    ['Quake.FGD', 'TrenchBroom and J.A.C.K'],
    ['sven-coop', 'Sven Co-op'],
  ]) {
    it(`of ${path} is one warning, with an action that looks for it`, () => {
      const [found] = expectDiagnostics(addOn(path), [
        new RegExp(`^warning unresolved-include: .* game's own FGD.* comes with ${owner}\\. Add`),
      ]);
      assert.deepEqual(found.fixes()[0].command, ['findGameFgd', path]);
    });
  }

  for (const path of ['my_base.fgd', 'base/items.fgd', 'base.txt', '.fgd'])
    it(`of ${path} is an error`, () => expectDiagnostics(addOn(path), [/^error .*was not found/]));

  it("of a game's FGD that is there, but cannot be read, is an error", () =>
    expectDiagnostics(`${addOn('base.fgd')}\n//- base.fgd/a.txt\n`, [/^error /]));
});
