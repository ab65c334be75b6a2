/** Decides from the text before the cursor which list to offer. */
import { HELPER_WORDS } from '../../dialects/helpers';
import { shapeOf } from '../../dialects/types';
import { takesKeyAt } from '../../model/key-uses';
import { excludedBy } from '../../model/load';
import { listCategory } from '../../model/snippets';
import { BASE_HELPERS, EXPRESSION_HELPERS, snippetCategory } from '../../syntax/keywords';
import type { Range } from '../../syntax/source-file';
import type { Span } from '../../syntax/tree';
import { rangeIn, type Cursor } from '../cursor';
import { resolveMember } from '../hover';
import { callAt, fieldAt, typingAt, type Call, type Typing } from '../typing';
import * as offer from './items';
import type { Suggestion } from './items';

const TYPE_START = /(?:\b(input|output)\s+)?[^\s()[\]:]+\s*(?:\[[^\]]*\]\s*)?\(\s*\*?[\w:]*$/i;
const TAG_START = /(?:^\s*(?:(?:input|output)\s+)?[\w.]+|["\d]\s*)\[[-+!\w\s,]*$/i;

function wordAround({ item: { text }, at }: Cursor, character = /[\w@]/): Span {
  let [start, end] = [at, at];
  while (start > 0 && at - start < 200 && character.test(text.charAt(start - 1))) start--;
  while (end < text.length && end - at < 200 && character.test(text.charAt(end))) end++;
  return { start, end };
}

function followedBy(cursor: Cursor, pattern: RegExp): boolean {
  const { end } = wordAround(cursor);
  return pattern.test(cursor.item.text.slice(end, end + 100));
}

function inExpression(cursor: Cursor, { helper, inside }: Call, inString: boolean): Suggestion[] {
  const open: string[] = [];
  for (const [bracket] of inside.matchAll(/\{\{|\}\}|[{}[\]()]/g)) {
    if (/[{[(]/.test(bracket)) open.push(bracket);
    else open.pop();
  }
  if (open.at(-1) === '{' && /[{,]\s*"?\s*\w*$/.test(inside)) return offer.fields(helper, inString);
  return inString ? [] : offer.keys(cursor);
}

function inHeader(cursor: Cursor, typing: Typing): Suggestion[] {
  const call = callAt(typing);
  const { start, end } = wordAround(cursor);
  const typed = cursor.item.text.slice(start, end);
  if (call && EXPRESSION_HELPERS.has(call.helper))
    return inExpression(cursor, call, typing.string !== undefined);
  if (typing.string) return [];
  if (call) {
    if (BASE_HELPERS.has(call.helper)) return offer.classes(cursor, typed);
    if (call.helper === 'appliesto') return offer.tags();
    return takesKeyAt(call.helper, call.argument)
      ? offer.keys(cursor)
      : offer.words(HELPER_WORDS.get(call.helper) ?? []);
  }
  const outside = typing.before
    .slice(-5000)
    .replace(/\([^()]*\)|\{[^{}]*\}/g, '')
    .replace(/\([^()]*\)/g, '');
  if (!/[={]/.test(outside)) return offer.helpers(cursor, followedBy(cursor, /^\s*\(/));
  return cursor.entry.role === 'patch' && /=\s*\w*$/.test(outside)
    ? offer.classes(cursor, typed)
    : [];
}

function inList(cursor: Cursor, { line, member, string }: Typing): Suggestion[] {
  const key = member && resolveMember(cursor, member);
  if (!key || string || shapeOf(key.node.type?.text) !== 'flags' || !/(?:^|\[)\s*\d*$/.test(line))
    return [];
  const bits = offer.freeBits(cursor, key);
  return followedBy(cursor, /^[ \t]*:/)
    ? bits.map(({ label, kind, detail, rank }) => ({ label, kind, detail, rank }))
    : bits;
}

function atDefault(cursor: Cursor, typing: Typing): Suggestion[] {
  const key =
    typing.member?.kind === 'key' && fieldAt(typing) === 2
      ? resolveMember(cursor, typing.member)
      : undefined;
  const shape = shapeOf(key?.node.type?.text);
  if (key && shape === 'choices') return offer.choices(key, typing.string !== undefined);
  return shape === 'boolean' ? offer.words(['0', '1']) : [];
}

function inBody(cursor: Cursor, typing: Typing): Suggestion[] {
  const { line } = typing;
  if (typing.string) return atDefault(cursor, typing);
  const type = TYPE_START.exec(line.slice(-500));
  if (type) return offer.types(cursor, type[1] ? 'input' : (typing.member?.kind ?? 'key'));
  const name = /(?:^|\[)\s*(?:(input|output)\s+)?[\w.]*$/i.exec(line);
  if (name) {
    const kind = name[1]?.toLowerCase() as 'input' | 'output' | undefined;
    const inherited = offer.overrides(cursor, kind ?? 'key', followedBy(cursor, /^[ \t]*\(/));
    const { dialects, how } = cursor.workspace.contextOf(cursor.entry.path).targets;
    const hasIo = how === 'guessed' || dialects.some(({ ioTypes }) => ioTypes.known.size > 0);
    return kind || !hasIo ? inherited : [...inherited, ...offer.words(['input', 'output'])];
  }
  return /\)\s+(?:\w+\s+)*\w*$/.test(line) && typing.member?.kind === 'key'
    ? offer.modifiers(cursor)
    : atDefault(cursor, typing);
}

function afterSnippet(cursor: Cursor, { line, place, member }: Typing): Suggestion[] | undefined {
  const match = /(\S?)\s*#snippet\s+(?:(\w+)\s+)?\w*$/i.exec(line.slice(-500));
  if (!match) return undefined;
  const [, lead, category] = match;
  if (category) return offer.snippets(cursor, snippetCategory(category));
  if (lead === ':') return offer.snippets(cursor, 'description');
  return lead === '=' || place === 'list'
    ? offer.snippets(cursor, listCategory(member?.type?.text))
    : offer.words(['keyvalue', 'input', 'output']);
}

function suggest(cursor: Cursor, typing: Typing): Suggestion[] {
  const { item, load } = cursor;
  const { line, place, string } = typing;
  const namesClass =
    item.node.kind === 'directive' &&
    (string
      ? item.node.groups !== undefined && typing.before.split('[').length > 2
      : /@exclude\s+\w*$/i.test(line));
  if (namesClass) return offer.classes(cursor, excludedBy(item)?.text ?? '');
  if (/^\s*@\w*$/.test(line) && !string)
    return place === 'body' && load.dialect.resourceTypes
      ? offer.words(['@resources'])
      : offer.directives(cursor);
  const snippets = string ? undefined : afterSnippet(cursor, typing);
  if (snippets) return snippets;
  if (place === 'outside') return /^\s*$/.test(line) && !string ? offer.directives(cursor) : [];
  if (place === 'header') return inHeader(cursor, typing);
  if (!string && TAG_START.test(line.slice(-500)) && !line.includes('@')) return offer.tags();
  if (place === 'resources')
    return /^\s*\w*$/.test(line) ? offer.words(load.dialect.resourceTypes?.known ?? []) : [];
  return place === 'list' ? inList(cursor, typing) : inBody(cursor, typing);
}

/** The suggestions, and the text that one of them replaces. */
export function complete(cursor: Cursor): { suggestions: Suggestion[]; range: Range } {
  const { item, at } = cursor;
  const typing = typingAt(cursor);
  const { comment, string } = typing;
  if (comment !== undefined) {
    const suggestions = /fgd-disable-[a-z-]+\s/.test(comment) ? offer.ruleCodes() : [];
    return { suggestions, range: rangeIn(cursor, wordAround(cursor, /[\w-]/)) };
  }
  if (string && item.node.kind === 'include') {
    const folder = item.text.slice(string.start, at).replace(/[^/\\]*$/, '');
    return {
      suggestions: offer.includePaths(cursor, folder),
      range: rangeIn(cursor, wordAround(cursor, /[^/\\"\r\n]/)),
    };
  }
  const suggestions = suggest(cursor, typing);
  const negative = suggestions.some(({ label }) => label.startsWith('-'));
  return {
    suggestions,
    range: rangeIn(
      cursor,
      wordAround(cursor, string ? /[^"\r\n]/ : negative ? /[-\w.]/ : undefined),
    ),
  };
}
