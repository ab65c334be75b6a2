/** All that reads a game. It is a third of the engine, so a workspace asks for it only once a game is linked. */
import { CODE } from './code/code-files';
import { ENGINES } from './code/read-code';
import { Indexes } from './indexes/indexes';
import { MAPS } from './maps/map-files';

export interface GameReaders {
  readonly Indexes: typeof Indexes;
  readonly code: typeof CODE;
  readonly maps: typeof MAPS;
  readonly engineNames: readonly string[];
}

export function gameReaders(): GameReaders {
  return { Indexes, code: CODE, maps: MAPS, engineNames: ENGINES.map(({ name }) => name) };
}
