/** A base class that nothing inherits from. */
import { quoted } from '../../../base/excerpts';
import { isClass } from '../../../syntax/tree';
import { removeItem } from '../../fixes/move-items';
import type { ItemContext, Rule } from '../../rule';

/** Otherwise the class that uses it may be in another file, or may name it with a typo. */
function allUsersAreKnown({ workspace, load, entry }: ItemContext): boolean {
  if (workspace.index.isBuilding || load.withMissingBase.size > 0 || load.firstGap < Infinity)
    return false;
  return !workspace.includers.isLoadedByOthers(entry.path);
}

export const unusedBase: Rule = {
  code: 'unused-base',
  severity: 'hint',
  fades: true,
  summary:
    'No class inherits from a base class. This is reported only in a file that no other file includes or preloads.',
  example: {
    wrong: '@BaseClass = Hinged []\n@SolidClass = gate []',
    right: '@BaseClass = Hinged []\n@SolidClass base(Hinged) = gate []',
  },
  checkLinks({ item, role, users, name = '' }, load, report) {
    if (role !== 'base' || users || !isClass(item) || !item.node.name || item.errors.length > 0)
      return;
    if (load.dialect.database || load.named(name).length > 1) return;
    report({
      at: item.node.name,
      severity: 'hint',
      message: `Base class ${quoted(name)} is never used.`,
      appliesIf: allUsersAreKnown,
      fixes: [removeItem('Remove the class')],
    });
  },
};
