/** Escapes, line breaks and joins in strings that an editor does not accept. */
import { constructRule, withSeparator, type Remedy } from '../construct-rule';
import { propose, quoted, rewrite } from '../rule';

const forwardSlashes: Remedy = (text, use) => ({
  message: `The path ${quoted(text.slice(1, -1))} has backslashes.`,
  advice: 'Use forward slashes.',
  // Where every escape is a \n, the author may have meant line breaks.
  fixes: [
    (/\\[^n]/.test(text) ? rewrite : propose)(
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
    'escaped-quote': (_text, use) => ({
      message: 'A backslash does not keep this quote from ending the string.',
      advice: "Use a single quote (').",
      fixes: [rewrite('Use a single quote', use, "'")],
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

const joinStrings: Remedy = (text, use) => ({
  advice: 'Write it as one string.',
  fixes: [
    !/"\s*\+?\s*\/\//.test(text) &&
      rewrite('Join the strings', use, text.replace(/"\s*\+[\s+]*"/g, '')),
  ],
});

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
      fixes: [rewrite("Remove the '+'", withSeparator(item, use), '')],
    }),
    'leading-plus': (_text, use) => ({
      message: "This '+' has no string before it.",
      fixes: [rewrite("Remove the '+'", use, '')],
    }),
    'comment-in-join': 'Move the comment out of the joined text.',
  },
);
