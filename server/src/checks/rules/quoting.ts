/** Quotes that an editor needs, or does not allow. */
import { excerpt } from '../../syntax/lines';
import { isInteger, PLAIN_NAME } from '../../syntax/literals';
import { constructRule, withSeparator, type Remedy } from '../construct-rule';
import { propose, quoted, rewrite } from '../rule';

function addQuotes(what: string): Remedy {
  return (text, use) => ({
    message: `The ${what} ${quoted(text)} has no quotes.`,
    advice: `Write "${excerpt(text)}".`,
    fixes: [rewrite('Add quotes', use, `"${text}"`)],
  });
}

function removeQuotes(what: string, fits: (text: string) => boolean): Remedy {
  return (text, use) => {
    const bare = text.slice(1, -1).trim();
    if (!fits(bare)) return { message: `The ${what} ${excerpt(text)} is in quotes.` };
    return {
      message: `The ${what} ${excerpt(text)} is in quotes.`,
      advice: `Write ${excerpt(bare)}.`,
      fixes: [rewrite('Remove the quotes', use, bare)],
    };
  };
}

const quotedInteger: Remedy = (text, use, item) => {
  if (text.slice(1, -1).trim() !== '')
    return removeQuotes('integer default', isInteger)(text, use, item);
  const last = !/^\s*:/.test(item.text.slice(use.end, use.end + 200));
  return {
    message: 'The default of an integer key is an empty string.',
    advice: 'Leave the field empty.',
    fixes: [rewrite('Remove the quotes', withSeparator(item, use, last ? ':' : undefined), '')],
  };
};

export const quoting = constructRule(
  {
    code: 'quoting',
    summary:
      'A value has quotes where the editor does not allow them, or lacks quotes that the editor needs. To suit every editor, write integers without quotes and everything else with them.',
    example: {
      target: 'hammer4',
      wrong: '@PointClass = lamp\n[\n    glow(float) : "Glow" : 0.5\n]',
      right: '@PointClass = lamp\n[\n    glow(float) : "Glow" : "0.5"\n]',
    },
  },
  {
    'bare-text': addQuotes('text'),
    'bare-model-path': addQuotes('path'),
    'decimal-float': addQuotes('decimal'),
    'decimal-choice': addQuotes('decimal'),
    'decimal-string': addQuotes('text default'),
    'integer-string': addQuotes('text default'),
    'decimal-integer': (text, use) => ({
      message: `The integer default ${quoted(text)} is written as a decimal.`,
      fixes: [
        Number.isSafeInteger(Number(text)) &&
          propose(`Write ${Number(text)}`, use, String(Number(text))),
      ],
    }),
    'quoted-integer': quotedInteger,
    'quoted-node': quotedInteger,
    'quoted-flag': removeQuotes('number', isInteger),
    'quoted-name': removeQuotes('name', (text) => PLAIN_NAME.test(text)),
  },
);
