/** Where the cursor is in half-typed text, which the tree alone cannot say. */
import { lexemesOf } from '../syntax/items';
import { endOfLine, startOfLine } from '../syntax/lines';
import { membersOf, type Member, type Span } from '../syntax/tree';
import type { Cursor } from './cursor';

export interface Typing {
  /** The item up to the cursor, with comments and the insides of strings blanked. */
  readonly before: string;
  /** The same, from the start of the line. */
  readonly line: string;
  readonly comment: string | undefined;
  /** The inside of the string that holds the cursor. */
  readonly string: Span | undefined;
  readonly place: 'outside' | 'header' | 'body' | 'list' | 'resources';
  /** Between the square brackets of HammerAddons' tags. */
  readonly inTags: boolean;
  /** The last member that starts before the cursor. */
  readonly member: Member | undefined;
}

const REACH = 5000;
const MAX_TAGS_LENGTH = 500;
/** A square bracket after a member's name, or after the last field of a choice or a flag. */
const OPEN_TAGS = /(?:^\s*(?:(?:input|output)\s+)?[\w.]+|["\d]\s*)\[[-+!\w\s,]*$/i;

function placeOf({ item, at }: Cursor, member: Member | undefined): Typing['place'] {
  const { node, text } = item;
  const within = (span: Span | undefined): boolean =>
    span !== undefined && at > span.start && (at < span.end || text[span.end - 1] !== ']');
  if (node.kind !== 'class' && node.kind !== 'snippet') return 'outside';
  if (member?.list && text[member.list.start] === '[' && within(member.list)) return 'list';
  if (node.body?.resources.some(within)) return 'resources';
  if (
    within(node.body) &&
    (node.kind === 'class' ||
      text[node.body?.start ?? 0] === '[' ||
      at <= endOfLine(text, item.end))
  )
    return 'body';
  return node.kind === 'class' && at > node.keyword.end && at <= (node.body?.start ?? Infinity)
    ? 'header'
    : 'outside';
}

function isInTags(
  { item: { node }, at }: Cursor,
  line: string,
  member: Member | undefined,
): boolean {
  if (node.kind !== 'class' && node.kind !== 'snippet') return false;
  if (line.includes('@') || !OPEN_TAGS.test(line.slice(-MAX_TAGS_LENGTH))) return false;
  const bracket = at - line.length + line.lastIndexOf('[');
  return bracket > (node.body?.start ?? Infinity) && bracket !== member?.list?.start;
}

export function typingAt(cursor: Cursor): Typing {
  const { item, at } = cursor;
  const { text } = item;
  let before = '';
  let comment: string | undefined;
  let string: Span | undefined;
  for (const { kind, start, end } of lexemesOf(item)) {
    if (start >= at) break;
    if (kind !== 'comment' && kind !== 'string') continue;
    const closed = kind === 'string' && end - start > 1 && /["'”’“]/.test(text.charAt(end - 1));
    const inside = { start: kind === 'string' ? start + 1 : start, end: closed ? end - 1 : end };
    before +=
      text.slice(before.length, inside.start) + ' '.repeat(Math.min(at, inside.end) - inside.start);
    if (at > inside.end) continue;
    if (kind === 'string') string = inside;
    else comment = text.slice(start, at);
  }
  before += text.slice(before.length, at);
  const member = membersOf(item).findLast(({ start }) => start < at);
  const line = before.slice(startOfLine(text, at, Math.max(0, at - REACH)));
  const place = placeOf(cursor, member);
  const inTags = !string && isInTags(cursor, line, member);
  return { before, line, comment, string, member, place, inTags };
}

export interface Call {
  /** In lower case. */
  readonly helper: string;
  /** The text between its `(` and the cursor. */
  readonly inside: string;
  readonly argument: number;
}

/** The helper whose parentheses are open at the cursor. */
export function callAt({ before, place }: Typing): Call | undefined {
  if (place !== 'header') return undefined;
  const header = before.slice(-REACH);
  const open: { helper: string | undefined; from: number }[] = [];
  for (const { 0: whole, 1: name, index } of header.matchAll(
    /(?:\b(\w+)(?:\[[^\]\r\n]*\])?\s*)?\(|\)/g,
  )) {
    if (whole === ')') open.pop();
    else open.push({ helper: name?.toLowerCase(), from: index + whole.length });
  }
  const { helper, from } = open.findLast((call) => call.helper !== undefined) ?? {};
  if (helper === undefined) return undefined;
  const inside = header.slice(from);
  return {
    helper,
    inside,
    argument:
      inside
        .replace(/" *"?/g, 'x')
        .trimStart()
        .split(/[\s,]+/).length - 1,
  };
}

/** A key's fields are counted by the colons before them: the label is 1. */
export const DEFAULT_FIELD = 2;

/** How many colons stand between the start of the member or option being typed and the cursor. */
export function fieldAt({ before, line, place, member }: Typing): number | undefined {
  if (!member || (place !== 'body' && place !== 'list')) return undefined;
  const lineStart = before.length - line.length;
  const option = member.list?.options.findLast(
    ({ start }) => start < before.length && start >= lineStart,
  );
  if (
    place === 'body' &&
    member.end < lineStart &&
    !/[:+]\s*$/.test(before.slice(member.start, lineStart))
  )
    return undefined;
  const typed =
    place === 'list'
      ? before.slice(option?.start ?? lineStart)
      : /\)([^=]*)$/.exec(before.slice(member.start).slice(-REACH))?.[1];
  return typed === undefined || (place === 'body' && before.slice(member.start).includes('= ['))
    ? undefined
    : typed.split(':').length - 1;
}
