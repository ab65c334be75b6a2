/** The settings of `fgdconfig.json`. The editor's `fgd.` settings have the same names. */
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { listOf } from '../../base/english';
import { didYouMean } from '../../base/near-spellings';
import type { Dialect } from '../../dialects/dialect';
import { findDialect, TARGET_IDS } from '../../dialects/index';
import { type GamePart, GAME_PARTS } from '../../protocol/game';
import { excerpt } from '../../syntax/lines';
import type { Span } from '../../syntax/tree';
import type { CodePage, Host } from '../host';
import { isNetworkPath, resolve } from '../paths';

export const CONFIG_NAME = 'fgdconfig.json';

export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Each part of the game is a list of folders. */
export interface Settings extends Readonly<Record<GamePart, readonly string[]>> {
  readonly targets: readonly Dialect[];
  readonly includePaths: readonly string[];
  readonly preload: readonly string[];
  readonly exclude: { readonly folder: string; readonly globs: readonly string[] } | undefined;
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
};

interface SettingsError extends Span {
  readonly message: string;
  readonly severity: Severity;
}

export interface ParsedSettings {
  readonly settings: Partial<Settings>;
  readonly errors: readonly SettingsError[];
  /** Where rule codes and paths are written, for the checks that know whether they exist. */
  readonly mentions: readonly (Span & { readonly kind: 'rule' | 'path'; readonly text: string })[];
}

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

const LEVELS = [...SEVERITIES, 'off'] as const;

const spanOf = (node: Node): Span => ({ start: node.offset, end: node.offset + node.length });
const textOf = (node: Node): string => String(node.value);

class SettingsReader {
  readonly errors: SettingsError[] = [];
  readonly mentions: ParsedSettings['mentions'][number][] = [];

  constructor(
    private readonly folder: string,
    private readonly host: Host,
  ) {}

  private reject(node: Node, message: string, severity: Severity = 'error'): [] {
    this.errors.push({ ...spanOf(node), message, severity });
    return [];
  }

  private properties(node: Node, name: string): [name: Node, value: Node][] {
    if (node.type !== 'object') return this.reject(node, `${name} must be an object, in { }.`);
    return (node.children ?? []).flatMap(({ children: [key, value] = [] }) =>
      key && value ? [[key, value]] : [],
    );
  }

  private strings(node: Node, name: string): Node[] {
    if (node.type !== 'array')
      return this.reject(node, `'${name}' must be a list of strings, in [ ].`);
    return (node.children ?? []).flatMap((entry) =>
      entry.type === 'string'
        ? [entry]
        : this.reject(entry, `Each entry of '${name}' must be a string.`),
    );
  }

  private paths(node: Node, name: string, mustExist = true): string[] {
    return this.strings(node, name).flatMap((entry) => {
      if (isNetworkPath(textOf(entry)))
        return this.reject(entry, 'A network path is never opened.');
      const text = resolve(this.folder, textOf(entry));
      if (mustExist) this.mentions.push({ ...spanOf(entry), kind: 'path', text });
      return [text];
    });
  }

  private targets(node: Node): Dialect[] {
    return this.strings(node, 'targets').flatMap(
      (entry) =>
        findDialect(textOf(entry)) ??
        this.reject(
          entry,
          `'${excerpt(textOf(entry))}' is not a target. Use ${listOf(TARGET_IDS, 'or')}.`,
        ),
    );
  }

  private rules(node: Node): Settings['rules'] {
    const rules = new Map<string, Severity | 'off'>();
    for (const [code, value] of this.properties(node, "'rules'")) {
      this.mentions.push({ ...spanOf(code), kind: 'rule', text: textOf(code) });
      const level = LEVELS.find((name) => name === value.value);
      if (level) rules.set(textOf(code), level);
      else this.reject(value, `A rule's level is ${listOf(LEVELS, 'or')}.`);
    }
    return rules;
  }

  private format(node: Node): Partial<Settings> {
    let format: Partial<Settings> = {};
    for (const [name, value] of this.properties(node, "'format'")) {
      if (name.value !== 'alignColons') this.unknown(name, ['alignColons']);
      else if (value.type === 'boolean') format = { alignColons: value.value === true };
      else this.reject(value, "'alignColons' must be true or false.");
    }
    return format;
  }

  private game(node: Node): Partial<Settings> {
    let game: Partial<Settings> = {};
    for (const [name, value] of this.properties(node, "'game'")) {
      const part = GAME_PARTS.find((known) => known === name.value);
      // A missing folder is reported in the FGD, whose checks it turns off.
      if (part) game = { ...game, [part]: this.paths(value, `game.${part}`, false) };
      else this.unknown(name, GAME_PARTS);
    }
    return game;
  }

  private encoding(node: Node): Partial<Settings> {
    if (node.type !== 'string') {
      this.reject(node, `'encoding' must be a string, such as "windows-1251".`);
      return {};
    }
    // This is the default in the editor's settings.
    if (node.value === '') return {};
    const { codePage, problem } = this.host.encodingNamed(textOf(node));
    if (problem === undefined) return { codePage };
    this.reject(node, `'${excerpt(textOf(node))}' ${problem}.`);
    return {};
  }

  private unknown(name: Node, names: readonly string[]): void {
    const text = textOf(name);
    this.reject(name, `'${excerpt(text)}' is not a setting.${didYouMean(text, names)}`, 'warning');
  }

  private setting(name: Node, value: Node): Partial<Settings> {
    switch (name.value) {
      case 'targets':
        return { targets: [...new Set(this.targets(value))] };
      case 'includePaths':
        return { includePaths: this.paths(value, 'includePaths') };
      case 'preload':
        return { preload: this.paths(value, 'preload') };
      case 'exclude':
        return {
          exclude: {
            folder: this.folder,
            globs: this.strings(value, 'exclude').map(textOf).filter(Boolean),
          },
        };
      case 'rules':
        return { rules: this.rules(value) };
      case 'game':
        return this.game(value);
      case 'format':
        return this.format(value);
      case 'encoding':
        return this.encoding(value);
      default:
        if (name.value !== '$schema') this.unknown(name, [...SETTING_NAMES, '$schema']);
        return {};
    }
  }

  read(root: Node): Partial<Settings> {
    return this.properties(root, 'The settings').reduce<Partial<Settings>>(
      (settings, [name, value]) => ({ ...settings, ...this.setting(name, value) }),
      {},
    );
  }
}

function notJson(span: Span, cause: string): ParsedSettings {
  const message = `This is not valid JSON: ${cause}. The default settings apply until it is fixed.`;
  return { settings: {}, errors: [{ ...span, message, severity: 'error' }], mentions: [] };
}

/** Paths in the text count from `folder`. A wrong value is left out; broken JSON gives no settings. */
export function parseSettings(text: string, folder: string, host: Host): ParsedSettings {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return notJson({ start: 0, end: 1 }, 'it is nested too deeply');
  }
  const [error] = errors;
  if (error) {
    const cause = printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    return notJson({ start: error.offset, end: error.offset + error.length }, cause);
  }
  const reader = new SettingsReader(folder, host);
  const settings = root ? reader.read(root) : {};
  return { settings, errors: reader.errors, mentions: reader.mentions };
}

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
