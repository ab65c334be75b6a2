/** Renames a class or a member everywhere that it is meant. */
import type { TextEdit } from 'vscode-languageserver-types';
import { quoted } from '../../base/excerpts';
import { append } from '../../base/lists';
import { startsWithKeyword } from '../../detection/expression-constructs';
import { resolveClass } from '../../model/classes/inheritance';
import { nameId } from '../../model/classes/members';
import type { Entry } from '../../model/load/entry';
import type { Load } from '../../model/load/load';
import { nameOf } from '../../project/paths';
import { PLAIN_NAME } from '../../syntax/literals';
import type { Range } from '../../syntax/source-file';
import { rangeIn, type Cursor } from '../cursor';
import { findOccurrences, type Search } from '../navigation/occurrences';
import { subjectAt, type Subject } from '../subject';

/** The edits of each file, by its path. */
export type FileEdits = Map<string, TextEdit[]>;

/** A request that cannot be met, with a reason for the user. */
export class Refusal extends Error {}

function renamable(cursor: Cursor, everywhere: boolean): { subject: Subject; search: Search } {
  const subject = subjectAt(cursor);
  const search = subject && findOccurrences(cursor, subject, everywhere);
  if (subject && search) return { subject, search };
  const missing = subject?.kind === 'class' || subject?.kind === 'snippet';
  throw new Refusal(
    missing
      ? `${quoted(subject.text)} is not defined, so it cannot be renamed.`
      : 'Only a class, key, input, output or snippet can be renamed.',
  );
}

export function prepareRename(cursor: Cursor): { range: Range; placeholder: string } {
  const { subject } = renamable(cursor, false);
  return { range: rangeIn(cursor, subject), placeholder: subject.text };
}

function nameProblem(subject: Subject, name: string, load: Load): string | undefined {
  const isKey = subject.kind === 'member' && subject.of === 'key';
  const dotted = isKey && !load.dialect.constructs['unusual-name'] && subject.text.includes('.');
  if (!(dotted ? /^[A-Za-z_][\w.]*$/ : PLAIN_NAME).test(name)) {
    return "Use letters, digits and '_', and do not start with a digit.";
  }
  if (isKey && /^(?:key|input|output|true|false|null)$/i.test(name))
    return 'Some editors read it as a keyword.';
  if (isKey && load.dialect.constructs['keyword-prefix'] && startsWithKeyword(name))
    return `${load.dialect.name} cannot read it in an expression.`;
  const limit = load.dialect.limits?.name ?? Infinity;
  return name.length > limit ? `${load.dialect.name} allows ${limit} characters.` : undefined;
}

function clashIn(
  load: Load,
  holders: readonly Entry[],
  subject: Subject,
  name: string,
): string | undefined {
  if (holders.length === 0) return undefined;
  if (subject.kind === 'member') {
    const ids = [subject.text, name].map((text) => nameId(subject.of, text, load.dialect));
    if (ids[0] === ids[1]) return undefined;
    const holder = holders.find((entry) =>
      [...(resolveClass(load, entry)?.mergeMembers().values() ?? [])].some(
        ({ node }) => nameId(node.kind, node.name.text, load.dialect) === ids[1],
      ),
    );
    return holder && `${quoted(holder.name ?? '')} already has the ${subject.of} ${quoted(name)}.`;
  }
  const others =
    subject.kind === 'snippet'
      ? load.snippetsNamed(subject.category ?? '', name)
      : load.named(name);
  const rival = others.find(
    (entry) =>
      !holders.includes(entry) &&
      (entry.name === name || !load.dialect.caseSensitive.classes || subject.kind === 'snippet'),
  );
  return (
    rival &&
    `A ${subject.kind} named ${quoted(rival.name ?? name)} already exists in ${quoted(nameOf(rival.path))}.`
  );
}

export function rename(cursor: Cursor, name: string): FileEdits {
  const { subject, search } = renamable(cursor, true);
  const problem = nameProblem(subject, name, cursor.load);
  if (problem !== undefined) throw new Refusal(`${quoted(name)} is not a valid name. ${problem}`);
  for (const [load, holders] of search.holders) {
    const clash = clashIn(load, holders, subject, name);
    if (clash !== undefined) throw new Refusal(clash);
  }
  const edits: FileEdits = new Map();
  for (const occurrence of search.occurrences) {
    append(edits, occurrence.path, {
      range: cursor.workspace.placeOf(occurrence, occurrence).range,
      newText: name,
    });
  }
  return edits;
}
