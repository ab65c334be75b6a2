/** Inside an item, offsets count from the item's own start, so an edit elsewhere moves nothing. */
import { NONE } from '../base/lists';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

export interface Token extends Span {
  readonly kind: 'word' | 'number' | 'string' | 'snippet';
  /** As written, less a string's quotes. For `#snippet Name` it is the name. */
  readonly text: string;
  /** The strings of a `+` join, or the name after `#snippet`. */
  readonly parts: readonly Token[] | undefined;
}

/** An edit that gives broken text one of its possible meanings. */
export interface Repair extends Edit {
  readonly title: string;
  /** No other typo leads to this text, so there is no doubt about what was meant. */
  readonly certain?: boolean;
}

export interface ParseError extends Span {
  readonly message: string;
  /** The most likely repair. */
  readonly fix?: Repair;
  /** The repairs for the other readings of the text. */
  readonly otherFixes?: readonly Repair[];
  readonly related?: Span & { readonly message: string };
  /** It is a whole `[ ]` body with no header, which one editor is known to pass over. */
  readonly orphanBody?: boolean;
  /** Where a member's `(type)` belongs. The type that suits it depends on the editor. */
  readonly missingType?: Span;
}

/** A way of writing that leaves no node in the tree, and that some editor objects to. */
export interface Quirk extends Span {
  readonly kind:
    | 'block-comment'
    | 'lone-slash'
    | 'no-break-space'
    | 'inner-mark'
    | 'touching-comment'
    | 'multiline-string'
    | 'escaped-quote'
    | 'trailing-backslash'
    | 'dangling-plus'
    | 'leading-plus'
    | 'split-keyword'
    | 'comment-in-join'
    | 'trailing-colon'
    | 'empty-class-description'
    | 'key-prefix'
    | 'line-layout';
}

export interface Tags extends Span {
  /** Each keeps its `+`, `!` or `-`. */
  readonly names: readonly Token[];
}

export type DictionaryValue = Token | Dictionary | DictionaryArray;

export interface DictionaryArray extends Span {
  readonly kind: 'array';
  readonly values: readonly DictionaryValue[];
}

/** Source 2's `{ name = value }` metadata, or its `[ name = value, flag ]` attributes. */
export interface Dictionary extends Span {
  readonly kind: 'dictionary';
  readonly entries: readonly { readonly name: Token; readonly value?: DictionaryValue }[];
}

export type Expression = Span &
  (
    | { readonly kind: 'literal'; readonly value: string | number | boolean | null }
    | { readonly kind: 'name'; readonly text: string }
    | { readonly kind: 'array' | 'switch'; readonly entries: readonly Expression[] }
    | { readonly kind: 'map'; readonly pairs: readonly MapPair[] }
    | { readonly kind: 'group'; readonly operand: Expression }
    | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
    | {
        readonly kind: 'binary';
        readonly operator: string;
        readonly left: Expression;
        readonly right: Expression;
      }
    | { readonly kind: 'range'; readonly from?: Expression; readonly to?: Expression }
    | {
        readonly kind: 'subscript';
        readonly operand: Expression;
        readonly indices: readonly Expression[];
      }
  );

export interface MapPair {
  readonly key: Span & { readonly text: string };
  readonly value: Expression;
}

export interface Helper extends Span {
  readonly name: Token;
  readonly tags: Tags | undefined;
  readonly parentheses: Span | undefined;
  readonly arguments: readonly Token[];
  readonly commas: readonly number[];
  readonly dictionary: Dictionary | undefined;
  /** Set where the content is more than a list of plain arguments. */
  readonly expression: Expression | undefined;
  /** The expression was written in TrenchBroom's old model syntax. */
  readonly legacy: boolean;
}

/** A choice or a flag. One whose value is a snippet stands for that snippet's options. */
export interface Option extends Span {
  readonly value: Token;
  readonly caption: Token | undefined;
  /** Whether a flag starts ticked. */
  readonly state: Token | undefined;
  readonly help: Token | undefined;
  readonly tags: Tags | undefined;
}

export interface OptionList extends Span {
  readonly options: readonly Option[];
}

export interface Member extends Span {
  readonly kind: 'key' | 'input' | 'output';
  readonly name: Token;
  readonly tags: Tags | undefined;
  readonly type: Token | undefined;
  readonly modifiers: readonly Token[];
  readonly metadata: readonly Dictionary[];
  readonly label: Token | undefined;
  readonly default: Token | undefined;
  readonly description: Token | undefined;
  readonly list: OptionList | undefined;
  /** It holds a syntax error, so its fields may be in the wrong slots. */
  readonly broken: boolean;
}

/** `#snippet keyvalue Name` in a class body. */
export interface SnippetUse extends Span {
  readonly category: Token;
  readonly name: Token;
}

export interface Resource {
  readonly type: Token;
  readonly path: Token;
  readonly tags: Tags | undefined;
}

export interface Resources extends Span {
  readonly keyword: Token;
  readonly entries: readonly Resource[];
}

export interface Body extends Span {
  readonly members: readonly Member[];
  readonly snippetUses: readonly SnippetUse[];
  readonly resources: readonly Resources[];
}

export interface ClassNode {
  readonly kind: 'class';
  readonly keyword: Token;
  readonly helpers: readonly Helper[];
  /** The arguments of every `base()` and `aliasof()`, in order. */
  readonly bases: readonly Token[];
  readonly name: Token | undefined;
  readonly description: Token | undefined;
  readonly url: Token | undefined;
  readonly body: Body | undefined;
  readonly brokenHeader: boolean;
}

interface IncludeNode {
  readonly kind: 'include';
  readonly keyword: Token;
  readonly path: Token | undefined;
}

export interface SnippetNode {
  readonly kind: 'snippet';
  readonly keyword: Token;
  readonly category: Token | undefined;
  readonly replaces: boolean;
  readonly name: Token | undefined;
  readonly description?: Token;
  readonly list?: OptionList;
  readonly body?: Body;
}

export interface VisGroup extends Span {
  readonly name: Token;
  readonly classes: readonly Token[];
}

export interface DirectiveNode {
  readonly kind: 'directive';
  readonly keyword: Token;
  readonly values: readonly Token[];
  readonly tags?: Tags;
  readonly groups?: readonly VisGroup[];
  readonly dictionary?: Dictionary;
}

/** Comments before the first directive, or text that belongs to no directive. */
interface TextNode {
  readonly kind: 'text';
}

export type ItemNode = ClassNode | IncludeNode | SnippetNode | DirectiveNode | TextNode;

/** A top-level item. The texts of a file's items, joined, are the file. */
export interface Item<Node extends ItemNode = ItemNode> {
  readonly node: Node;
  /** Runs up to the next item, so it ends with the comments that introduce that one. */
  readonly text: string;
  /** Where the last token ends. */
  readonly end: number;
  readonly errors: readonly ParseError[];
  readonly quirks: readonly Quirk[];
  /** It opens a section: its parse depends on nothing before it. */
  readonly anchored: boolean;
}

export type ClassItem = Item<ClassNode>;

export function isClass(item: Item): item is ClassItem {
  return item.node.kind === 'class';
}

export function membersOf(item: Item): readonly Member[] {
  const { node } = item;
  return node.kind === 'class' || node.kind === 'snippet' ? (node.body?.members ?? NONE) : NONE;
}

export function touches(span: Span | undefined, offset: number): boolean {
  return span !== undefined && span.start <= offset && offset <= span.end;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The span of a name or path without its quotes. */
export function innerSpan(token: Token): Span {
  const start = token.kind === 'string' ? token.start + 1 : token.start;
  return { start, end: token.parts ? token.end - 1 : start + token.text.length };
}

/** A name and its place, without any quotes. */
export interface Word extends Span {
  readonly text: string;
}

export const wordOf = (token: Token): Word => ({ ...innerSpan(token), text: token.text });

export const printTags = (tags: Tags | undefined): string =>
  tags ? `[${tags.names.map(({ text }) => text).join(', ')}]` : '';
