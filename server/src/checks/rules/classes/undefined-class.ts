/** A patch for a class that does not exist. */
import { quoted } from '../../../base/excerpts';
import { classSpellingsOf } from '../shared/class-spellings';
import type { Load } from '../../../model/load/load';
import { innerSpan, isClass } from '../../../syntax/tree';
import { correction, type Rule } from '../../rule';

function hasVersion(load: Load, path: string): boolean {
  return (load.byPath.get(path) ?? []).some(
    ({ item: { node } }) =>
      node.kind === 'directive' && node.keyword.text.toLowerCase() === '@version',
  );
}

export const undefinedClass: Rule = {
  code: 'undefined-class',
  severity: 'warning',
  summary:
    "An `@OverrideClass` or `@ExtendClass` names a class that does not exist. An add-on's block applies to a class of the game's own FGD, so it is reported only for a likely typo or when a whole game is loaded, and never in the FGD that Hammer++ ships.",
  example: {
    target: 'hammer++',
    wrong: '@PointClass = lantern []\n@ExtendClass color(255 200 0) = lanturn []',
    right: '@PointClass = lantern []\n@ExtendClass color(255 200 0) = lantern []',
  },
  checkLinks(entry, load, report) {
    const name = isClass(entry.item) ? entry.item.node.name : undefined;
    if (!name || !entry.patches || entry.patches.target || load.mayBeInGap(entry)) return;
    if (load.dialect.patchesAnyGame && hasVersion(load, entry.path)) return;
    const classes = classSpellingsOf(load);
    // A file of nothing but patches is meant to be loaded after some game's own.
    if (classes.isEmpty) return;
    const match = classes.closestTypo(name.text);
    // A whole game declares worldspawn. Without it, the class may be in a file that is loaded beside this one.
    if (match === undefined && load.named('worldspawn').length === 0) return;
    report({
      at: name,
      message: `There is no class ${quoted(name.text)} to add to.`,
      reaction: ({ mistakes }) => mistakes.missingPatchTarget,
      ...correction(innerSpan(name), match),
    });
  },
};
