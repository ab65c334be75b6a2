/** Reports the parser's errors. */
import { nearestType } from '../../dialects/types';
import { membersOf, type Item, type Span } from '../../syntax/tree';
import { likelyType } from '../likely-type';
import { propose, rewrite, type Fixer, type Rule } from '../rule';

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
      const { message, fix, related, missingType } = error;
      const fixer = fix && (fix.certain ? rewrite : propose)(fix.title, fix, fix.text);
      const severity = error.orphanBody && dialect.skipsOrphanBodies ? 'warning' : 'error';
      report({
        at: error,
        message,
        severity,
        related: related && [related],
        fixes: [fixer, missingType && addType(item, missingType)],
      });
    }
  },
};
