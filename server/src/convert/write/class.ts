/** One class, rewritten so that the target resolves it to the members that it had in the source. */
import { quoted } from '../../base/excerpts';
import { DIRECTIVES } from '../../dialects/directives';
import type { ResolvedMember } from '../../model/classes/members';
import { keepsEarlier, typeOf } from '../../model/classes/merge';
import { ResolvedClass } from '../../model/classes/resolved-class';
import { SourceFile } from '../../syntax/source-file';
import { isClass, membersOf, type Member } from '../../syntax/tree';
import type { Comments } from './comments';
import { ownHelpers } from './helpers';
import { basesThatAddHelpers, missingHelpers, noteGainedHelpers } from './inherited-helpers';
import { convertMember, withSeparatingLabels, type MemberLines } from './members';
import { withoutNamesakes } from './namesakes';
import { printClass, printMember, type ClassLines } from './print';
import type { Route } from '../route';

const PLAIN_KEYWORDS = { base: '@BaseClass', point: '@PointClass', solid: '@SolidClass' } as const;

/** Nothing for a kind that is not an entity and that the target lacks. */
export function keywordFor({ to }: Route, { keyword, role }: ResolvedClass): string | undefined {
  const lower = keyword.toLowerCase();
  if (role === 'patch') return undefined;
  if (to.directives.known.has(lower)) return DIRECTIVES.get(lower)?.spelling;
  return role === 'data' ? undefined : PLAIN_KEYWORDS[role];
}

/** The class as the target editor would read it. */
function readBack(route: Route, lines: ClassLines, bases: readonly ResolvedClass[]): ResolvedClass {
  const [item] = SourceFile.parse(printClass(lines).join('\n')).items;
  if (!item || !isClass(item))
    throw new Error(`The class ${lines.name} was not written as a class.`);
  const origin = { path: '', item };
  const written = membersOf(item).map((node) => ({
    node,
    origin,
    owner: lines.name,
    description: '',
    options: node.list?.options.map((option) => ({ node: option, origin })) ?? [],
    overrides: undefined,
  }));
  return new ResolvedClass(
    { ...origin, description: item.node.description?.text ?? '', written },
    route.to,
    bases,
    undefined,
    true,
  );
}

/** Where the first of two inputs or outputs stands, another description is no reason to drop a base. */
function differsOnlyInWords(
  route: Route,
  found: ResolvedMember | undefined,
  wanted: MemberLines,
): boolean {
  return (
    found !== undefined &&
    keepsEarlier(found, route.to) &&
    wanted.head.includes(`(${typeOf(found)})`)
  );
}

function isAsWanted(found: ResolvedMember | undefined, wanted: MemberLines): boolean {
  if (!found?.origin.item.text.startsWith(wanted.head, found.node.start)) return false;
  const rest = found.origin.item.text.slice(found.node.start + wanted.head.length, found.node.end);
  if (rest !== '' && !rest.startsWith(' =')) return false;
  const options = new Set(
    found.options.map(({ node, origin }) => origin.item.text.slice(node.start, node.end)),
  );
  const expected = new Set(wanted.options?.map(({ text }) => text));
  return options.size === expected.size && [...expected].every((text) => options.has(text));
}

/** Converts the members of classes, each declaration once however many classes inherit it. */
export class ClassConverter {
  private readonly converted = new WeakMap<ResolvedMember, MemberLines | undefined>();

  constructor(private readonly route: Route) {}

  private member(member: ResolvedMember): MemberLines | undefined {
    if (!this.converted.has(member)) this.converted.set(member, convertMember(this.route, member));
    return this.converted.get(member);
  }

  /** Every member that the class must end up with, by its identity in the target. */
  private wanted(resolved: ResolvedClass): Map<string, MemberLines> {
    const { route } = this;
    const all = [...resolved.members.values()];
    const chosen = route.keepsTags ? all : route.bundle.variants.membersOf(resolved);
    const wanted = new Map<string, MemberLines>();
    for (const member of withoutNamesakes(route, resolved, chosen)) {
      const lines = this.member(member);
      const { name, kind } = member.node;
      if (lines && wanted.has(lines.id))
        route.losses.in(member.origin)(
          name,
          `The ${kind} ${quoted(name.text)} is dropped: ${route.to.name} ignores letter case, and another member has the same name.`,
        );
      else if (lines) wanted.set(lines.id, lines);
    }
    const kept = new Set(chosen);
    for (const member of route.bundle.variants.areChosen ? [] : all) {
      const { name } = member.node;
      if (!kept.has(member))
        route.losses.in(member.origin)(
          name,
          `This variant of ${quoted(name.text)} is left out. Choose variants with --tags.`,
        );
    }
    return wanted;
  }

  /** What the class and its patches write themselves, less what the source editor overrules. */
  private own(
    resolved: ResolvedClass,
    wanted: ReadonlyMap<string, MemberLines>,
  ): Map<string, MemberLines> {
    const own = new Map<string, MemberLines>();
    const standing = new Set<Member>([...wanted.values()].map(({ from }) => from.node));
    const layers = resolved.ancestry().filter(({ name }) => name === resolved.name);
    for (const member of layers.reverse().flatMap(({ written }) => written)) {
      const lines =
        standing.has(member.node) && typeOf(member) !== 'remove_key'
          ? this.member(member)
          : undefined;
      if (lines) own.set(lines.id, lines);
    }
    return own;
  }

  private header(resolved: ResolvedClass, name: string): Omit<ClassLines, 'bases' | 'members'> {
    const { route } = this;
    const { node } = resolved.item;
    const lose = route.losses.in(resolved);
    const keyword = keywordFor(route, resolved) ?? PLAIN_KEYWORDS.base;
    if (keyword.toLowerCase() !== resolved.keyword.toLowerCase())
      lose(node.keyword, `${quoted(resolved.keyword)} becomes '${keyword}'.`);
    const url = node.url && route.takes('class-url') ? [`"${route.value(node.url.text)}"`] : [];
    if (node.url?.text && url.length === 0) lose(node.url, 'The URL is dropped.');
    const described = resolved.description !== '' || url.length > 0;
    const resources = node.body?.resources ?? [];
    if (!route.takes('resources'))
      for (const block of resources) lose(block.keyword, 'The list of resources is dropped.');
    return {
      keyword,
      helpers: ownHelpers(route, resolved),
      name,
      texts: described
        ? [
            route.text(resolved.description, 'description', node.description ?? node.keyword, lose),
            ...url,
          ]
        : [],
      blocks: route.takes('resources')
        ? resources.map(({ start, end }) => resolved.item.text.slice(start, end))
        : [],
    };
  }

  /**
   * A member that the target would merge differently is written out in the class. Where even that
   * does not help, or where the entity would gain a helper, the bases that bring it in are dropped,
   * and their members written out.
   */
  convert(
    resolved: ResolvedClass,
    name: string,
    convertedBases: readonly ResolvedClass[],
    comments: Comments,
  ): { lines: string[]; result: ResolvedClass } {
    const { route } = this;
    const wanted = this.wanted(resolved);
    const own = this.own(resolved, wanted);
    let header = this.header(resolved, name);
    let bases = convertedBases;
    const draft = (): ClassLines => ({
      ...header,
      bases: bases.map((base) => base.name),
      members: [...own.values()],
    });
    let result = readBack(route, draft(), bases);
    for (;;) {
      const { members } = result;
      const wrong = [...wanted.values()].filter(
        (lines) =>
          !isAsWanted(members.get(lines.id), lines) &&
          !differsOnlyInWords(route, members.get(lines.id), lines),
      );
      const fixable = wrong.filter(
        (lines) =>
          own.get(lines.id) === undefined ||
          printMember(own.get(lines.id) ?? lines).join() !== printMember(lines).join(),
      );
      const stubborn = [
        ...wrong.map(({ id }) => id),
        ...[...members.keys()].filter((id) => !wanted.has(id)),
      ];
      const adding = basesThatAddHelpers(route, resolved, result);
      const innocent = bases.filter(
        (base) => !adding.includes(base) && !stubborn.some((id) => base.members.has(id)),
      );
      if (fixable.length > 0) for (const lines of fixable) own.set(lines.id, lines);
      else if (innocent.length < bases.length) bases = innocent;
      else break;
      result = readBack(route, draft(), bases);
    }
    noteGainedHelpers(route, resolved, result);
    const helpers = missingHelpers(route, resolved, result);
    // An empty description keeps the target from taking that of a base.
    const gainsDescription =
      resolved.role !== 'base' && resolved.description === '' && result.description !== '';
    if (helpers.length > 0 || gainsDescription) {
      const texts = gainsDescription ? ['""'] : header.texts;
      header = { ...header, helpers: [...header.helpers, ...helpers], texts };
      result = readBack(route, draft(), bases);
    }
    const keys = [...wanted.values()].filter(({ from }) => from.node.kind === 'key').length;
    const limit = route.to.limits?.keys ?? Infinity;
    const { node } = resolved.item;
    if (keys > limit)
      route.losses.in(resolved)(
        node.name ?? node.keyword,
        `${quoted(name)} has ${keys} keys, and ${route.to.name} shows only the first ${limit}.`,
      );
    const members = withSeparatingLabels(route, [...own.values()]);
    return {
      lines: printClass({ ...draft(), members }, { item: resolved.item, comments }),
      result,
    };
  }
}
