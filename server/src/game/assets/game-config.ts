/** What TrenchBroom's `GameConfig.cfg` says about a game's assets. */
import { parse } from 'jsonc-parser';
import { objectOf, type Json } from './json';

export interface GameConfig {
  /** The folder that holds the file. */
  readonly folder: string;
  /** The base game's folder, under the game's own. */
  readonly searchPath: string | undefined;
  readonly palette: string | undefined;
  /** For the models whose expression gives none. */
  readonly scale: number | undefined;
}

/** The file is JSON but for its expressions, which the parser passes over. */
export function readGameConfig(text: string, folder: string): GameConfig {
  let root: Json = {};
  try {
    root = objectOf(parse(text));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  const { searchpath } = objectOf(root.filesystem);
  const { palette } = objectOf(root.materials ?? root.textures);
  const { scale } = objectOf(root.entities);
  return {
    folder,
    searchPath: typeof searchpath === 'string' ? searchpath : undefined,
    palette: typeof palette === 'string' ? palette : undefined,
    scale: typeof scale === 'number' && scale > 0 ? scale : undefined,
  };
}
