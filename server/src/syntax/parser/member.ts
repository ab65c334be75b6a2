/** One key, input or output. */
import { excerpt } from '../../base/excerpts';
import { NONE } from '../../base/lists';
import { parseDictionary } from './dictionary';
import { OPTION_START, parseOptionList } from './options';
import type { Scanner } from '../scanner';
import { rejectWrongColon, rejectMissingColon, rejectMissingPlus } from './separators';
import { closest } from '../../base/near-spellings';
import type { Dictionary, Member, OptionList, Token } from '../tree';
import {
  atMember,
  atValue,
  parseBareValue,
  parseString,
  parseTags,
  parseUnquotedPhrase,
  skipLeadingPlus,
} from './values';

const TYPE_ARGUMENTS = /(?::[^\s()":[\]=]+){1,20}/y;
const ATTRIBUTES = /\[\s*(?:[A-Za-z_]\w*\s*[=,\]\w]|\]\s*[:={])/y;
/** What follows `input` or `output`, with no more fields than those can have. */
const CONNECTION = /\w+\(\w+\)(?:\s*:\s*"[^"\r\n]*")?(?!\s*[:=])/y;
const LAST_ON_LINE = /[ \t]*[\r\n:=]/y;

function parseType(scanner: Scanner, name: Token): Token | undefined {
  const open = scanner.start;
  if (!scanner.eat('(')) {
    if (!scanner.newline && scanner.at('word') && scanner.text[scanner.end] === ')') {
      scanner.missing("Expected '(' before the type.", scanner.insertion('('));
    } else {
      const message = `Expected a type in parentheses after '${excerpt(name.text)}', as in name(string).`;
      const at = scanner.previousEnd;
      scanner.error({
        start: name.start,
        end: name.end,
        message,
        missingType: { start: at, end: at },
      });
    }
    return undefined;
  }
  let type: Token | undefined;
  if (scanner.kind === 'word' && !(scanner.newline && atMember(scanner))) {
    if (scanner.text[scanner.end] === ':' && scanner.sees(TYPE_ARGUMENTS, scanner.end)) {
      scanner.stretch(TYPE_ARGUMENTS.lastIndex);
    }
    type = scanner.take();
  } else if (scanner.kind === ')') {
    scanner.error({
      start: open,
      end: scanner.end,
      message: `'${excerpt(name.text)}' has no type. Put one, such as string, in the parentheses.`,
      missingType: { start: open, end: scanner.end },
    });
  } else scanner.expected('a type');
  if (!scanner.eat(')')) scanner.unclosed(open, ')');
  return type;
}

function parseField(scanner: Scanner): Token | undefined {
  if (scanner.kind === 'string') return parseString(scanner);
  if (scanner.kind === ':') return undefined;
  if (scanner.kind === '+' && skipLeadingPlus(scanner)) return parseString(scanner);
  if (scanner.kind === 'number' && scanner.sees(LAST_ON_LINE, scanner.end)) return scanner.take();
  const bare = atValue(scanner) || (scanner.kind === 'directive' && !scanner.newline);
  if (bare && !(scanner.newline && atMember(scanner))) {
    return parseUnquotedPhrase(scanner) ?? parseBareValue(scanner);
  }
  scanner.quirk('trailing-colon', scanner.previousEnd - 1, scanner.previousEnd);
  return undefined;
}

type Field = 'label' | 'default' | 'description';

/** Whether nothing but a colon could stand between the current token and the one before. */
function isPlainly(field: Field, scanner: Scanner, previous: Token | undefined): boolean {
  if (field === 'default') return previous?.kind === 'string' && scanner.at('number');
  if (!scanner.at('string')) return false;
  if (!previous) return scanner.text[scanner.previousEnd - 1] === ')';
  return field === 'label'
    ? /^(?:readonly|report)$/i.test(previous.text)
    : previous.kind === 'number';
}

/** Consumes the colon before a field, or reports it missing where a field plainly follows. */
function fieldFollows(scanner: Scanner, field: Field, previous: Token | undefined): boolean {
  const { kind } = scanner;
  if (kind === ':') {
    if (scanner.newline) scanner.quirk('line-layout', scanner.start, scanner.end);
    scanner.next();
    return true;
  }
  if (kind !== 'string' && kind !== 'number') {
    rejectWrongColon(scanner);
    return false;
  }
  if (scanner.muted || atMember(scanner)) return false;
  if (scanner.newline && (kind === 'number' || scanner.sees(OPTION_START))) return false;
  rejectMissingColon(scanner, previous, isPlainly(field, scanner, previous));
  return true;
}

/** After a description, where nothing more may come. */
export function rejectMoreText(scanner: Scanner, description: Token | undefined): void {
  if (scanner.kind === 'string' && !atMember(scanner)) {
    rejectMissingPlus(scanner, description);
  } else if (scanner.kind === ':') {
    const colon = scanner.span();
    scanner.next();
    if (scanner.at(':') || (atValue(scanner) && !atMember(scanner))) {
      scanner.error({ ...colon, message: 'Nothing may follow the description.' });
    } else scanner.quirk('trailing-colon', colon.start, colon.end);
  }
}

function parseList(
  scanner: Scanner,
  type: Token | undefined,
  last: Token | undefined,
): OptionList | undefined {
  if (scanner.kind === '=') {
    if (scanner.newline) scanner.quirk('line-layout', scanner.start, scanner.end);
    scanner.next();
  } else if (scanner.kind === '[' && !scanner.muted) {
    const takesList = /^(?:choices|flags)$/i.test(type?.text ?? '');
    scanner.missing(
      "Expected '=' before the list.",
      scanner.insertion(' =', takesList && last?.kind !== 'word'),
    );
  } else return undefined;
  return parseOptionList(scanner);
}

function prefixKind(word: Token): Member['kind'] | undefined {
  const lower = word.text.length <= 6 ? word.text.toLowerCase() : '';
  return lower === 'input' || lower === 'output' || lower === 'key' ? lower : undefined;
}

/** The scanner is at the second of two words that stand before a type. */
function rejectTwoWords(scanner: Scanner, { start, end, text }: Token): void {
  const meant = closest(text, ['input', 'output']);
  if (meant === undefined) rejectSpaceInName(scanner, start);
  else
    scanner.error({
      start,
      end,
      message: `Only 'input' or 'output' may come before a name. Did you mean '${meant}'?`,
      fix: { title: `Change to '${meant}'`, start, end, text: meant },
    });
}

/** The scanner is at the second word of the name. */
export function rejectSpaceInName(scanner: Scanner, start: number): void {
  const span = { start, end: scanner.end };
  const text = scanner.text.slice(start, scanner.end).replace(/\s+/g, '_');
  scanner.error({
    ...span,
    message: `A name cannot contain a space. Write '${excerpt(text)}'.`,
    fix: { ...span, title: "Join the words with '_'", text },
  });
}

/** `implied` is the kind that a snippet gives to entries written without `input` or `output`. */
export function parseMember(scanner: Scanner, implied: Member['kind']): Member {
  const { start } = scanner;
  const errors = scanner.errors?.length;
  let kind = implied;
  let name = scanner.take();
  const mayBePrefix = scanner.newline
    ? scanner.at('word') && scanner.sees(CONNECTION)
    : atValue(scanner);
  const prefix = mayBePrefix ? prefixKind(name) : undefined;
  if (prefix) {
    if (prefix === 'key') scanner.quirk('key-prefix', start, scanner.start);
    kind = prefix;
    name = scanner.take();
  } else if (scanner.kind === 'word' && !scanner.newline && atMember(scanner)) {
    rejectTwoWords(scanner, name);
    name = scanner.take();
  }
  const tags = scanner.kind === '[' ? parseTags(scanner) : undefined;
  const type = parseType(scanner, name);

  let modifiers: readonly Token[] = NONE;
  let metadata: readonly Dictionary[] = NONE;
  while (scanner.kind !== ':' && !scanner.muted && modifiers.length + metadata.length < 16) {
    if (scanner.kind === '{' || (scanner.kind === '[' && scanner.sees(ATTRIBUTES))) {
      metadata = [...metadata, parseDictionary(scanner)];
    } else if (scanner.kind === 'word' && !scanner.newline && !atMember(scanner)) {
      modifiers = [...modifiers, scanner.take()];
    } else break;
  }

  let label: Token | undefined;
  let value: Token | undefined;
  let description: Token | undefined;
  let more = fieldFollows(scanner, kind === 'key' ? 'label' : 'description', modifiers.at(-1));
  if (more && kind === 'key') {
    label = parseField(scanner);
    more = fieldFollows(scanner, 'default', label);
    if (more) {
      value = parseField(scanner);
      more = fieldFollows(scanner, 'description', value);
    }
  }
  if (more) {
    description = parseField(scanner);
    rejectMoreText(scanner, description);
  }
  const list =
    kind === 'key'
      ? parseList(scanner, type, description ?? value ?? label ?? modifiers.at(-1))
      : undefined;
  return {
    kind,
    start,
    end: scanner.previousEnd,
    name,
    tags,
    type,
    modifiers,
    metadata,
    label,
    default: value,
    description,
    list,
    broken: scanner.errors?.length !== errors,
  };
}
