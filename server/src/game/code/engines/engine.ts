/** How one game engine declares its entities, and how it matches their names. */
import type { Conventions } from '../../classes/class-source';
import type { MemberKind } from '../../classes/description';
import type { Traits, UsualKeys } from './usual-keys';
import type { CodeClass, Facts, Routine } from '../facts';
import type { Outline } from '../routines/outline';
import type { Tokens } from '../tokens/tokens';

/** One file, ready for the readers. */
export interface CodeText {
  readonly name: string;
  readonly language: 'QuakeC' | 'C++';
  readonly tokens: Tokens;
  readonly outline: Outline;
}

export interface Selection {
  readonly paths: ReadonlySet<string>;
  /** The files that are listed and are not there, as written. A build step may make them. */
  readonly absent: readonly string[];
}

/** What the whole game shows of a name that can be spawned. */
export interface Evidence {
  /** Its function, and then those that this calls. */
  readonly spawning: () => readonly Routine[];
  /** The code calls it, or hands it to an entity to be called. */
  readonly isNamed: 'never' | 'called' | 'assigned';
  readonly isQuoted: boolean;
  readonly hasRadiantComment: boolean;
}

/** How the engine's files are read. */
export interface Reader {
  readonly files: RegExp;
  readonly read: (file: CodeText) => Facts;
  /** How strongly a file's facts speak for this engine. */
  readonly weigh: (facts: Facts) => number;
  /** Of all its files, by path, those that are part of the game. */
  readonly select?: (files: ReadonlyMap<string, Facts>) => Selection;
  /** Whether a name that can be spawned is meant for mappers. Without this, each is. */
  readonly isEntity?: (link: CodeClass, evidence: Evidence) => boolean;
  /** Of the names that are not meant for mappers, those that a reader would take for a class. */
  readonly looksLikeEntity?: (link: CodeClass) => boolean;
  /** The functions that are named as if a table listed them. The first group is the class's name. */
  readonly spawnFunctions?: RegExp;
}

/** What stands behind a class name, and so which code runs for it. */
export type Spawning =
  | {
      /** Every key is then a field that all entities have. */
      readonly by: 'function';
      /** The slots in which the function has the new entity. */
      readonly slots: readonly number[];
      /** A function can be given a field by its bare name, as in `find(world, targetname, name)`. */
      readonly fieldsAreValues: boolean;
    }
  | {
      /** A C++ class, whose calls are followed from `Spawn`. */
      readonly by: 'class';
      /** The methods that the engine and other entities call, whether or not a class names them. */
      readonly callbacks: readonly string[];
    }
  | {
      /** A C++ class, whose calls cannot be followed. All its methods count, and none shows what is read. */
      readonly by: 'skimmed class';
      /** The methods that run as the entity spawns. */
      readonly setUp: RegExp;
    };

/** What a class's name says, where its code does not. */
export interface ClassNaming {
  readonly brushes: RegExp;
  /** The brushes that have a surface, and so exist even with no code for it. */
  readonly solids: RegExp;
  readonly points: RegExp;
  readonly monsters: RegExp;
  /** Mappers place these, also where the code makes some itself. */
  readonly placed: RegExp;
  /** The C++ bases of what only the game makes, such as projectiles. */
  readonly basesOfUnplaced: RegExp;
}

export interface Names {
  readonly ignoresCaseOf: {
    readonly classes: boolean;
    readonly ownKeys: boolean;
    readonly sharedKeys: boolean;
  };
  readonly memberKinds: readonly MemberKind[];
  readonly classes: ClassNaming;
  /** The classes and keys that the map compiler or the engine itself reads. */
  readonly otherClasses: RegExp;
  readonly otherKeys: RegExp;
  /** The keys of a light that only the compiler reads. */
  readonly lightKeys: RegExp;
  /** The keys of the world that only the engine, one of its ports or the compiler reads. */
  readonly worldKeys: RegExp;
  /** The fields that count whatever the class: the engine acts on them, or others find the entity by them. */
  readonly engineFields: RegExp;
  /** The fields that hold the state of a running game, and that no mapper sets. */
  readonly stateFields: RegExp;
  /** Classes that are listed apart, maybe in a folder that is not linked. Without that list, they are not judged. */
  readonly separateLists: readonly { readonly owner: string; readonly names: RegExp }[];
}

/** What is concluded about a member that a class does not declare, by what else the code has. */
export interface Undeclared {
  /** Only other classes declare it. */
  readonly inOtherClass: 'elsewhere' | 'probably elsewhere';
  /** It is a string somewhere in the code. */
  readonly inString: 'unknown' | 'quoted' | 'never';
  /** It starts as the keys do that another class takes. */
  readonly withOtherPrefix: 'unknown' | 'never';
  /** The game has no table of the keys that every entity has. */
  readonly withoutKeyTable: 'unknown' | 'never';
}

/** Whether a key that a class has from general code is of no use to it, unless its own code shows one. */
export type IncidentalKeyTest = (
  key: { readonly name: string; readonly owner: string },
  traits: Traits,
) => boolean;

export interface Engine {
  readonly name: string;
  readonly reader: Reader;
  readonly spawning: Spawning;
  readonly names: Names;
  readonly undeclared: Undeclared;
  readonly usualKeys: UsualKeys;
  readonly isIncidentalKey: IncidentalKeyTest;
  readonly conventions: Omit<Conventions, 'ignoresCaseOfClasses' | 'sharing'>;
}

/** A pattern for any one of some patterns, which stand apart by white space. */
export function anyOf(patterns: string, flags = ''): RegExp {
  return new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`, flags);
}

/** Quake and Quake 2 leave an entity out by these. */
export const SKILL_FLAGS: ReadonlyMap<number, string> = new Map([
  [256, 'Not on easy'],
  [512, 'Not on normal'],
  [1024, 'Not on hard'],
  [2048, 'Not in deathmatch'],
]);

/** As the compilers of Quake, Quake 2 and Quake 3 spell them. */
export const LIGHT_KEYS = anyOf(
  'radius scale fade style wait delay color colour intensity anglescale samples deviance filter target',
);

export const NO_NAME = /(?!)/;

/** Quake began these, and the engines that came from it kept them. */
export const QUAKE_NAMING: ClassNaming = {
  brushes: /^(?:func|trigger)_/,
  solids: /^func_/,
  points: /^(?:monster|npc|item|weapon|ammo|light|info|prop|cycler)/,
  monsters: /^(?:monster|npc)_/,
  placed:
    /^(?:ai|ammo|cycler|env|filter|func|game|info|item|light|logic|monster|npc|path|phys|point|prop|trigger|weapon|world)/,
  basesOfUnplaced: /^C(?:Base)?(?:Grenade|Projectile|Player|ViewModel)$/,
};

/** For an engine in which the code names every member that it takes. */
export const NEVER_READ: Undeclared = {
  inOtherClass: 'elsewhere',
  inString: 'never',
  withOtherPrefix: 'never',
  withoutKeyTable: 'never',
};
