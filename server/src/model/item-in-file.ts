/** Where some text stands. */
import type { Item } from '../syntax/tree';

export interface ItemInFile {
  readonly path: string;
  readonly item: Item;
}
