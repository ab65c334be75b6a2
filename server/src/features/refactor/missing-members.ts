/** Writes the declarations that the game's code has and the FGD lacks. */
import { lineEndingOf } from '../../checks/fixes/move-items';
import type { Fix, ItemContext } from '../../checks/rule';
import type { CodeMember, Located } from '../../game/code/facts';
import { declarationOf } from '../../game/code/fgd-types';
import { isGeneral, missingMembers } from '../../game/code/pairing';
import { fileAndLine } from '../../game/code/places';
import { resolveClass } from '../../model/classes/inheritance';
import { isEntity } from '../../model/load/links';
import type { MissingMember } from '../../protocol/requests';
import { indentAt, startOfLine } from '../../syntax/lines';
import { PLAIN_NAME } from '../../syntax/literals';
import type { Position } from '../../syntax/source-file';
import { isClass } from '../../syntax/tree';
import { codeAround } from '../navigation/implementation';

/** Those that this editor can declare, nearest first. */
export function lackedBy(context: ItemContext): Located<CodeMember>[] {
  const { load, entry } = context;
  const code = codeAround(context);
  const resolved = resolveClass(load, entry);
  if (!code || !resolved || !isEntity(entry)) return [];
  const hasConnections = load.dialect.ioTypes.known.size > 0;
  return missingMembers(resolved, code).filter(
    ({ kind, name }) => PLAIN_NAME.test(name) && (kind === 'key' || hasConnections),
  );
}

/** The members of general bases are left out, since they belong in a base class. */
export function particularTo(
  context: ItemContext,
  members: readonly Located<CodeMember>[],
): Located<CodeMember>[] {
  const code = codeAround(context);
  return members.filter((member) => code && !isGeneral(member, context.entry.name ?? '', code));
}

const KIND_ORDER = ['key', 'input', 'output'];

const byKind = (a: CodeMember, b: CodeMember): number =>
  KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind);

export function listMissingMembers(context: ItemContext): MissingMember[] {
  return particularTo(context, lackedBy(context))
    .sort(byKind)
    .map((member) => ({
      name: member.name,
      kind: member.kind,
      declaration: declarationOf(member, context.load.dialect),
      place: fileAndLine(member),
      comment: member.comment,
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
