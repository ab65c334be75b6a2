/** What gives the descriptions of a game's classes. It is made from files with their paths, and reads nothing more. */
import type { Target } from '../../dialects/index';
import type { UnreadFile } from '../unread';
import type { ClassDescription, NamedPlace } from './description';

/** What the FGDs of one engine's games have in common. */
export interface Conventions {
  /** The editor that is written for, unless another is named. */
  readonly target: Target;
  /** How a class gets what a general owner has. It completes "Every class that ... CBaseDoor". */
  readonly sharing: 'derives from' | 'runs';
  /** A monster's box in the editor is its hull in the game. Elsewhere it is often moved on purpose. */
  readonly drawsHulls: boolean;
  /** The spawnflags that take an entity out of a skill or a game mode, with their captions. */
  readonly commonFlags: ReadonlyMap<number, string>;
  readonly ignoresCaseOfClasses: boolean;
  /** Whether the base class of this name is to inherit nothing. */
  readonly standsAlone: (base: string) => boolean;
}

/** What looks like a class, and is not among those that a mapper could place. */
export interface LeftOutClass extends NamedPlace {
  /** It completes "Left out, because ...". Many classes share one reason. */
  readonly reason: string;
}

export interface ClassSource {
  /** Such as "QuakeC". */
  readonly name: string;
  readonly conventions: Conventions;
  /** The classes that a mapper could place. */
  readonly classes: readonly NamedPlace[];
  /** `has` and `describe` still answer for those that the game can spawn. */
  readonly leftOut: readonly LeftOutClass[];
  readonly unread: readonly UnreadFile[];
  /** Whether the game can spawn a class of this name, also one that is not meant for mappers. */
  has(className: string): boolean;
  /** False for a class that is the compiler's, or that may be in files that were not given. */
  canJudge(className: string): boolean;
  /** Nothing, if the game has no such class. */
  describe(className: string): ClassDescription | undefined;
}
