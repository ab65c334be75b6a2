/** Converted classes as lines of text, with the comments of the source between them. */
import type { ClassItem, Item, Span } from '../../syntax/tree';
import type { Comments } from './comments';
import type { MemberLines } from './members';

export interface ClassLines {
  readonly keyword: string;
  readonly bases: readonly string[];
  readonly helpers: readonly string[];
  readonly name: string;
  /** The description and the URL. */
  readonly texts: readonly string[];
  readonly members: readonly MemberLines[];
  readonly blocks: readonly string[];
}

interface Original {
  readonly item: ClassItem;
  readonly comments: Comments;
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `\t${line}`);

export function withoutOuterBlanks(lines: readonly string[]): string[] {
  return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
}

/** One line with the comments above and beside it, if it stems from the class's own text. */
function commented(
  text: string,
  from: { node: Span; origin: { item: Item } } | undefined,
  end: number | undefined,
  original?: Original,
): string[] {
  if (!from || from.origin.item !== original?.item) return [text];
  const { comments } = original;
  const { start } = from.node;
  const above = [
    ...comments.before(start),
    ...comments.gapBefore(start),
    ...comments.before(end ?? from.node.end),
  ];
  return [...above, text + comments.beside(end ?? from.node.end)];
}

export function printMember({ head, options, from }: MemberLines, original?: Original): string[] {
  if (!options) return commented(head, from, undefined, original);
  const { list, description, default: value, label, type } = from.node;
  const headEnd = list && ((description ?? value ?? label)?.end ?? (type?.end ?? 0) + 1);
  const first = commented(`${head} =`, from, headEnd, original);
  const entries = options.flatMap((option) =>
    commented(option.text, option.from, undefined, original),
  );
  const comments = from.origin.item === original?.item ? original.comments : undefined;
  const inside = withoutOuterBlanks([...entries, ...(comments?.before(from.node.end) ?? [])]);
  return [...first, '[', ...indented(inside), `]${comments?.beside(from.node.end) ?? ''}`];
}

export function printClass(lines: ClassLines, original?: Original): string[] {
  const { keyword, bases, helpers, name, texts, members, blocks } = lines;
  const base = bases.length > 0 ? [`base(${bases.join(', ')})`] : [];
  const header = [[keyword, ...base, ...helpers, '=', name].join(' '), ...texts].join(' : ');
  const { item, comments } = original ?? {};
  const above = comments?.before(item?.node.body?.start).filter(Boolean) ?? [];
  const body = withoutOuterBlanks([
    ...members.flatMap((member) => printMember(member, original)),
    ...blocks,
    ...(comments?.before(item?.end) ?? []),
  ]);
  const beside = comments?.beside(item?.end ?? 0) ?? '';
  const block =
    body.length === 0 ? [`${header} []${beside}`] : [header, '[', ...indented(body), `]${beside}`];
  return [...above, ...block, ...(comments?.before() ?? [])];
}
