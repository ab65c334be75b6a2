/** One item's place in a load. */
import type { ClassRole } from '../../dialects/directives';
import type { IncludeOutcome } from '../../project/includes/include-order';
import type { Item } from '../../syntax/tree';
import type { ItemInFile } from '../item-in-file';
import type { ResolvedClass } from '../classes/resolved-class';

export interface BaseLink {
  readonly target: Entry | undefined;
  /** Not followed, because it closes a cycle or goes too deep. */
  cut?: 'cycle' | 'depth';
}

/** One item in one load. It outlives edits that keep the item's outline. */
export interface Entry extends ItemInFile {
  item: Item;
  readonly order: number;
  /** A class's name and role. */
  readonly name: string | undefined;
  readonly role: ClassRole | undefined;
  readonly include: IncludeOutcome | undefined;
  /** One for each of the class's bases. */
  links: readonly BaseLink[];
  /** The class that an `@OverrideClass` or `@ExtendClass` adds to. */
  patches: BaseLink | undefined;
  /** The classes that inherit from it or patch it. */
  users: Entry[] | undefined;
  resolved: ResolvedClass | undefined;
  /** Grows whenever an edit changes this item or one that its findings depend on. */
  revision: number;
}
