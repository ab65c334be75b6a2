/** The messages between the extension and its two pages. */
import type { Entity, EntityAsset, Location } from '../../../server/src/protocol/entity';
import type { Gallery, Mark } from '../../../server/src/protocol/gallery';
import type {
  PreviewBounds,
  PreviewPose,
  PreviewResult,
} from '../../../server/src/protocol/preview';

export type PageName = 'entity' | 'gallery';

export type FromPanel =
  | { readonly kind: 'ready' | 'reset' | 'copy' | 'linkAssets' }
  | { readonly kind: 'set'; readonly id: string; readonly value: string }
  | { readonly kind: 'step'; readonly pose: PreviewPose }
  | { readonly kind: 'fit'; readonly bounds: PreviewBounds }
  | { readonly kind: 'reveal'; readonly location: Location };

export interface ToPanel {
  readonly entity: Entity | null;
  /** Left out while it stays the same, since it can be large. */
  readonly preview?: PreviewResult | null;
}

export type Send = (message: FromPanel) => void;

export type FromGallery =
  | { readonly kind: 'ready' | 'linkAssets' }
  | { readonly kind: 'reveal'; readonly location: Location }
  /** The page waits for the answer before it asks for the next. */
  | { readonly kind: 'preview'; readonly asset: EntityAsset };

export type ToGallery =
  | { readonly kind: 'classes'; readonly gallery: Gallery | null }
  /** What reading the assets has shown so far, by the index of the class. */
  | {
      readonly kind: 'marks';
      readonly marks: readonly (readonly [number, Mark])[];
      readonly left: number;
    }
  | { readonly kind: 'preview'; readonly preview: PreviewResult | null };
