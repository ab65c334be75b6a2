/**
 * One class, as a source outside the FGD knows it: a game's code, or Radiant's definitions. It is
 * plain data. The import, the report, completion, the quick fixes and the rules all read it, so they
 * cannot disagree. Each `found` says where a part comes from. A part without one is only usual.
 */
import type { Box, Triple } from '../../base/boxes';

/** A place in one of the source's files. Both numbers count from 0. */
export interface SourcePlace {
  readonly path: string;
  readonly line: number;
  readonly character: number;
}

export interface NamedPlace extends SourcePlace {
  readonly name: string;
}

/**
 * `sure` may be the ground of a warning. `likely` is written into an FGD, and listed where one lacks
 * it. A `guess` is only offered.
 */
export type Certainty = 'sure' | 'likely' | 'guess';

export interface Evidence extends SourcePlace {
  readonly certainty: Certainty;
}

export interface PartEvidence extends Evidence {
  /** The C++ class or the function that has the part. */
  readonly owner?: string | undefined;
  /** Many classes get it from that owner, so it belongs in a base class. */
  readonly isGeneral: boolean;
}

export interface MemberEvidence extends PartEvidence {
  /** The game takes its name in any letter case. */
  readonly ignoresCase: boolean;
  readonly default?: SourcePlace | undefined;
}

export interface FlagTest extends SourcePlace {
  /** The constant that the test has for this bit alone. */
  readonly constant: string | undefined;
}

export interface FlagEvidence extends PartEvidence {
  /** One for each constant that the bit is tested by. */
  readonly tests: readonly FlagTest[];
}

export interface ClassEvidence extends NamedPlace {
  readonly role: Certainty;
  readonly box?: Evidence | undefined;
  readonly model?: Evidence | undefined;
}

export type MemberKind = 'key' | 'input' | 'output';

export const OPPOSITE = { input: 'output', output: 'input' } as const;

export interface MemberDescription {
  readonly kind: MemberKind;
  readonly name: string;
  /** A type of `dialects/types.ts`. An editor that lacks it gets its nearest. */
  readonly type: string;
  readonly label?: string | undefined;
  readonly default?: string | undefined;
  readonly description?: string | undefined;
  readonly choices?: readonly { readonly value: string; readonly caption: string }[];
  /** The name of a base class for it, if enough classes have it from the same source. */
  readonly source?: string | undefined;
  readonly found?: MemberEvidence | undefined;
}

export interface FlagDescription {
  readonly bit: number;
  readonly caption: string;
  readonly description?: string | undefined;
  readonly source?: string | undefined;
  readonly found?: FlagEvidence | undefined;
}

export interface ClassDescription {
  readonly role: 'base' | 'point' | 'solid';
  readonly name: string;
  readonly description?: string | undefined;
  readonly bases?: readonly string[];
  /** Each part is from 0 to 255. */
  readonly color?: Triple | undefined;
  readonly box?: Box | undefined;
  /** The path of a model or a sprite. */
  readonly model?: string | undefined;
  /** TrenchBroom's expression for the model. It wins over `model`, unless it has a fault. */
  readonly modelExpression?: string | undefined;
  /** A monster gets stuck where its box does not fit. */
  readonly isMonster?: boolean;
  readonly members: readonly MemberDescription[];
  readonly flags: readonly FlagDescription[];
  readonly found?: ClassEvidence | undefined;
}

/** A part that the source shows, and that is not only usual. */
export type Shown<Part extends { readonly found?: unknown }> = Part & {
  readonly found: NonNullable<Part['found']>;
};

export const isShown = <Part extends { readonly found?: unknown }>(
  part: Part,
): part is Shown<Part> => part.found !== undefined;

/** The editors show 24 flags, so a game keeps its own notes in the bits above. */
export const MAX_FLAG_BIT = 2 ** 23;

const ALL_BITS = Array.from({ length: 32 }, (_, index) => 2 ** index);

export function bitsOf(mask: number): number[] {
  return ALL_BITS.filter((bit) => (mask & bit) !== 0);
}

/** Its constant if it has one, and otherwise its bit. */
export function flagNameOf({ bit, found }: FlagDescription): string {
  return found?.tests.find(({ constant }) => constant)?.constant ?? String(bit);
}
