/** The small pieces that every construct is made of: values, fields and tags. */
import { excerpt } from '../../base/excerpts';
import { itemForm } from '../keywords';
import type { Scanner } from '../scanner';
import type { Tags, Token } from '../tree';

const MEMBER_START =
  /(?:(?:input|output)[ \t]+)?(?:"[^"\s]{1,200}"|[^\s"()[\]{}:,=]{1,200})[ \t]*(?:\[[^\]\r\n"]{0,500}\][ \t]*)?\(|#snippet[ \t]+(?:kv|keyvalue|input|output)[ \t]+[\w"]|@resources\b/iy;
const PLUS_AND_STRING = /\+\s*"/y;
const SNIPPET = /#snippet\b/iy;
const RESOURCES = /@resources\b/iy;
const URL_REST = /:\/\/[^\s\])]*/y;
const UNQUOTED_PHRASE =
  /[^\s"():=[\]/]+(?:[ \t]+[^\s"():=[\]/]+){1,200}(?=[ \t]*(?:[\r\n:=\]]|\/\/|$))/y;

export function atMember(scanner: Scanner): boolean {
  return scanner.sees(MEMBER_START);
}

export function atSnippet(scanner: Scanner): boolean {
  return scanner.kind === 'word' && scanner.text[scanner.start] === '#' && scanner.sees(SNIPPET);
}

export function atResources(scanner: Scanner): boolean {
  return scanner.kind === 'directive' && scanner.sees(RESOURCES);
}

/** At the end of the text or at the next top-level item. */
export function atItemEnd(scanner: Scanner): boolean {
  if (scanner.kind !== 'directive') return scanner.kind === 'end';
  return scanner.newline ? !atResources(scanner) : itemForm(scanner.current()) !== undefined;
}

export function atValue(scanner: Scanner): boolean {
  const { kind } = scanner;
  return kind === 'string' || kind === 'number' || kind === 'word';
}

export function atValueInLine(scanner: Scanner): boolean {
  return atValue(scanner) && !scanner.newline;
}

export function parseSnippetReference(scanner: Scanner): Token {
  const keyword = scanner.take();
  if (!atValueInLine(scanner)) {
    scanner.expected('the name of a snippet');
    return { kind: 'snippet', start: keyword.start, end: keyword.end, text: '', parts: [] };
  }
  const name = scanner.take();
  return { kind: 'snippet', start: keyword.start, end: name.end, text: name.text, parts: [name] };
}

/** Passes a `+` that stands where a string should start. */
export function skipLeadingPlus(scanner: Scanner): boolean {
  if (!scanner.at('+') || !scanner.sees(PLUS_AND_STRING)) return false;
  scanner.quirk('leading-plus', scanner.start, scanner.end);
  scanner.next();
  return true;
}

/** A string and any that `+` joins to it. `startsNext` spots a string that opens the next entry. */
export function parseString(scanner: Scanner, startsNext?: (scanner: Scanner) => boolean): Token {
  const first = scanner.take();
  if (scanner.kind !== '+') return first;
  const parts = [first];
  let { text, end } = first;
  while (scanner.at('+')) {
    const plus = scanner.span();
    scanner.next();
    if (!scanner.at('string') || startsNext?.(scanner)) {
      scanner.quirk('dangling-plus', plus.start, plus.end);
      continue;
    }
    if (scanner.text.slice(plus.end, scanner.start).includes('//')) {
      scanner.quirk('comment-in-join', plus.start, plus.end);
    }
    const part = scanner.take();
    parts.push(part);
    text += part.text;
    end = part.end;
  }
  return parts.length === 1 ? first : { kind: 'string', start: first.start, end, text, parts };
}

/** A field that is not a string: a number, a word, a path or a snippet. */
export function parseBareValue(scanner: Scanner): Token {
  if (atSnippet(scanner)) return parseSnippetReference(scanner);
  if (scanner.kind === 'word' && scanner.sees(URL_REST, scanner.end)) {
    scanner.stretch(URL_REST.lastIndex);
  }
  return scanner.take();
}

/** Takes `0 0 0` or `Some words` as the one string that was meant. */
export function parseUnquotedPhrase(scanner: Scanner): Token | undefined {
  if (atSnippet(scanner) || !scanner.sees(UNQUOTED_PHRASE)) return undefined;
  const span = { start: scanner.start, end: UNQUOTED_PHRASE.lastIndex };
  const text = scanner.text.slice(span.start, span.end);
  scanner.error({
    ...span,
    message: `A value with spaces needs quotes: "${excerpt(text)}".`,
    fix: { ...span, title: 'Add quotes', text: `"${text}"` },
  });
  scanner.stretch(span.end);
  return scanner.take();
}

export function parseTags(scanner: Scanner, closer: ']' | ')' = ']'): Tags {
  const { start } = scanner;
  const names: Token[] = [];
  scanner.next();
  for (;;) {
    if (scanner.eat(',')) continue;
    if (scanner.at('+')) {
      const plus = scanner.start;
      scanner.next();
      if (atValue(scanner)) {
        const name = scanner.take();
        names.push({ ...name, start: plus, text: `+${name.text}` });
      } else scanner.expected('a tag');
    } else if (atValue(scanner) && !(scanner.newline && atMember(scanner))) {
      names.push(scanner.take());
    } else break;
  }
  if (!scanner.eat(closer)) scanner.unclosed(start, closer);
  return { start, end: scanner.previousEnd, names };
}
