/** Another editor's syntax, which the target refuses or ignores. */
import { quoted } from '../../../base/excerpts';
import { NONE } from '../../../base/lists';
import { HELPERS } from '../../../dialects/helpers';
import { helpersNamed } from '../../../model/classes/resolved-class';
import { indentAt } from '../../../syntax/lines';
import { PLAIN_NAME } from '../../../syntax/literals';
import { membersOf, isClass, overlaps } from '../../../syntax/tree';
import { constructRule, withSeparator, type Remedy } from '../shared/construct-rule';
import { lineEndingOf } from '../../fixes/move-items';
import { propose, proposeAll, rewrite, rewriteIf, type Fixer } from '../../rule';

const convertFirst = "Make a copy for this editor with 'fgd convert'.";

/** Only after a description can no field have been left out. */
const removeColon: Remedy = (_text, use, item) => {
  const member = membersOf(item).findLast(({ start }) => start < use.start);
  const followsLastField =
    member?.description !== undefined &&
    /^[ \t]*$/.test(item.text.slice(member.description.end, use.start));
  return {
    message: 'This colon has no field after it.',
    fixes: [rewriteIf(followsLastField, 'Remove the colon', withSeparator(item, use), '')],
  };
};

/** Any other word may be a helper that lost its arguments, or no helper at all. */
const addParentheses: Remedy = (text, use, item) => {
  const name = text.toLowerCase();
  const isWhole =
    HELPERS.get(name)?.parameters.length === 0 &&
    isClass(item) &&
    helpersNamed(item, name).length === 1;
  return {
    fixes: [
      PLAIN_NAME.test(text) && rewriteIf(isWhole, 'Add parentheses', use, `${text}()`),
      !isWhole && propose(`Remove ${quoted(text)}`, withSeparator(item, use), ''),
    ],
  };
};

/** A spare comma may stand for a base that was left out. */
const separateBases: Remedy = (text, use) => {
  const inside = text.slice(1, -1).trim();
  const names = inside.split(/[\s,]+/).filter(Boolean);
  const onlyLacksCommas = !/^,|,\s*(?:,|$)/.test(inside) && new Set(names).size === names.length;
  return {
    message: 'The bases must be separated by single commas.',
    fixes: [
      !text.includes('/') &&
        rewriteIf(
          onlyLacksCommas && names.every((name) => PLAIN_NAME.test(name)),
          'Separate them with commas',
          use,
          `(${[...new Set(names)].join(', ')})`,
        ),
    ],
  };
};

/** Among plain numbers, the `^` may be a typo itself. */
const writeNumber: Remedy = (text, use, item) => {
  const exponent = Number(text.split('^')[1]);
  const options = membersOf(item).find((member) => overlaps(member, use))?.list?.options ?? NONE;
  const isMeant = text.startsWith('2') || options.every(({ value }) => value.text.includes('^'));
  return {
    fixes: [exponent < 32 && rewriteIf(isMeant, 'Write the number', use, String(2 ** exponent))],
  };
};

function removeField(what: string): Remedy {
  return (_text, use, item) => ({
    advice: `Remove the ${what}, or move it to a comment.`,
    fixes: [propose(`Remove the ${what}`, withSeparator(item, use, ':'), '')],
  });
}

/** The label may be right, so it is moved only for a target that the author has set. */
const flagsLabel: Remedy = (text, use, item) => {
  const key = membersOf(item).find((member) => overlaps(member, use));
  const moveToComment: Fixer = (context) => {
    if (!key || context.workspace.targets.of(context.entry.path).how !== 'set') return undefined;
    const { start } = key;
    const comment = `// ${text.replace(/\s+/g, ' ')}${lineEndingOf(context.file)}`;
    return proposeAll('Move the label to a comment', [
      { start, end: start, text: comment + indentAt(item.text, start) },
      { ...withSeparator(item, use, ':'), text: '' },
    ])(context);
  };
  return {
    advice: "Strata Source's Hammer shows it. For any other editor, move it to a comment.",
    fixes: [moveToComment],
  };
};

const removeWord: Remedy = (text, use, item) => ({
  fixes: [propose(`Remove '${text}'`, withSeparator(item, use), '')],
});

const lowerCase: Remedy = (text, use) => ({
  advice: `Write ${text.toLowerCase()}.`,
  fixes: [rewrite('Write it in lower case', use, text.toLowerCase())],
});

export const unsupportedSyntax = constructRule(
  {
    code: 'unsupported-syntax',
    summary:
      'The text uses syntax that only other editors accept, such as help text on a flag, a URL after the class description, tags, metadata or block comments.',
    example: {
      target: 'hammer4',
      wrong:
        '@PointClass = stove\n[\n    spawnflags(flags) = [ 1 : "Lit" : 0 : "Burns at the start." ]\n]',
      right: '@PointClass = stove\n[\n    spawnflags(flags) = [ 1 : "Lit" : 0 ]\n]',
    },
  },
  {
    'block-comment': "Start each line of a comment with '//'.",
    'no-break-space': (text, use) => ({
      severity: 'warning',
      message: 'This is a no-break space (U+00A0), as text from a web page often has.',
      advice: 'Use a plain space.',
      fixes: [rewrite('Use plain spaces', use, text.replaceAll('\xa0', ' '))],
    }),
    'inner-mark': (_text, use) => ({
      message: 'This is a byte-order mark (U+FEFF) in the middle of the file.',
      advice: 'Remove it.',
      fixes: [rewrite('Remove the mark', use, '')],
    }),
    'split-keyword': (_text, use) => ({ fixes: [rewrite('Remove the space', use, '@')] }),
    'cr-comment': 'Save the file with LF or CRLF line ends.',
    'wrapped-helper': 'Keep them on one line.',
    'mapsize-shape': 'Write it as @mapsize(-16384, 16384).',
    'connection-modifier': removeWord,
    'lone-slash': "A comment starts with '//'.",
    'touching-comment': (_text, use) => ({
      advice: "Put a space before the '//'.",
      fixes: [rewrite('Add a space', use, ' //')],
    }),
    'long-comment': () => ({
      message: 'This comment is over 1023 characters long.',
      advice: 'Split it over several lines.',
    }),
    'line-layout': "Put each key on its own line, and do not start a line with ':' or '='.",
    'class-url': removeField('URL'),
    'choice-help': removeField('help text'),
    'flag-help': removeField('help text'),
    'flags-label': flagsLabel,
    'empty-class-description': removeColon,
    'trailing-colon': removeColon,
    dictionary: convertFirst,
    tags: convertFirst,
    resources: convertFirst,
    'snippet-use': convertFirst,
    'input-output': convertFirst,
    'empty-label': 'Give the key a label in quotes.',
    'key-prefix': (_text, use) => ({
      fixes: [propose("Remove 'key'", use, ''), propose("Join the words with '_'", use, 'key_')],
    }),
    'report-first': (text, use) => ({
      fixes: [/^report\s+readonly$/i.test(text) && rewrite('Swap the two', use, 'readonly report')],
    }),
    'modifier-case': lowerCase,
    'helper-case': lowerCase,
    'repeated-modifier': removeWord,
    'readonly-flags': removeWord,
    'missing-list': "Add '= [ ... ]' with its entries, or use another type.",
    'unexpected-list': (_text, use) => ({
      advice: 'Only choices and flags take a list.',
      fixes: [propose("Change the type to 'choices'", use, 'choices')],
    }),
    'flag-without-state': (_text, { end }) => ({
      advice: "Add ': 0', or ': 1' to have it ticked.",
      fixes: [propose("Add ': 0'", { start: end, end }, ' : 0')],
    }),
    'flag-exponent': writeNumber,
    'bare-helper': addParentheses,
    'halfgridsnap-parentheses': (text, use) => ({
      fixes: [rewriteIf(/\(\s*\)$/.test(text), 'Remove the parentheses', use, 'halfgridsnap')],
    }),
    'empty-base': (_text, use, item) => ({
      fixes: [propose('Remove it', withSeparator(item, use), '')],
    }),
    'base-without-commas': separateBases,
    'decimal-box': (text, use) => ({
      fixes: [
        propose(
          'Round to whole numbers',
          use,
          text.replace(/-?\d*\.\d*/g, (number) => String(Math.round(Number(number)))),
        ),
      ],
    }),
  },
);

export const ignoredSyntax = constructRule(
  {
    code: 'ignored-syntax',
    severity: 'warning',
    summary:
      'The editor reads something and then discards it, such as a second `base()` or model, a box on a solid class, or a default on a target key.',
    example: {
      target: 'trenchbroom',
      wrong: '@SolidClass size(16 16 16) = hedge []',
      right: '@SolidClass = hedge []',
    },
  },
  {
    'repeated-base': 'List all the bases in one base().',
    'repeated-helper': 'Keep one of them.',
    'second-model': (_text, use, item) => ({
      advice: 'Keep one of them.',
      fixes: [propose('Remove this helper', withSeparator(item, use), '')],
    }),
    'extension-description': 'Put the description on the original class.',
    'drawn-solid': (_text, use, item) => ({
      fixes: [propose('Remove the helper', withSeparator(item, use), '')],
    }),
    'target-default': 'Use the type string to keep the default.',
  },
);
