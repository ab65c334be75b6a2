/** Finds the text that an editor lost when it opened a file in the wrong encoding. */
import { isAscii } from '../syntax/literals';
import type { Files } from './files';
import type { Encoding } from './host';

/** An editor shows this for bytes that it cannot decode, and saves it in their place. */
const REPLACEMENT = '\ufffd';

export interface Misreading {
  /** Where the first lost character is. */
  readonly offset: number;
  /** What the saved file is in. */
  readonly encoding: Encoding['name'];
}

export function misreadingOf(files: Files, path: string): Misreading | undefined {
  const file = files.isOpen(path) ? files.get(path) : undefined;
  const index = file?.items.findIndex(({ text }) => text.includes(REPLACEMENT)) ?? -1;
  const item = file?.items[index];
  if (!file || !item) return undefined;
  const saved = files.savedText(path) ?? '';
  const encoding = files.savedEncoding(path)?.name;
  if (encoding === undefined || isAscii(saved) || saved.includes(REPLACEMENT)) return undefined;
  return { offset: file.startOf(index) + item.text.indexOf(REPLACEMENT), encoding };
}
