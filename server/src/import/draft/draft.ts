/** What an import type { Box, Triple } from '../../base/boxes';
import has found out about each class, before it is written for any editor. */
import type { Box, Triple } from '../../base/boxes';

export interface DraftMember {
  readonly kind: 'key' | 'input' | 'output';
  readonly name: string;
  /** A type of `dialects/types.ts`. An editor that lacks it gets its nearest. */
  readonly type: string;
  readonly label?: string | undefined;
  readonly default?: string | undefined;
  readonly description?: string | undefined;
  readonly choices?: readonly { readonly value: string; readonly caption: string }[];
  /** The name of a base class for it, if enough classes have it from the same source. */
  readonly source?: string | undefined;
}

export interface DraftFlag {
  readonly bit: number;
  readonly caption: string;
  readonly description?: string | undefined;
  readonly source?: string | undefined;
}

export interface DraftClass {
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
  readonly members: readonly DraftMember[];
  readonly flags: readonly DraftFlag[];
}
