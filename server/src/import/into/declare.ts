/** Turns the parts that a class is to get into the text of their declarations. */
import type { Dialect } from '../../dialects/dialect';
import type { ClassDescription } from '../../game/classes/description';
import { flagBit } from '../../model/classes/members';
import { SourceFile } from '../../syntax/source-file';
import { isClass, membersOf, type ClassItem, type Span } from '../../syntax/tree';
import { writeDraft } from '../draft/write-draft';
import type { Example } from './examples';
import type { Layout } from './layout';
import { flagSlot, isFlag, isFlagList, memberSlot, partsOf, slotOf, type Part } from './parts';
import { copyFor, inAuthorsWords } from './precedents';

export interface Order {
  readonly described: ClassDescription;
  readonly parts: readonly Part[];
  readonly nearest: readonly Example[];
}

export interface Declaration {
  readonly part: Part;
  /** Its first line has no indent. */
  readonly text: string;
}

export interface Declared {
  /** The class as the import would write it alone, for its header. */
  readonly printed: ClassItem;
  /** None for a part that the editor has no place for. */
  readonly declarations: readonly Declaration[];
}

function draftOf({ described, parts, nearest }: Order): ClassDescription {
  // An expression is tried against the keys that it reads, inherited ones too.
  const needed = described.modelExpression === undefined ? parts : partsOf(described);
  return {
    ...described,
    bases: [],
    members: needed.flatMap((part) => (isFlag(part) ? [] : inAuthorsWords(part, nearest))),
    flags: needed.filter(isFlag),
  };
}

function textsBySlot(item: ClassItem): Map<string, string> {
  const textAt = ({ start, end }: Span): string => item.text.slice(start, end);
  const texts = new Map<string, string>();
  for (const member of membersOf(item)) {
    if (isFlagList(member)) {
      for (const flag of member.list?.options ?? [])
        texts.set(flagSlot(flagBit(flag)), textAt(flag));
    } else texts.set(memberSlot(member.kind, member.name.text), textAt(member));
  }
  return texts;
}

/** All orders are printed in one go, which is much faster than one by one. */
export function declareAll(
  orders: readonly Order[],
  dialect: Dialect,
  layout: Layout,
): { declared: Map<Order, Declared>; losses: readonly string[] } {
  const { text, losses } = writeDraft(orders.map(draftOf), dialect);
  const items = SourceFile.parse(text).items.filter(isClass);
  const byName = new Map(items.map((item) => [item.node.name?.text, item]));
  const declared = new Map<Order, Declared>();
  for (const order of orders) {
    const printed = byName.get(order.described.name);
    if (!printed) continue;
    const texts = textsBySlot(printed);
    const declarations = order.parts.flatMap((part) => {
      const ours = texts.get(slotOf(part));
      return ours === undefined
        ? []
        : { part, text: layout.restyled(copyFor(part, order.nearest) ?? ours) };
    });
    declared.set(order, { printed, declarations });
  }
  return { declared, losses };
}

const KIND_ORDER = ['key', 'input', 'output'];

/** The texts of the members, keys first, and of the flags. */
export function sorted(declarations: readonly Declaration[]): {
  members: string[];
  flags: string[];
} {
  return {
    members: KIND_ORDER.flatMap((kind) =>
      declarations
        .filter(({ part }) => !isFlag(part) && part.kind === kind)
        .map(({ text }) => text),
    ),
    flags: declarations.filter(({ part }) => isFlag(part)).map(({ text }) => text),
  };
}
