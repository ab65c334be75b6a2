/** What TrenchBroom's `GameConfig.cfg` says about a game's assets. */
import { parseGameConfig } from '../../project/game-config';
import type { Expression } from '../../syntax/tree';

export interface GameConfig {
  /** The folder that holds the file. */
  readonly folder: string;
  /** The base game's folder, under the game's own. */
  readonly searchPath: string | undefined;
  readonly palette: string | undefined;
  /** For the models whose expression gives none. */
  readonly scale: Expression | undefined;
}

export function readGameConfig(text: string, folder: string): GameConfig {
  const { valueAt, scale } = parseGameConfig(text);
  const searchPath = valueAt('filesystem', 'searchpath');
  const palette = valueAt('materials', 'palette') ?? valueAt('textures', 'palette');
  return {
    folder,
    searchPath: typeof searchPath === 'string' ? searchPath : undefined,
    palette: typeof palette === 'string' ? palette : undefined,
    scale,
  };
}
