/** The rules about ways of writing differ only in their tables. The reactions are in `dialects/`. */
import { constructsOf } from '../../../detection/constructs';
import type { Use } from '../../../detection/use';
import { CONSTRUCTS, type Construct } from '../../../dialects/constructs';
import type { Dialect } from '../../../dialects/dialect';
import { startOfLine } from '../../../syntax/lines';
import type { Item, Span } from '../../../syntax/tree';
import type { Finding, Rule } from '../../rule';

type Wording = Partial<
  Pick<Finding, 'message' | 'advice' | 'fixes' | 'severity' | 'beyondGrammar'>
>;

/** Gets the offending text. The message defaults to the construct's name. */
export type Remedy = (text: string, use: Use, item: Item) => Wording;

/** The span with the blanks and the one separator before it, for taking a field out. */
export function withSeparator(item: Item, span: Span, separator?: string): Span {
  const before = item.text.slice(startOfLine(item.text, span.start), span.start).trimEnd();
  const kept =
    separator !== undefined && before.endsWith(separator) ? before.slice(0, -1).trimEnd() : before;
  return { start: startOfLine(item.text, span.start) + kept.length, end: span.end };
}

let latest: { item: Item; dialect: Dialect; uses: readonly Use[] } | undefined;

/** The rules run one after another on each item, so the last answer is kept. */
function objectedTo(item: Item, dialect: Dialect): readonly Use[] {
  if (latest?.item !== item || latest.dialect !== dialect) {
    latest = {
      item,
      dialect,
      uses: constructsOf(item).filter(({ construct }) => dialect.constructs[construct]),
    };
  }
  return latest.uses;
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
      for (const use of objectedTo(item, dialect)) {
        const { construct } = use;
        const remedy = remedies[construct];
        if (remedy === undefined) continue;
        report({
          at: use,
          message: `This is ${CONSTRUCTS[construct]}.`,
          reaction: ({ constructs }) => constructs[construct],
          habit: construct,
          ...(typeof remedy === 'string'
            ? { advice: remedy }
            : remedy(item.text.slice(use.start, use.end), use, item)),
        });
      }
    },
  };
}
