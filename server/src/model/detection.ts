/** Works out which editor a set of files is written for, from what they use. */
import { CONSTRUCTS, type Construct } from '../dialects/constructs';
import { isFatal, reactionTo, type Dialect, type Reaction } from '../dialects/dialect';
import { DIALECTS, PLAINEST_DIALECT } from '../dialects/index';
import { typeName } from '../dialects/types';
import { excerpt } from '../syntax/lines';
import { membersOf, NONE, type Item } from '../syntax/tree';
import { constructsOf } from './constructs';

export interface Detection {
  readonly dialect: Dialect;
  /** The evidence is good enough to call what this editor refuses an error. */
  readonly clear: boolean;
  /** The editor would load every item. */
  readonly fits: boolean;
  readonly reason: string;
}

/** One bit for each dialect, by its place in `DIALECTS`. */
interface Evidence {
  strong: number;
  weak: number;
  misfit: number;
}

type Sort = 'construct' | 'directive' | 'helper' | 'path' | 'type' | 'io' | 'modifier';

function isMark(marks: Dialect['strongMarks'], sort: Sort, name: string): boolean | undefined {
  if (sort === 'construct') return marks.constructs?.includes(name as Construct);
  if (sort === 'path') return marks.paths?.test(name);
  if (sort === 'directive') return marks.directives?.has(name);
  return sort === 'helper' ? marks.helpers?.has(name) : sort === 'type' && marks.types?.has(name);
}

function reactionOf(dialect: Dialect, sort: Sort, name: string): Reaction | undefined {
  if (sort === 'construct') return dialect.constructs[name as Construct];
  if (sort === 'directive') return reactionTo(dialect.directives, name);
  if (sort === 'type') return reactionTo(dialect.keyTypes, name);
  if (sort === 'io') return reactionTo(dialect.ioTypes, name);
  return sort === 'modifier' ? reactionTo(dialect.modifiers, name) : undefined;
}

function weigh(sort: Sort, name: string): Evidence {
  const evidence = { strong: 0, weak: 0, misfit: 0 };
  DIALECTS.forEach((dialect, index) => {
    const reaction = reactionOf(dialect, sort, name);
    if (isMark(dialect.strongMarks, sort, name)) evidence.strong |= 1 << index;
    if (isMark(dialect.weakMarks, sort, name)) evidence.weak |= 1 << index;
    if (isFatal(reaction) || reaction?.verdict === 'unseen') evidence.misfit |= 1 << index;
  });
  return evidence;
}

const weights = new Map<Sort, Map<string, Evidence>>();
const MOST_WEIGHTS = 1000;

function weightOf(sort: Sort, name: string): Evidence {
  let table = weights.get(sort);
  if (!table) weights.set(sort, (table = new Map<string, Evidence>()));
  let evidence = table.get(name);
  if (!evidence) {
    evidence = weigh(sort, name);
    if (table.size < MOST_WEIGHTS && sort !== 'path') table.set(name, evidence);
  }
  return evidence;
}

function eachSign(item: Item, visit: (sort: Sort, name: string) => void): void {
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

const cache = new WeakMap<Item, Evidence>();
const kinds = new Map<string, Evidence>();

export function evidenceOf(item: Item): Readonly<Evidence> {
  const known = cache.get(item);
  if (known) return known;
  const evidence = { strong: 0, weak: 0, misfit: 0 };
  eachSign(item, (sort, name) => {
    const weight = weightOf(sort, name);
    evidence.strong |= weight.strong;
    evidence.weak |= weight.weak;
    evidence.misfit |= weight.misfit;
  });
  const id = `${evidence.strong} ${evidence.weak} ${evidence.misfit}`;
  const shared = kinds.get(id) ?? evidence;
  kinds.set(id, shared);
  cache.set(item, shared);
  return shared;
}

function describe(sort: Sort, name: string): string {
  if (sort === 'construct') return CONSTRUCTS[name as Construct];
  if (sort === 'helper') return `the helper ${name}()`;
  return sort === 'directive' ? name : `the ${sort} '${excerpt(name)}'`;
}

function reasonFor(items: readonly Item[], dialect: Dialect, strength: 'strong' | 'weak'): string {
  const bit = 1 << DIALECTS.indexOf(dialect);
  const item = items.find((candidate) => evidenceOf(candidate)[strength] & bit);
  let sign: string | undefined;
  if (item) {
    eachSign(item, (sort, name) => {
      if (weightOf(sort, name)[strength] & bit) sign ??= describe(sort, name);
    });
  }
  return sign === undefined ? 'nothing in it is particular to one editor' : `it uses ${sign}`;
}

interface Tally extends Evidence {
  readonly dialect: Dialect;
}

function tally(items: readonly Item[]): Tally[] {
  // Few kinds of evidence occur, so each is counted first and spread over the dialects once.
  const counts = new Map<Evidence, number>();
  for (const item of items) counts.set(evidenceOf(item), (counts.get(evidenceOf(item)) ?? 0) + 1);
  return DIALECTS.map((dialect, index) => {
    const total = (kind: keyof Evidence): number =>
      [...counts].reduce(
        (sum, [evidence, count]) => sum + ((evidence[kind] >> index) & 1) * count,
        0,
      );
    return { dialect, strong: total('strong'), weak: total('weak'), misfit: total('misfit') };
  });
}

function guess(items: readonly Item[], tallies: readonly Tally[]): Detection {
  const marked = tallies.filter(({ dialect }) => dialect.extends === undefined);
  const [best] = marked.toSorted(
    (a, b) => Math.sign(b.weak) - Math.sign(a.weak) || a.misfit - b.misfit || b.weak - a.weak,
  );
  const dialect = best?.dialect ?? PLAINEST_DIALECT;
  return { dialect, clear: false, fits: !best?.misfit, reason: reasonFor(items, dialect, 'weak') };
}

/** Strong marks decide. They are clear unless a rival has many too, or the winner refuses much. */
export function detect(items: readonly Item[]): Detection {
  const tallies = tally(items);
  const familyOf = ({ dialect }: Tally): string => dialect.extends ?? dialect.id;
  const score = (total: Tally): number =>
    total.strong &&
    total.strong +
      (tallies.find(({ dialect }) => dialect.id === total.dialect.extends)?.strong ?? 0);
  const [best, ...others] = tallies.toSorted((a, b) => score(b) - score(a) || a.misfit - b.misfit);
  if (!best?.strong) return guess(items, tallies);
  const rival = others.find((total) => familyOf(total) !== familyOf(best));
  const clear =
    score(best) >= 3 * (rival ? score(rival) : 0) && best.misfit <= Math.max(3, score(best) / 10);
  return {
    dialect: best.dialect,
    clear,
    fits: best.misfit === 0,
    reason: reasonFor(items, best.dialect, 'strong'),
  };
}
