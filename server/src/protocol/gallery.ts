/** What the entity browser draws. It is all plain JSON. */
import type { EntityAsset, EntityBox, Location } from './entity';

/** Why an author should look at a class. */
export interface Mark {
  /** A word or two, for the thumbnail. */
  readonly label: string;
  readonly reason: string;
}

/** A class as it is when it has just been placed. */
export interface GalleryClass {
  readonly name: string;
  readonly description: string;
  /** Where the class starts. Its name may stand far to the right of that. */
  readonly location: Location;
  readonly isBrush: boolean;
  readonly box: EntityBox | undefined;
  readonly color: string | undefined;
  /** The model or sprite, as the FGD names it. */
  readonly path: string | undefined;
  readonly asset: EntityAsset | undefined;
  /** What is known without reading its asset. */
  readonly mark: Mark | undefined;
}

export interface Gallery {
  readonly classes: readonly GalleryClass[];
  /** Why no class or no asset is shown, or why those that look missing may not be. */
  readonly note: string | undefined;
  readonly needsAssets: boolean;
  /** It changes whenever the game's assets do. */
  readonly assetsVersion: number;
}

export interface ReviewRequest {
  /** The FGD, whose settings say where the assets are. */
  readonly uri: string;
  readonly asset: EntityAsset;
  readonly box: EntityBox | undefined;
}
