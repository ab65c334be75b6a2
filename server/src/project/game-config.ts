/** What TrenchBroom's `GameConfig.cfg` says about an FGD. */
import { valueAt } from '../base/json-edits';
import type { Files } from './files';
import { child, foldersAbove, nameOf, resolve } from './paths';

export const GAME_CONFIG = 'GameConfig.cfg';
/** It lies beside its FGDs, or in the folder above them. */
const MAX_LEVELS = 2;

export const isGameConfigPath = (path: string): boolean =>
  nameOf(path).toLowerCase() === GAME_CONFIG.toLowerCase();

/** The file is JSON but for its expressions, which the parser passes over. */
function entitySetting(text: string, name: string): unknown {
  try {
    return valueAt(text, ['entities', name]);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The configuration whose `definitions` list this FGD, if there is one. */
export function gameConfigNaming(
  files: Files,
  path: string,
): { readonly setsDefaults: boolean } | undefined {
  for (const folder of foldersAbove(path).slice(0, MAX_LEVELS)) {
    const config = files.disk.find(child(folder, GAME_CONFIG));
    const text = config === undefined ? '' : (files.savedText(config) ?? '');
    const definitions = entitySetting(text, 'definitions');
    const isNamed = (name: unknown): boolean =>
      typeof name === 'string' && resolve(folder, name).toLowerCase() === path.toLowerCase();
    if (Array.isArray(definitions) && definitions.some(isNamed))
      return { setsDefaults: entitySetting(text, 'setDefaultProperties') === true };
  }
  return undefined;
}
