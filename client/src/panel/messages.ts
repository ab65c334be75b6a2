/** The messages between the extension and the entity panel. */
import type { Entity, Location } from '../../../server/src/features/entity-data';

export type FromPanel =
  | { readonly kind: 'ready' | 'reset' | 'copy' }
  | { readonly kind: 'set'; readonly id: string; readonly value: string }
  | { readonly kind: 'reveal'; readonly location: Location };

export interface ToPanel {
  readonly entity: Entity | null;
}

export type Send = (message: FromPanel) => void;
