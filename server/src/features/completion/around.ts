/** The text right around the cursor. */
import { endOfLine } from '../../syntax/lines';
import type { Span } from '../../syntax/tree';
import type { Cursor } from '../cursor';

/** These keep the work small in a file of one enormous line. */
const MAX_WORD_LENGTH = 200;
const LOOK_AHEAD = 500;

const WORD_CHARACTER = /[\w@]/;

export function wordAround({ item: { text }, at }: Cursor, character = WORD_CHARACTER): Span {
  let [start, end] = [at, at];
  while (start > 0 && at - start < MAX_WORD_LENGTH && character.test(text.charAt(start - 1)))
    start--;
  while (end < text.length && end - at < MAX_WORD_LENGTH && character.test(text.charAt(end))) end++;
  return { start, end };
}

export function typedWord(cursor: Cursor): string {
  const { start, end } = wordAround(cursor);
  return cursor.item.text.slice(start, end);
}

/** What follows the word under the cursor, up to the next item. */
export function afterWord(cursor: Cursor): string {
  const { end } = wordAround(cursor);
  return cursor.item.text.slice(end, end + LOOK_AHEAD);
}

export function restOfLine({ file, offset, at }: Cursor): string {
  const text = file.slice(offset + at, offset + at + LOOK_AHEAD);
  return text.slice(0, endOfLine(text, 0));
}
