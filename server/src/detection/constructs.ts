/** Finds where an item uses the constructs that the editors disagree about. */
import { NONE } from '../base/lists';
import type { Construct } from '../dialects/constructs';
import { roleOf } from '../dialects/directives';
import { HELPERS, MODEL_HELPERS } from '../dialects/helpers';
import { typeName, valueShapeOf } from '../dialects/types';
import { lexemesOf } from '../syntax/items';
import { EXPRESSION_HELPERS } from '../syntax/keywords';
import { endOfLine } from '../syntax/lines';
import { isInteger, looksLikePath, PLAIN_NAME } from '../syntax/literals';
import { isNumber } from '../syntax/scanner';
import {
  membersOf,
  type ClassNode,
  type Helper,
  type Item,
  type Member,
  type Option,
  type Span,
  type Token,
} from '../syntax/tree';
import { expressionConstructs } from './expression-constructs';
import type { Use } from './use';

const LONG_COMMENT = /\/\/[^\r\n]{1024}/;
const STUDIO_HELPER = /^(?:studio|studioprop|lightprop)$/i;
const CR_COMMENT = /\/\/[^\r\n]*\r(?![\r\n])/;
const LIST_TYPES = /^(?:choices|flags|tag_list|resource_choices:)$/;

/** For a key whose name some editor reads as the word that comes before a name. */
export function reservedName(name: string): Construct | undefined {
  if (name.length > 6 || !/^(?:key|input|output)$/i.test(name)) return undefined;
  return name.length === 3 ? 'key-named-key' : 'key-named-input';
}

/** How a key's default is written, if some editor objects to that. */
export function defaultConstruct(key: Member): Construct | undefined {
  const value = key.default;
  if (!value || value.kind === 'snippet') return undefined;
  if (value.kind === 'word') return 'bare-text';
  const shape = valueShapeOf(key.type?.text);
  if (value.kind === 'string') {
    const type = typeName(key.type?.text);
    if (type === 'integer') return 'quoted-integer';
    if (type === 'node_dest' || type === 'node_id') return 'quoted-node';
    if (value.parts) return 'joined-value';
    return shape === 'target' && value.text !== '' ? 'target-default' : undefined;
  }
  const textual = shape !== 'integer' && shape !== 'float' && shape !== 'choices';
  if (isInteger(value.text)) return textual ? 'integer-string' : undefined;
  if (textual) return 'decimal-string';
  return shape === 'choices'
    ? 'decimal-choice'
    : shape === 'float'
      ? 'decimal-float'
      : 'decimal-integer';
}

export const isBareInteger = (token: Token | undefined): boolean =>
  token?.kind === 'number' && /^-?\d+$/.test(token.text);

function hasOddMapSize({ node, text }: Item): boolean {
  if (node.kind !== 'directive' || node.keyword.text.toLowerCase() !== '@mapsize') return false;
  const [low, high, more] = node.values;
  if (!low || !high || more) return true;
  return (
    !text.slice(low.end, high.start).includes(',') ||
    node.values.some((value) => value.kind !== 'number' || !isInteger(value.text))
  );
}

class Finder {
  readonly uses: Use[] = [];
  private readonly backslashes: boolean;

  constructor(private readonly item: Item) {
    this.backslashes = item.text.includes('\\');
  }

  add(construct: Construct, { start, end }: Span): void {
    this.uses.push({ construct, start, end });
  }

  name(token: Token): void {
    if (token.kind === 'string') this.add('quoted-name', token);
    else if (PLAIN_NAME.test(token.text)) return;
    else
      this.add(
        /[#;%<>?~^|'\u0080-\uffff]/.test(token.text) ? 'symbol-in-name' : 'unusual-name',
        token,
      );
  }

  escapes(token: Token): void {
    if (!this.backslashes || token.kind !== 'string') return;
    for (const part of token.parts ?? [token]) {
      const path = looksLikePath(part.text);
      const escapes = [...part.text.matchAll(/\\[^]/g)];
      if (path && escapes.some(([escape]) => /[ntvbrfa]/.test(escape)))
        this.add('backslash-path', part);
      const odd = escapes.find(([escape]) => !/[n"]/.test(escape));
      if (!odd) continue;
      const start = part.start + 1 + odd.index;
      this.add('backslash-escape', path ? part : { start, end: start + 2 });
    }
  }

  /** A label, caption or description. */
  text(token: Token | undefined): void {
    if (!token) return;
    if (token.kind === 'snippet') this.add('snippet-use', token);
    else if (token.kind !== 'string')
      this.add(isBareInteger(token) ? 'integer-text' : 'bare-text', token);
    else if (token.parts) this.add('joined-text', token);
    this.escapes(token);
  }

  private flag(option: Option): void {
    const { value, state, help } = option;
    if (value.kind === 'string') this.add('quoted-flag', value);
    else if (/^2?\^\d+$/.test(value.text)) this.add('flag-exponent', value);
    if (state?.kind === 'string') this.add('quoted-flag', state);
    else if (state?.kind === 'word') this.add('bare-text', state);
    if (!state && !help) this.add('flag-without-state', option);
    if (help && state) this.add('flag-help', help);
  }

  private choice({ value, state, help }: Option): void {
    if (value.kind === 'word') this.add('bare-text', value);
    else if (value.parts) this.add('joined-value', value);
    else if (value.kind === 'number' && !isInteger(value.text)) this.add('decimal-choice', value);
    this.escapes(value);
    const extra = state ?? help;
    if (extra) this.add('choice-help', { start: extra.start, end: (help ?? extra).end });
  }

  options(options: readonly Option[], type: string): void {
    for (const option of options) {
      if (option.tags) this.add('tags', option.tags);
      if (option.value.kind === 'snippet') this.add('snippet-use', option.value);
      else if (type === 'flags') this.flag(option);
      else if (type === 'choices') this.choice(option);
      if (!isBareInteger(option.caption)) this.text(option.caption);
      this.text(option.help);
    }
    // Such a list has them all through, so the first stands for the rest.
    const numbered = options.find(({ caption }) => isBareInteger(caption))?.caption;
    if (numbered) this.add('integer-caption', numbered);
  }

  private modifiers(key: Member, type: string): void {
    const seen = new Set<string>();
    for (const modifier of key.modifiers) {
      const word = modifier.text.toLowerCase();
      if (seen.has(word)) this.add('repeated-modifier', modifier);
      else if (word === 'readonly') {
        if (seen.has('report'))
          this.add('report-first', { start: key.modifiers[0]?.start ?? 0, end: modifier.end });
        if (type === 'flags') this.add('readonly-flags', modifier);
        if (word !== modifier.text) this.add('modifier-case', modifier);
      }
      seen.add(word);
    }
  }

  private key(key: Member): void {
    const { name, label, list } = key;
    const type = typeName(key.type?.text);
    const reserved = reservedName(name.text);
    if (reserved && key.start === name.start) this.add(reserved, name);
    if (key.modifiers.length > 0) this.modifiers(key, type);
    const first = label ?? key.default ?? key.description;
    if (first && type === 'flags') {
      this.add('flags-label', {
        start: first.start,
        end: (key.description ?? key.default ?? first).end,
      });
    } else if (first && !label) this.add('empty-label', name);
    else if (label?.text === '') this.add('blank-label', label);
    this.text(label);
    if (key.default) {
      const construct = defaultConstruct(key);
      if (construct) this.add(construct, key.default);
      this.escapes(key.default);
    }
    if (list) this.options(list.options, type);
    if (!key.type) return;
    if (list && !LIST_TYPES.test(type)) this.add('unexpected-list', key.type);
    else if (!list && (type === 'choices' || type === 'flags')) this.add('missing-list', key.type);
  }

  member(member: Member): void {
    this.name(member.name);
    if (member.tags) this.add('tags', member.tags);
    for (const { start } of member.metadata) this.add('dictionary', { start, end: start + 1 });
    this.text(member.description);
    if (member.kind === 'key') this.key(member);
    else {
      this.add('input-output', { start: member.start, end: member.name.end });
      for (const modifier of member.modifiers) this.add('connection-modifier', modifier);
    }
  }

  private model(helper: Helper, name: string): void {
    const { expression, parentheses } = helper;
    if (!parentheses) return;
    if (expression && !helper.legacy)
      for (const use of expressionConstructs(expression, name)) this.uses.push(use);
    if (expression && expression.kind !== 'name') {
      const bare = this.item.text
        .slice(parentheses.start, parentheses.end)
        .replace(/"[^"]*"|\/\/.*/g, '');
      if (/[<>%|^~']/.test(bare)) this.add('expression-symbol', helper.name);
      else if (bare.includes('=')) this.add('expression-equals', helper.name);
      if (!helper.legacy) this.add('model-expression', helper.name);
      else this.add(name === 'decal' ? 'legacy-decal' : 'legacy-model', helper.name);
    } else if (!expression && !helper.dictionary) {
      const [first, second] = helper.arguments;
      if (!first && MODEL_HELPERS.has(name) && name !== 'sprite') this.add('empty-model', helper);
      if (first?.kind === 'word' && !/^[\w/]+$/.test(first.text))
        this.add('bare-model-path', first);
      else if (second) this.add('several-models', second);
    }
  }

  private helper(helper: Helper, name: string): void {
    const values = helper.arguments;
    if (helper.tags) this.add('tags', helper.tags);
    if (name !== helper.name.text && HELPERS.has(name)) this.add('helper-case', helper.name);
    if (helper.dictionary) this.add('dictionary', helper.name);
    else if (!helper.parentheses && name !== 'halfgridsnap') this.add('bare-helper', helper);
    else if (helper.parentheses && name === 'halfgridsnap')
      this.add('halfgridsnap-parentheses', helper);
    for (const value of values) this.escapes(value);
    if (
      values.length > 0 &&
      name !== 'size' &&
      helper.parentheses &&
      endOfLine(this.item.text, helper.parentheses.start, helper.end) < helper.end
    )
      this.add('wrapped-helper', helper);
    if (name === 'base' && helper.parentheses) {
      if (values.length === 0) this.add('empty-base', helper);
      else if (helper.commas.length !== values.length - 1)
        this.add('base-without-commas', helper.parentheses);
    } else if (name === 'size' || name === 'color') {
      if (values.some(({ text }) => isNumber(text) && !isInteger(text)))
        this.add('decimal-box', helper);
    } else if (EXPRESSION_HELPERS.has(name)) this.model(helper, name);
  }

  header(node: ClassNode): void {
    const solid = roleOf(node.keyword.text) === 'solid';
    const slots = new Set<string>();
    const [, secondModel] = node.helpers.filter(({ name }) => STUDIO_HELPER.test(name.text));
    if (secondModel) this.add('second-model', secondModel);
    for (const helper of node.helpers) {
      const name = helper.name.text.toLowerCase();
      this.helper(helper, name);
      const slot = name !== 'decal' && EXPRESSION_HELPERS.has(name) ? 'model' : name;
      if (!/^(?:base|size|color|model|decal)$/.test(slot)) continue;
      if (slots.has(slot))
        this.add(slot === 'base' ? 'repeated-base' : 'repeated-helper', helper.name);
      else if (solid && slot !== 'base' && slot !== 'color') this.add('drawn-solid', helper);
      slots.add(slot);
    }
    if (node.name?.kind === 'number') this.add('numeric-class-name', node.name);
    else if (node.name) this.name(node.name);
    this.text(node.description);
    if (node.url) this.add('class-url', node.url);
    if (node.description?.text && node.keyword.text.toLowerCase() === '@extendclass')
      this.add('extension-description', node.description);
  }

  quirks(): void {
    const { item } = this;
    for (const quirk of item.quirks) {
      const crlf =
        quirk.kind === 'multiline-string' && item.text.slice(quirk.start, quirk.end).includes('\r');
      this.add(crlf ? 'crlf-string' : quirk.kind, quirk);
    }
    const mayMatter =
      (item.text.length > 1024 && LONG_COMMENT.test(item.text)) || CR_COMMENT.test(item.text);
    if (!mayMatter) return;
    const comments = lexemesOf(item).filter(({ kind }) => kind === 'comment');
    for (const { start, end } of comments) {
      if (end - start > 1025) this.add('long-comment', { start: start + 1025, end });
    }
    const endsWithCr = comments.find(({ end }) =>
      /^\r(?![\r\n])/.test(item.text.slice(end, end + 2)),
    );
    if (endsWithCr) this.add('cr-comment', endsWithCr);
  }
}

function find(item: Item): readonly Use[] {
  const finder = new Finder(item);
  const { node } = item;
  const sound = item.errors.length === 0;
  // Around a syntax error the scanner's findings are as likely its echo.
  if (sound) finder.quirks();
  for (const member of membersOf(item)) if (!member.broken) finder.member(member);
  if (node.kind === 'class') {
    const headerEnd = node.body?.start ?? item.end;
    if (item.errors.every((fault) => fault.start >= headerEnd)) finder.header(node);
    for (const use of node.body?.snippetUses ?? NONE) finder.add('snippet-use', use);
    for (const block of node.body?.resources ?? NONE) finder.add('resources', block.keyword);
  } else if (node.kind === 'include' && node.path) {
    if (node.path.parts) finder.add('joined-value', node.path);
    if (node.path.text.includes('\\')) finder.add('backslash-include', node.path);
    finder.escapes(node.path);
  } else if (node.kind === 'directive') {
    if (node.tags) finder.add('tags', node.tags);
    else if (sound && hasOddMapSize(item))
      finder.add('mapsize-shape', { start: node.keyword.start, end: item.end });
  }
  return finder.uses.length > 0 ? finder.uses : NONE;
}

const cache = new WeakMap<Item, readonly Use[]>();

export function constructsOf(item: Item): readonly Use[] {
  let uses = cache.get(item);
  if (!uses) cache.set(item, (uses = find(item)));
  return uses;
}
