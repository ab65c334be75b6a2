/** Cuts text by its length in UTF-8, since that is what an editor's buffers hold. */
import { utf8Length } from '../syntax/lines';

/** Hammer 4 reads a comment or a string 1023 bytes at a time, and mishandles what crosses that mark. */
const MAX_PIECE_BYTES = 1000;

/** The longest start of a text that fits in so many bytes. It never ends inside a character. */
export function fitInBytes(text: string, bytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read);
}

/** A text in pieces that each fit the buffer. A piece ends after a space if it can, and never inside an escape. */
export function inPieces(text: string): string[] {
  if (utf8Length(text) <= MAX_PIECE_BYTES) return [text];
  const pieces: string[] = [];
  for (let start = 0; start < text.length;) {
    let piece = fitInBytes(text.slice(start, start + MAX_PIECE_BYTES), MAX_PIECE_BYTES);
    if (start + piece.length < text.length) {
      const afterSpace = piece.lastIndexOf(' ') + 1;
      if (afterSpace > piece.length / 2) piece = piece.slice(0, afterSpace);
      else if (piece.endsWith('\\')) piece = piece.slice(0, -1);
    }
    pieces.push(piece);
    start += piece.length;
  }
  return pieces;
}
