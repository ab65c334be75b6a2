/** What the word under the cursor is. Hover, definition, references and rename all start here. */
import { NONE } from '../base/lists';
import type { Entry } from '../model/load/entry';
import { memberMentions, valuesNamed } from '../model/classes/key-uses';
import { classNamed } from '../model/load/links';
import { excludedBy } from '../model/load/load';
import { findSnippets, snippetReferences } from '../model/load/snippets';
import { walkExpression } from '../syntax/expression';
import { snippetCategory, type SnippetCategory } from '../syntax/keywords';
import {
  membersOf,
  touches,
  wordOf,
  type Helper,
  type Item,
  type Member,
  type Option,
  type Word,
} from '../syntax/tree';
import type { Cursor } from './cursor';

type Meaning =
  | { readonly kind: 'class'; readonly entry: Entry | undefined }
  | { readonly kind: 'member'; readonly of: Member['kind']; readonly node?: Member }
  | { readonly kind: 'option'; readonly node: Option; readonly member: Member }
  | { readonly kind: 'type'; readonly of: Member['kind'] }
  | {
      readonly kind: 'snippet';
      readonly category: SnippetCategory | undefined;
      readonly declares: boolean;
    }
  | { readonly kind: 'directive' | 'helper' | 'modifier' | 'include' | 'field' };

export type Subject = Word & Meaning;

/** The places, other than bases, where an item names a class. */
export function classMentions(item: Item): Word[] {
  const { node } = item;
  if (node.kind === 'directive') {
    const named =
      excludedBy(item) ??
      (node.keyword.text.toLowerCase() === '@helpinfo' ? node.values[0] : undefined);
    return (named ? [named] : (node.groups?.flatMap(({ classes }) => classes) ?? [])).map(wordOf);
  }
  if (node.kind !== 'class') return [];
  const entities = (node.body?.resources ?? NONE).flatMap(({ entries }) =>
    entries.filter(({ type }) => type.text.toLowerCase() === 'entity'),
  );
  const structs = membersOf(item).flatMap(({ type }) => {
    const text = type?.text.includes(':') ? /\bstruct:(\w+)$/i.exec(type.text)?.[1] : undefined;
    return type && text !== undefined ? { text, start: type.end - text.length, end: type.end } : [];
  });
  const pathNodes = node.helpers.flatMap(({ dictionary }) =>
    valuesNamed(dictionary, /^path_node_class$/),
  );
  return [...[...entities.map(({ path }) => path), ...pathNodes].map(wordOf), ...structs];
}

function inHelper(helper: Helper, at: number): Subject | undefined {
  if (touches(helper.name, at)) return { ...wordOf(helper.name), kind: 'helper' };
  let field: Subject | undefined;
  if (helper.expression && !helper.legacy) {
    walkExpression(helper.expression, (node) => {
      const key =
        node.kind === 'map' ? node.pairs.find((pair) => touches(pair.key, at))?.key : undefined;
      if (key) field = { ...key, kind: 'field' };
    });
  }
  return field;
}

function inMember(member: Member, at: number): Subject | undefined {
  const { name, type, kind } = member;
  if (touches(name, at)) return { ...wordOf(name), kind: 'member', of: kind, node: member };
  if (type && touches(type, at)) return { ...wordOf(type), kind: 'type', of: kind };
  const modifier = member.modifiers.find((word) => touches(word, at));
  if (modifier) return { ...wordOf(modifier), kind: 'modifier' };
  const option = member.list?.options.find((candidate) => touches(candidate, at));
  return (
    option && {
      start: option.start,
      end: option.end,
      text: option.value.text,
      kind: 'option',
      node: option,
      member,
    }
  );
}

function classAt({ item, entry, load, at }: Cursor): Subject | undefined {
  const { node } = item;
  if (node.kind === 'class') {
    if (node.name && touches(node.name, at)) return { ...wordOf(node.name), kind: 'class', entry };
    const index = node.bases.findIndex((base) => touches(base, at));
    const base = node.bases[index];
    if (base) return { ...wordOf(base), kind: 'class', entry: entry.links[index]?.target };
  }
  const mention = classMentions(item).find((word) => touches(word, at));
  return mention && { ...mention, kind: 'class', entry: classNamed(load, mention.text, entry) };
}

function snippetAt({ item, at }: Cursor): Subject | undefined {
  const { node } = item;
  if (node.kind === 'snippet' && node.name && touches(node.name, at)) {
    return {
      ...wordOf(node.name),
      kind: 'snippet',
      category: snippetCategory(node.category?.text),
      declares: true,
    };
  }
  const reference = snippetReferences(item).find(({ name }) => touches(name, at));
  return (
    reference && {
      ...wordOf(reference.name),
      kind: 'snippet',
      category: reference.category,
      declares: false,
    }
  );
}

export function subjectAt(cursor: Cursor): Subject | undefined {
  const { item, at } = cursor;
  const { node } = item;
  if (node.kind === 'text') return undefined;
  if (touches(node.keyword, at))
    return {
      start: node.keyword.start,
      end: node.keyword.end,
      text: node.keyword.text,
      kind: 'directive',
    };
  if (node.kind === 'include')
    return node.path && touches(node.path, at)
      ? { ...wordOf(node.path), kind: 'include' }
      : undefined;
  const named = classAt(cursor) ?? snippetAt(cursor);
  if (named) return named;
  const mention = memberMentions(item).find((word) => touches(word, at));
  if (mention) return { ...mention, kind: 'member', of: mention.kind };
  const helper =
    node.kind === 'class' ? node.helpers.find((candidate) => touches(candidate, at)) : undefined;
  const member = membersOf(item).findLast((candidate) => touches(candidate, at));
  return helper ? inHelper(helper, at) : member && inMember(member, at);
}

/** The definitions that a snippet's name stands for: its own, where it is being declared. */
export function snippetsMeant(
  { load, entry }: Cursor,
  { declares, category, text }: Subject & { kind: 'snippet' },
): Entry[] {
  return declares ? [entry] : findSnippets(load, entry, category, text);
}
