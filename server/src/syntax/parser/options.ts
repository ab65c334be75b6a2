/** The `[ ... ]` list of a choices or flags key. */
import { indentAt, lineEnding } from '../lines';
import { isNumber, type Scanner } from '../scanner';
import { rejectWrongColon, rejectMissingColon } from './separators';
import type { Option, OptionList, Token } from '../tree';
import {
  atItemEnd,
  atMember,
  atSnippet,
  atValue,
  parseBareValue,
  parseSnippetReference,
  parseString,
  parseTags,
  parseUnquotedPhrase,
} from './values';

export const OPTION_START = /(?:"[^"\r\n]*"|[^\s":()[\]]+)[ \t]*:[ \t]*"/y;
const HALF_TYPED_MEMBER = /(?:input|output)\b|[A-Za-z_][\w.]*[ \t]*(?:\w*\)|$|[\r\n])/iy;
/** `2:2`, an option with a number as its caption. */
const NUMBERED_OPTION = /(?:"[^"\r\n]*"|-?\d+)[ \t]*:[ \t]*-?\d/y;
const BEFORE_STRING = /[ \t]*"/y;
const LIST_GOES_ON = /\s*(?:\/\/[^\r\n]*\s*){0,50}(?:\]|(?:"[^"\r\n]*"|[-\w.]+)[ \t]*:[ \t]*")/y;

function startsOption(scanner: Scanner): boolean {
  return scanner.newline && scanner.sees(OPTION_START);
}

function parseField(scanner: Scanner): Token | undefined {
  if (scanner.kind === ':') return undefined;
  if (!atValue(scanner) || (scanner.newline && (startsOption(scanner) || atMember(scanner)))) {
    scanner.quirk('trailing-colon', scanner.previousEnd - 1, scanner.previousEnd);
    return undefined;
  }
  if (scanner.kind === 'string') return parseString(scanner, startsOption);
  return (
    (scanner.kind === 'word' ? parseUnquotedPhrase(scanner) : undefined) ?? parseBareValue(scanner)
  );
}

/** Consumes the colon before a field, or reports it missing where a field plainly follows. */
function fieldFollows(scanner: Scanner, previous: Token | undefined, isCaption = false): boolean {
  if (scanner.kind === ':') {
    if (scanner.newline) scanner.quirk('line-layout', scanner.start, scanner.end);
    scanner.next();
    return true;
  }
  if (scanner.newline || scanner.muted || !atValue(scanner)) return false;
  if (scanner.sees(OPTION_START) || atSnippet(scanner) || atMember(scanner)) return false;
  // [ 1:1 2:2 ] and [ 1:"One" 2:2 ], but not "Two " "parts" : 0, which lacks a +.
  const mayFollowOption = !isCaption && (scanner.at('number') || previous?.kind === 'number');
  if (mayFollowOption && scanner.sees(NUMBERED_OPTION)) return false;
  // In a list on one line, this is the next option, and that one lacks its colon.
  if (!isCaption && scanner.at('number') && scanner.sees(BEFORE_STRING, scanner.end)) return false;
  const isPlain = isCaption
    ? scanner.at('string') && previous?.kind !== 'word'
    : scanner.at('number') && previous?.kind === 'string';
  rejectWrongColon(scanner);
  rejectMissingColon(scanner, previous, isPlain);
  return true;
}

function snippetOption(scanner: Scanner): Option {
  const value = parseSnippetReference(scanner);
  const { start, end } = value;
  return {
    start,
    end,
    value,
    caption: undefined,
    state: undefined,
    help: undefined,
    tags: undefined,
  };
}

function parseOption(scanner: Scanner): Option {
  if (atSnippet(scanner)) return snippetOption(scanner);
  const value = scanner.kind === 'string' ? parseString(scanner) : scanner.take();
  let caption: Token | undefined;
  let state: Token | undefined;
  let help: Token | undefined;
  if (!fieldFollows(scanner, value, true)) scanner.expected("':' and a caption");
  else if (!(caption = parseField(scanner))) scanner.expected('a caption in quotes');
  else if (fieldFollows(scanner, caption)) {
    state = parseField(scanner);
    if (fieldFollows(scanner, state)) help = parseField(scanner);
    else if (state?.kind === 'string' && !isNumber(state.text)) [state, help] = [undefined, state];
  }
  const tags = scanner.kind === '[' && !scanner.newline ? parseTags(scanner) : undefined;
  return { start: value.start, end: scanner.previousEnd, value, caption, state, help, tags };
}

/** At a comma. Before a flag's 0 or 1 it may have been meant as a colon. */
function isBetweenOptions(scanner: Scanner, last: Option | undefined): boolean {
  const lastField = last?.tags ?? last?.help ?? last?.state ?? last?.caption;
  if (lastField?.end !== scanner.previousEnd || !scanner.sees(LIST_GOES_ON, scanner.end))
    return false;
  const mayBeFlag = !last?.state && Number(last?.value.text) >= 1;
  return !(mayBeFlag && scanner.sees(/[ \t]*[01][ \t]*:/y, scanner.end));
}

function skipLine(scanner: Scanner): void {
  let depth = 0;
  while (!scanner.newline && !atItemEnd(scanner) && (depth > 0 || !scanner.at(']'))) {
    if (scanner.at('[')) depth++;
    else if (scanner.at(']')) depth--;
    scanner.next();
  }
}

/** The closing bracket, on a line of its own if the opening one ends its line. */
export function closingBracket(scanner: Scanner, open: number): string {
  const { text } = scanner;
  const multiline = /[\r\n]/.test(text.slice(open, scanner.previousEnd));
  return multiline ? `${lineEnding(text)}${indentAt(text, open)}]` : ' ]';
}

/** After the `=` of a key or of a snippet. */
export function parseOptionList(scanner: Scanner): OptionList | undefined {
  const { start } = scanner;
  if (atSnippet(scanner)) {
    const option = snippetOption(scanner);
    return { start, end: option.end, options: [option] };
  }
  const opened = scanner.eat('[');
  if (!opened) {
    if (!scanner.sees(OPTION_START) && !scanner.at(']')) {
      scanner.expected("'[' and a list");
      return undefined;
    }
    scanner.missing("Expected '[' to open the list.", scanner.insertion(' ['));
    scanner.bracketsUnsure = true;
  }
  const options: Option[] = [];
  while (scanner.kind !== ']' && !atItemEnd(scanner)) {
    if (scanner.kind !== 'number' && atMember(scanner)) break;
    if (scanner.kind === 'word' && scanner.sees(HALF_TYPED_MEMBER) && !closesLater(scanner)) break;
    scanner.muted = false;
    if (atValue(scanner)) options.push(parseOption(scanner));
    else {
      const certain = isBetweenOptions(scanner, options.at(-1));
      const fix = scanner.at(',')
        ? { title: 'Remove the comma', certain, ...scanner.span(), text: '' }
        : undefined;
      const message = `Expected a choice or a flag, but found ${scanner.describe()}.`;
      scanner.error({ ...scanner.span(), message, fix });
      scanner.next();
    }
    if (scanner.muted as boolean) skipLine(scanner);
  }
  if (!scanner.eat(']') && opened && !scanner.bracketsUnsure) {
    scanner.muted = false;
    scanner.unclosed(start, ']', closingBracket(scanner, start));
  }
  return { start, end: scanner.previousEnd, options: options.slice() };
}

/** Whether a `]` comes before anything that could be a key's type. */
function closesLater(scanner: Scanner): boolean {
  return scanner.sees(/(?:[^"()\]]|"[^"\r\n]*"){0,2000}\]/y);
}
