/** Parses a class: its header, and then its body. */
import { excerpt } from '../../base/excerpts';
import { NONE } from '../../base/lists';
import { parseBody } from './body';
import { HELPER_START, parseHelper } from './helpers';
import { BASE_HELPERS } from '../keywords';
import { lineEnding } from '../lines';
import { PLAIN_NAME } from '../literals';
import { rejectMoreText, rejectSpaceInName } from './member';
import type { Scanner } from '../scanner';
import { rejectMissingEquals, rejectMissingColon } from './separators';
import type { Body, ClassNode, Helper, Token } from '../tree';
import {
  atItemEnd,
  atMember,
  atSnippet,
  atValue,
  parseBareValue,
  parseString,
  skipLeadingPlus,
} from './values';

/** The `= name` of a header, as opposed to a comparison or a dictionary entry. */
const CLASS_NAME = /(?<![=!<>])=\s*[^\s"'=:[\](){},]+\s*(?:\/\/[^\r\n]*\s*){0,50}(?::|\[|$)/;
const NAME_WITHOUT_EQUALS = /[^\s"=:[\](){},]+\s*(?::|\[(?![^\]\r\n]*\]\s*\())/y;
const WORD_BEFORE_BODY = /[\w.-]+\s*\[/y;
const HEADER_REACH = 20_000;

function findClassName(scanner: Scanner, from: number): number | undefined {
  const found = scanner.text.slice(from, from + HEADER_REACH).search(CLASS_NAME);
  return found < 0 ? undefined : from + found;
}

/** Whether an unknown directive is followed by what a class would have. */
export function looksLikeClass(scanner: Scanner): boolean {
  const name = findClassName(scanner, scanner.start);
  return name !== undefined && !scanner.text.slice(scanner.start, name).includes('@');
}

/** After an error among the helpers: keeps those that can still be read, and finds the name. */
function recoverHeader(scanner: Scanner, helpers: Helper[], from: number): void {
  const equals = findClassName(scanner, from);
  const stop = (): boolean =>
    equals === undefined
      ? scanner.at('=') || scanner.at('[') || scanner.at(':')
      : scanner.end > equals;
  while (!stop() && !atItemEnd(scanner)) {
    if (scanner.at('word') && scanner.sees(HELPER_START)) helpers.push(parseHelper(scanner));
    else scanner.next();
  }
  if (equals !== undefined && scanner.end > equals && scanner.start !== equals) {
    scanner.resumeAt(equals);
  }
}

function parseHelpers(scanner: Scanner): Helper[] {
  const helpers: Helper[] = [];
  let from = scanner.start;
  while (scanner.kind === 'word' && !scanner.muted) {
    const last = scanner.text[scanner.end] !== '(' && scanner.sees(NAME_WITHOUT_EQUALS);
    if (last) return helpers;
    from = scanner.start;
    helpers.push(parseHelper(scanner));
  }
  if (scanner.kind !== '=') {
    const last = helpers.at(-1);
    if (last && !last.parentheses && !last.dictionary && scanner.sees(/[^(=[\]]*\)/y)) {
      const message = `Expected '(' after the helper's name in '${excerpt(last.name.text)}'.`;
      scanner.error({ start: last.start, end: last.end, message });
    } else scanner.expected("a helper, or '=' and the class name");
  }
  if (scanner.muted) recoverHeader(scanner, helpers, from);
  return helpers;
}

function parseName(scanner: Scanner, helpers: readonly Helper[]): Token | undefined {
  const equals = scanner.span();
  if (!scanner.eat('=')) {
    if (!scanner.at('word')) return undefined;
    rejectMissingEquals(scanner, helpers.at(-1));
  }
  if (atValue(scanner) && !(scanner.newline && atMember(scanner))) {
    const name = scanner.take();
    if (
      name.kind === 'word' &&
      scanner.at('word') &&
      !scanner.newline &&
      scanner.sees(NAME_WITHOUT_EQUALS) &&
      !atMember(scanner)
    ) {
      rejectSpaceInName(scanner, name.start);
      scanner.next();
    }
    return name;
  }
  scanner.error({ ...equals, message: "This class has no name. Put one after the '='." });
  return undefined;
}

function parseText(scanner: Scanner, previous: Token | undefined): Token | undefined {
  const colon = scanner.span();
  if (!scanner.eat(':')) {
    if (!scanner.at('string') || atMember(scanner)) return undefined;
    rejectMissingColon(
      scanner,
      previous,
      previous?.kind === 'word' && PLAIN_NAME.test(previous.text),
    );
  }
  skipLeadingPlus(scanner);
  if (scanner.at('string')) return parseString(scanner);
  if (atSnippet(scanner) || (atValue(scanner) && scanner.sees(WORD_BEFORE_BODY)))
    return parseBareValue(scanner);
  if (scanner.at('[')) scanner.quirk('empty-class-description', colon.start, colon.end);
  else
    scanner.error({
      ...(atValue(scanner) ? scanner.span() : colon),
      message: 'Expected a description in quotes.',
    });
  return undefined;
}

function parseClassBody(scanner: Scanner, name: Token | undefined): Body | undefined {
  if (scanner.kind !== '[') {
    if (atItemEnd(scanner)) {
      const at = scanner.previousEnd;
      scanner.error({
        start: name?.start ?? 0,
        end: name?.end ?? at,
        message: `Class '${excerpt(name?.text ?? '')}' has no body. Add '[]', even if it has no keys.`,
        // A header with no body is often meant as a second name for the class below it.
        fix: { title: "Add '[]'", start: at, end: at, text: ' []' },
      });
      return undefined;
    }
    if (scanner.at(']') || atMember(scanner)) {
      const text = scanner.newline ? `${lineEnding(scanner.text)}[` : ' [';
      scanner.missing("Expected '[' to open the class body.", scanner.insertion(text));
    } else
      scanner.error({
        ...scanner.span(),
        message: `Expected '[' to open the class body, but found ${scanner.describe()}.`,
      });
  }
  const opensBody = /\[\s*(?:\]|\/\/|$|[\r\n]|[^\]\r\n]*\()/y;
  while (scanner.muted && !atItemEnd(scanner) && !(scanner.newline && atMember(scanner))) {
    if (
      scanner.at('[')
        ? scanner.newline || scanner.sees(opensBody)
        : scanner.at(']') && scanner.newline
    )
      break;
    scanner.next();
  }
  return atItemEnd(scanner) ? undefined : parseBody(scanner, 'key');
}

function basesOf(helpers: readonly Helper[]): readonly Token[] {
  let bases: readonly Token[] = NONE;
  for (const helper of helpers) {
    if (!BASE_HELPERS.has(helper.name.text.toLowerCase())) continue;
    bases = bases.length > 0 ? [...bases, ...helper.arguments] : helper.arguments;
  }
  return bases;
}

export function parseClass(scanner: Scanner, keyword: Token): ClassNode {
  const helpers = parseHelpers(scanner).slice();
  const brokenHeader = scanner.muted;
  const name = parseName(scanner, helpers);
  const description = parseText(scanner, name);
  const url = description && scanner.kind === ':' ? parseText(scanner, description) : undefined;
  if (description) rejectMoreText(scanner, url ?? description);
  const body = parseClassBody(scanner, name);
  const bases = basesOf(helpers);
  return { kind: 'class', keyword, helpers, bases, name, description, url, body, brokenHeader };
}
