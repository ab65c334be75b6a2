/** The messages between the extension and the entity panel. */
import type { Entity, Location } from '../../../server/src/protocol/entity';
import { type PreviewBounds, type PreviewResult } from '../../../server/src/protocol/preview';

export type FromPanel =
  | { readonly kind: 'ready' | 'reset' | 'copy' | 'linkAssets' }
  | { readonly kind: 'set'; readonly id: string; readonly value: string }
  | { readonly kind: 'step'; readonly skin: number; readonly frame: number }
  | { readonly kind: 'fit'; readonly bounds: PreviewBounds }
  | { readonly kind: 'reveal'; readonly location: Location };

export interface ToPanel {
  readonly entity: Entity | null;
  /** Left out while it stays the same, since it can be large. */
  readonly preview?: PreviewResult | null;
}

export type Send = (message: FromPanel) => void;
