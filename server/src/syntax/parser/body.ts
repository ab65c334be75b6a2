/** The `[ ... ]` body of a class, and recovery from errors inside it. */
import { NONE } from '../../base/lists';
import { indentAt } from '../lines';
import { parseMember } from './member';
import { closingBracket, OPTION_START } from './options';
import type { Scanner } from '../scanner';
import type { Body, Member, Resource, Resources, SnippetUse, Span } from '../tree';
import {
  atItemEnd,
  atMember,
  atResources,
  atSnippet,
  atValue,
  atValueInLine,
  parseTags,
} from './values';

const KEY_WITHOUT_TYPE = /[A-Za-z_][\w.]*[ \t]*:[ \t]*"[^"\r\n]*"/y;
const NAME_WITH_PLUS = /\+\w+(?=\()/y;
const BROKEN_MEMBER =
  /(?:input|output)[ \t]+\w+\)|\w+[ \t]+\w+\(\w+\)|[A-Za-z_][\w.]*(?:[ \t]+\w+)?\)[ \t]*[:=]/iy;

/** Skips to the next member or to the end of the body. */
function recover(scanner: Scanner, from: number): void {
  let depth = 0;
  const resume = scanner.start;
  while (!atItemEnd(scanner) && (depth > 0 || !scanner.at(']'))) {
    if (scanner.newline && (atMember(scanner) || scanner.sees(BROKEN_MEMBER))) break;
    if (scanner.newline && depth === 0 && scanner.sees(KEY_WITHOUT_TYPE)) break;
    if (scanner.at('[')) depth++;
    else if (scanner.at(']')) depth--;
    scanner.next();
  }
  const skipped = scanner.start > resume && scanner.text.slice(from, scanner.start);
  if (skipped && /[[\]]/.test(skipped)) scanner.bracketsUnsure = true;
}

function parseResources(scanner: Scanner): Resources {
  const keyword = scanner.take();
  const entries: Resource[] = [];
  const open = scanner.start;
  if (!scanner.eat('[')) scanner.missing("Expected '[' after @resources.", scanner.insertion(' ['));
  while (scanner.at('word') && !atMember(scanner)) {
    const type = scanner.take();
    if (!atValueInLine(scanner)) {
      scanner.expected('a path');
      break;
    }
    const path = scanner.take();
    const tags = scanner.at('[') && !scanner.newline ? parseTags(scanner) : undefined;
    entries.push({ type, path, tags });
    if (!scanner.newline && !scanner.at(']') && !scanner.at('word')) scanner.expected('a new line');
    if (scanner.muted) break;
  }
  if (scanner.muted) scanner.bracketsUnsure = true;
  else if (!scanner.eat(']')) {
    if (atMember(scanner) || atItemEnd(scanner)) {
      scanner.unclosed(open, ']', closingBracket(scanner, open));
    } else {
      scanner.error({ ...scanner.span(), message: 'Expected a resource, such as model "path".' });
      scanner.bracketsUnsure = true;
    }
  }
  return { start: keyword.start, end: scanner.previousEnd, keyword, entries };
}

function parseSnippetUse(scanner: Scanner): SnippetUse | undefined {
  const { start } = scanner.take();
  const category = scanner.at('word') && !scanner.newline ? scanner.take() : undefined;
  if (category && atValueInLine(scanner)) {
    const name = scanner.take();
    return { start, end: name.end, category, name };
  }
  scanner.expected("'keyvalue', 'input' or 'output' and the name of a snippet");
  return undefined;
}

/** Consumes a `]`, and tells whether it really ends the body. */
function closes(scanner: Scanner): boolean {
  const bracket = scanner.span();
  scanner.next();
  if (scanner.kind === 'end' || scanner.kind === 'directive') {
    if (!atResources(scanner)) return true;
  }
  if (scanner.at(']')) return !scanner.bracketsUnsure;
  if (!atMember(scanner)) return true;
  if (!scanner.bracketsUnsure) {
    scanner.muted = false;
    scanner.error({
      ...bracket,
      message: "This ']' ends the class, but more keys follow it.",
      fix: { ...bracket, title: "Remove the ']'", text: '' },
    });
    scanner.bracketsUnsure = true;
  }
  return false;
}

/**
 * If a list lost its `]` and took the class's, the indentation shows it: the bracket that closed
 * the list stands further left than the one that opened it.
 */
function unclosedBody(scanner: Scanner, open: number, last: Span | undefined): void {
  const { text } = scanner;
  scanner.muted = false;
  const stolen =
    last?.end === scanner.previousEnd &&
    indentAt(text, last.end - 1).length < indentAt(text, last.start).length;
  if (!stolen) {
    scanner.unclosed(open, ']', closingBracket(scanner, open));
    return;
  }
  const end = text.slice(0, last.end - 1).trimEnd().length;
  scanner.unclosed(last.start, ']', closingBracket(scanner, last.start), end);
}

/** At `[`, or at the first member if that bracket is missing and already reported. */
export function parseBody(scanner: Scanner, implied: Member['kind']): Body {
  const { start } = scanner;
  const opened = scanner.eat('[');
  const members: Member[] = [];
  let snippetUses: SnippetUse[] | undefined;
  let resources: Resources[] | undefined;
  for (;;) {
    if (scanner.kind === ']') {
      const last = members.at(-1);
      if (
        last?.end === scanner.previousEnd &&
        !scanner.newline &&
        last.kind === 'key' &&
        !last.list
      ) {
        scanner.quirk('line-layout', scanner.start, scanner.end);
      }
      if (closes(scanner)) break;
      continue;
    }
    if (atItemEnd(scanner)) {
      const last = members.at(-1)?.list;
      const block = resources?.at(-1);
      const inner =
        block && block.end > (last?.end ?? 0)
          ? { ...block, start: scanner.text.indexOf('[', block.start) }
          : last;
      if (opened && !scanner.bracketsUnsure) unclosedBody(scanner, start, inner);
      break;
    }
    const from = scanner.start;
    scanner.muted = false;
    if (scanner.at('+') && scanner.sees(NAME_WITH_PLUS)) scanner.stretch(NAME_WITH_PLUS.lastIndex);
    if (atSnippet(scanner)) {
      const use = parseSnippetUse(scanner);
      if (use) (snippetUses ??= []).push(use);
    } else if (atResources(scanner)) {
      (resources ??= []).push(parseResources(scanner));
    } else if (scanner.kind === 'word' || (atValue(scanner) && atMember(scanner))) {
      members.push(parseMember(scanner, implied));
      if (!scanner.newline && !scanner.at(']') && !atItemEnd(scanner) && !atMember(scanner)) {
        scanner.expected("':' or the next key");
      }
    } else {
      const message = `Expected a key, an input or an output, but found ${scanner.describe()}.`;
      scanner.error({ ...scanner.span(), message });
      if (scanner.at('[') || scanner.sees(OPTION_START)) scanner.bracketsUnsure = true;
      scanner.next();
    }
    if (scanner.muted as boolean) recover(scanner, from);
  }
  return {
    start,
    end: scanner.previousEnd,
    members: members.slice(),
    snippetUses: snippetUses ?? NONE,
    resources: resources ?? NONE,
  };
}
