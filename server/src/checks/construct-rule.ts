/** The rules about ways of writing differ only in their tables. The verdicts are in `dialects/`. */
import { CONSTRUCTS, type Construct } from '../dialects/constructs';
import { constructsOf, type Use } from '../model/constructs';
import { startOfLine } from '../syntax/lines';
import type { Item, Span } from '../syntax/tree';
import type { Finding, Rule } from './rule';

type Wording = Partial<Pick<Finding, 'message' | 'advice' | 'fixes'>>;

/** Gets the text at fault. The message defaults to the construct's name. */
export type Remedy = (text: string, use: Use, item: Item) => Wording;

/** The span with the blanks and the one separator before it, for taking a field out. */
export function withSeparator(item: Item, span: Span, separator?: string): Span {
  const before = item.text.slice(startOfLine(item.text, span.start), span.start).trimEnd();
  const kept = separator !== undefined && before.endsWith(separator) ? before.slice(0, -1).trimEnd() : before;
  return { start: startOfLine(item.text, span.start) + kept.length, end: span.end };
}

export function constructRule(
  rule: Omit<Rule, 'severity'> & Partial<Rule>,
  remedies: Partial<Record<Construct, Remedy | Finding['advice']>>,
): Rule & { readonly constructs: readonly string[] } {
  return {
    severity: 'error',
    ...rule,
    constructs: Object.keys(remedies),
    checkItem(item, dialect, report) {
      for (const use of constructsOf(item)) {
        const { construct } = use;
        const remedy = remedies[construct];
        if (remedy === undefined || !dialect.constructs[construct]) continue;
        report({
          at: use,
          message: `This is ${CONSTRUCTS[construct]}.`,
          reaction: ({ constructs }) => constructs[construct],
          ...(typeof remedy === 'string' ? { advice: remedy } : remedy(item.text.slice(use.start, use.end), use, item)),
        });
      }
    },
  };
}
