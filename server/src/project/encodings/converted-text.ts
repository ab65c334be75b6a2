/** Whether the text of some files comes through a conversion whole. */
import {
  looksDoubleByte,
  MAY_BE_DAMAGED,
  mayBeDoubleByte,
  mayBeTorn,
  mayHideBackslash,
} from './double-byte';
import type { Files } from '../files';
import { undecodedIn } from './misread';
import { ASSUMED_CODE_PAGE } from './windows-1252';

export interface Damage {
  readonly path: string;
  /** Completes a sentence that starts with the file's name. */
  readonly problem: string;
}

/** `result` is given if it is saved in the inputs' code page, and so keeps their bytes. */
export function damageTo(
  files: Files,
  inputs: readonly string[],
  result: string | undefined,
): Damage | undefined {
  const textOf = (path: string): string => files.get(path)?.text ?? '';
  for (const path of inputs) {
    const name = undecodedIn(files, path)?.encoding;
    if (name !== undefined)
      return {
        path,
        problem: `has bytes that are not ${name} text. Name the encoding that it is saved in`,
      };
  }
  const unnamed = inputs.filter(
    (path) =>
      files.savedEncoding(path)?.codePage === ASSUMED_CODE_PAGE &&
      ASSUMED_CODE_PAGE.encode(textOf(path)) !== undefined &&
      mayBeDoubleByte(textOf(path)),
  );
  const suspect = unnamed.find(
    (path) => mayHideBackslash(textOf(path)) || looksDoubleByte(textOf(path)),
  );
  const path = suspect ?? unnamed[0];
  const isDamaged =
    result === undefined ? suspect !== undefined : mayBeTorn(inputs.map(textOf), result);
  return path !== undefined && isDamaged ? { path, problem: MAY_BE_DAMAGED } : undefined;
}
