/** Characters that cannot be seen, and that change a name or a value. */
import { codePointOf } from '../../../base/characters';
import { listOf } from '../../../base/english';
import { NONE } from '../../../base/lists';
import { REFUSES } from '../../../dialects/dialect';
import { lexemesOf } from '../../../syntax/items';
import { endOfLine, startOfLine } from '../../../syntax/lines';
import { isClass, membersOf, type Item, type Span, type Token } from '../../../syntax/tree';
import { propose, type Finding, type Rule } from '../../rule';

/** Control and format characters, and unusual spaces. The scanner itself notes U+00A0 and U+FEFF. */
const INVISIBLE =
  // eslint-disable-next-line no-control-regex -- Control characters are what this looks for.
  /[\x01-\x08\v\f\x0e-\x1f\x7f\xad\u1680\u180e\u2000-\u200f\u2028-\u202f\u205f-\u2069\u3000]/g;
const SPACE = /^\p{Z}$/u;
const isControl = (character: string): boolean => character < ' ';

function findingAt(item: Item, at: Span): Finding | undefined {
  const text = item.text.slice(at.start, at.end);
  const characters = [...new Set(text.match(INVISIBLE))];
  if (characters.length === 0) return undefined;
  const cleaned = text.replace(INVISIBLE, (character) =>
    SPACE.test(character) || isControl(character) ? ' ' : '',
  );
  const noun = characters.length > 1 ? 'characters' : 'character';
  return {
    at,
    message: `This text has the invisible ${noun} ${listOf(characters.slice(0, 5).map(codePointOf))}.`,
    fixes: [propose(`Remove the invisible ${noun}`, at, cleaned === ' ' ? '' : cleaned)],
  };
}

/** Anything but a comment or a string: words, and the white space between them. */
function bareSpans(item: Item): Span[] {
  const spans: Span[] = [];
  let end = 0;
  for (const lexeme of [...lexemesOf(item), { kind: 'comment', start: item.text.length, end: 0 }]) {
    for (const { index } of item.text.slice(end, lexeme.start).matchAll(INVISIBLE))
      spans.push({ start: end + index, end: end + index + 1 });
    if (lexeme.kind !== 'comment' && lexeme.kind !== 'string') spans.push(lexeme);
    ({ end } = lexeme);
  }
  return spans;
}

/** Labels and descriptions are left out, since some scripts need these characters. */
function quotedValues(item: Item): Token[] {
  const values = [
    ...(isClass(item) ? item.node.helpers.flatMap((helper) => helper.arguments) : NONE),
    ...membersOf(item).flatMap((member) => [
      member.default,
      ...(member.list?.options ?? NONE).map(({ value }) => value),
    ]),
  ];
  return values.filter((value): value is Token => value?.kind === 'string');
}

export const invisibleCharacter: Rule = {
  code: 'invisible-character',
  severity: 'error',
  summary:
    'A name, number or value contains a character that cannot be seen, such as a zero-width space or a direction mark. These come with text that was copied from a web page or a calculator. The Ctrl+Z that old DOS tools put at the end of a file is reported only where the editor refuses it.',
  example: {
    wrong: '@PointClass = lamp\n[\n    wa\u200btts(integer) : "Power"\n]',
    right: '@PointClass = lamp\n[\n    watts(integer) : "Power"\n]',
  },
  checkItem(item, _dialect, report) {
    if (item.text.search(INVISIBLE) < 0) return;
    for (const span of bareSpans(item)) {
      const finding = findingAt(item, span);
      if (!finding) continue;
      const reaction: Finding['reaction'] = ({ strictReader }) => strictReader && REFUSES;
      // Our own parser takes a control character for white space.
      if (isControl(item.text.charAt(span.start))) report({ ...finding, reaction });
      else {
        const line = {
          start: startOfLine(item.text, span.start),
          end: endOfLine(item.text, span.end),
        };
        report({ ...finding, severity: 'error', explains: line });
      }
    }
    for (const value of quotedValues(item)) {
      // Games use control characters in messages, for colours and symbols.
      const isMeant = value.text.match(INVISIBLE)?.every(isControl);
      const finding = isMeant ? undefined : findingAt(item, value);
      if (finding) report({ ...finding, severity: 'warning' });
    }
  },
};
