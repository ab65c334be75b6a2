/** How one game engine declares its entities, and how it matches their names. */
import type { CodeClass, Facts, Routine } from '../facts';
import type { Outline } from '../routines/outline';
import type { Tokens } from '../tokens/tokens';

/** One file, ready for the readers. */
export interface CodeText {
  readonly name: string;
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

export interface Engine {
  readonly name: string;
  readonly files: RegExp;
  readonly read: (file: CodeText) => Facts;
  /** How strongly a file's facts speak for this engine. */
  readonly weigh: (facts: Facts) => number;
  /** Of all its files, by path, those that are part of the game. */
  readonly select?: (files: ReadonlyMap<string, Facts>) => Selection;
  /** Whether a name that can be spawned is meant for mappers. */
  readonly isEntity?: (link: CodeClass, evidence: Evidence) => boolean;
  readonly ignoresCaseOf: {
    readonly classes: boolean;
    readonly ownKeys: boolean;
    readonly sharedKeys: boolean;
  };
  /** What stands behind a class name. With a function, every key is a field that all entities have. */
  readonly spawnsWith: 'function' | 'class';
  /** The slots in which a spawn function or method has the new entity. */
  readonly spawnSlots: readonly number[];
  /** Members reach a class in too many ways to follow, so only a name that is nowhere is surely dead. */
  readonly hasIndirectMembers?: boolean;
  /** A key that is in no comparison may still be read, through a constant or a table. */
  readonly comparesKeysByHand?: boolean;
  /** A field is a value, which a function can be given by its bare name. */
  readonly passesFields?: boolean;
  /** Some classes are listed apart, maybe in a folder that is not linked. Without that list, they are not judged. */
  readonly separateList?: { readonly owner: string; readonly names: RegExp };
  readonly hasConnections?: boolean;
  /** The classes and keys that the map compiler or the engine itself reads. */
  readonly otherClasses: RegExp;
  readonly otherKeys: RegExp;
  /** The keys of a light that only the compiler reads. */
  readonly lightKeys?: RegExp;
  /** Some ports have no table of keys, and read each by a call. Their keys are not checked. */
  readonly mayLackKeyTable?: boolean;
  /** The fields that count whatever the class: the engine acts on them, or others find the entity by them. */
  readonly engineFields: RegExp;
  /** The fields that hold the state of a running game, and that no mapper sets. */
  readonly stateFields: RegExp;
  /** The spawnflags that take an entity out of a skill or a game mode, with their captions. */
  readonly commonFlags: ReadonlyMap<number, string>;
  /** A monster's box in the editor is its hull in the game. Elsewhere it is often moved on purpose. */
  readonly drawsHulls?: boolean;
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
