/** Runs the rules over one item, and keeps the results for as long as they hold. */
import type { Dialect } from '../dialects/dialect';
import { resolveClass, type ResolvedClass } from '../model/inheritance';
import type { Entry, Load } from '../model/load';
import type { Workspace } from '../model/workspace';
import { NONE, type Item } from '../syntax/tree';
import type { Finding, Report, Rule, Site } from './rule';
import { RULES } from './rules';
import { suppressionsIn, type Suppression } from './suppression';

export interface Found {
  readonly rule: Rule;
  readonly finding: Finding;
}

interface ItemResults {
  readonly dialect: Dialect;
  readonly found: readonly Found[];
  readonly suppressions: readonly Suppression[];
}

interface EntryResults {
  readonly revision: number;
  readonly found: readonly Found[];
  readonly suppressions: readonly Suppression[];
}

/** How often each kind of check has run. The tests of incrementality read it. */
export const checkCounts = { items: 0, classes: 0, links: 0 };

const byItem = new WeakMap<Item, readonly ItemResults[]>();
const byClass = new WeakMap<ResolvedClass, readonly Found[]>();
const byEntry = new WeakMap<Entry, EntryResults>();

const having = (hook: keyof Rule): Rule[] => RULES.filter((rule) => rule[hook]);
const [ITEM_RULES, CLASS_RULES, LINK_RULES] = [
  having('checkItem'),
  having('checkClass'),
  having('checkLinks'),
];

function runRules(
  workspace: Workspace,
  rules: readonly Rule[],
  check: (rule: Rule, report: Report) => void,
): readonly Found[] {
  let found: Found[] | undefined;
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

function itemResults(workspace: Workspace, item: Item, dialect: Dialect): ItemResults {
  const known = byItem.get(item) ?? NONE;
  let results = known.find((candidate) => candidate.dialect === dialect);
  if (!results) {
    checkCounts.items++;
    const found = runRules(workspace, ITEM_RULES, (rule, report) =>
      rule.checkItem?.(item, dialect, report),
    );
    results = { dialect, found, suppressions: suppressionsIn(item) };
    byItem.set(item, known.length > 0 ? [...known, results] : [results]);
  }
  return results;
}

function classFindings(
  workspace: Workspace,
  resolved: ResolvedClass | undefined,
): readonly Found[] {
  if (!resolved) return NONE;
  let found = byClass.get(resolved);
  if (!found) {
    checkCounts.classes++;
    found = runRules(workspace, CLASS_RULES, (rule, report) => rule.checkClass?.(resolved, report));
    byClass.set(resolved, found);
  }
  return found;
}

export function resultsOf(workspace: Workspace, load: Load, entry: Entry): EntryResults {
  let results = byEntry.get(entry);
  if (results?.revision !== entry.revision) {
    checkCounts.links++;
    const { found: own, suppressions } = itemResults(workspace, entry.item, load.dialect);
    const linked = runRules(workspace, LINK_RULES, (rule, report) =>
      rule.checkLinks?.(entry, load, report),
    );
    const found = own.concat(classFindings(workspace, resolveClass(load, entry)), linked);
    results = { revision: entry.revision, found: found.length > 0 ? found : NONE, suppressions };
    byEntry.set(entry, results);
  }
  return results;
}

export function fileFindings(site: Site): readonly Found[] {
  return runRules(site.workspace, RULES, (rule, report) => rule.checkFile?.(site, report));
}
