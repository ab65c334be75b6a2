/** Compares one class in two FGDs, after inheritance. */
import { quoted } from '../base/excerpts';
import { valueShapeOf } from '../dialects/types';
import type { ResolvedMember } from '../model/classes/members';
import type { ResolvedClass } from '../model/classes/resolved-class';
import { numbersIn } from '../syntax/literals';
import type { Bundle } from '../bundle/bundle';
import { defaultOf } from '../bundle/key-type';
import type { Difference } from './difference';
import { compareOptions, type Side } from './options';
import { canHold, isNarrower, isSameType, spellingOf } from './types';

/** A class, and the FGD that it is in. */
export interface ClassIn {
  readonly bundle: Bundle;
  readonly resolved: ResolvedClass;
}

/** Pairs the things of two lists that have the same name, by exact spelling where there is a choice. */
export function pairUp<Thing>(
  olds: readonly Thing[],
  news: readonly Thing[],
  idOf: (thing: Thing) => string,
  looseIdOf: (thing: Thing) => string,
): [Thing | undefined, Thing | undefined][] {
  const partners = new Map<Thing, Thing>();
  const taken = new Set<Thing>();
  for (const id of [idOf, looseIdOf]) {
    const free = new Map(
      news.filter((thing) => !taken.has(thing)).map((thing) => [id(thing), thing]),
    );
    for (const old of olds) {
      const partner = partners.has(old) ? undefined : free.get(id(old));
      if (partner === undefined || taken.has(partner)) continue;
      partners.set(old, partner);
      taken.add(partner);
    }
  }
  const added = news.filter((thing) => !taken.has(thing));
  return [
    ...olds.map((old): [Thing, Thing | undefined] => [old, partners.get(old)]),
    ...added.map((thing): [undefined, Thing] => [undefined, thing]),
  ];
}

/** `1`, `"1"` and `"1.0"` are one default, and so are none and an empty one. */
function meaningOf(written: string): string {
  return numbersIn(written)?.join(' ') ?? written;
}

function compareMembers(old: Side, now: Side): Difference[] {
  const { member } = old;
  const { kind, name } = member.node;
  const subject = `${kind} ${quoted(name.text)}`;
  const differences: Difference[] = [];
  const note = (breaking: boolean, text: string, concerns?: Difference['concerns']): void => {
    differences.push({ change: 'changed', breaking, text, member, concerns });
  };
  const newName = now.member.node.name.text;
  if (
    name.text !== newName &&
    kind === 'key' &&
    old.dialect.caseSensitive.keys &&
    now.dialect.caseSensitive.keys
  )
    note(true, `The ${subject} is now spelled ${quoted(newName)}.`);
  const [oldType, newType] = [spellingOf(member), spellingOf(now.member)];
  const keepsType = isSameType(member, now.member, old.dialect);
  if (!keepsType)
    note(
      isNarrower(member, now.member),
      `The type of the ${subject} changed from ${quoted(oldType)} to ${quoted(newType)}.`,
      kind === 'key' ? (value) => !canHold(now.member, value, member) : undefined,
    );
  const [oldDefault = '', newDefault = ''] = [old, now].map((side) =>
    defaultOf(side.member, side.dialect),
  );
  const shape = valueShapeOf(newType);
  if (shape !== 'flags' && meaningOf(oldDefault) !== meaningOf(newDefault)) {
    const [from, to] = [oldDefault, newDefault].map((value) =>
      value === '' ? 'none' : quoted(value),
    );
    note(false, `The default of the ${subject} changed from ${from ?? ''} to ${to ?? ''}.`);
  }
  const hasLists = keepsType && oldType !== 'boolean' && (shape === 'flags' || shape === 'choices');
  return hasLists ? [...differences, ...compareOptions(old, now, shape === 'flags')] : differences;
}

/** A file that is meant to be included gets some bases from its includer. A copy of it elsewhere does not. */
function isOutOfSight({ origin, owner }: ResolvedMember, own: Bundle, other: ClassIn): boolean {
  return (
    !own.paths.has(origin.path) &&
    !other.resolved.complete &&
    other.bundle.load.named(owner).length === 0
  );
}

function sidesOf({ bundle, resolved }: ClassIn, other: ClassIn): Side[] {
  return bundle.variants
    .membersOf(resolved)
    .filter((member) => !isOutOfSight(member, bundle, other))
    .map((member) => ({ member, options: bundle.optionsOf(member), dialect: resolved.dialect }));
}

const baseNamesOf = ({ item }: ResolvedClass): string[] => item.node.bases.map(({ text }) => text);

/** The bases that a class inherits but that are not found, and that the other class does not inherit. */
function missingBasesOnlyIn({ bundle, resolved }: ClassIn, other: ClassIn): string[] {
  if (resolved.complete) return [];
  const othersBases = other.resolved.ancestry().flatMap(baseNamesOf);
  const shared = new Set(othersBases.map((name) => name.toLowerCase()));
  return resolved
    .ancestry()
    .filter(({ path }) => bundle.paths.has(path))
    .flatMap(baseNamesOf)
    .filter((name) => bundle.load.named(name).length === 0 && !shared.has(name.toLowerCase()));
}

/**
 * Where both FGDs lack a file, a base that it may hold is compared by its name. Otherwise an
 * undefined base gives no members, and a conversion drops it.
 */
function compareMissingBases(old: ClassIn, now: ClassIn): Difference[] {
  if ([old, now].some(({ bundle }) => bundle.load.firstGap === Infinity)) return [];
  const difference = (change: 'added' | 'removed', name: string): Difference => ({
    change,
    breaking: change === 'removed',
    text: `The base ${quoted(name)}, whose members are not known, was ${change}.`,
  });
  return [
    ...missingBasesOnlyIn(old, now).map((name) => difference('removed', name)),
    ...missingBasesOnlyIn(now, old).map((name) => difference('added', name)),
  ];
}

function compareAllMembers(old: ClassIn, now: ClassIn): Difference[] {
  const idOf = ({ member: { node } }: Side): string => `${node.kind} ${node.name.text}`;
  const pairs = pairUp(sidesOf(old, now), sidesOf(now, old), idOf, (side) =>
    idOf(side).toLowerCase(),
  );
  return pairs.flatMap(([before, after]): Difference[] => {
    if (before && after) return compareMembers(before, after);
    const member = (before ?? after)?.member;
    const change = before ? 'removed' : 'added';
    return member
      ? [
          {
            change,
            breaking: change === 'removed',
            member,
            text: `The ${member.node.kind} ${quoted(member.node.name.text)} was ${change}.`,
          },
        ]
      : [];
  });
}

export function compareClasses(old: ClassIn, now: ClassIn): Difference[] {
  return [...compareMissingBases(old, now), ...compareAllMembers(old, now)];
}
