/** Runs the rules over one item, and keeps the results for as long as they hold. */
import { NONE } from '../../base/lists';
import type { Dialect } from '../../dialects/dialect';
import { NO_GAME, type Game } from '../../game/game';
import type { Workspace } from '../../game/workspace';
import { resolveClass } from '../../model/classes/inheritance';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import type { Entry } from '../../model/load/entry';
import type { Load } from '../../model/load/load';
import { overlaps, type Item } from '../../syntax/tree';
import type { GameScope, ItemContext, Report, Rule, RuleFinding } from '../rule';
import { RULES } from '../rules/index';
import { withLastWord, withoutExplainedRefusal } from './last-word';
import { suppressionsIn, type Suppression } from './suppression';

interface ItemResults {
  readonly dialect: Dialect;
  readonly found: readonly RuleFinding[];
  readonly suppressions: readonly Suppression[];
}

interface EntryResults {
  readonly entry: Entry;
  readonly revision: number;
  readonly found: readonly RuleFinding[];
  readonly suppressions: readonly Suppression[];
}

interface FileResults {
  readonly game: Game;
  readonly gameRevision: number;
  readonly results: EntryResults[];
}

/** How often each kind of check has run. The tests of incrementality read it. */
export const checkCounts = { items: 0, classes: 0, links: 0 };

const byItem = new WeakMap<Item, readonly ItemResults[]>();
const byClass = new WeakMap<ResolvedClass, readonly RuleFinding[]>();
const byLoad = new WeakMap<Load, Map<string, FileResults>>();

const having = (hook: keyof Rule): Rule[] => RULES.filter((rule) => rule[hook]);
const ITEM_RULES = having('checkItem');
const CLASS_RULES = having('checkClass');
const LINK_RULES = having('checkLinks');
const GAME_RULES = having('checkGame');
const FILE_RULES = having('checkFile');

function runRules(
  workspace: Workspace,
  rules: readonly Rule[],
  check: (rule: Rule, report: Report) => void,
): readonly RuleFinding[] {
  let found: RuleFinding[] | undefined;
  let current: Rule;
  const report: Report = (finding) => (found ??= []).push({ rule: current, finding });
  for (current of rules) {
    try {
      check(current, report);
    } catch (error) {
      workspace.onError(`The rule '${current.code}' failed`, error);
    }
  }
  return found ?? NONE;
}

function withoutEffects(found: readonly RuleFinding[]): readonly RuleFinding[] {
  const causes = found.flatMap(({ finding }) => finding.explains ?? []);
  if (causes.length === 0) return found;
  return found.filter(
    ({ finding }) => finding.explains ?? !causes.some((span) => overlaps(span, finding.at)),
  );
}

function itemResults(workspace: Workspace, item: Item, dialect: Dialect): ItemResults {
  const known = byItem.get(item) ?? NONE;
  let results = known.find((candidate) => candidate.dialect === dialect);
  if (!results) {
    checkCounts.items++;
    const found = runRules(workspace, ITEM_RULES, (rule, report) =>
      rule.checkItem?.(item, dialect, report),
    );
    results = {
      dialect,
      found: withLastWord(item, dialect, withoutEffects(found)),
      suppressions: suppressionsIn(item),
    };
    byItem.set(item, known.length > 0 ? [...known, results] : [results]);
  }
  return results;
}

function classFindings(
  workspace: Workspace,
  resolved: ResolvedClass | undefined,
): readonly RuleFinding[] {
  if (!resolved) return NONE;
  let found = byClass.get(resolved);
  if (!found) {
    checkCounts.classes++;
    found = runRules(workspace, CLASS_RULES, (rule, report) => rule.checkClass?.(resolved, report));
    byClass.set(resolved, found);
  }
  return found;
}

function checkEntry(scope: GameScope, entry: Entry): EntryResults {
  const { workspace, load, game } = scope;
  checkCounts.links++;
  const { found: own, suppressions } = itemResults(workspace, entry.item, load.dialect);
  const linked = runRules(workspace, LINK_RULES, (rule, report) =>
    rule.checkLinks?.(entry, load, report),
  );
  const inGame =
    game === NO_GAME
      ? NONE
      : runRules(workspace, GAME_RULES, (rule, report) => rule.checkGame?.(entry, scope, report));
  const found = withoutExplainedRefusal(
    own.concat(classFindings(workspace, resolveClass(load, entry)), linked, inGame),
  );
  return { entry, revision: entry.revision, found: found.length > 0 ? found : NONE, suppressions };
}

/** The results of a file's items, by their index. Only those that an edit has outdated are made again. */
export function resultsIn(workspace: Workspace, load: Load, path: string): readonly EntryResults[] {
  const game = workspace.games.of(path);
  const gameRevision = game === NO_GAME ? 0 : load.gameRevision;
  const byPath = byLoad.get(load) ?? new Map<string, FileResults>();
  const known = byPath.get(path);
  const results = known?.game === game && known.gameRevision === gameRevision ? known.results : [];
  byLoad.set(load, byPath.set(path, { game, gameRevision, results }));
  load.byPath.get(path)?.forEach((entry, index) => {
    if (results[index]?.revision !== entry.revision)
      results[index] = checkEntry({ workspace, load, game }, entry);
  });
  return results;
}

export function fileFindings(context: ItemContext): readonly RuleFinding[] {
  return runRules(context.workspace, FILE_RULES, (rule, report) =>
    rule.checkFile?.(context, report),
  );
}
