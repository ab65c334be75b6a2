/** Finds what in an item points to an editor, and what an editor would not load. */
import { excerpt } from '../base/excerpts';
import { NONE } from '../base/lists';
import { CONSTRUCTS, type Construct } from '../dialects/constructs';
import { isFatal, reactionTo, type Dialect, type Reaction } from '../dialects/dialect';
import { DIALECTS } from '../dialects/index';
import { typeName } from '../dialects/types';
import { membersOf, type Item } from '../syntax/tree';
import { constructsOf } from './constructs';

/** Each field has one bit for each dialect, by its place in `DIALECTS`. */
export interface Clues {
  /** The item uses something that only this editor has. */
  strong: number;
  /** The item uses something that is typical of this editor. */
  weak: number;
  /** This editor would not load the item. */
  misfit: number;
}

export type Strength = 'strong' | 'weak';

type Sort = 'construct' | 'directive' | 'helper' | 'path' | 'type' | 'io' | 'modifier';

export const bitOf = (dialect: Dialect): number => 1 << DIALECTS.indexOf(dialect);

function isListed(list: Dialect['strongClues'], sort: Sort, name: string): boolean | undefined {
  switch (sort) {
    case 'construct':
      return list.constructs?.includes(name as Construct);
    case 'path':
      return list.paths?.test(name);
    case 'directive':
      return list.directives?.has(name);
    case 'helper':
      return list.helpers?.has(name);
    case 'type':
      return list.types?.has(name);
    default:
      return false;
  }
}

function reactionOf(dialect: Dialect, sort: Sort, name: string): Reaction | undefined {
  switch (sort) {
    case 'construct':
      return dialect.constructs[name as Construct];
    case 'directive':
      return reactionTo(dialect.directives, name);
    case 'type':
      return reactionTo(dialect.keyTypes, name);
    case 'io':
      return reactionTo(dialect.ioTypes, name);
    case 'modifier':
      return reactionTo(dialect.modifiers, name);
    default:
      return undefined;
  }
}

function weigh(sort: Sort, name: string): Clues {
  const clues = { strong: 0, weak: 0, misfit: 0 };
  for (const dialect of DIALECTS) {
    const reaction = reactionOf(dialect, sort, name);
    if (isListed(dialect.strongClues, sort, name)) clues.strong |= bitOf(dialect);
    if (isListed(dialect.weakClues, sort, name)) clues.weak |= bitOf(dialect);
    if (isFatal(reaction) || reaction?.kind === 'unseen') clues.misfit |= bitOf(dialect);
  }
  return clues;
}

const cluesByName = new Map<Sort, Map<string, Clues>>();
const MAX_NAMES_KEPT = 1000;

function cluesOfName(sort: Sort, name: string): Clues {
  let table = cluesByName.get(sort);
  if (!table) cluesByName.set(sort, (table = new Map<string, Clues>()));
  let clues = table.get(name);
  if (!clues) {
    clues = weigh(sort, name);
    if (table.size < MAX_NAMES_KEPT && sort !== 'path') table.set(name, clues);
  }
  return clues;
}

function eachName(item: Item, visit: (sort: Sort, name: string) => void): void {
  const { node } = item;
  if (node.kind === 'text') return;
  visit('directive', node.keyword.text.toLowerCase());
  for (const helper of node.kind === 'class' ? node.helpers : NONE) {
    visit('helper', helper.name.text.toLowerCase());
    const [first] = helper.arguments;
    if (first?.kind === 'string') visit('path', first.text);
  }
  let last: Construct | undefined;
  for (const { construct } of constructsOf(item))
    if (construct !== last) visit('construct', (last = construct));
  for (const member of membersOf(item)) {
    if (member.broken) continue;
    visit(member.kind === 'key' ? 'type' : 'io', typeName(member.type?.text));
    if (member.modifiers.length === 0) continue;
    for (const modifier of member.modifiers) visit('modifier', modifier.text.toLowerCase());
  }
}

const cluesByItem = new WeakMap<Item, Clues>();
const distinctClues = new Map<string, Clues>();

/** Items with equal clues share one object, so that they can be counted by identity. */
export function cluesIn(item: Item): Readonly<Clues> {
  const known = cluesByItem.get(item);
  if (known) return known;
  const clues = { strong: 0, weak: 0, misfit: 0 };
  eachName(item, (sort, name) => {
    const { strong, weak, misfit } = cluesOfName(sort, name);
    clues.strong |= strong;
    clues.weak |= weak;
    clues.misfit |= misfit;
  });
  const id = `${clues.strong} ${clues.weak} ${clues.misfit}`;
  const shared = distinctClues.get(id) ?? clues;
  distinctClues.set(id, shared);
  cluesByItem.set(item, shared);
  return shared;
}

function describe(sort: Sort, name: string): string {
  if (sort === 'construct') return CONSTRUCTS[name as Construct];
  if (sort === 'helper') return `the helper ${name}()`;
  return sort === 'directive' ? name : `the ${sort} '${excerpt(name)}'`;
}

/** The first thing in these items that points to an editor, as a phrase. */
export function firstClue(
  items: readonly Item[],
  dialect: Dialect,
  strength: Strength,
): string | undefined {
  const bit = bitOf(dialect);
  const item = items.find((candidate) => cluesIn(candidate)[strength] & bit);
  if (!item) return undefined;
  let phrase: string | undefined;
  eachName(item, (sort, name) => {
    if (cluesOfName(sort, name)[strength] & bit) phrase ??= describe(sort, name);
  });
  return phrase;
}
