/** What a rule is and what it reports, with helpers for its messages and fixes. */
import { quoted } from '../base/excerpts';
import type { Dialect, Reaction } from '../dialects/dialect';
import type { Game } from '../game/game';
import type { Workspace } from '../game/workspace';
import type { ResolvedClass } from '../model/classes/resolved-class';
import type { ItemInFile } from '../model/item-in-file';
import type { Entry } from '../model/load/entry';
import type { Load } from '../model/load/load';
import type { Place } from '../model/workspace';
import type { Severity } from '../project/settings/settings';
import type { GamePart } from '../protocol/game';
import type { SourceFile } from '../syntax/source-file';
import type { Edit, Span } from '../syntax/tree';

/** One item, with all that surrounds it. */
export interface ItemContext {
  readonly workspace: Workspace;
  readonly load: Load;
  readonly entry: Entry;
  readonly file: SourceFile;
  /** Where the item starts in the file. */
  readonly offset: number;
}

export interface Fix {
  readonly title: string;
  /** Offsets in the file. */
  readonly edits: readonly Edit[];
  /** The text has only this meaning, so the fix may be applied without being looked at. */
  readonly safe: boolean;
  /** It serves other findings of its kind too, so it is not repeated for each. */
  readonly isShared?: boolean;
  /** In place of edits: a command of the extension. It gets these arguments, then the file's URI. */
  readonly command?: readonly [
    name: 'chooseSetting' | 'findGameFgd' | 'reopen' | 'resumeGame' | 'silenceRule',
    argument: string,
  ];
}

/** Fixes are worked out only when they are asked for. */
export type Fixer = (context: ItemContext) => Fix | readonly Fix[] | undefined;

export interface Related extends Span {
  /** The item of the finding, if it is left out. */
  readonly origin?: ItemInFile;
  readonly message: string;
}

/** The message that is shown is `message`, then what the editor does, then `advice`. */
export interface Finding {
  /** Counted from the start of the item. */
  readonly at: Span;
  /** A function gets the first related place as a phrase, since lines move while findings are kept. */
  readonly message: string | ((where: string) => string);
  readonly advice?: string;
  /** How severe it is for any editor. Without it, only an editor's reaction makes it a diagnostic. */
  readonly severity?: Severity;
  readonly reaction?: (dialect: Dialect) => Reaction | undefined;
  /** The reaction rests on more than the strict reader looks at, so that reader cannot overrule it. */
  readonly beyondGrammar?: boolean;
  /** The item's other findings in this span are only effects of this one, and are left out. */
  readonly explains?: Span;
  /** For a condition that may change while the finding is cached. It is asked each time. */
  readonly appliesIf?: (context: ItemContext) => boolean;
  /** Only the first such warning in a file stays a warning. The others become hints. */
  readonly warnOnce?: boolean;
  /** Names a way of writing that a closed editor may accept. See `withFewWarningsEach`. */
  readonly habit?: string;
  readonly related?: readonly Related[];
  /** Related places in the game's own files. */
  readonly inGame?: readonly (Place & { readonly message: string })[];
  readonly fixes?: readonly (Fixer | false | undefined)[];
}

export interface RuleFinding {
  readonly rule: Rule;
  readonly finding: Finding;
}

export type Report = (finding: Finding) => void;

/** In an example, a line such as `//- other.fgd` starts another file. */
export interface Example {
  readonly target?: string;
  /** The setting `game` that it needs. */
  readonly game?: Readonly<Partial<Record<GamePart, readonly string[]>>>;
  readonly wrong: string;
  readonly right: string;
}

export interface GameScope {
  readonly workspace: Workspace;
  readonly load: Load;
  readonly game: Game;
}

/** Each kind of check sees only what its results are cached by. */
export interface Rule {
  readonly code: string;
  /** The highest severity that it gives. */
  readonly severity: Severity;
  readonly summary: string;
  /** An editor shows the text faded, as it does unused code. */
  readonly fades?: boolean;
  /** Left out only where text alone cannot show the problem. */
  readonly example?: Example;
  /** Runs again when the item is edited. */
  readonly checkItem?: (item: Entry['item'], dialect: Dialect, report: Report) => void;
  /** Runs again when the class, or one that it inherits from, is edited. */
  readonly checkClass?: (resolved: ResolvedClass, report: Report) => void;
  /** Runs again after those edits, and after any that changes a name, a base or an include. */
  readonly checkLinks?: (entry: Entry, load: Load, report: Report) => void;
  /** Runs only with a game. It runs again when `checkLinks` does, or any helper, any path or the game changes. */
  readonly checkGame?: (entry: Entry, scope: GameScope, report: Report) => void;
  /** Runs every time, for the file's first item. */
  readonly checkFile?: (context: ItemContext, report: Report) => void;
}

/** Makes several edits in the item. It is `safe` only where the text has no other reading. */
export function rewriteAllIf(safe: boolean, title: string, edits: readonly Edit[]): Fixer {
  return ({ offset }) => ({
    title,
    safe,
    edits: edits.map(({ start, end, text }) => ({
      start: offset + start,
      end: offset + end,
      text,
    })),
  });
}

/** The same for one span. */
export const rewriteIf = (
  safe: boolean,
  title: string,
  { start, end }: Span,
  text: string,
): Fixer => rewriteAllIf(safe, title, [{ start, end, text }]);

/** Replaces a span of the item with text that means the same. */
export const rewrite = (title: string, span: Span, text: string): Fixer =>
  rewriteIf(true, title, span, text);

/** Replaces a span of the item with what the author probably meant. */
export const propose = (title: string, span: Span, text: string): Fixer =>
  rewriteIf(false, title, span, text);

/** The same for several spans of the item at once. */
export const proposeAll = (title: string, edits: readonly Edit[]): Fixer =>
  rewriteAllIf(false, title, edits);

/** The advice and fix of a finding about a name that may be a typo for `match`. */
export function correction(
  span: Span,
  match: string | undefined,
): Pick<Finding, 'advice' | 'fixes'> {
  if (match === undefined) return {};
  return {
    advice: `Did you mean ${quoted(match)}?`,
    fixes: [propose(`Change to ${quoted(match)}`, span, match)],
  };
}

/** Points to the name of a class, or to the keyword of any other item. */
export function declaredAt({ path, item }: ItemInFile, message: string): Related {
  const { node } = item;
  const token =
    node.kind === 'text' ? undefined : (('name' in node ? node.name : undefined) ?? node.keyword);
  return { origin: { path, item }, start: token?.start ?? 0, end: token?.end ?? 0, message };
}

export type RuleFacts = Pick<Rule, 'code' | 'severity' | 'summary' | 'example'>;
