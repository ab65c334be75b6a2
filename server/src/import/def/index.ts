/** Imports files of Radiant's definitions. */
import { TextDocument } from 'vscode-languageserver-textdocument';
import { quoted } from '../../base/excerpts';
import { finish } from '../../base/steps';
import type { Note } from '../../bundle/notes';
import type { Dialect } from '../../dialects/dialect';
import { trenchbroom } from '../../dialects/editors/trenchbroom';
import type { Place } from '../../model/workspace';
import { MAX_INHERITANCE_DEPTH } from '../../project/limits';
import type {
  ClassDescription,
  FlagDescription,
  MemberDescription,
} from '../../game/classes/description';
import { shareMembers } from '../draft/share-members';
import { writeDraft } from '../draft/write-draft';
import { OPENER, parseDefinition } from '../../game/radiant/definition';

interface DefFile {
  readonly path: string;
  readonly text: string;
}

interface Definition {
  readonly draft: ClassDescription;
  readonly place: Place;
}

export interface DefImport {
  /** Absent where nothing could be imported. */
  readonly text: string | undefined;
  /** A `loss` is something of the source that was left out. */
  readonly notes: readonly Note[];
  /** Whole sentences about what the editor has no place for. */
  readonly losses: readonly string[];
}

/** Fewer classes than this read better with a key of their own than with one more base. */
const MIN_SHARERS = 8;

export const NO_DEFINITIONS = 'Nothing was imported: no /*QUAKED definition could be read.';

export const isDefPath = (path: string): boolean => /\.def$/i.test(path);

/** `//` turns a definition off. One that is not closed ends where the next one starts. */
function commentsIn(text: string): { start: number; comment: string }[] {
  const comments = /\/\/.*|\/\*QUAKED\b[^]*?(?:\*\/|(?=\/\*QUAKED\b)|$)/g;
  return Array.from(text.matchAll(comments))
    .filter(([comment]) => comment.startsWith(OPENER))
    .map(({ 0: comment, index: start }) => ({ start, comment }));
}

function definitionsIn(files: readonly DefFile[], notes: Note[]): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  for (const { path, text } of files) {
    const document = TextDocument.create(path, '', 0, text);
    for (const { start, comment } of commentsIn(text)) {
      const position = document.positionAt(start);
      const place = { path, range: { start: position, end: position } };
      const note = (kind: Note['kind'], message: string): number =>
        notes.push({ ...place, kind, message });
      const draft = parseDefinition(comment);
      if ('problem' in draft) note('loss', `${draft.problem} The definition is left out.`);
      else if (definitions.has(draft.name.toLowerCase()))
        note('loss', `${quoted(draft.name)} is already defined, so this definition is left out.`);
      else {
        if (!comment.endsWith('*/'))
          note('fault', `The definition of ${quoted(draft.name)} is not closed with '*/'.`);
        definitions.set(draft.name.toLowerCase(), { draft, place });
      }
    }
  }
  return definitions;
}

/** Each class comes after its bases, and names only those that it can have. */
function withBasesFirst(
  definitions: ReadonlyMap<string, Definition>,
  notes: Note[],
): ClassDescription[] {
  const done = new Map<Definition, { draft: ClassDescription; depth: number }>();
  const open = new Set<Definition>();
  // Sharing adds one more level.
  const deepest = MAX_INHERITANCE_DEPTH - 2;
  const visit = (definition: Definition): void => {
    if (done.has(definition) || open.has(definition) || open.size > deepest) return;
    open.add(definition);
    const { draft, place } = definition;
    const bases = (draft.bases ?? []).flatMap((name) => {
      const base = definitions.get(name.toLowerCase());
      if (base) visit(base);
      const found = base && done.get(base);
      if (found && found.depth < deepest) return found;
      const cause = base ? 'leads to a loop or too long a chain' : 'is not defined';
      const message = `The base ${quoted(name)} of ${quoted(draft.name)} ${cause}, and is left out.`;
      notes.push({ ...place, kind: 'loss', message });
      return [];
    });
    open.delete(definition);
    // TrenchBroom lets the first base win, and a draft the last.
    const names = [...new Set(bases.map((base) => base.draft.name))].reverse();
    const depth = bases.reduce((most, base) => Math.max(most, base.depth + 1), 0);
    done.set(definition, { draft: { ...draft, bases: names }, depth });
  };
  for (const definition of definitions.values()) visit(definition);
  return Array.from(done.values(), ({ draft }) => draft);
}

/** Radiant has no inheritance, so authors copy the same lines into many definitions. */
function withCopiesShared(classes: readonly ClassDescription[]): ClassDescription[] {
  const counts = new Map<string, number>();
  for (const part of classes.flatMap(({ members, flags }) => [...members, ...flags]))
    counts.set(JSON.stringify(part), (counts.get(JSON.stringify(part)) ?? 0) + 1);
  const marked = <Part extends MemberDescription | FlagDescription>(
    part: Part,
    words: string,
  ): Part => {
    if ((counts.get(JSON.stringify(part)) ?? 0) < MIN_SHARERS) return part;
    const name = words.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()).replace(/\W/g, '');
    return { ...part, source: `With${name}` };
  };
  const flagged = classes.map((draft) => ({
    ...draft,
    members: draft.members.map((key) => marked(key, key.label ?? key.name)),
    flags: draft.flags.map((flag) => marked(flag, flag.caption)),
  }));
  return finish(shareMembers(flagged, () => false));
}

export function importDefinitions(files: readonly DefFile[], to: Dialect = trenchbroom): DefImport {
  const notes: Note[] = [];
  const classes = withBasesFirst(definitionsIn(files, notes), notes);
  if (classes.length === 0) return { text: undefined, notes, losses: [] };
  const { text, losses } = writeDraft(withCopiesShared(classes), to);
  return { text: `// Imported from Radiant definitions, for ${to.name}\n\n${text}`, notes, losses };
}
