/** What TrenchBroom's `GameConfig.cfg` says about an FGD. */
import { valueAt } from '../base/json-edits';
import { expressionAt } from '../syntax/expression';
import { Scanner } from '../syntax/scanner';
import type { Expression } from '../syntax/tree';
import type { Files } from './files';
import { child, foldersAbove, nameOf, resolve } from './paths';

export const GAME_CONFIG = 'GameConfig.cfg';
/** It lies beside its FGDs, or in the folder above them. */
const MAX_LEVELS = 2;

export const isGameConfigPath = (path: string): boolean =>
  nameOf(path).toLowerCase() === GAME_CONFIG.toLowerCase();

/** A comment, a string, or the name of a field `scale` with its colon. */
const PARTS = /\/\/.*|\/\*[^]*?(?:\*\/|$)|("scale"\s*:)|"(?:[^"\\\r\n]|\\.)*"?/g;

export interface ParsedGameConfig {
  readonly valueAt: (...path: string[]) => unknown;
  /** Of the models whose own expression gives none. It may read an entity's keys. */
  readonly scale: Expression | undefined;
}

/** The file is JSON but for its scale. So each field of that name is read apart, and its number left in its place. */
export function parseGameConfig(text: string): ParsedGameConfig {
  const scanner = new Scanner(text, undefined);
  const scales: Expression[] = [];
  let [json, end] = ['', 0];
  for (const { 1: field, index } of text.matchAll(PARTS)) {
    const scale = field && index >= end ? expressionAt(scanner, index + field.length) : undefined;
    if (!scale) continue;
    json += `${text.slice(end, scale.start)}${scales.push(scale) - 1}`;
    ({ end } = scale);
  }
  json += text.slice(end);
  const read = (...path: string[]): unknown => {
    try {
      return valueAt(json, path);
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
  const number = read('entities', 'scale');
  return { valueAt: read, scale: typeof number === 'number' ? scales[number] : undefined };
}

/** The configuration whose `definitions` list this FGD, if there is one. */
export function gameConfigNaming(
  files: Files,
  path: string,
): { readonly setsDefaults: boolean } | undefined {
  for (const folder of foldersAbove(path).slice(0, MAX_LEVELS)) {
    const config = files.disk.find(child(folder, GAME_CONFIG));
    if (config === undefined) continue;
    const parsed = parseGameConfig(files.savedText(config) ?? '');
    const definitions = parsed.valueAt('entities', 'definitions');
    const isNamed = (name: unknown): boolean =>
      typeof name === 'string' && resolve(folder, name).toLowerCase() === path.toLowerCase();
    if (Array.isArray(definitions) && definitions.some(isNamed))
      return { setsDefaults: parsed.valueAt('entities', 'setDefaultProperties') === true };
  }
  return undefined;
}
