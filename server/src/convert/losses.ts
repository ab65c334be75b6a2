/** Collects the notes on what a conversion changed or left out. */
import type { Note } from '../bundle/notes';
import type { Workspace } from '../game/workspace';
import type { ItemInFile } from '../model/item-in-file';
import type { Item, Span } from '../syntax/tree';

export type Lose = (span: Span, message: string) => void;

/** Each loss is listed once, however many classes inherit the text. */
export class Losses {
  readonly notes: Note[] = [];
  private readonly seen = new Map<Item, Set<string>>();

  constructor(private readonly workspace: Workspace) {}

  in(origin: ItemInFile): Lose {
    return (span, message) => {
      const seen = this.seen.get(origin.item) ?? new Set();
      const id = `${span.start} ${message}`;
      if (seen.has(id)) return;
      this.seen.set(origin.item, seen.add(id));
      this.notes.push({ ...this.workspace.placeOf(origin, span), kind: 'loss', message });
    };
  }
}
