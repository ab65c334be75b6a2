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

export type Located<Fact> = Fact & { readonly path: string };

/** An expression, as its tokens with a space between them. It may name constants of other files. */
export interface Written extends Spot {
  readonly text: string;
}

/** An object-like macro, a constant or a member of an enumeration. */
export interface Constant {
  readonly name: string;
  readonly value: string;
  readonly comment?: string | undefined;
}

/** It is kept as text, since few are ever looked into. */
export interface Enumeration {
  /** Its tag, and the name that a `typedef` gives it. */
  readonly names: readonly string[];
  /** With the braces. */
  readonly text: string;
}

/** A class name that the game can spawn. */
export interface CodeClass extends Name {
  /** The C++ class or the spawn function behind it. */
  readonly owner: string;
  readonly comment?: string | undefined;
  /** It takes parameters or shows a frame, so it was not written to be spawned. */
  readonly isHelper?: boolean;
  /** A model that its row of a table names. */
  readonly model?: string | undefined;
}

export interface CodeMember extends Name {
  readonly kind: 'key' | 'input' | 'output';
  readonly type: GameType;
  /** The C++ class that reads it. Without one, every entity has it. */
  readonly owner?: string;
  /** Where the game keeps its value, if that has another name. */
  readonly variable?: string | undefined;
  /** The type that its value is cast to, which may be an enumeration. */
  readonly castTo?: string | undefined;
  /** The values that a `switch` tells apart as the key is read. */
  readonly cases?: readonly Case[] | undefined;
  /** What its class's constructor or `Spawn` gives it, where no function is read in full. */
  readonly preset?: string | undefined;
  /** It is compared in any letter case, whatever is usual in its engine. */
  readonly ignoresCase?: boolean;
  /** Its name is that of a constant, which holds the real name. */
  readonly isConstant?: boolean;
  /** The game accepts it, but it is no use to a mapper: its value is thrown away, or is a function. */
  readonly isUseless?: boolean;
  readonly comment?: string | undefined;
}

/** What one place in the code says of a C++ class. */
export interface Owner {
  readonly name: string;
  readonly bases?: readonly string[];
  /** It takes keys of any name. */
  readonly isOpen?: boolean;
  /** It gives a key's name to a function that may take a number off it, or look it up. */
  readonly passesKeysOn?: boolean;
  /** It gives its text from the map to an entity of another class. */
  readonly passesMapDataOn?: boolean;
  /** It takes any key that starts with one of these. */
  readonly prefixes?: readonly string[];
  /** The keys of its general bases that one of its methods has a use for. */
  readonly usedKeys?: readonly string[];
  /** Those that it fills in itself as it spawns. */
  readonly filledKeys?: readonly string[];
  readonly comment?: string | undefined;
}

/** Which entity a function means. 1 and up stand for its parameters. */
export const Slot = {
  /** `self` in QuakeC, `this` in C++, and the keys in Quake 2's `st`. */
  Self: 0,
  /** Any entity at all. */
  Other: -1,
  /** One that the function has just made, which no mapper has placed. */
  New: -2,
  World: -3,
} as const;

/** Something that the code does only after a test of the entity's class name. */
export interface ForClasses {
  readonly onlyFor?: readonly string[] | undefined;
}

/** A value that a field is compared with. */
export interface Case {
  /** It is `default` for the branch of all other values. */
  readonly text: string;
  /** The comment of its branch, or the file or the constant that the branch names. */
  readonly hint?: string | undefined;
}

/** All that one function does with one field of one entity. */
export interface FieldUse extends ForClasses {
  readonly slot: number;
  readonly field: string;
  readonly read?: Spot | undefined;
  /** `always` is before any read. `changed` is from its own value. A fall-back is none of these. */
  readonly write?: 'always' | 'sometimes' | 'changed' | undefined;
  /** What it gets if it is zero or empty, where nothing else in the function writes it. */
  readonly fallback?: Written | undefined;
  /** It is written after a test of its own value, plainly or not. */
  readonly isDefaulted?: boolean;
  readonly cases?: readonly Case[];
  /** The code calculates with it, so it may have any value. */
  readonly isAmount?: boolean;
}

/** The holder of a field that is read of the next stop on a path. No class can have this name. */
export const PATH_NODE = 'path node';

/** A field that a function reads of another entity, whose kind it shows. */
export interface ForeignRead extends Spot {
  /** A class name, a C++ class or `PATH_NODE`. */
  readonly holder: string;
  readonly field: string;
}

/** One term of a mask that the spawnflags are tested with, or changed by. `whole` is any other use. */
export interface FlagUse extends Written, ForClasses {
  readonly slot: number;
  readonly how: 'tested' | 'set' | 'cleared' | 'whole';
  /** It is set because another flag is, as a kind of shorthand. */
  readonly isImplied?: boolean;
  /** It is tested only to refuse it. */
  readonly isRejected?: boolean;
}

/** `maybe` is a call under a condition. `later` is a function that is only named, such as one to think with. */
export type When = 'now' | 'maybe' | 'later';

/** A function names another, whose slot `to` then holds the entity of its own slot `from`. */
export interface Call extends ForClasses {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly when: When;
  /** The C++ class that is written before the name. */
  readonly scope?: string | undefined;
}

/** What gives an entity its looks. `path` is a model that is only named, and `mapModel` the one from the map. `solidBrush` makes it collide by its brushes. */
export interface Look extends Written {
  readonly slot: number;
  readonly what: 'mins' | 'maxs' | 'model' | 'path' | 'mapModel' | 'loadsMapModel' | 'solidBrush';
  readonly isConditional: boolean;
}

/** A function, a method, or a table that names functions. */
export interface Routine extends Name {
  /** The C++ class of a method. */
  readonly owner?: string | undefined;
  readonly fields: readonly FieldUse[];
  readonly flags: readonly FlagUse[];
  readonly calls: readonly Call[];
  readonly looks: readonly Look[];
  readonly foreignReads?: readonly ForeignRead[] | undefined;
}

/** A member of an entity's C structure or C++ class, for a table that names no types. */
export interface Variable {
  readonly name: string;
  readonly type: GameType;
  readonly owner?: string | undefined;
  readonly enumeration?: string;
}

export interface Facts {
  readonly classes?: readonly CodeClass[];
  readonly members?: readonly CodeMember[];
  readonly owners?: readonly Owner[];
  readonly routines?: readonly Routine[];
  readonly variables?: readonly Variable[];
  /** The files that this one lists or includes, as written. */
  readonly includes?: readonly string[];
  /** Names that a game's own macro may link as classes. */
  readonly macroArguments?: readonly string[];
  /** The class names that the code makes entities of. */
  readonly created?: readonly string[];
}

/** What a file has for any engine. */
export interface CommonFacts {
  readonly constants: readonly Constant[];
  readonly enumerations: readonly Enumeration[];
  readonly inheritance: readonly Owner[];
  /** The first place of each string that could be a name. */
  readonly literals: readonly Name[];
  /** Each comment that starts with `/*QUAKED`. */
  readonly radiantComments: readonly string[];
}
