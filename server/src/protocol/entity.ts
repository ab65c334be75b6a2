/** What the entity panel draws. It is all plain JSON. */
import type { PreviewBounds, PreviewPose } from './preview';

export interface Location {
  readonly uri: string;
  readonly line: number;
  readonly character: number;
}

export interface EntityOption {
  readonly value: string;
  readonly caption: string;
  readonly help: string;
  /** For a flag: whether it is ticked, and the key's value once it is toggled. */
  readonly flag?: { readonly ticked: boolean; readonly toggled: string };
}

export interface EntityMember {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly label: string;
  readonly help: string;
  readonly owner: string;
  readonly inherited: boolean;
  readonly location: Location;
  readonly overrides?: Relative;
  /** Where the game's code reads it. */
  readonly code?: Relative;
}

export interface EntityKey extends EntityMember {
  readonly control: 'text' | 'choices' | 'flags' | 'boolean' | 'color';
  readonly default: string;
  readonly value: string;
  readonly readonly: boolean;
  readonly options: readonly EntityOption[];
  /** For a colour: its `#rrggbb`, and the number that stands for full strength. */
  readonly color?: { readonly hex: string | undefined; readonly full: number };
}

export interface Relative {
  readonly name: string;
  /** Absent for a base that is not defined. */
  readonly location?: Location;
}

export interface EntityBox {
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly offset: readonly number[];
  readonly dimensions: string;
  readonly color: string | undefined;
}

/** A file among the game's assets, and how the entity shows it. */
export interface EntityAsset extends PreviewPose {
  readonly path: string;
  readonly scale: readonly number[];
  /** Pitch, yaw and roll in degrees. A positive pitch looks down. */
  readonly angles: readonly number[];
  /** The `#rrggbb` that a picture is multiplied by. */
  readonly tint?: string | undefined;
  /** An icon is drawn at the size of the box. */
  readonly isIcon: boolean;
}

/** What a helper such as `sphere()` draws. */
export interface EntityGuide {
  readonly shape: 'sphere' | 'box' | 'line';
  /** With the keys that it reads, such as `sphere(radius)`. */
  readonly helper: string;
  readonly value: string;
  /** The ends of a line, or opposite corners of the box that holds the shape. */
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly angles: readonly number[];
  readonly color: string | undefined;
}

export interface EntityModel {
  readonly helper: string;
  readonly owner: string;
  /** Name and value. Empty where there is no model. */
  readonly fields: readonly (readonly [string, string])[];
  readonly note: string | undefined;
  readonly asset?: EntityAsset;
  /** Why a model has no asset to draw. */
  readonly unshown?: string;
  readonly needsAssets?: boolean;
  /** The linked assets lack it. A mod often leaves a model to its base game. */
  readonly isMissing?: boolean;
}

export interface Entity {
  readonly name: string;
  readonly kind: string;
  readonly target: string;
  readonly description: string;
  readonly location: Location;
  /** Where the game's code spawns it. */
  readonly code?: Relative;
  /** Why what is shown may be incomplete. */
  readonly problems: readonly string[];
  readonly keys: readonly EntityKey[];
  readonly inputs: readonly EntityMember[];
  readonly outputs: readonly EntityMember[];
  readonly box: EntityBox | undefined;
  /** The box that the game's code gives a monster. */
  readonly hull: PreviewBounds | undefined;
  readonly guides: readonly EntityGuide[];
  readonly model: EntityModel | undefined;
  readonly bases: readonly Relative[];
  readonly children: readonly Relative[];
  readonly mapFormat: '.map' | '.vmf';
  readonly mapText: string;
}

export interface EntityRequest extends Location {
  /** What the user has set, by key id. It counts only if the class there has this name. */
  readonly values: readonly (readonly [string, string])[];
  readonly valuesOf: string | undefined;
}
