import { expectDiagnostics } from '../../support/fixture';

const MOD = '//- game/ranch/ranch.fgd\n@include "base.fgd"\n@PointClass base(Named) = a []\n';
const BASE = '@BaseClass = Named []\n';
const gameInfo = (...rows) =>
  `"GameInfo"\n{\n FileSystem\n {\n SearchPaths\n {\n${rows.join('\n')}\n}\n}\n}\n`;

describe("an include in one of the game's folders", () => {
  it('is found through the search paths of gameinfo.gi', () =>
    expectDiagnostics(
      `${MOD}//- game/ranch/gameinfo.gi\n${gameInfo('Game ranch', 'Game "barn" // shared')}//- game/barn/base.fgd\n${BASE}`,
    ));

  it('is not looked for in a path that is not for the game', () =>
    expectDiagnostics(
      `${MOD.replace('"base.fgd"', '«"base.fgd"»')}//- game/ranch/gameinfo.gi\n${gameInfo('Write barn')}//- game/barn/base.fgd\n${BASE}`,
      [/^warning unresolved-include: .* was not found/],
    ));

  it('is found in core when gameinfo.gi is broken or absent', () => {
    expectDiagnostics(`${MOD}//- game/ranch/gameinfo.gi\n} "x\n//- game/core/base.fgd\n${BASE}`);
    expectDiagnostics(`${MOD}//- game/core/base.fgd\n${BASE}`);
  });

  it('is found in the bin beside a Source mod, but not by TrenchBroom', () => {
    const rest = `//- game/ranch/GameInfo.txt\n\n//- game/bin/base.fgd\n${BASE}`;
    expectDiagnostics(MOD + rest, [], 'hammer4');
    expectDiagnostics(
      MOD.replace('"base.fgd"', '«"base.fgd"»') + rest,
      [/^error skipped-include/],
      'trenchbroom',
    );
  });
});
