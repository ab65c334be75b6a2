/** Reports the parser's errors. */
import { nearestType } from '../../../dialects/types';
import { membersOf, type Item, type Repair, type Span } from '../../../syntax/tree';
import { isCertain } from '../../fixes/certain-repairs';
import { likelyType } from '../../fixes/likely-type';
import { propose, rewriteIf, type Fixer, type Rule } from '../../rule';

function addType(item: Item, where: Span): Fixer {
  return (context) => {
    const member = membersOf(item).findLast(({ start }) => start < where.start);
    if (!member) return undefined;
    const likely = likelyType(member);
    const guessed = context.workspace.targets.of(context.entry.path).how === 'guessed';
    const type =
      guessed || member.kind !== 'key'
        ? likely
        : nearestType(likely, context.load.dialect.keyTypes.known);
    return propose(`Add the type '${type}'`, where, `(${type})`)(context);
  };
}

function repairing(item: Item, repair: Repair): Fixer {
  return (context) =>
    rewriteIf(isCertain(item, repair), repair.title, repair, repair.text)(context);
}

export const syntax: Rule = {
  code: 'syntax',
  severity: 'error',
  summary:
    'No editor can read this text. Typical causes are a missing quote, bracket or colon, typographic quotes, a quote inside a string, and text outside any class.',
  example: {
    wrong: '@PointClass = lamp : "Lamp"\n[\n    watts(integer) "Power" : 40\n]',
    right: '@PointClass = lamp : "Lamp"\n[\n    watts(integer) : "Power" : 40\n]',
  },
  checkItem(item, dialect, report) {
    for (const error of item.errors) {
      const { message, fix, otherFixes = [], related, missingType } = error;
      const repairs = fix ? [fix, ...otherFixes].map((repair) => repairing(item, repair)) : [];
      const severity = error.orphanBody && dialect.skipsOrphanBodies ? 'warning' : 'error';
      report({
        at: error,
        message,
        severity,
        related: related && [related],
        fixes: [...repairs, missingType && addType(item, missingType)],
      });
    }
  },
};
