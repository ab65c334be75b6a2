/** Collects the notes on what a conversion changed or left out. */
import type { ItemInFile } from '../model/item-in-file';
import type { Place, Workspace } from '../model/workspace';
import type { Item, Span } from '../syntax/tree';

export interface Note extends Place {
  /** A loss is the conversion's doing. A fault was in the source, and is passed on. */
  readonly kind: 'loss' | 'fault';
  readonly message: string;
}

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

/** `name` is the note's file, as the user should see it. */
export function printNote(
  name: string,
  { range: { start }, kind, message }: Pick<Note, 'range' | 'message'> & { readonly kind: string },
): string {
  return `${name}:${start.line + 1}:${start.character + 1}: ${kind}: ${message}`;
}
