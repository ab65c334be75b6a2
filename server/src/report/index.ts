/** Lists what the game's code has and an FGD lacks, and how much the maps use each class. */
import type { Dialect } from '../dialects/dialect';
import type { ClassSource } from '../game/classes/class-source';
import { fgdTypeOf } from '../game/classes/declarations';
import {
  flagNameOf,
  isShown,
  type FlagDescription,
  type MemberDescription,
  type MemberKind,
  type Shown,
} from '../game/classes/description';
import { Ignored, ignoreEntryOf } from '../game/classes/ignored';
import { declaredFlags, declares, isWorthListing } from '../game/classes/lacks';
import { missingClasses } from '../game/classes/pairing';
import type { Game } from '../game/game';
import type { GameMaps } from '../game/maps/game-maps';
import { lineOfUse } from '../game/maps/map-entity';
import { unreadOf } from '../game/unread';
import { finalClass } from '../model/classes/inheritance';
import type { ResolvedClass } from '../model/classes/resolved-class';
import { finalClasses } from '../model/load/links';
import type { Load } from '../model/load/load';

export interface Lack {
  readonly kind: 'class' | 'flag' | MemberKind;
  readonly class: string;
  /** Null for a whole class. For a flag, its constant if it has one, and otherwise its bit. */
  readonly member: string | null;
  /** The general C++ class or function that has the member, if many classes get it there. `class` is one of them. */
  readonly base: string | null;
  /** The FGD type that suits the member. */
  readonly type: string | null;
  /** A flag's bit. */
  readonly value?: number;
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** The entry of `game.ignore` that declines it. */
  readonly ignore: string;
}

/** Every entity that the editor ends up with, by the last of its patches. */
export function entitiesOf(load: Load): ResolvedClass[] {
  return finalClasses(load, () => true)
    .flatMap((entry) => finalClass(load, entry) ?? [])
    .filter(({ role }) => role === 'point' || role === 'solid');
}

/** A member or a flag that the source shows for a class. */
interface Feature extends Pick<Lack, 'kind' | 'value'> {
  readonly name: string;
  readonly part: Shown<MemberDescription> | Shown<FlagDescription>;
  readonly isMissing: boolean;
}

function featuresOf(resolved: ResolvedClass, source: ClassSource): Feature[] {
  const { members = [], flags = [] } = source.describe(resolved.name) ?? {};
  const [isDeclared, declaredBits] = [declares(resolved), declaredFlags(resolved)];
  return [
    ...members.filter(isShown).map((member) => ({
      kind: member.kind,
      name: member.name,
      part: member,
      isMissing: !isDeclared(member) && isWorthListing(member),
    })),
    ...flags.filter(isShown).map((flag) => ({
      kind: 'flag' as const,
      name: flagNameOf(flag),
      value: flag.bit,
      part: flag,
      isMissing: (declaredBits & flag.bit) === 0 && isWorthListing(flag),
    })),
  ];
}

/** What a general base has is listed once, and only if no class at all has it. */
function lackedMembers(load: Load, source: ClassSource, ignored: Ignored): Lack[] {
  const entities = entitiesOf(load).map((resolved) => ({
    name: resolved.name,
    features: featuresOf(resolved, source),
  }));
  const idOf = ({ part, kind, name }: Feature): string =>
    `${part.found.owner ?? ''} ${kind} ${name}`;
  const settled = new Set(
    entities.flatMap(({ features }) => features.filter(({ isMissing }) => !isMissing).map(idOf)),
  );
  const lacks: Lack[] = [];
  for (const { name, features } of entities) {
    for (const feature of features.filter(({ isMissing }) => isMissing)) {
      const { kind, value, part } = feature;
      const base = part.found.isGeneral ? (part.found.owner ?? null) : null;
      if ((base !== null && settled.has(idOf(feature))) || ignored.hasPart(name, part)) continue;
      settled.add(idOf(feature));
      lacks.push({
        kind,
        class: name,
        member: feature.name,
        base,
        type: 'bit' in part ? null : fgdTypeOf(part, load.dialect),
        ...(value !== undefined && { value }),
        file: part.found.path,
        line: part.found.line + 1,
        ignore: ignoreEntryOf(name, part),
      });
    }
  }
  return lacks;
}

export function lacksOf(load: Load, source: ClassSource, ignored = new Ignored([])): Lack[] {
  const classes = missingClasses(load, source)
    .filter(({ name }) => !ignored.hasClass(name))
    .map(({ name, path, line }): Lack => ({
      kind: 'class',
      class: name,
      member: null,
      base: null,
      type: null,
      file: path,
      line: line + 1,
      ignore: name,
    }));
  classes.sort((a, b) => (a.class < b.class ? -1 : 1));
  return [...classes, ...lackedMembers(load, source, ignored)];
}

/** Some editors have no inputs and outputs. */
export function canBeDeclared({ kind }: Lack, { constructs }: Dialect): boolean {
  return (kind !== 'input' && kind !== 'output') || !constructs['input-output'];
}

/** How many entities or connections of the maps already use what the FGD lacks. */
export function usesOf({ kind, class: name, member, value }: Lack, maps: GameMaps): number {
  if (kind === 'class') return maps.placed.get(name.toLowerCase())?.count ?? 0;
  if (kind !== 'flag') return maps.usesOfMember([name], kind, member ?? '').length;
  return maps
    .usesOfMember([name], 'key', 'spawnflags')
    .filter(({ pair }) => (Number(pair.value) & (value ?? 0)) !== 0).length;
}

export interface ClassUse {
  readonly class: string;
  readonly entities: number;
  readonly maps: number;
  /** The first use. A binary map has no line. */
  readonly file: string;
  readonly line: number | null;
}

export interface MapReport {
  readonly count: number;
  /** The most used come first. */
  readonly used: readonly ClassUse[];
  readonly unused: readonly string[];
  /** The maps use these, and the FGD lacks them. Those of `game.ignore` are left out. */
  readonly unknown: readonly ClassUse[];
}

export function mapReportOf(
  load: Load,
  maps: GameMaps,
  show: (path: string) => string,
  ignored = new Ignored([]),
): MapReport {
  const declared = new Map(entitiesOf(load).map(({ name }) => [name.toLowerCase(), name]));
  const uses = [...maps.placed].map(([id, { first, count, maps: mapCount }]): ClassUse => ({
    class: declared.get(id) ?? first.pair.value,
    entities: count,
    maps: mapCount,
    file: show(first.path),
    line: lineOfUse(first) ?? null,
  }));
  uses.sort((a, b) => b.entities - a.entities || (a.class < b.class ? -1 : 1));
  const isDeclared = (use: ClassUse): boolean => declared.has(use.class.toLowerCase());
  const used = uses.filter(isDeclared);
  const usedNames = new Set(used.map((use) => use.class));
  return {
    count: maps.paths.length,
    used,
    unused: [...declared.values()].filter((name) => !usedNames.has(name)).sort(),
    unknown: uses.filter((use) => !isDeclared(use) && !ignored.hasClass(use.class)),
  };
}

export interface UnreadRecord {
  readonly part: 'code' | 'maps';
  /** Null for what is not one file, such as a linked folder that is missing. */
  readonly file: string | null;
  readonly message: string;
}

export function unreadRecordsOf(game: Game, show: (path: string) => string): UnreadRecord[] {
  return (['code', 'maps'] as const).flatMap((part) => {
    const { files, others } = unreadOf(game, part);
    return [
      ...files.map(({ path, message }) => ({ part, file: show(path), message })),
      ...others.map((message) => ({ part, file: null, message })),
    ];
  });
}
