/** A monster whose box in the editor is smaller than its hull in the game. */
import { boxOf } from '../../../../appearance/box';
import type { Box } from '../../../../base/boxes';
import { hullOfMonster } from '../../../../game/classes/hull';
import { fileAndLine, placeOfSpot } from '../../../../game/classes/places';
import { resolveClass } from '../../../../model/classes/inheritance';
import { isClass } from '../../../../syntax/tree';
import { printBox, setBox } from '../../../fixes/set-box';
import type { Fixer, Rule } from '../../../rule';
import { fittingCode } from '../game-scope';

const TOLERANCE = 1;
const AXES = [0, 1, 2] as const;

const contains = (box: Box, hull: Box): boolean =>
  AXES.every(
    (axis) =>
      box.min[axis] <= hull.min[axis] + TOLERANCE && box.max[axis] >= hull.max[axis] - TOLERANCE,
  );

const isLargeEnough = (box: Box, hull: Box): boolean =>
  AXES.every(
    (axis) => box.max[axis] - box.min[axis] >= hull.max[axis] - hull.min[axis] - TOLERANCE,
  );

const OGRE = "//- ogre.qc\nvoid() monster_ogre = { setsize(self, '-32 -32 -24', '32 32 64'); };";

export const gameSize: Rule = {
  code: 'game-size',
  severity: 'warning',
  summary:
    "A monster's `size()` does not contain the hull that the game's code gives it, so a mapper may place it where it gets stuck. In GoldSrc and Source, whose boxes are often moved on purpose, only a box that is too small counts, and it is a hint. This rule needs the setting `game.code`.",
  example: {
    game: { code: ['.'] },
    wrong: `@PointClass size(-16 -16 -24, 16 16 32) = monster_ogre []\n${OGRE}`,
    right: `@PointClass size(-32 -32 -24, 32 32 64) = monster_ogre []\n${OGRE}`,
  },
  checkGame(entry, scope, report) {
    const { item, name = '' } = entry;
    const code = entry.role === 'point' ? fittingCode(scope, entry) : undefined;
    const hull = code && hullOfMonster(code, name);
    const size = hull && resolveClass(scope.load, entry)?.helper('size');
    const box = size && boxOf(size.node);
    if (!code || !hull || !box || !isClass(item) || !item.node.name) return;
    if ((code.conventions.drawsHulls ? contains : isLargeEnough)(box, hull)) return;
    const useHull: Fixer = (context) => {
      const edit = setBox(context, hull);
      return edit && { title: `Change to size(${printBox(hull)})`, edits: [edit], safe: false };
    };
    report({
      at: item.node.helpers.includes(size.node) ? size.node : item.node.name,
      severity: code.conventions.drawsHulls ? 'warning' : 'hint',
      message: `This monster's box does not contain its hull, which is (${printBox(hull)}) in the game's code (${fileAndLine(hull)}).`,
      inGame: [{ ...placeOfSpot(hull), message: "The game's code sets the hull here." }],
      fixes: [useHull],
    });
  },
};
