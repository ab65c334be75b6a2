/** The form in which an editor is described. */
import type { Construct } from './constructs';
import type { LookKeys } from './looks';
import type { Refusal } from './readers/tokens';

/**
 * What an editor does with something. `refuses` and `hangs` are claimed only where the editor's
 * parser was read; `unseen` means that none of its own files does this and its parser is closed.
 */
export interface Reaction {
  readonly kind: 'refuses' | 'hangs' | 'loses' | 'warns' | 'notes' | 'unseen';
  /** Completes a sentence that starts with the editor's name. */
  readonly effect?: string;
  /** Games' own files often do this, so it is only a hint until the target is set. */
  readonly common?: boolean;
  /** It lets a mistake pass. So another editor's refusal is shown even where that editor is only a guess. */
  readonly isMistake?: boolean;
}

export const REFUSES: Reaction = { kind: 'refuses' };
export const UNSEEN: Reaction = { kind: 'unseen' };
export const HANGS: Reaction = { kind: 'hangs', effect: 'hangs on it, with no message' };

export const refuses = (effect: string): Reaction => ({ kind: 'refuses', effect });
export const loses = (effect: string): Reaction => ({ kind: 'loses', effect });
export const warns = (effect: string): Reaction => ({ kind: 'warns', effect });
export const notes = (effect: string): Reaction => ({ kind: 'notes', effect });
export const forgives = (effect: string): Reaction => ({ kind: 'notes', effect, isMistake: true });

export function isFatal(reaction: Reaction | undefined): boolean {
  return reaction?.kind === 'refuses' || reaction?.kind === 'hangs';
}

type Reactions = Partial<Record<Construct, Reaction>>;

export function all(reaction: Reaction, constructs: readonly Construct[]): Reactions {
  return Object.fromEntries(constructs.map((construct) => [construct, reaction]));
}

export function words(...lists: (string | ReadonlySet<string>)[]): ReadonlySet<string> {
  return new Set(
    lists.flatMap((list) => (typeof list === 'string' ? list.trim().split(/\s+/) : [...list])),
  );
}

/** The names of one sort that an editor knows, in lower case, and what it does with any other. */
export interface Vocabulary {
  readonly known: ReadonlySet<string>;
  readonly other?: Reaction;
}

export function reactionTo(vocabulary: Vocabulary, name: string): Reaction | undefined {
  return vocabulary.known.has(name) ? undefined : vocabulary.other;
}

/** What points to an editor when no target is set. */
interface ClueList {
  readonly constructs?: readonly Construct[];
  readonly directives?: ReadonlySet<string>;
  readonly helpers?: ReadonlySet<string>;
  readonly types?: ReadonlySet<string>;
  /** Matched against the paths in helpers. */
  readonly paths?: RegExp;
}

export interface Limits {
  readonly name: number;
  readonly label: number;
  readonly value: number;
  readonly description: number;
  readonly keys: number;
  /** The longest key name that the map compilers of its games are sure to take. */
  readonly compiledKey: number;
  /** How many bytes of a string it reads at a time. */
  readonly stringBuffer: number;
}

interface CopiedHelpers {
  /** These speak only of the class that has them. */
  readonly never: ReadonlySet<string>;
  /** The helpers of bases that a helper keeps out. `name()` is the row for one with no arguments. */
  readonly replaces: ReadonlyMap<string, ReadonlySet<string>>;
}

interface Inheritance {
  /** Which of `base(A, B)` gives a key that both have. */
  readonly winningBase: 'first' | 'last';
  /** Which stands when one class declares a key twice. */
  readonly winningKey: 'first' | 'last';
  /** Which stands of two inputs or outputs with one name, if that differs from keys. Both are listed. */
  readonly winningConnection?: 'first';
  /**
   * A class remembers an inherited key by the name of its base and a position. When that base is
   * redefined, the class gets whichever key now stands there.
   */
  readonly keysByPosition?: boolean;
  /** Types that it stores as another type. */
  readonly sameTypes?: ReadonlyMap<string, string>;
  /** A class with no description takes that of its first base that has one. */
  readonly inheritsDescription?: boolean;
  /** A key keeps its first type: a later declaration with another type is dropped. */
  readonly fixedTypes?: boolean;
  /**
   * `by-bit`: one flag for each bit, own first. `until-overlap`: own flags, then inherited ones up
   * to the first shared bit, and of two bases only the later. `append`: all that differ.
   */
  readonly flags: 'by-bit' | 'until-overlap' | 'append';
  /** Flags merge for this key alone, and only so many bits survive a merge. */
  readonly mergedFlags?: { readonly key: string; readonly bits: number };
  readonly choices: 'replace' | 'append';
  readonly helpers: 'box' | 'all';
  /** It copies helpers from the last base to the first, and leaves some out. */
  readonly copiedHelpers?: CopiedHelpers;
  /** A base that is named in another letter case is not found, and the class loads without it. */
  readonly skipsMiscasedBase?: boolean;
  /** A `flags` key that one class declares twice is merged, as if the first were inherited. */
  readonly mergesRepeatedFlags?: boolean;
  /** The first base gives the colour even if it has none. */
  readonly colorFromFirstBase?: boolean;
  /** A second `base()` replaces the first. */
  readonly singleBaseHelper?: boolean;
  /** Keys, inputs and outputs may not share a name, so the nearest one hides the others. */
  readonly sharedNamespace?: boolean;
}

export type AssetKind = 'model' | 'picture' | 'sound';

export interface AssetNaming {
  /** Put before the name, unless the name starts with it. */
  readonly folder: string;
  /** They replace the name's own ending. */
  readonly endings: readonly string[];
}

export interface Dialect {
  readonly id: string;
  readonly name: string;
  /** How firmly its rules are known, for the docs. */
  readonly knownFrom: string;
  /** What it does at an error. Set only where its parser was read. */
  readonly refusal?: string;
  /** Reads a text as its parser does. It has the last word on whether an item is refused. */
  readonly strictReader?: (text: string, dialect: Dialect) => Refusal | undefined;
  /** A tool that compiles FGD sources, and not a level editor. Its folders are one database. */
  readonly database?: boolean;
  /** The dialect that this one adds to. That one's clues then count for this one too. */
  readonly extends?: string;
  /** Other builds go by this name and accept more, so detection alone proves few refusals. */
  readonly hasForks?: boolean;
  readonly directives: Vocabulary;
  readonly keyTypes: Vocabulary;
  readonly ioTypes: Vocabulary;
  readonly modifiers: Vocabulary;
  readonly helpers: Vocabulary;
  /** The argument counts that it insists on. */
  readonly helperCounts?: ReadonlyMap<string, readonly number[]>;
  /** The commas in `size()` and `color()` may stand anywhere. */
  readonly boxCommas?: boolean;
  readonly resourceTypes?: Vocabulary;
  readonly constructs: Reactions;
  readonly mistakes: {
    readonly byteOrderMark?: Reaction;
    readonly boxShape: Reaction;
    readonly colorRange?: Reaction;
    readonly baseCase?: Reaction;
    readonly lateBase?: Reaction;
    readonly ownBase?: Reaction;
    readonly booleanDefault?: Reaction;
    /** An integer default such as `0.0`. */
    readonly wholeDecimal?: Reaction;
    /** The default `""` on a float. An editor that has a reaction reads it as 0. */
    readonly emptyFloat?: Reaction;
    readonly brokenKeyPositions?: Reaction;
    readonly failingExpression?: Reaction;
    readonly includeFromGame?: Reaction;
    readonly retypedKey?: Reaction;
    readonly retypedBase?: Reaction;
    readonly oddFlag?: Reaction;
    /** A flag's default such as 2. An editor that has no reaction ticks the flag. */
    readonly oddFlagState?: Reaction;
    readonly lostFlags?: Reaction;
    readonly repeatedClass?: Reaction;
    readonly classInTwoFiles?: Reaction;
    readonly missingPatchTarget?: Reaction;
    readonly includeLoop?: Reaction;
    readonly repeatedInclude?: Reaction;
    readonly includeOutsideRoot?: Reaction;
    readonly includeFromRoot?: Reaction;
  };
  readonly limits?: Limits;
  /** For an editor whose other limits are not known. */
  readonly maxKeyName?: number;
  /** Where it is unknown for classes, any letter case matches and the exact one is preferred. */
  readonly caseSensitive: { readonly classes?: boolean; readonly keys: boolean };
  /** Bases are looked up after every file has loaded, so the last definition counts for all. */
  readonly freeOrder?: boolean;
  /** Its own FGD, which it marks with `@version`, patches the classes of many games, whichever is loaded. */
  readonly patchesAnyGame?: boolean;
  /** No FGD is loaded before another, but for its includes. */
  readonly loadsOneFgd?: boolean;
  /** A second include of a file reads it again, which brings back the classes that were replaced since. */
  readonly rereadsIncludes?: boolean;
  /** Once any key has a target type, it draws links between entities only for keys of those types. */
  readonly linksByType?: boolean;
  /** A point class and a solid class may share a name. */
  readonly namesPerKind?: boolean;
  /** One of its own files has a class body whose header is commented out. */
  readonly skipsOrphanBodies?: boolean;
  /** It cannot read the list of a `choices` key that has no label. */
  readonly choicesNeedLabel?: boolean;
  /** Whether a flag written without a default starts ticked. */
  readonly flagsStartOn?: boolean;
  /** A key of such a name gets a colour picker, whatever its type. */
  readonly colorKeys?: RegExp;
  /** A flag past so many bits cannot be ticked. */
  readonly flagCheckboxes?: number;
  /** Its drop-down stores a row's text up to the first colon, less one character. */
  readonly cutsChoicesAtColon?: boolean;
  /** It evaluates model helpers as expressions, and has one slot for them all. */
  readonly evaluatesModels?: boolean;
  /** It shows `\n` in a string as a line break. */
  readonly decodesEscapes?: boolean;
  /** It takes a file's text for UTF-8, whatever the code page of the system. */
  readonly readsUtf8?: boolean;
  /** How it completes the name of an asset. Without this, a name is the whole path. */
  readonly assetNames?: Readonly<Partial<Record<AssetKind, AssetNaming>>>;
  readonly looks: LookKeys;
  /** Its maps are Valve's `.vmf` text, and not Quake's `.map`. */
  readonly savesVmf?: boolean;
  /** The helper that a converted file names its model with. */
  readonly modelHelper: string;
  readonly inheritance: Inheritance;
  /** Words that stand for it in a file's name, in lower case. Several editors may share one. */
  readonly fileNameWords: readonly string[];
  /** A game's `GameConfig.cfg` lists the FGDs that it loads. */
  readonly readsGameConfig?: boolean;
  readonly strongClues: ClueList;
  readonly weakClues: ClueList;
}

export const hasCheckbox = (flag: number, { flagCheckboxes = Infinity }: Dialect): boolean =>
  flag < 2 ** flagCheckboxes;

export const cutsChoice = (value: string, { cutsChoicesAtColon }: Dialect): boolean =>
  cutsChoicesAtColon === true && value.includes(':');
