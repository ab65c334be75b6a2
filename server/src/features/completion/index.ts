/** Decides from the text before the cursor which list to offer. */
import { HELPER_WORDS } from '../../dialects/helpers';
import { valueShapeOf } from '../../dialects/types';
import { takesKeyAt } from '../../model/classes/key-uses';
import { isEntity } from '../../model/load/links';
import { excludedBy } from '../../model/load/load';
import { listCategory } from '../../model/load/snippets';
import { BASE_HELPERS, EXPRESSION_HELPERS, snippetCategory } from '../../syntax/keywords';
import type { Range } from '../../syntax/source-file';
import { rangeIn, type Cursor } from '../cursor';
import { resolveMember } from '../hover/hover';
import { callAt, DEFAULT_FIELD, fieldAt, typingAt, type Call, type Typing } from '../typing';
import { afterWord, restOfLine, typedWord, wordAround } from './around';
import { assetKindAt, assetPaths, frameNumbers } from './from-assets';
import { gameFlags, gameMembers } from './from-game';
import { classNames, wholeClasses } from './game-classes';
import * as offer from './items';
import { atLineEnd, invitesChoice, mayEndLine } from './line-end';
import { withClassSkeletons, withListSkeletons } from './skeletons';
import { words, type Suggestion } from './suggestion';

/** How much text before the cursor the patterns below are tried on. */
const LINE_REACH = 500;
const HEADER_REACH = 5000;

// Each of these is matched against the text that ends at the cursor.
const AT_DIRECTIVE = /^\s*@\w*$/;
const AT_FIRST_WORD = /^\s*\w*$/;
const AT_EXCLUDED_CLASS = /@exclude\s+\w*$/i;
const AT_CLASS_NAME = /=\s*\w*$/;
const AT_MAP_FIELD = /[{,]\s*"?\s*\w*$/;
const AT_COMPARISON = /\b(?<key>[a-z_]\w*)\s*[=!]=\s*(?:"\s*|-?[\w.]*)$/i;
const AT_MEMBER_NAME = /(?:^|\[)\s*(?:(?<kind>input|output)\s+)?[\w.]*$/i;
const AT_TYPE = /(?:\b(?<kind>input|output)\s+)?[^\s()[\]:]+\s*(?:\[[^\]]*\]\s*)?\(\s*\*?[\w:]*$/i;
const AT_MODIFIER = /\)\s+(?:\w+\s+)*\w*$/;
const AT_FLAG_BIT = /(?:^|\[)\s*\d*$/;
const AT_FLAG_CONSTANT = /(?:^|\[)\s*\w*$/;
const AT_SNIPPET_NAME = /(?<lead>\S?)\s*#snippet\s+(?:(?<category>\w+)\s+)?\w*$/i;
const AT_RULE_CODE = /fgd-disable-[a-z-]+\s(?!.*--)/;

const BRACKETS = /\{\{|\}\}|[{}[\]()]/g;
const OPENING_BRACKET = /[{[(]/;
const INNERMOST_GROUPS = /\([^()]*\)|\{[^{}]*\}/g;
const PAST_HELPERS = /[={]/;
const STARTS_WITH_PARENTHESIS = /^[ \t]*\(/;
const STARTS_WITH_COLON = /^[ \t]*:/;
const FILE_NAME = /[^/\\]*$/;

// What a suggestion replaces is the run of these characters around the cursor.
const IN_RULE_CODE = /[\w-]/;
const IN_FILE_NAME = /[^/\\"\r\n]/;
/** TrenchBroom's paths may start with a colon. */
const IN_ASSET_NAME = /[^:/\\"\r\n]/;
const IN_STRING = /[^"\r\n]/;
const IN_SIGNED_NUMBER = /[-\w.]/;

function innermostOpenBracket(text: string): string | undefined {
  const open: string[] = [];
  for (const [bracket] of text.matchAll(BRACKETS)) {
    if (OPENING_BRACKET.test(bracket)) open.push(bracket);
    else open.pop();
  }
  return open.at(-1);
}

function isAtMapField(call: Call | undefined): boolean {
  return (
    call !== undefined &&
    innermostOpenBracket(call.inside) === '{' &&
    AT_MAP_FIELD.test(call.inside)
  );
}

/** After `key ==`. */
function comparedChoices({ resolved }: Cursor, call: Call, inString: boolean): Suggestion[] {
  const name = AT_COMPARISON.exec(call.inside.slice(-LINE_REACH))?.groups?.key;
  const key = name === undefined ? undefined : resolved?.key(name);
  return key && valueShapeOf(key.node.type?.text) === 'choices' ? offer.choices(key, inString) : [];
}

function inExpression(cursor: Cursor, call: Call, inString: boolean): Suggestion[] {
  const choices = comparedChoices(cursor, call, inString);
  if (choices.length > 0) return choices;
  if (isAtMapField(call)) return offer.fields(cursor, call.helper, inString);
  return inString ? [] : [...frameNumbers(cursor, call), ...offer.keys(cursor)];
}

function inHelper(cursor: Cursor, call: Call, inString: boolean): Suggestion[] {
  if (EXPRESSION_HELPERS.has(call.helper)) return inExpression(cursor, call, inString);
  if (inString) return [];
  if (BASE_HELPERS.has(call.helper)) return offer.classes(cursor, typedWord(cursor));
  if (call.helper === 'sequence') return frameNumbers(cursor, call);
  if (call.helper === 'appliesto') return offer.tags();
  if (takesKeyAt(call.helper, call.argument)) return offer.keys(cursor);
  return words(HELPER_WORDS.get(call.helper) ?? []);
}

function inHeader(cursor: Cursor, typing: Typing): Suggestion[] {
  const call = callAt(typing);
  if (call) return inHelper(cursor, call, typing.string !== undefined);
  if (typing.string) return [];
  // Twice, for a map inside a helper's parentheses.
  const outsideHelpers = typing.before
    .slice(-HEADER_REACH)
    .replace(INNERMOST_GROUPS, '')
    .replace(INNERMOST_GROUPS, '');
  if (!PAST_HELPERS.test(outsideHelpers))
    return offer.helpers(cursor, STARTS_WITH_PARENTHESIS.test(afterWord(cursor)));
  if (!AT_CLASS_NAME.test(outsideHelpers)) return [];
  if (cursor.entry.role === 'patch') return offer.classesOfGame(cursor, typedWord(cursor));
  return isEntity(cursor.entry) ? classNames(cursor) : [];
}

function inList(cursor: Cursor, { line, member, string }: Typing): Suggestion[] {
  const key = member && resolveMember(cursor, member);
  if (!key || string || valueShapeOf(key.node.type?.text) !== 'flags') return [];
  const bitOnly = STARTS_WITH_COLON.test(afterWord(cursor));
  return [
    ...(AT_FLAG_CONSTANT.test(line) ? gameFlags(cursor, key, bitOnly) : []),
    ...(AT_FLAG_BIT.test(line) ? offer.freeBits(cursor, key, bitOnly) : []),
  ];
}

function atDefault(cursor: Cursor, typing: Typing): Suggestion[] {
  if (typing.member?.kind !== 'key' || fieldAt(typing) !== DEFAULT_FIELD) return [];
  const key = resolveMember(cursor, typing.member);
  const shape = valueShapeOf(key?.node.type?.text);
  if (key && shape === 'choices') return offer.choices(key, typing.string !== undefined);
  return shape === 'boolean' && !typing.string ? words(['0', '1']) : [];
}

function atMemberName(cursor: Cursor, prefix: string | undefined): Suggestion[] {
  const kind = prefix?.toLowerCase() as 'input' | 'output' | undefined;
  const hasType = STARTS_WITH_PARENTHESIS.test(afterWord(cursor));
  const members = [
    ...offer.overrides(cursor, kind ?? 'key', hasType),
    ...gameMembers(cursor, kind, hasType),
  ];
  const { dialects, how } = cursor.workspace.targets.of(cursor.entry.path);
  const hasIo = how === 'guessed' || dialects.some(({ ioTypes }) => ioTypes.known.size > 0);
  return kind || !hasIo ? members : [...members, ...words(['input', 'output'])];
}

function inBody(cursor: Cursor, typing: Typing): Suggestion[] {
  const { line, member } = typing;
  if (typing.string) return atDefault(cursor, typing);
  const type = AT_TYPE.exec(line.slice(-LINE_REACH));
  if (type) {
    const kind = type.groups?.kind ? 'input' : (member?.kind ?? 'key');
    return withListSkeletons(cursor, typing, offer.types(cursor, kind, member));
  }
  const name = AT_MEMBER_NAME.exec(line);
  if (name) return atMemberName(cursor, name.groups?.kind);
  if (member?.kind === 'key' && AT_MODIFIER.test(line)) return offer.modifiers(cursor, member);
  return atDefault(cursor, typing);
}

function afterSnippet(cursor: Cursor, { line, place, member }: Typing): Suggestion[] | undefined {
  const match = AT_SNIPPET_NAME.exec(line.slice(-LINE_REACH));
  if (!match) return undefined;
  const { lead, category } = match.groups ?? {};
  if (category) return offer.snippets(cursor, snippetCategory(category));
  if (lead === ':') return offer.snippets(cursor, 'description');
  if (lead === '=' || place === 'list')
    return offer.snippets(cursor, listCategory(member?.type?.text));
  return words(['keyvalue', 'input', 'output']);
}

/** After `@exclude`, or in the inner list of an `@AutoVisGroup`. */
function directiveNamesClass(
  { item: { node } }: Cursor,
  { line, before, string }: Typing,
): boolean {
  if (node.kind !== 'directive') return false;
  const inInnerList = node.groups !== undefined && before.indexOf('[') !== before.lastIndexOf('[');
  return string ? inInnerList : AT_EXCLUDED_CLASS.test(line);
}

function startsItem({ line, place, string }: Typing): boolean {
  return !string && (AT_DIRECTIVE.test(line) || (place === 'outside' && AT_FIRST_WORD.test(line)));
}

function inCode(cursor: Cursor, typing: Typing): Suggestion[] {
  const { resourceTypes } = cursor.load.dialect;
  const { line, place, string } = typing;
  if (directiveNamesClass(cursor, typing))
    return offer.classesOfGame(cursor, excludedBy(cursor.item)?.text ?? '');
  if (startsItem(typing)) {
    if (place === 'body' && resourceTypes) return words(['@resources']);
    const classes =
      place === 'outside' && restOfLine(cursor).trim() === '' && !line.includes('@')
        ? wholeClasses(cursor)
        : [];
    return [...withClassSkeletons(cursor, offer.directives(cursor)), ...classes];
  }
  const snippets = string ? undefined : afterSnippet(cursor, typing);
  if (snippets) return snippets;
  if (typing.inTags) return offer.tags();
  switch (place) {
    case 'outside':
      return [];
    case 'header':
      return inHeader(cursor, typing);
    case 'resources':
      return AT_FIRST_WORD.test(line) ? words(resourceTypes?.known ?? []) : [];
    case 'list':
      return inList(cursor, typing);
    case 'body':
      return inBody(cursor, typing);
  }
}

/** The suggestions, and the characters of the word that they replace. */
function suggest(cursor: Cursor, typing: Typing): [Suggestion[], RegExp | undefined] {
  const { item, at } = cursor;
  const { comment, string } = typing;
  if (comment !== undefined)
    return [AT_RULE_CODE.test(comment) ? offer.ruleCodes() : [], IN_RULE_CODE];
  if (string) {
    const folder = item.text.slice(string.start, at).replace(FILE_NAME, '');
    if (item.node.kind === 'include') return [offer.includePaths(cursor, folder), IN_FILE_NAME];
    const kind = assetKindAt(typing, isAtMapField(callAt(typing)));
    const hasChoices =
      typing.place === 'body' && valueShapeOf(typing.member?.type?.text) === 'choices';
    if (kind && !hasChoices) return [assetPaths(cursor, kind, folder), IN_ASSET_NAME];
  }
  const suggestions = inCode(cursor, typing);
  if (string) return [suggestions, IN_STRING];
  const negative = suggestions.some(({ label }) => label.startsWith('-'));
  return [suggestions, negative ? IN_SIGNED_NUMBER : undefined];
}

export interface Completion {
  readonly suggestions: Suggestion[];
  /** The text that a suggestion replaces. */
  readonly range: Range;
  /** The next key may finish the line and so end the list, so the client must ask again. */
  readonly askAgain: boolean;
}

/** `trigger` is the character that made the client ask by itself, if one did. `isOpen` says that it asks again for a list that it shows. */
export function complete(cursor: Cursor, trigger?: string, isOpen = false): Completion {
  const typing = typingAt(cursor);
  const [suggestions, wordCharacter] = suggest(cursor, typing);
  const word = wordAround(cursor, wordCharacter);
  const range = rangeIn(cursor, word);
  const lineEnds = atLineEnd(cursor);
  const unwanted = trigger !== undefined && !invitesChoice(trigger, cursor, typing);
  const isNarrowed = suggestions.some((suggestion) => suggestion.isNarrowed);
  const finished =
    lineEnds &&
    !(isOpen && isNarrowed) &&
    mayEndLine(cursor.item.text.slice(word.start, word.end), suggestions, typing);
  if (unwanted || finished) return { suggestions: [], range, askAgain: false };
  // An open-ended list shows at a line's end only when the user asks for it, and then it stays.
  return {
    suggestions,
    range,
    askAgain: isNarrowed || (lineEnds && suggestions.some(({ oneOfMany }) => !oneOfMany)),
  };
}
