/** The lists that completion offers. Choosing among them is in `index.ts`. */
import { CompletionItemKind as Kind } from 'vscode-languageserver-types';
import { excerpt } from '../../base/excerpts';
import { NONE } from '../../base/lists';
import { hasUnfitDefault } from '../../checks/rules/members/default-type';
import { ALL_RULES } from '../../checks/rules/index';
import type { Dialect, Vocabulary } from '../../dialects/dialect';
import { DIRECTIVES } from '../../dialects/directives';
import { BARE_HELPERS, fieldsOf, HELPERS, MODEL_HELPERS } from '../../dialects/helpers';
import { DIALECTS } from '../../dialects/index';
import { KNOWN_TAGS } from '../../dialects/tags';
import { COMMON_TYPES, TYPES, valueShapeOf } from '../../dialects/types';
import { withSubclasses } from '../../model/load/links';
import { flagBit, memberId, type ResolvedMember } from '../../model/classes/members';
import { snippetNames } from '../../model/load/snippets';
import { findOption } from '../../model/classes/values';
import { child, folderOf, isFgdPath, isNetworkPath, resolve } from '../../project/paths';
import type { SnippetCategory } from '../../syntax/keywords';
import { isClass, touches, type Member, type Token } from '../../syntax/tree';
import type { Cursor } from '../cursor';
import {
  describeDirective,
  describeHelper,
  describeMember,
  describeModifier,
  describeType,
} from '../hover/describe';
import { expectedType, clashesWithFields, withFields } from './fitting-types';
import { MEMBER_ICONS, words, type Suggestion } from './suggestion';

const COMMON_KINDS = ['@pointclass', '@solidclass', '@baseclass'];
/** For what may be meant, but would be reported as the text stands. */
const UNFIT_RANK = 100;
const FLAG_BITS = Array.from({ length: 32 }, (_, power) => 2 ** power);

const firstSentence = (summary = ''): string => summary.replace(/\.(?: .*)?$/, '');

const written = (token: Token): string =>
  token.kind === 'string' ? `"${token.text}"` : token.text;

/** What the targets know. While the target is a guess, the other editors' names follow. */
function vocabularyOf(
  cursor: Cursor,
  pick: (dialect: Dialect) => Vocabulary,
): { name: string; rank: number; targets: readonly Dialect[] }[] {
  const { dialects, how } = cursor.workspace.targets.of(cursor.entry.path);
  const editors =
    how === 'guessed' ? DIALECTS.filter((dialect) => dialect.extends === undefined) : dialects;
  const names = new Set(editors.flatMap((dialect) => [...pick(dialect).known]));
  const rankOf = (name: string): number =>
    dialects.every((dialect) => pick(dialect).known.has(name)) ? 0 : 1;
  return [...names].map((name) => ({
    name,
    rank: rankOf(name),
    targets: how === 'guessed' ? [] : dialects,
  }));
}

export function directives(cursor: Cursor): Suggestion[] {
  return vocabularyOf(cursor, (dialect) => dialect.directives).map(({ name, rank, targets }) => ({
    label: DIRECTIVES.get(name)?.spelling ?? name,
    kind: Kind.Keyword,
    detail: firstSentence(DIRECTIVES.get(name)?.summary),
    markdown: describeDirective(name, targets),
    rank: COMMON_KINDS.includes(name) ? COMMON_KINDS.indexOf(name) : COMMON_KINDS.length + rank,
  }));
}

/** The common types come first, then the others that the targets know, then those that do not fit. */
export function types(
  cursor: Cursor,
  kind: Member['kind'],
  typed: Member | undefined,
): Suggestion[] {
  const common = COMMON_TYPES[kind === 'key' ? 'key' : 'io'];
  const pick = (dialect: Dialect): Vocabulary =>
    kind === 'key' ? dialect.keyTypes : dialect.ioTypes;
  const key = kind === 'key' && typed ? withFields(cursor, typed) : undefined;
  const expected = key && expectedType(cursor, key);
  const { dialects } = cursor.workspace.targets.of(cursor.entry.path);
  return vocabularyOf(cursor, pick).map(({ name, rank, targets }) => {
    const suitsTargets = rank === 0 || targets.length === 0;
    const usual =
      suitsTargets && common.includes(name) ? common.indexOf(name) : common.length + rank;
    const clashes = key && dialects.some((dialect) => clashesWithFields(key, name, dialect));
    return {
      label: name,
      kind: Kind.TypeParameter,
      detail: firstSentence(TYPES.get(name)?.summary),
      markdown: describeType(name, kind, targets),
      rank: (name === expected && suitsTargets ? 0 : 1 + usual) + (clashes ? UNFIT_RANK : 0),
      needsMore: true,
    };
  });
}

/** Leaves out those that the key has, and those that an editor would refuse at this place. */
export function modifiers(cursor: Cursor, key: Member): Suggestion[] {
  const { constructs } = cursor.load.dialect;
  const others = key.modifiers.filter((word) => !touches(word, cursor.at));
  const taken = new Set(others.map(({ text }) => text.toLowerCase()));
  const followsReport = others.some(({ text, end }) => /^report$/i.test(text) && end < cursor.at);
  const isFlags = valueShapeOf(key.type?.text) === 'flags';
  const isTooLate = followsReport && constructs['report-first'] !== undefined;
  if (isTooLate || (isFlags && constructs['readonly-flags'])) taken.add('readonly');
  return vocabularyOf(cursor, (dialect) => dialect.modifiers)
    .filter(({ name }) => !taken.has(name))
    .map(({ name, rank, targets }) => ({
      label: name,
      kind: Kind.Keyword,
      markdown: describeModifier(name, targets),
      rank,
    }));
}

/** The helpers that a class can use only once, and of which all but two draw a point entity. */
const slotOf = (helper: string): string | undefined =>
  MODEL_HELPERS.has(helper) ? 'model' : /^(?:base|size|color|decal)$/.exec(helper)?.[0];

function isNeedless({ item, entry, at }: Cursor, helper: string): boolean {
  const slot = slotOf(helper);
  if (slot === undefined || !isClass(item)) return false;
  if (entry.role === 'solid' && slot !== 'base' && slot !== 'color') return true;
  return item.node.helpers.some(
    ({ name }) => !touches(name, at) && slotOf(name.text.toLowerCase()) === slot,
  );
}

export function helpers(cursor: Cursor, hasParentheses: boolean): Suggestion[] {
  return vocabularyOf(cursor, (dialect) => dialect.helpers).map(({ name, rank, targets }) => {
    const bare = hasParentheses || BARE_HELPERS.has(name);
    const takesArguments = HELPERS.get(name)?.parameters.length !== 0;
    return {
      label: name,
      kind: Kind.Function,
      markdown: describeHelper(name, targets),
      rank: isNeedless(cursor, name) ? UNFIT_RANK : rank,
      text: bare ? name : `${name}()`,
      template: !bare && takesArguments ? `${name}($0)` : undefined,
      // Source 2 may put a helper's dictionary on the next line.
      needsMore: !bare && cursor.load.dialect.constructs.dictionary !== undefined,
    };
  });
}

const EARLIER_CLASSES = { bases: 0, others: 1 };
const LATE_CLASSES = { bases: 2, others: 3 };

/** Base classes that are already declared come first. */
export function classes({ load, entry, item }: Cursor, typed: string): Suggestion[] {
  const listed = new Set(item.node.kind === 'class' ? item.node.bases.map(({ text }) => text) : []);
  listed.delete(typed);
  const subclasses = withSubclasses(entry);
  const byName = new Map<string, Suggestion>();
  for (const other of load.entries) {
    const {
      name,
      role,
      order,
      item: { node },
    } = other;
    if (
      name === undefined ||
      subclasses.has(other) ||
      role === 'patch' ||
      node.kind !== 'class' ||
      listed.has(name) ||
      byName.has(name)
    )
      continue;
    const late = order > entry.order && !load.includeOrder.database;
    const group = late ? LATE_CLASSES : EARLIER_CLASSES;
    const kind = role === 'base' ? Kind.Interface : Kind.Class;
    byName.set(name, {
      label: name,
      kind,
      detail: node.keyword.text,
      rank: role === 'base' ? group.bases : group.others,
    });
  }
  return [...byName.values()];
}

/** For a patch or an exclusion, which often names a class of a file that is not loaded here. */
export function classesOfGame(cursor: Cursor, typed: string): Suggestion[] {
  return classes(cursor, typed).map((suggestion) => ({ ...suggestion, oneOfMany: true }));
}

function member({ resolved, load }: Cursor, found: ResolvedMember): Suggestion {
  const { name, kind, type } = found.node;
  const detail = `${type?.text ?? ''}, from ${found.owner}`;
  return {
    label: name.text,
    kind: MEMBER_ICONS[kind],
    detail,
    markdown: describeMember(found, load.dialect, resolved?.name ?? ''),
  };
}

export function keys(cursor: Cursor): Suggestion[] {
  const all = [...(cursor.resolved?.mergeMembers().values() ?? [])].filter(
    ({ node }) => node.kind === 'key',
  );
  return [...new Map(all.map((key) => [key.node.name.text, member(cursor, key)])).values()];
}

/** An inherited member as a declaration that changes nothing. A list that would replace the inherited one repeats it. */
function declarationOf({ node, options }: ResolvedMember, dialect: Dialect): string {
  const { name, type, label, list } = node;
  const isUnlisted = options.length > 0 && !findOption(options, node.default?.text ?? '');
  const value = isUnlisted || hasUnfitDefault(node, dialect) ? undefined : node.default;
  const shown = value ? [label, value] : [label].filter(Boolean);
  const fields = shown.map((field) => (field ? ` : ${written(field)}` : ' :'));
  const head = `${name.text}(${type?.text ?? 'string'})${fields.join('')}`;
  if (!list) return head;
  const isReplaced =
    valueShapeOf(type?.text) !== 'flags' && dialect.inheritance.choices === 'replace';
  if (!isReplaced || options.length === 0) return `${head} = []`;
  const lines = options.map(
    ({ node: option }) => `\t${written(option.value)} : "${option.caption?.text ?? ''}"`,
  );
  return [`${head} =`, '[', ...lines, ']'].join('\n');
}

/** The inherited members that the class has not overridden, each as a whole declaration. */
export function overrides(cursor: Cursor, kind: Member['kind'], nameOnly: boolean): Suggestion[] {
  const { resolved, load, at } = cursor;
  if (!resolved) return [];
  const own = new Set(
    resolved.written.flatMap(({ node }) =>
      node.name.start <= at && at <= node.name.end ? [] : memberId(node, load.dialect),
    ),
  );
  return [...new Set(resolved.bases.flatMap((base) => [...base.members.keys()]))].flatMap((id) => {
    const found = own.has(id) ? undefined : resolved.inherited(id);
    if (found?.node.kind !== kind) return [];
    const text = declarationOf(found, load.dialect);
    const whole = {
      text: text.replace(/\n\t?/g, ' '),
      template: text.includes('\n') ? text.replace(/[\\$}]/g, '\\$&') : undefined,
    };
    return { ...member(cursor, found), ...(!nameOnly && whole), needsMore: true };
  });
}

export function choices({ options }: ResolvedMember, inString: boolean): Suggestion[] {
  return options.map(({ node: { value, caption } }, rank) => ({
    label: value.text || '""',
    kind: Kind.EnumMember,
    detail: excerpt(caption?.text ?? ''),
    text: inString ? value.text : written(value),
    rank,
  }));
}

export function bitsLeftByBases({ resolved, load }: Cursor, key: Member): number[] {
  const inherited = (resolved?.bases ?? NONE).flatMap(
    (base) => base.members.get(memberId(key, load.dialect))?.options ?? NONE,
  );
  const taken = new Set(inherited.map(({ node }) => flagBit(node)));
  return FLAG_BITS.filter((bit) => !taken.has(bit));
}

/** The bit after the list's own highest, then the lowest that is free. Inherited bits are taken. */
export function freeBits(cursor: Cursor, key: ResolvedMember, bitOnly: boolean): Suggestion[] {
  const { at, item } = cursor;
  const typed = key.options.filter(
    ({ node, origin }) => origin.item !== item || at < node.value.start || at > node.value.end,
  );
  const taken = new Set(typed.map(({ node }) => flagBit(node)));
  const free = bitsLeftByBases(cursor, key.node).filter((bit) => !taken.has(bit));
  const highest = typed.reduce(
    (most, { node, origin }) => (origin.item === item ? Math.max(most, flagBit(node) || 0) : most),
    0,
  );
  return [...new Set([free.find((bit) => bit > highest), free[0]])].flatMap((bit, rank) =>
    bit === undefined
      ? []
      : {
          label: String(bit),
          kind: Kind.Value,
          detail: rank === 0 ? 'The next free bit' : 'The lowest free bit',
          rank,
          needsMore: true,
          ...(!bitOnly && { text: `${bit} : "" : 0`, template: `${bit} : "$1" : 0` }),
        },
  );
}

/** The fields that the map does not have before the cursor. */
export function fields({ item, at }: Cursor, helper: string, inString: boolean): Suggestion[] {
  const map = item.text.slice(item.text.lastIndexOf('{', at - 1), at);
  const left = [...fieldsOf(helper)].filter(
    ([name]) => !new RegExp(`[{,]\\s*"?${name}"?\\s*:`).test(map),
  );
  return left.map(([label, markdown], rank) => ({
    label,
    kind: Kind.Field,
    markdown,
    rank,
    text: inString ? label : `"${label}": `,
    needsMore: true,
  }));
}

export function snippets(
  { load, entry }: Cursor,
  category: SnippetCategory | undefined,
): Suggestion[] {
  return words(new Set(snippetNames(load, entry, category)), Kind.Constant);
}

/** The FGD files and folders that may follow the part of a path that is typed. */
export function includePaths(
  { workspace, entry, load }: Cursor,
  typedFolder: string,
): Suggestion[] {
  const { disk } = workspace.files;
  if (isNetworkPath(typedFolder)) return [];
  const starts = [
    folderOf(entry.path) ?? [],
    workspace.configs.settingsFor(entry.path).includePaths,
  ].flat();
  const isLoaded = (path: string): boolean =>
    path === entry.path ||
    (path !== entry.include?.path && !load.includeOrder.database && load.byPath.has(path));
  const found = starts.flatMap((start) => {
    const folder = disk.find(resolve(start, typedFolder));
    return folder === undefined
      ? []
      : [...disk.list(folder)].filter(
          ([name]) => !isLoaded(child(folder, name)) && !name.startsWith('.'),
        );
  });
  return [...new Map(found)].flatMap(([name, kind]): Suggestion | never[] => {
    if (kind === 'folder') return { label: `${name}/`, kind: Kind.Folder, rank: 1, leadsOn: true };
    return isFgdPath(name) ? { label: name, kind: Kind.File } : [];
  });
}

export const tags = (): Suggestion[] => words(KNOWN_TAGS, Kind.Constant);

export const ruleCodes = (): Suggestion[] =>
  ALL_RULES.map(({ code, summary }) => ({ label: code, kind: Kind.Constant, markdown: summary }));
