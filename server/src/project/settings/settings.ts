/** The settings of `fgdconfig.json`. The editor's `fgd.` settings have the same names. */
import type { Dialect } from '../../dialects/dialect';
import { type GamePart, GAME_PARTS } from '../../protocol/game';
import type { CodePage } from '../host';

export const CONFIG_NAME = 'fgdconfig.json';

export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Each part of the game is a list of folders. */
export interface Settings extends Readonly<Record<GamePart, readonly string[]>> {
  readonly targets: readonly Dialect[];
  readonly includePaths: readonly string[];
  readonly preload: readonly string[];
  readonly exclude: { readonly folder: string; readonly globs: readonly string[] } | undefined;
  /** `game.ignore`: globs of the game's classes and members that the FGD is meant to lack. */
  readonly ignore: readonly string[];
  readonly rules: ReadonlyMap<string, Severity | 'off'>;
  readonly alignColons: boolean;
  /** What `encoding` names, for the files that are not Unicode. */
  readonly codePage: CodePage | undefined;
}

const DEFAULT_SETTINGS: Settings = {
  targets: [],
  includePaths: [],
  preload: [],
  exclude: undefined,
  rules: new Map(),
  alignColons: false,
  codePage: undefined,
  code: [],
  assets: [],
  maps: [],
  ignore: [],
};

/** Later layers win. Rules merge code by code. */
export function mergeSettings(...layers: readonly (Partial<Settings> | undefined)[]): Settings {
  return layers.reduce<Settings>(
    (merged, layer) => ({
      ...merged,
      ...layer,
      rules: new Map([...merged.rules, ...(layer?.rules ?? [])]),
    }),
    DEFAULT_SETTINGS,
  );
}

/** The lists that a personal setting can add to. */
export const EXTRA_LISTS = [...GAME_PARTS, 'includePaths'] as const;
export type ExtraFolders = Partial<Pick<Settings, (typeof EXTRA_LISTS)[number]>>;

/** The added folders come last, so the project's own files win. */
export function withExtraFolders(settings: Settings, extra: ExtraFolders): Settings {
  const lists = EXTRA_LISTS.map((name) => [
    name,
    [...new Set([...settings[name], ...(extra[name] ?? [])])],
  ]);
  return { ...settings, ...(Object.fromEntries(lists) as ExtraFolders) };
}

export const SETTING_NAMES = [
  'targets',
  'includePaths',
  'preload',
  'exclude',
  'rules',
  'format',
  'game',
  'encoding',
];

export type GameFolders = Partial<Record<GamePart, readonly string[] | undefined>>;

/** The settings for the folders that a flag or an option names. */
export function gameSettings(
  given: GameFolders,
  toPath: (written: string) => string,
): Partial<Settings> {
  return Object.fromEntries(
    GAME_PARTS.flatMap((part) => (given[part] ? [[part, given[part].map(toPath)]] : [])),
  );
}
