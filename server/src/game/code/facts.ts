/** What a reader finds in one file of a game's code. It is all plain data. */

/** Where a name stands in a file. Both count from 0. */
export interface Spot {
  readonly line: number;
  readonly character: number;
}

export interface Name extends Spot {
  readonly name: string;
}

/** `any` is a value that the code converts by hand. */
export type GameType =
  | 'void'
  | 'integer'
  | 'float'
  | 'boolean'
  | 'string'
  | 'vector'
  | 'color'
  | 'entity'
  | 'model'
  | 'sound'
  | 'any';

/** A class name that the game can spawn. */
export interface CodeClass extends Name {
  /** The C++ class or the spawn function behind it. */
  readonly owner: string;
}

export interface CodeMember extends Name {
  readonly kind: 'key' | 'input' | 'output';
  readonly type: GameType;
  /** The C++ class that reads it. Without one, every entity has it. */
  readonly owner?: string;
  /** It is compared in any letter case, whatever is usual in its engine. */
  readonly ignoresCase?: boolean;
}

/** A C++ class or a spawn function. */
export interface Owner extends Name {
  readonly bases?: readonly string[];
  /** It takes keys of any name. */
  readonly isOpen?: boolean;
  /** It takes any key that starts with one of these. */
  readonly prefixes?: readonly string[];
  /** Of the keys that every entity has, those that it looks at. */
  readonly reads?: readonly string[];
}

export interface Facts {
  readonly classes?: readonly CodeClass[];
  readonly members?: readonly CodeMember[];
  readonly owners?: readonly Owner[];
  /** The files that this one lists or includes, as written. */
  readonly includes?: readonly string[];
  /** Functions that are called or assigned, and so are not only there to be spawned. */
  readonly used?: readonly string[];
}

/** One file, ready for the readers. */
export interface CodeText {
  readonly name: string;
  readonly text: string;
  /** The same length as the text, with comments made spaces. */
  readonly code: string;
  readonly spotAt: (offset: number) => Spot;
}

export interface Selection {
  readonly paths: ReadonlySet<string>;
  /** The files that are listed and are not there, as written. A build step may make them. */
  readonly absent: readonly string[];
}

/** How one game engine declares its entities, and how it matches their names. */
export interface Engine {
  readonly name: string;
  readonly files: RegExp;
  readonly read: (file: CodeText) => Facts;
  /** How strongly a file's facts speak for this engine. */
  readonly weigh: (facts: Facts) => number;
  /** Of all its files, by path, those that are part of the game. */
  readonly select?: (files: ReadonlyMap<string, Facts>) => Selection;
  /** Whether a name that can be spawned is meant for mappers. */
  readonly isEntity?: (name: string) => boolean;
  readonly ignoresCaseOf: {
    readonly classes: boolean;
    readonly ownKeys: boolean;
    readonly sharedKeys: boolean;
  };
  /** Members reach a class in too many ways to follow, so only a name that is nowhere is surely dead. */
  readonly hasIndirectMembers?: boolean;
  /** A key that is in no comparison may still be read, through a constant or a table. */
  readonly comparesKeysByHand?: boolean;
  readonly hasConnections?: boolean;
  /** The classes and keys that the map compiler or the engine itself reads. */
  readonly otherClasses: ReadonlySet<string>;
  readonly otherKeys: RegExp;
}
