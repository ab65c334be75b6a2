/** What a command says about a place in its input. */
import type { Place } from '../model/workspace';

export interface Note extends Place {
  /** A loss is the conversion's doing. A fault was in the source, and is passed on. */
  readonly kind: 'loss' | 'fault';
  readonly message: string;
}

/** `name` is the note's file, as the user should see it. */
export function printNote(
  name: string,
  { range: { start }, kind, message }: Pick<Note, 'range' | 'message'> & { readonly kind: string },
): string {
  return `${name}:${start.line + 1}:${start.character + 1}: ${kind}: ${message}`;
}
