/** A monster whose box in the editor is smaller than its hull in the game, or an item whose box is elsewhere. */
import { boxOf } from '../../../../appearance/box';
import type { Box } from '../../../../base/boxes';
import type { Conventions } from '../../../../game/classes/class-source';
import { fileAndLine, placeOfSpot } from '../../../../game/classes/places';
import { resolveClass } from '../../../../model/classes/inheritance';
import type { Severity } from '../../../../project/settings/settings';
import { isClass } from '../../../../syntax/tree';
import { printBox, setBox } from '../../../fixes/set-box';
import type { Fixer, Rule } from '../../../rule';
import { fittingCode } from '../game-scope';

const TOLERANCE = 1;
const MIN_SHIFT = 12;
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

interface Fault {
  readonly severity: Severity;
  readonly text: string;
}

function faultOfMonster(box: Box, hull: Box, { drawsHulls }: Conventions): Fault | undefined {
  if ((drawsHulls ? contains : isLargeEnough)(box, hull)) return undefined;
  return {
    severity: drawsHulls ? 'warning' : 'hint',
    text: "This monster's box does not contain its hull",
  };
}

const centreOf = ({ min, max }: Box, axis: 0 | 1): number => (min[axis] + max[axis]) / 2;

/** An item drops to the floor, and its box is often drawn smaller. So only a shift to the side counts. */
function faultOfItem(box: Box, inGame: Box, { drawsHulls }: Conventions): Fault | undefined {
  const shift = Math.max(
    ...([0, 1] as const).map((axis) => Math.abs(centreOf(box, axis) - centreOf(inGame, axis))),
  );
  if (!drawsHulls || shift < MIN_SHIFT) return undefined;
  return { severity: 'hint', text: `This box is ${shift} units to the side of the real one` };
}

const OGRE = "//- ogre.qc\nvoid() monster_ogre = { setsize(self, '-32 -32 -24', '32 32 64'); };";

export const gameSize: Rule = {
  code: 'game-size',
  severity: 'warning',
  summary:
    "A monster's `size()` does not contain the hull that the game's code gives it, so a mapper may place it where it gets stuck. In GoldSrc and Source, whose boxes are often moved on purpose, only a box that is too small counts, and it is a hint. In Quake and Quake 2, another class gets a hint if its box is 12 units or more to the side of the game's. This rule needs the setting `game.code`.",
  example: {
    game: { code: ['.'] },
    wrong: `@PointClass size(-16 -16 -24, 16 16 32) = monster_ogre []\n${OGRE}`,
    right: `@PointClass size(-32 -32 -24, 32 32 64) = monster_ogre []\n${OGRE}`,
  },
  checkGame(entry, scope, report) {
    const { item, name = '' } = entry;
    const code = entry.role === 'point' ? fittingCode(scope, entry) : undefined;
    const { isMonster, box: inGame, found } = code?.describe(name) ?? {};
    if (!code || !inGame || found?.box?.certainty !== 'sure') return;
    const size = resolveClass(scope.load, entry)?.helper('size');
    const box = size && boxOf(size.node);
    if (!box || !isClass(item) || !item.node.name) return;
    const fault = (isMonster ? faultOfMonster : faultOfItem)(box, inGame, code.conventions);
    if (!fault) return;
    const useBox: Fixer = (context) => {
      const edit = setBox(context, inGame);
      return edit && { title: `Change to size(${printBox(inGame)})`, edits: [edit], safe: false };
    };
    report({
      at: item.node.helpers.includes(size.node) ? size.node : item.node.name,
      severity: fault.severity,
      message: `${fault.text}, which is (${printBox(inGame)}) in the game's code (${fileAndLine(found.box)}).`,
      inGame: [
        {
          ...placeOfSpot(found.box),
          message: `The game's code sets the ${isMonster ? 'hull' : 'box'} here.`,
        },
      ],
      fixes: [useBox],
    });
  },
};
