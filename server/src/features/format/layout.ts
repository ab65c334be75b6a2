/** The white space that belongs before each token of one item. No line is ever broken or joined. */
import { NONE } from '../../base/lists';
import type { Lexeme } from '../../syntax/scanner';
import { membersOf, type Item, type Span } from '../../syntax/tree';

/** What the tree says of the offsets where tokens start. */
export interface Landmarks {
  /** Members, options and the like. Any other token that starts a line in their block continues one. */
  readonly statements: ReadonlySet<number>;
  /** The brackets that open a body or a list. */
  readonly blocks: ReadonlySet<number>;
  /** The brackets of tags, and whether they touch the name before them. */
  readonly tags: ReadonlyMap<number, boolean>;
  readonly expressions: readonly Span[];
}

export function landmarksOf(item: Item): Landmarks {
  const { node } = item;
  const body = node.kind === 'class' || node.kind === 'snippet' ? node.body : undefined;
  const helpers = node.kind === 'class' ? node.helpers : NONE;
  const members = membersOf(item);
  const lists = [
    ...members.map(({ list }) => list),
    node.kind === 'snippet' ? node.list : undefined,
  ];
  const options = lists.flatMap((list) => list?.options ?? NONE);
  const resources = body?.resources ?? NONE;
  const tagsOf = (
    owners: readonly { tags?: Span | undefined }[],
    touching: boolean,
  ): [number, boolean][] =>
    owners.flatMap(({ tags }) => (tags ? [[tags.start, touching] as [number, boolean]] : []));
  return {
    statements: new Set(
      [...members, ...options, ...resources, ...(body?.snippetUses ?? NONE)].map(
        ({ start }) => start,
      ),
    ),
    blocks: new Set([body, ...lists].flatMap((block) => block?.start ?? [])),
    tags: new Map([
      ...tagsOf([...members, ...helpers], true),
      ...tagsOf([...options, ...resources.flatMap(({ entries }) => entries)], false),
    ]),
    expressions: helpers.flatMap(({ expression, legacy }) =>
      expression && !legacy ? expression : [],
    ),
  };
}

interface Frame {
  readonly opener: Lexeme | undefined;
  /** The level of its closing bracket. */
  readonly level: number;
  readonly holdsStatements: boolean;
}

const isOpener = ({ kind }: Lexeme): boolean => kind === '(' || kind === '[' || kind === '{';
const isCloser = ({ kind }: Lexeme): boolean => kind === ')' || kind === ']' || kind === '}';

export interface Slot {
  readonly lexeme: Lexeme;
  /** The indentation level, for a token that starts a line. */
  level: number | undefined;
  /** The blanks before a token that does not. */
  space: string;
  /** Where the bracket around it opens. */
  readonly block: number;
}

class Layout {
  private readonly frames: Frame[] = [];
  private lineLevel = 0;

  constructor(
    private readonly text: string,
    private readonly marks: Landmarks,
  ) {}

  private get frame(): Frame {
    return this.frames.at(-1) ?? { opener: undefined, level: -1, holdsStatements: true };
  }

  private levelOf(lexeme: Lexeme, first: boolean): number {
    const { level, holdsStatements } = this.frame;
    if (isCloser(lexeme)) return Math.max(0, level);
    const starts = first || lexeme.kind === '[' || this.marks.statements.has(lexeme.start);
    return level + (holdsStatements && !starts ? 2 : 1);
  }

  private spaceInExpression(before: Lexeme, lexeme: Lexeme): boolean | undefined {
    if ([before, lexeme].some(({ start, end }) => this.text.slice(start, end) === '..'))
      return undefined;
    if (
      before.kind === 'unary' ||
      before.kind === '[' ||
      lexeme.kind === ']' ||
      lexeme.kind === ':'
    )
      return false;
    if (lexeme.kind === '[') return /^(?:operator|[,:{])$/.test(before.kind);
    return !(before.kind === '{' && lexeme.kind === '}');
  }

  /** Whether a space belongs between two tokens. Nothing where that is left to the author. */
  private spaced(before: Lexeme, lexeme: Lexeme): boolean | undefined {
    const { opener, holdsStatements } = this.frame;
    if (lexeme.kind === 'comment' || before.kind === 'comment') return true;
    if (before.kind === '(' || lexeme.kind === ')' || lexeme.kind === ',') return false;
    if (this.marks.expressions.some(({ start, end }) => start < lexeme.start && lexeme.start < end))
      return this.spaceInExpression(before, lexeme);
    const inTags = opener !== undefined && this.marks.tags.has(opener.start);
    if (
      lexeme.kind === '(' ||
      (before.kind === '[' && lexeme.kind === ']') ||
      (inTags && (before === opener || lexeme.kind === ']'))
    )
      return false;
    if (this.marks.tags.get(lexeme.start)) return false;
    if (holdsStatements) return true;
    const inAttributes =
      opener?.kind === '[' &&
      (before === opener || lexeme.kind === ']' || lexeme.kind === '=' || before.kind === '=');
    return inAttributes || (before.kind === '+' && opener?.kind !== '{') ? undefined : true;
  }

  place(lexeme: Lexeme, before: Lexeme | undefined, first: boolean): Slot {
    const gap = this.text.slice(before?.end ?? 0, lexeme.start);
    const startsLine = !before || /[\r\n]/.test(gap);
    const level = startsLine ? this.levelOf(lexeme, first) : undefined;
    const space = before && !startsLine && (this.spaced(before, lexeme) ?? gap !== '') ? ' ' : '';
    const slot = { lexeme, level, space, block: this.frame.opener?.start ?? -1 };
    if (lexeme.kind === 'comment') return slot;
    this.lineLevel = level ?? this.lineLevel;
    if (isCloser(lexeme)) this.frames.pop();
    else if (isOpener(lexeme)) {
      const holdsStatements = this.marks.blocks.has(lexeme.start);
      this.frames.push({
        opener: lexeme,
        level: holdsStatements ? this.frame.level + 1 : this.lineLevel,
        holdsStatements,
      });
    }
    return slot;
  }
}

export function layOut(item: Item, lexemes: readonly Lexeme[], marks: Landmarks): Slot[] {
  const layout = new Layout(item.text, marks);
  const first = lexemes.find(({ kind }) => kind !== 'comment');
  const slots = lexemes.map((lexeme, index) =>
    layout.place(lexeme, lexemes[index - 1], lexeme === first),
  );
  // A comment on its own line stands with what follows it.
  let next = 0;
  for (const slot of slots.toReversed()) {
    const { lexeme, level } = slot;
    if (lexeme.kind !== 'comment') next = (level ?? 0) + (isCloser(lexeme) ? 1 : 0);
    else if (level !== undefined) slot.level = next;
  }
  return slots;
}
