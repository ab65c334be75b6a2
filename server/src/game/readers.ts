/** All that reads a game. It is a third of the engine, so a workspace asks for it only once a game is linked. */
import { CODE } from './code/code-files';
import { noCodeFound } from './code/join-code';
import { readCodeIn } from './code/read-folders';
import { Indexes } from './indexes/indexes';
import { MAPS } from './maps/map-files';

export interface GameReaders {
  readonly Indexes: typeof Indexes;
  readonly code: typeof CODE;
  readonly maps: typeof MAPS;
  readonly noCodeFound: typeof noCodeFound;
  readonly readCodeIn: typeof readCodeIn;
}

export function gameReaders(): GameReaders {
  return { Indexes, code: CODE, maps: MAPS, noCodeFound, readCodeIn };
}
