/** Writes the declarations that the game's code has and the FGD lacks. */
import { lineEndingOf } from '../../checks/fixes/move-items';
import type { Fix, ItemContext } from '../../checks/rule';
import { declarationOf } from '../../game/classes/declarations';
import type { MemberDescription, Shown } from '../../game/classes/description';
import { missingMembers } from '../../game/classes/lacks';
import { fileAndLine } from '../../game/classes/places';
import { resolveClass } from '../../model/classes/inheritance';
import { isEntity } from '../../model/load/links';
import type { MissingMember } from '../../protocol/requests';
import { indentAt, startOfLine } from '../../syntax/lines';
import { PLAIN_NAME } from '../../syntax/literals';
import type { Position } from '../../syntax/source-file';
import { isClass } from '../../syntax/tree';
import { codeAround } from '../navigation/implementation';

/** Those that this editor can declare, nearest first. */
export function lackedBy(context: ItemContext): Shown<MemberDescription>[] {
  const { load, entry } = context;
  const code = codeAround(context);
  const resolved = resolveClass(load, entry);
  if (!code || !resolved || !isEntity(entry)) return [];
  const hasConnections = load.dialect.ioTypes.known.size > 0;
  return missingMembers(resolved, code).filter(
    ({ kind, name }) => PLAIN_NAME.test(name) && (kind === 'key' || hasConnections),
  );
}

const KIND_ORDER = ['key', 'input', 'output'];

const byKind = (a: MemberDescription, b: MemberDescription): number =>
  KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind);

export function listMissingMembers(context: ItemContext): MissingMember[] {
  // The members of general bases belong in a base class.
  return lackedBy(context)
    .filter(({ found }) => !found.isGeneral)
    .sort(byKind)
    .map((member) => ({
      name: member.name,
      kind: member.kind,
      declaration: declarationOf(member, context.load.dialect),
      place: fileAndLine(member.found),
      comment: member.description,
    }));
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
  const {
    entry: { item },
    file,
    offset,
  } = context;
  const body = isClass(item) && item.errors.length === 0 ? item.node.body : undefined;
  const members = (body ? listMissingMembers(context) : []).filter(
    ({ declaration }) => chosen?.includes(declaration) ?? true,
  );
  if (!body || members.length === 0) return undefined;
  const eol = lineEndingOf(file);
  const last = body.members.at(-1);
  const outer = indentAt(item.text, body.end - 1);
  const used = last ? indentAt(item.text, last.start) : '';
  const indent = used === '' ? `${outer}\t` : used;
  const lines = members.map(({ declaration }) => indent + declaration + eol).join('');
  const bracket = body.end - 1;
  const lineStart = startOfLine(item.text, bracket);
  const isAlone = item.text.slice(lineStart, bracket).trim() === '';
  const at = offset + (isAlone ? lineStart : bracket);
  return {
    title: `Add ${members.length === 1 ? 'the member' : `the ${members.length} members`} that the game's code has`,
    edits: [{ start: at, end: at, text: isAlone ? lines : eol + lines + outer }],
    safe: false,
    chooseAt: file.rangeOf(body, offset).start,
  };
}
