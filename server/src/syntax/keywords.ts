/** The words that decide how the text after them is parsed. All are in lower case. */

export type ItemForm =
  | 'class'
  | 'include'
  | 'snippet'
  | 'arguments'
  | 'strings'
  | 'visgroups'
  | 'settings'
  | 'name'
  | 'dictionary'
  | 'colorvar';

const FORMS = new Map<string, ItemForm>([
  ['@include', 'include'],
  ['@snippet', 'snippet'],
  ['@mapsize', 'arguments'],
  ['@gridnav', 'arguments'],
  ['@version', 'arguments'],
  ['@helpinfo', 'arguments'],
  ['@materialexclusion', 'strings'],
  ['@autovisgroup', 'visgroups'],
  ['@main', 'settings'],
  ['@exclude', 'name'],
  ['@entitygroup', 'dictionary'],
  ['@visgroupfilter', 'dictionary'],
  ['@colorvar', 'colorvar'],
  ['@struct', 'class'],
  ['@vdata', 'class'],
  ['@vdataderived', 'class'],
  ['@modelgamedata', 'class'],
  ['@modelanimevent', 'class'],
  ['@modelbreakcommand', 'class'],
]);

export function itemForm(keyword: string): ItemForm | undefined {
  const lower = keyword.toLowerCase();
  return lower.endsWith('class') ? 'class' : FORMS.get(lower);
}

export const BASE_HELPERS: ReadonlySet<string> = new Set(['base', 'aliasof']);

export const EXPRESSION_HELPERS: ReadonlySet<string> = new Set([
  'model',
  'studio',
  'studioprop',
  'sprite',
  'iconsprite',
  'decal',
]);

export type SnippetCategory = 'description' | 'choices' | 'flags' | 'key' | 'input' | 'output';

const SNIPPET_CATEGORIES = new Map<string, SnippetCategory>([
  ['desc', 'description'],
  ['description', 'description'],
  ['choices', 'choices'],
  ['flags', 'flags'],
  ['spawnflags', 'flags'],
  ['kv', 'key'],
  ['keyvalue', 'key'],
  ['input', 'input'],
  ['output', 'output'],
]);

export function snippetCategory(word: string | undefined): SnippetCategory | undefined {
  return word === undefined ? undefined : SNIPPET_CATEGORIES.get(word.toLowerCase());
}
