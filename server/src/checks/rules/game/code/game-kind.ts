/** A point class that needs brushes in the game, or a brush class whose brushes the game drops. */
import { quoted } from '../../../../base/excerpts';
import { fileAndLine, placeOfSpot } from '../../../../game/classes/places';
import { isClass } from '../../../../syntax/tree';
import { propose, type Rule } from '../../../rule';
import { fittingCode } from '../game-scope';

const KINDS = {
  solid: {
    keyword: '@SolidClass',
    fault: "is a point class, but the game's code takes its shape from brushes",
  },
  point: {
    keyword: '@PointClass',
    fault: "is a brush class, but the game's code replaces its brushes with a model",
  },
} as const;

const LID =
  '//- lid.qc\n.string model;\nvoid() func_lid = { self.solid = SOLID_BSP; setmodel(self, self.model); };';

export const gameKind: Rule = {
  code: 'game-kind',
  severity: 'warning',
  summary:
    "A point class needs brushes in the game's code, or the code replaces a brush class's brushes with a model. It is a hint where the code takes the brushes but does not make them solid, since such a class may also work as a point. This rule needs the setting `game.code`.",
  example: {
    game: { code: ['.'] },
    wrong: `@PointClass = func_lid []\n${LID}`,
    right: `@SolidClass = func_lid []\n${LID}`,
  },
  checkGame(entry, scope, report) {
    const { item, name = '', role } = entry;
    const code = role === 'point' || role === 'solid' ? fittingCode(scope, entry) : undefined;
    if (!code?.canJudge(name) || !isClass(item)) return;
    // Only a class that its description disagrees with is worth following again.
    const need = code.describe(name)?.role === role ? undefined : code.kindNeededBy(name);
    // An FGD may offer one name as both kinds.
    if (!need || scope.load.named(name).some((other) => other.role === need.role)) return;
    const { keyword, fault } = KINDS[need.role];
    report({
      at: item.node.keyword,
      severity: need.certainty === 'sure' ? 'warning' : 'hint',
      message: `${quoted(name)} ${fault} (${fileAndLine(need)}).`,
      inGame: [{ ...placeOfSpot(need), message: "The game's code sets its model here." }],
      fixes: [propose(`Change to ${keyword}`, item.node.keyword, keyword)],
    });
  },
};
