/** Adds to one class the members and flags that the game's code has and it lacks. */
import { listOf } from '../../base/english';
import { excerpt } from '../../base/excerpts';
import type { Fix, ItemContext } from '../../checks/rule';
import { MODEL_HELPERS } from '../../dialects/helpers';
import { flagNameOf } from '../../game/classes/description';
import { missingFlags, missingMembers } from '../../game/classes/lacks';
import { fileAndLine } from '../../game/classes/places';
import type { Declaration } from '../../import/into/declare';
import { Destination } from '../../import/into/destination';
import { newClassFor, newMembersFor } from '../../import/into/index';
import { isFlag } from '../../import/into/parts';
import { resolveClass } from '../../model/classes/inheritance';
import { isEntity } from '../../model/load/links';
import type { MissingMember } from '../../protocol/requests';
import { SourceFile, type Position } from '../../syntax/source-file';
import { isClass, membersOf, type Edit, type Helper } from '../../syntax/tree';
import { codeAround } from '../navigation/implementation';

const isEmpty = ({ entry }: ItemContext): boolean => membersOf(entry.item).length === 0;

/** It is asked at every move of the cursor, so the file is studied only for a class that may lack something. */
function destinationFor(context: ItemContext): Destination | undefined {
  const { workspace, load, entry } = context;
  const code = isEntity(entry) ? codeAround(context) : undefined;
  const resolved = code && resolveClass(load, entry);
  if (!code || !resolved?.complete || !code.has(resolved.name)) return undefined;
  const lacked = [...missingMembers(resolved, code), ...missingFlags(resolved, code)];
  return isEmpty(context) || lacked.some(({ found }) => !found.isGeneral)
    ? new Destination(workspace, entry.path, code)
    : undefined;
}

function lookOf({ name }: Helper): 'box' | 'model' | undefined {
  const lower = name.text.toLowerCase();
  if (lower === 'size') return 'box';
  return MODEL_HELPERS.has(lower) ? 'model' : undefined;
}

/** The box and the model of a class that has no members yet, unless it has its own or a base's. */
function missingLooks(context: ItemContext, to: Destination): MissingMember[] {
  const { name = '', role } = context.entry;
  const text = role === 'point' && isEmpty(context) ? newClassFor(name, to)?.text : undefined;
  const whole = text === undefined ? undefined : SourceFile.parse(text).items.find(isClass);
  const found = to.source.describe(name)?.found;
  if (!whole || !found) return [];
  const present = resolveClass(context.load, context.entry)?.helpers() ?? [];
  return whole.node.helpers.flatMap((helper) => {
    const look = lookOf(helper);
    if (look === undefined || present.some(({ node }) => lookOf(node) === look)) return [];
    const declaration = whole.text.slice(helper.start, helper.end);
    const place = fileAndLine(found[look] ?? found);
    return { name: excerpt(declaration), kind: look, declaration, place, comment: undefined };
  });
}

function rowOf({ part, text }: Declaration): MissingMember {
  return {
    name: isFlag(part) ? flagNameOf(part) : part.name,
    kind: isFlag(part) ? 'flag' : part.kind,
    declaration: text,
    place: part.found ? fileAndLine(part.found) : '',
    comment: part.description,
  };
}

export function listMissingMembers(context: ItemContext): MissingMember[] {
  const to = destinationFor(context);
  if (!to) return [];
  const { declarations = [] } = newMembersFor(context.entry, to) ?? {};
  return [...missingLooks(context, to), ...declarations.map(rowOf)];
}

function insertLooks(
  { entry: { item }, offset }: ItemContext,
  looks: readonly MissingMember[],
): Edit[] {
  if (!isClass(item) || looks.length === 0) return [];
  const at = offset + (item.node.helpers.at(-1) ?? item.node.keyword).end;
  return [{ start: at, end: at, text: looks.map(({ declaration }) => ` ${declaration}`).join('') }];
}

function titleOf(count: number, looks: readonly MissingMember[]): string {
  const members = count === 1 ? 'the member' : `the ${count} members`;
  const things = [...(count > 0 ? [members] : []), ...looks.map(({ kind }) => `the ${kind}`)];
  return `Add ${listOf(things)} that the game's code has`;
}

interface MembersFix extends Fix {
  /** Where the class is, for a client that lets the user choose among the members. */
  readonly chooseAt: Position;
}

/** All of them, or those whose declarations are `chosen`. */
export function addMissingMembers(
  context: ItemContext,
  chosen?: readonly string[],
): MembersFix | undefined {
  const { entry, file, offset } = context;
  const body = isClass(entry.item) ? entry.item.node.body : undefined;
  const to = body && destinationFor(context);
  if (!body || !to) return undefined;
  const all = newMembersFor(entry, to);
  const isChosen = (declaration: string): boolean => chosen?.includes(declaration) ?? true;
  const parts = all?.declarations.filter(({ text }) => isChosen(text)).map(({ part }) => part);
  const members = chosen ? newMembersFor(entry, to, (part) => parts?.includes(part) === true) : all;
  const looks = missingLooks(context, to).filter(({ declaration }) => isChosen(declaration));
  if (!members && looks.length === 0) return undefined;
  return {
    title: titleOf(members?.declarations.length ?? 0, looks),
    edits: [...insertLooks(context, looks), ...(members?.edits ?? [])],
    safe: false,
    chooseAt: file.rangeOf(body, offset).start,
  };
}
