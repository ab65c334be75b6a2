import { nearestType } from '../dialects/types';
import { membersOf, type Item, type Span } from '../syntax/tree';
import { likelyType } from './likely-type';
import { propose, rewrite, type Fixer, type Rule } from './rule';

function addType(item: Item, where: Span): Fixer {
  return (site) => {
    const member = membersOf(item).findLast(({ start }) => start < where.start);
    if (!member) return undefined;
    const likely = likelyType(member);
    const guessed = site.workspace.contextOf(site.entry.path).targets.how === 'guessed';
    const type =
      guessed || member.kind !== 'key'
        ? likely
        : nearestType(likely, site.load.dialect.keyTypes.known);
    return propose(`Add the type '${type}'`, where, `(${type})`)(site);
  };
}

export const syntax: Rule = {
  code: 'syntax',
  severity: 'error',
  summary:
    'Text that no editor can read: a missing quote, bracket or colon, typographic quotes, a quote inside a string, text outside any class.',
  example: {
    wrong: '@PointClass = lamp : "Lamp"\n[\n    watts(integer) "Power" : 40\n]',
    right: '@PointClass = lamp : "Lamp"\n[\n    watts(integer) : "Power" : 40\n]',
  },
  checkItem(item, dialect, report) {
    for (const fault of item.faults) {
      const { message, fix, related, missingType } = fault;
      const fixer = fix && (fix.certain ? rewrite : propose)(fix.title, fix, fix.text);
      const severity = fault.orphanBody && dialect.skipsOrphanBodies ? 'warning' : 'error';
      report({
        at: fault,
        message,
        severity,
        related: related && [related],
        fixes: [fixer, missingType && addType(item, missingType)],
      });
    }
  },
};
