/** What points to an editor from outside a file's text: its name, and a game's configuration. */
import type { Dialect } from '../../dialects/dialect';
import { DIALECTS } from '../../dialects/index';
import type { Files } from '../../project/files';
import { GAME_CONFIG, gameConfigNaming } from '../../project/game-config';
import { nameOf } from '../../project/paths';

export interface OutsideClue {
  readonly dialects: readonly Dialect[];
  /** Completes a sentence that ends with "because". */
  readonly reason: string;
}

/** Capitals at the end count as a word too, as in `modJACK`. */
function wordsOf(name: string): string[] {
  const parts = name
    .replace(/\.fgd$/i, '')
    .replaceAll('++', 'plusplus')
    .replace(/j\.a\.c\.k/i, 'jack')
    .split(/[^A-Za-z\d]+/);
  return parts
    .flatMap((part) => [part, /[a-z]([A-Z]{2,})$/.exec(part)?.[1] ?? []].flat())
    .map((word) => word.toLowerCase());
}

export function outsideClue(files: Files, path: string): OutsideClue | undefined {
  if (gameConfigNaming(files, path))
    return {
      dialects: DIALECTS.filter(({ readsGameConfig }) => readsGameConfig),
      reason: `${GAME_CONFIG} names it`,
    };
  // An editor's name is usually put after the mod's, which may itself be such a word.
  for (const word of wordsOf(nameOf(path)).reverse()) {
    const dialects = DIALECTS.filter(({ fileNameWords }) => fileNameWords.includes(word));
    if (dialects.length > 0) return { dialects, reason: `its name has '${word}'` };
  }
  return undefined;
}
