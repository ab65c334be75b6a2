/** Finds the text that was lost because a file was read in the wrong encoding. */
import { isAscii } from '../../syntax/literals';
import type { Files } from '../files';
import { REPLACEMENT } from '../host';

export interface Misreading {
  /** Where the first lost character is. */
  readonly offset: number;
  /** What the saved file is taken to be in. */
  readonly encoding: string;
}

/** Where the saved file has bytes that its named code page does not. */
export function undecodedIn(files: Files, path: string): Misreading | undefined {
  const encoding = files.savedEncoding(path);
  if (!encoding?.irregularBytes || !files.savedText(path)?.includes(REPLACEMENT)) return undefined;
  const offset = files.get(path)?.text.indexOf(REPLACEMENT) ?? -1;
  return offset < 0 ? undefined : { offset, encoding: encoding.name };
}

/** Where an editor has opened the file in another encoding than its own. */
export function misreadingOf(files: Files, path: string): Misreading | undefined {
  const file = files.isOpen(path) ? files.get(path) : undefined;
  const index = file?.items.findIndex(({ text }) => text.includes(REPLACEMENT)) ?? -1;
  const item = file?.items[index];
  if (!file || !item) return undefined;
  const saved = files.savedText(path) ?? '';
  const encoding = files.savedEncoding(path);
  // No encoding that an editor offers reads a file with stray bytes whole.
  if (!encoding || encoding.strays) return undefined;
  if (isAscii(saved) || saved.includes(REPLACEMENT)) return undefined;
  return { offset: file.startOf(index) + item.text.indexOf(REPLACEMENT), encoding: encoding.name };
}
