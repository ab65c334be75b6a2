/** Bounds the memory that one map takes while it is read. Its brushes take none, but each key does. */
import { Unsupported } from '../../bytes';
import type { MapPair } from '../map-entity';

export const MAX_KEYS = 1_000_000;
const MAX_MEGABYTES = 64;

export class KeyBudget {
  private keys = 0;
  private characters = 0;

  /** Throws as soon as the map is over a limit, so that the rest of it is not read. */
  spend({ key, value }: MapPair): void {
    this.characters += key.length + value.length;
    if (++this.keys > MAX_KEYS)
      throw new Unsupported(`is over the limit of ${MAX_KEYS.toLocaleString('en')} keys`);
    if (this.characters > MAX_MEGABYTES * 2 ** 20)
      throw new Unsupported(`is over the limit of ${MAX_MEGABYTES} MB of keys and values`);
  }
}
