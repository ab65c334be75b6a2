/** Reads settings from JSON text. A wrong value gets one message at its place, and the others still apply. */
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { listOf } from '../../base/english';
import { excerpt } from '../../base/excerpts';
import { closest, didYouMean } from '../../base/near-spellings';
import type { Dialect } from '../../dialects/dialect';
import { findDialect, TARGET_IDS } from '../../dialects/index';
import { GAME_PARTS } from '../../protocol/game';
import type { Span } from '../../syntax/tree';
import type { Host } from '../host';
import { child, isNetworkPath, resolve } from '../paths';
import { SETTING_NAMES, SEVERITIES, type Settings, type Severity } from './settings';

interface SettingsError extends Span {
  readonly message: string;
  readonly severity: Severity;
}

/** The settings for some of a project's files. */
export interface Override {
  /** Its place in the list, as it is written. */
  readonly index: number;
  readonly globs: readonly string[];
  readonly settings: Partial<Settings>;
}

/** What the paths in a text count from. */
export interface PathOrigins {
  readonly folder: string;
  readonly workspaceFolder: string;
}

export interface ParsedSettings {
  readonly settings: Partial<Settings>;
  readonly overrides: readonly Override[];
  /** How each path is written, by what it stands for. */
  readonly spellings: ReadonlyMap<string, string>;
  readonly errors: readonly SettingsError[];
  /** Where rule codes and paths are written, for the checks that know whether they exist. */
  readonly mentions: readonly (Span & { readonly kind: 'rule' | 'path'; readonly text: string })[];
}

const LEVELS = [...SEVERITIES, 'off'] as const;

const PLACEHOLDER = /^(?:~|\$\{workspaceFolder\})(?=[/\\]|$)/;
/** These are about the project as a whole, so an override cannot have them. */
const PROJECT_ONLY = ['exclude', 'overrides', '$schema'];

const spanOf = (node: Node): Span => ({ start: node.offset, end: node.offset + node.length });
const textOf = (node: Node): string => String(node.value);

class SettingsReader {
  readonly errors: SettingsError[] = [];
  readonly mentions: ParsedSettings['mentions'][number][] = [];
  readonly spellings = new Map<string, string>();
  overrides: Override[] = [];

  constructor(
    private readonly origins: PathOrigins,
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

  /** Nothing, and a message, for a path that starts with something unknown. */
  private expanded(entry: Node): string | undefined {
    const written = textOf(entry);
    const [start = ''] = PLACEHOLDER.exec(written) ?? [];
    const rest = written.slice(start.length);
    const variable = /\$\{[^}]*\}/.exec(rest)?.[0];
    if (variable !== undefined) {
      this.reject(
        entry,
        `'${excerpt(variable)}' is not replaced here. A path may start with \${workspaceFolder} or ~.`,
      );
      return undefined;
    }
    if (start === '') return written;
    const folder = start === '~' ? this.host.homeFolder : this.origins.workspaceFolder;
    return child(folder, rest.slice(1));
  }

  private paths(node: Node, name: string, mustExist = true): string[] {
    return this.strings(node, name).flatMap((entry) => {
      if (isNetworkPath(textOf(entry)))
        return this.reject(entry, 'A network path is never opened.');
      const written = this.expanded(entry);
      if (written === undefined) return [];
      const text = resolve(this.origins.folder, written);
      this.spellings.set(text, textOf(entry));
      if (mustExist) this.mentions.push({ ...spanOf(entry), kind: 'path', text });
      return [text];
    });
  }

  private globs(node: Node, name: string): string[] {
    return this.strings(node, name).map(textOf).filter(Boolean);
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
      else if (name.value === 'ignore')
        game = { ...game, ignore: this.globs(value, 'game.ignore') };
      else this.unknown(name, [...GAME_PARTS, 'ignore']);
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
        return { exclude: { folder: this.origins.folder, globs: this.globs(value, 'exclude') } };
      case 'overrides':
        this.overrides = this.readOverrides(value);
        return {};
      case 'rules':
        return { rules: this.rules(value) };
      case 'game':
        return this.game(value);
      case 'format':
        return this.format(value);
      case 'encoding':
        return this.encoding(value);
      default:
        if (name.value !== '$schema') this.unknown(name, [...SETTING_NAMES, ...PROJECT_ONLY]);
        return {};
    }
  }

  private override(entry: Node, index: number): Override[] {
    const properties = this.properties(entry, "Each entry of 'overrides'");
    let settings: Partial<Settings> = {};
    let globs: string[] | undefined;
    let hasMisspeltFiles = false;
    for (const [name, value] of properties) {
      const text = textOf(name);
      if (text === 'files') globs = this.globs(value, 'files');
      else if (PROJECT_ONLY.includes(text))
        this.reject(name, `'${text}' is for the whole project, so it cannot stand in 'overrides'.`);
      else if (SETTING_NAMES.includes(text))
        settings = { ...settings, ...this.setting(name, value) };
      else {
        this.unknown(name, ['files', ...SETTING_NAMES]);
        hasMisspeltFiles ||= closest(text, ['files']) !== undefined;
      }
    }
    if (globs) return [{ index, globs, settings }];
    if (entry.type !== 'object' || hasMisspeltFiles) return [];
    return this.reject(
      entry,
      `This entry needs 'files', such as ["*_hammer.fgd"], to say where it applies.`,
    );
  }

  private readOverrides(node: Node): Override[] {
    if (node.type !== 'array')
      return this.reject(node, "'overrides' must be a list of objects, in [ ].");
    return (node.children ?? []).flatMap((entry, index) => this.override(entry, index));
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
  const errors = [{ ...span, message, severity: 'error' as const }];
  return { settings: {}, overrides: [], spellings: new Map(), errors, mentions: [] };
}

/** A wrong value is left out; broken JSON gives no settings. */
export function parseSettings(text: string, origins: PathOrigins, host: Host): ParsedSettings {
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
  const reader = new SettingsReader(origins, host);
  const settings = root ? reader.read(root) : {};
  const { overrides, spellings, mentions } = reader;
  return { settings, overrides, spellings, errors: reader.errors, mentions };
}
