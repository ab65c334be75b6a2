/** A patch for a class that does not exist. */
import { closest } from '../../syntax/suggest';
import { innerSpan, isClass } from '../../syntax/tree';
import { correction, quoted, type Rule } from '../rule';

export const undefinedClass: Rule = {
  code: 'undefined-class',
  severity: 'warning',
  summary: 'An `@OverrideClass` or `@ExtendClass` names a class that does not exist.',
  example: {
    target: 'hammer++',
    wrong: '@PointClass = lantern []\n@ExtendClass color(255 200 0) = lanturn []',
    right: '@PointClass = lantern []\n@ExtendClass color(255 200 0) = lantern []',
  },
  checkLinks(entry, load, report) {
    const name = isClass(entry.item) ? entry.item.node.name : undefined;
    if (!name || !entry.patches || entry.patches.target || load.mayBeInGap(entry)) return;
    const classes = load.entries.flatMap((other) =>
      other.role === 'patch' ? [] : (other.name ?? []),
    );
    // A file of nothing but patches is meant to be loaded after some game's own.
    if (classes.length === 0) return;
    report({
      at: name,
      message: `There is no class ${quoted(name.text)} to add to.`,
      reaction: ({ mistakes }) => mistakes.missingPatchTarget,
      ...correction(innerSpan(name), closest(name.text, classes)),
    });
  },
};
