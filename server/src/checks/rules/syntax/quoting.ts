/** Quotes that an editor needs, or does not allow. */
import { excerpt, quoted } from '../../../base/excerpts';
import { NONE } from '../../../base/lists';
import { isBareInteger, reservedName } from '../../../detection/constructs';
import { valueShapeOf } from '../../../dialects/types';
import { isInteger, PLAIN_NAME } from '../../../syntax/literals';
import { isNumber } from '../../../syntax/scanner';
import { type Item, type Span, type Member, membersOf } from '../../../syntax/tree';
import { constructRule, withSeparator, type Remedy } from '../shared/construct-rule';
import { propose, rewrite, rewriteAllIf, rewriteIf, type Fixer } from '../../rule';

/** A word, a path or an address. A backslash would become an escape in quotes. */
const PLAIN_TEXT = /^[\p{L}_!][\p{L}\p{N}_./:-]*(?<![.:])$/u;
const MODIFIER = /^(?:readonly|report)$/i;

const memberAround = (item: Item, { start }: Span): Member | undefined =>
  membersOf(item).findLast((member) => member.start <= start);

/** A number that stands where text belongs, or a word among numbers, is likely in the wrong field. */
function isMeantAsText(text: string, use: Span, item: Item): boolean {
  if (!PLAIN_TEXT.test(text) || MODIFIER.test(text)) return false;
  // With a name in quotes nearby, the two may have changed places.
  if (membersOf(item).some(({ name }) => name.kind === 'string')) return false;
  const member = memberAround(item, use);
  const options = member?.list?.options ?? NONE;
  if (options.some(({ state }) => state?.start === use.start)) return false;
  const values = [member?.default, ...options.map(({ value }) => value)];
  if (!values.some((value) => value?.start === use.start)) return true;
  const shape = valueShapeOf(member?.type?.text);
  if (shape === 'choices') return values.every((value) => value?.kind !== 'number');
  return shape === 'text' || shape === 'target';
}

/** With a bare word before it, the two may have changed places. */
function isMeantAsName(text: string, item: Item): boolean {
  const endsWithWord = (member: Member): boolean =>
    (member.description ?? member.default ?? member.label)?.kind === 'word';
  return PLAIN_NAME.test(text) && !reservedName(text) && !membersOf(item).some(endsWithWord);
}

/** For a number with one colon too many, or too few, before it. */
function makeDefault(text: string, use: Span, item: Item): Fixer | undefined {
  const key = memberAround(item, use);
  if (key?.kind !== 'key' || !isNumber(text)) return undefined;
  const value = isInteger(text) ? text : `"${text}"`;
  if (key.label?.start === use.start && !key.description)
    return propose('Make it the default, and add a label', use, `"${key.name.text}" : ${value}`);
  if (key.description?.start !== use.start || key.default || !key.label) return undefined;
  return propose('Make it the default', { start: key.label.end, end: use.end }, ` : ${value}`);
}

function addQuotes(
  what: string,
  isSafe: (...args: Parameters<Remedy>) => boolean = () => true,
): Remedy {
  return (text, use, item) => ({
    message: `The ${what} ${quoted(text)} has no quotes.`,
    advice: `Write "${excerpt(text)}".`,
    fixes: [
      makeDefault(text, use, item),
      rewriteIf(isSafe(text, use, item), 'Add quotes', use, `"${text}"`),
    ],
  });
}

/** It stands for every such caption of its list. */
const numberedCaptions: Remedy = (text, use, item) => {
  const key = memberAround(item, use);
  const options = (key?.list?.options ?? NONE).filter(({ caption }) => isBareInteger(caption));
  const edits = options.flatMap(({ caption }) =>
    caption ? { start: caption.start, end: caption.end, text: `"${caption.text}"` } : [],
  );
  // As in `4 : 4`. Any other number may be a flag's default whose caption was left out.
  const isSafe =
    valueShapeOf(key?.type?.text) === 'choices' &&
    options.every(({ value, caption }) => value.text === caption?.text);
  const more = edits.length > 1 ? ` and ${edits.length - 1} more in this list have` : ' has';
  return {
    message: `The caption ${quoted(text)}${more} no quotes.`,
    advice: `Write "${text}".`,
    fixes: [edits.length > 0 && rewriteAllIf(isSafe, 'Add quotes', edits)],
  };
};

function removeQuotes(what: string, fits: (text: string, item: Item) => boolean): Remedy {
  return (text, use, item) => {
    // Hammer reads no plus sign before a number.
    const bare = text
      .slice(1, -1)
      .trim()
      .replace(/^\+(?=\d)/, '');
    if (!fits(bare, item)) return { message: `The ${what} ${excerpt(text)} is in quotes.` };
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
    'bare-text': addQuotes('text', isMeantAsText),
    'integer-text': addQuotes('text', () => false),
    'integer-caption': numberedCaptions,
    'bare-model-path': addQuotes('path', (text) => PLAIN_TEXT.test(text)),
    'decimal-float': addQuotes('decimal'),
    // In `1.` or `.1` the dot may be a typo, and a choice is matched by its text.
    'decimal-choice': addQuotes('decimal', (text) => /\d\.\d/.test(text)),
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
    'quoted-name': removeQuotes('name', isMeantAsName),
  },
);
