/**
 * A missing or mistyped `:`, `+` or `=`. Several typos can lead to the same text, so each reading
 * gets a repair of its own, and a repair is certain only where it is the only one.
 */
import { excerpt } from '../../base/excerpts';
import { PLAIN_NAME } from '../literals';
import type { Scanner } from '../scanner';
import type { Token, Repair, Span, Helper } from '../tree';

/** What is typed for a colon: the same key without Shift, or a neighbour. */
const WRONG_COLON = /[;,.|](?![;,.|])/y;
const ENDS_WITH_WRONG_COLON = /[;.|]$/;
const NO_LETTER_OR_DIGIT = /^[^\p{L}\p{N}]+$/u;
const LINE_END = /[ \t]*(?:[\r\n\]]|\/\/|$)/y;
/** A colon with no field after it. It may be the missing one, typed a moment too late. */
const SPARE_COLON = /[ \t]*:(?=[ \t]*(?:[:=[\]\r\n]|\/\/|$))/y;
const SENTENCE_AFTER_COLON = /[ \t]*:[ \t]*"[^"\r\n]*[A-Za-z]{2} [A-Za-z]/y;

/** The current token, if it only repeats the one before. */
function repeatRemoval(scanner: Scanner, previous: Token): Repair[] {
  const { text, previousEnd, end } = scanner;
  const last = previous.parts?.at(-1) ?? previous;
  if (text.slice(last.start, last.end) !== scanner.current()) return [];
  const title = `Remove the repeated ${scanner.describe()}`;
  return [{ title, start: previousEnd, end, text: '' }];
}

/** The word before the current token is a mark, or ends with one, that was meant as the colon. */
function rejectMarkBefore(scanner: Scanner, { text, start, end }: Token): boolean {
  const followsColon = /:[ \t]*$/.test(scanner.text.slice(Math.max(0, start - 20), start));
  if (followsColon && NO_LETTER_OR_DIGIT.test(text)) {
    const mark = `'${excerpt(text)}'`;
    scanner.error({
      start,
      end,
      message: `This ${mark} does not belong before ${scanner.describe()}.`,
      fix: { title: `Remove the ${mark}`, start, end, text: '' },
      otherFixes: [scanner.insertion(' :')],
    });
    return true;
  }
  if (!ENDS_WITH_WRONG_COLON.test(text) && !NO_LETTER_OR_DIGIT.test(text)) return false;
  rejectAsColon(scanner, { start: end - 1, end });
  return true;
}

function rejectAsColon(scanner: Scanner, span: Span): void {
  const mark = `'${excerpt(scanner.text.slice(span.start, span.end))}'`;
  scanner.error({
    ...span,
    message: `Expected ':' between the fields, but found ${mark}.`,
    fix: { ...span, title: `Change the ${mark} to ':'`, text: ':' },
  });
}

/** Reports a mark such as `;` that stands after a field. The scanner stays where it is. */
export function rejectWrongColon(scanner: Scanner): void {
  if (scanner.newline || !scanner.sees(WRONG_COLON)) return;
  const span = { start: scanner.start, end: scanner.start + 1 };
  if (!scanner.sees(LINE_END, span.end) && !scanner.sees(/[ \t]*[:=]/y, span.end)) {
    rejectAsColon(scanner, span);
    return;
  }
  const mark = `'${scanner.text.charAt(span.start)}'`;
  scanner.error({
    ...span,
    message: `This ${mark} does not belong after a field.`,
    fix: { ...span, title: `Remove the ${mark}`, text: '' },
  });
}

/**
 * The scanner is at a field with no colon before it. `isPlain` says that it is the kind of token
 * that belongs after `previous`, such as a number after a label.
 */
export function rejectMissingColon(
  scanner: Scanner,
  previous: Token | undefined,
  isPlain: boolean,
): void {
  if (previous && previous.kind !== 'string' && rejectMarkBefore(scanner, previous)) return;
  const removal = previous ? repeatRemoval(scanner, previous) : [];
  const join = previous?.kind === 'string' && scanner.at('string') && !isPlain;
  const colon = scanner.insertion(' :');
  const readings = [...removal, colon, ...(join ? [scanner.insertion(' +')] : [])];
  if (scanner.sees(SPARE_COLON, scanner.end)) {
    const end = SPARE_COLON.lastIndex;
    const text = ` : ${scanner.current()}`;
    const title = `Move the ':' before ${scanner.describe()}`;
    const keepsEmptyField = scanner.sees(SENTENCE_AFTER_COLON, end);
    readings.splice(keepsEmptyField ? readings.length : 0, 0, { ...colon, title, end, text });
  }
  const [likely = colon, ...others] = readings;
  const certain = isPlain && others.length === 0;
  scanner.missing(`Expected ':' before ${scanner.describe()}.`, { ...likely, certain }, ...others);
}

/** The scanner is at a string that follows the description. */
export function rejectMissingPlus(scanner: Scanner, description: Token | undefined): void {
  const plus = scanner.insertion(' +');
  const [removal] = description ? repeatRemoval(scanner, description) : [];
  const message = "Expected '+' to join this string to the one before.";
  if (removal) scanner.missing(message, removal, plus);
  else scanner.missing(message, plus);
}

/** The scanner is at a class's name. A lone word before it may be anything but a helper. */
export function rejectMissingEquals(scanner: Scanner, last: Helper | undefined): void {
  const message = "Expected '=' before the class name.";
  if (!last || last.parentheses || last.dictionary || /^halfgridsnap$/i.test(last.name.text)) {
    scanner.missing(message, scanner.insertion(' =', PLAIN_NAME.test(scanner.current())));
    return;
  }
  const { start, end, text } = last.name;
  const joined = `${text}_${scanner.current()}`;
  const asOneName = { start, end: scanner.end, text: `= ${joined}` };
  scanner.missing(
    message,
    { title: `Change '${excerpt(text)}' to '='`, start, end, text: '=' },
    ...(PLAIN_NAME.test(joined)
      ? [{ ...asOneName, title: `Name the class '${excerpt(joined)}'` }, scanner.insertion(' =')]
      : []),
  );
}
