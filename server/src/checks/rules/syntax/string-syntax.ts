/** Escapes, line breaks and joins in strings that an editor does not accept. */
import { quoted } from '../../../base/excerpts';
import { NONE } from '../../../base/lists';
import { type Span, type Item, isClass, membersOf, overlaps } from '../../../syntax/tree';
import { constructRule, withSeparator, type Remedy } from '../shared/construct-rule';
import { propose, rewrite, rewriteIf, type Fixer } from '../../rule';

const QUOTED_WORDS = /(?<!\d)\\"[^"]*?\\"/g;

const forwardSlashes: Remedy = (text, use) => ({
  message: `The path ${quoted(text.slice(1, -1))} has backslashes.`,
  advice: 'Use forward slashes.',
  // Where every escape is a \n, the author may have meant line breaks. Two at the start name a server.
  fixes: [
    rewriteIf(
      /\\[^n]/.test(text) && !text.startsWith('"\\\\'),
      'Use forward slashes',
      use,
      text.replace(/\\+/g, '/'),
    ),
  ],
});

const joinLines: Remedy = (text, use) => ({
  message: 'This string runs over a line break.',
  advice: "Keep it on one line, or join two strings with '+'.",
  fixes: [propose('Put the string on one line', use, text.replace(/\s+/g, ' '))],
});

/** In a value, or alone as in `5\" nail`, a single quote would say something else. */
function quotesWords(use: Span, item: Item): boolean {
  const texts = [
    isClass(item) ? item.node.description : undefined,
    ...membersOf(item).flatMap(({ label, description, list }) => [
      label,
      description,
      ...(list?.options ?? NONE).flatMap(({ caption, help }) => [caption, help]),
    ]),
  ];
  const text = texts.find((token) => token && overlaps(token, use))?.text;
  return text !== undefined && !text.replace(QUOTED_WORDS, '').includes('\\"');
}

export const stringEscape = constructRule(
  {
    code: 'string-escape',
    summary:
      'A string contains a backslash or a line break. In Hammer 4 the only safe escape is `\\n`. In Hammer 4 and TrenchBroom, `\\"` ends the string.',
    example: {
      target: 'hammer4',
      wrong: '@PointClass = hive : "The keeper\\\'s hive" []',
      right: '@PointClass = hive : "The keeper\'s hive" []',
    },
  },
  {
    'escaped-quote': (_text, use, item) => ({
      message: 'A backslash does not keep this quote from ending the string.',
      advice: "Use a single quote (').",
      fixes: [rewriteIf(quotesWords(use, item), 'Use a single quote', use, "'")],
    }),
    'trailing-backslash': (_text, use) => ({
      advice: 'Use a forward slash.',
      fixes: [propose('Use a forward slash', use, '/')],
    }),
    'backslash-path': forwardSlashes,
    'backslash-include': (text, use, item) => ({
      ...forwardSlashes(text, use, item),
      beyondGrammar: true,
    }),
    'backslash-escape': (text, use, item) => {
      if (text.startsWith('"')) return forwardSlashes(text, use, item);
      const message = `The string contains the escape ${quoted(text)}.`;
      if (text === "\\'")
        return {
          message,
          advice: 'Remove the backslash.',
          fixes: [rewrite('Remove the backslash', use, "'")],
        };
      const slash = text === '\\\\' ? '/' : `/${text.slice(1)}`;
      return {
        message,
        advice: 'In a path, use a forward slash.',
        fixes: [propose('Use a forward slash', use, slash)],
      };
    },
    'multiline-string': joinLines,
    'crlf-string': joinLines,
  },
);

/** While a later field is empty, the `+` may have been meant as the colon before it. */
function plusAsColon(text: string, use: Span, item: Item): Fixer | undefined {
  const key = membersOf(item).find((member) => overlaps(member, use));
  const isEarlyField = key?.label?.start === use.start || key?.default?.start === use.start;
  const plus = use.start + text.search(/(?<="\s*)\+\s*"/);
  if (!isEarlyField || key.description || plus < use.start) return undefined;
  return propose("Change the '+' to ':'", { start: plus, end: plus + 1 }, ':');
}

const joinStrings: Remedy = (text, use, item) => {
  const asColon = plusAsColon(text, use, item);
  const hasComment = /"\s*\+?\s*\/\//.test(text);
  const isSafe = !asColon && !text.includes('\\"');
  const joined = text.replace(/"\s*\+[\s+]*"/g, '');
  return {
    advice: 'Write it as one string.',
    fixes: [!hasComment && rewriteIf(isSafe, 'Join the strings', use, joined), asColon],
  };
};

export const stringJoin = constructRule(
  {
    code: 'string-join',
    summary:
      'A `+` has no string after it, or joins strings in a place where the editor accepts only one.',
    example: {
      target: 'trenchbroom',
      wrong: '@PointClass = lamp : "Lights the way. " + []',
      right: '@PointClass = lamp : "Lights the way. " []',
    },
  },
  {
    'joined-text': joinStrings,
    'joined-value': joinStrings,
    'dangling-plus': (_text, use, item) => ({
      message: "This '+' has no string after it.",
      // Unless the sign is only doubled, a string may have been left out.
      fixes: [
        rewriteIf(
          /^\s*\+\s*"/.test(item.text.slice(use.end, use.end + 200)),
          "Remove the '+'",
          withSeparator(item, use),
          '',
        ),
      ],
    }),
    'leading-plus': (_text, use) => ({
      message: "This '+' has no string before it.",
      fixes: [propose("Remove the '+'", use, '')],
    }),
    'comment-in-join': 'Move the comment out of the joined text.',
  },
);
