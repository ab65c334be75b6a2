/** Offers the members and flags that the game's code has and a class lacks, as the import would add them. */
import { CompletionItemKind as Kind } from 'vscode-languageserver-types';
import { fgdTypeOf } from '../../game/classes/declarations';
import { flagNameOf, isShown } from '../../game/classes/description';
import { missingMembers } from '../../game/classes/lacks';
import { fileAndLine } from '../../game/classes/places';
import type { GameCode } from '../../game/code/game-code';
import { declareAll } from '../../import/into/declare';
import { Destination } from '../../import/into/destination';
import type { Part } from '../../import/into/parts';
import { flagBit, type ResolvedMember } from '../../model/classes/members';
import { isEntity } from '../../model/load/links';
import { PLAIN_NAME } from '../../syntax/literals';
import { isNumber } from '../../syntax/scanner';
import { touches, type Member } from '../../syntax/tree';
import type { Cursor } from '../cursor';
import { codeBlock } from '../hover/markdown';
import { codeAround } from '../navigation/implementation';
import { typedWord } from './around';
import { MEMBER_ICONS, type Suggestion } from './suggestion';

const GENERAL_RANK = 2;

/** Each part that the editor has a place for, with its text. */
function declared<One extends Part>(
  { workspace, entry }: Cursor,
  code: GameCode,
  parts: readonly One[],
): { part: One; text: string }[] {
  const described = code.describe(entry.name ?? '');
  if (!described || parts.length === 0) return [];
  const { dialect, layout, examples } = new Destination(workspace, entry.path, code);
  const order = { described, parts, nearest: examples.nearestTo(described) };
  const { declarations = [] } = declareAll([order], dialect, layout).declared.get(order) ?? {};
  const texts = new Map(declarations.map(({ part, text }) => [part, text]));
  return parts.flatMap((part) => {
    const text = texts.get(part);
    return text === undefined ? [] : { part, text };
  });
}

/** `written` is the `input` or `output` that is already on the line. */
export function gameMembers(
  cursor: Cursor,
  written: Member['kind'] | undefined,
  nameOnly: boolean,
): Suggestion[] {
  const { resolved, entry, load } = cursor;
  const code = codeAround(cursor);
  if (!code || !resolved || !isEntity(entry)) return [];
  const lacked = missingMembers(resolved, code).filter(
    ({ kind, name }) => PLAIN_NAME.test(name) && (written ?? (nameOnly ? 'key' : kind)) === kind,
  );
  return declared(cursor, code, lacked).map(({ part, text }) => {
    const { kind, name, found } = part;
    return {
      label: name,
      kind: MEMBER_ICONS[kind],
      detail: `${kind === 'key' ? '' : `${kind} `}${fgdTypeOf(part, load.dialect)}, from ${fileAndLine(found)}`,
      markdown: codeBlock(text),
      rank: found.isGeneral ? GENERAL_RANK : 0,
      text: nameOnly ? name : text.slice(written?.length).trimStart(),
      needsMore: true,
    };
  });
}

/** Each is listed under its constant, and is also found by its bit. */
export function gameFlags(cursor: Cursor, key: ResolvedMember, bitOnly: boolean): Suggestion[] {
  const { entry, item, at } = cursor;
  const code = codeAround(cursor);
  if (!code || !isEntity(entry) || key.node.name.text.toLowerCase() !== 'spawnflags') return [];
  const taken = key.options
    .filter(({ node, origin }) => origin.item !== item || !touches(node.value, at))
    .map(({ node }) => flagBit(node));
  const lacked = (code.describe(entry.name ?? '')?.flags ?? [])
    .filter(isShown)
    .filter(({ bit }) => !taken.includes(bit));
  const isTypingNumber = isNumber(typedWord(cursor));
  return declared(cursor, code, lacked).map(({ part, text }) => ({
    label: flagNameOf(part),
    filterText: isTypingNumber ? String(part.bit) : flagNameOf(part),
    kind: Kind.Constant,
    detail: `${part.bit}, from ${fileAndLine(part.found)}`,
    markdown: codeBlock(text),
    rank: part.found.isGeneral ? GENERAL_RANK : 0,
    text: bitOnly ? String(part.bit) : text,
    needsMore: true,
  }));
}
