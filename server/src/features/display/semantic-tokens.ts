/** Classifies names for colouring, where the grammar alone cannot. */
import { NONE } from '../../base/lists';
import type { ItemContext } from '../../checks/rule';
import type { Entry } from '../../model/load/entry';
import { memberMentions } from '../../model/classes/key-uses';
import { classNamed } from '../../model/load/links';
import { snippetReferences } from '../../model/load/snippets';
import { membersOf, type Span, type Token } from '../../syntax/tree';
import { rangeIn } from '../cursor';
import { classMentions } from '../subject';

export const TOKEN_LEGEND = {
  tokenTypes: [
    'class',
    'interface',
    'property',
    'method',
    'event',
    'type',
    'function',
    'enumMember',
    'macro',
  ],
  tokenModifiers: ['declaration', 'readonly'],
} as const;

const DECLARATION = 1;
const READONLY = 2;
const MEMBER_TYPES = { key: 'property', input: 'method', output: 'event' } as const;

interface Mark extends Span {
  readonly type: (typeof TOKEN_LEGEND.tokenTypes)[number];
  readonly modifiers: number;
}

/** A name that resolves to nothing gets no mark, so a typo stands out. */
function marksIn({ entry, load }: ItemContext): Mark[] {
  const { item } = entry;
  const { node } = item;
  const marks: Mark[] = [];
  const add = (span: Span | Token | undefined, type: Mark['type'], modifiers = 0): void => {
    if (span && span.end > span.start && !('kind' in span && span.kind === 'string'))
      marks.push({ start: span.start, end: span.end, type, modifiers });
  };
  const addClass = (span: Span | undefined, target: Entry | undefined, modifiers = 0): void => {
    if (target) add(span, target.role === 'base' ? 'interface' : 'class', modifiers);
  };
  if (node.kind === 'class') {
    for (const { name } of node.helpers) add(name, 'function');
    for (const [index, base] of node.bases.entries()) addClass(base, entry.links[index]?.target);
    addClass(node.name, entry, DECLARATION);
  } else if (node.kind === 'snippet') add(node.name, 'macro', DECLARATION);
  for (const word of classMentions(item)) addClass(word, classNamed(load, word.text, entry));
  for (const { start, end, kind } of memberMentions(item)) add({ start, end }, MEMBER_TYPES[kind]);
  for (const { name } of snippetReferences(item)) add(name, 'macro');
  for (const { name, kind, type, modifiers, list } of membersOf(item)) {
    const readonly = modifiers.some(({ text }) => text.toLowerCase() === 'readonly');
    add(name, MEMBER_TYPES[kind], DECLARATION | (readonly ? READONLY : 0));
    add(type, 'type');
    for (const { value } of list?.options ?? NONE)
      if (value.kind !== 'snippet') add(value, 'enumMember');
  }
  return marks
    .sort((a, b) => a.start - b.start)
    .filter((mark, index) => mark.start >= (marks[index - 1]?.end ?? 0));
}

/** In the protocol's form: five numbers a token, each placed relative to the one before. */
export function semanticTokens(sites: readonly ItemContext[]): number[] {
  const data: number[] = [];
  let previous = { line: 0, character: 0 };
  for (const context of sites) {
    for (const mark of marksIn(context)) {
      const { start, end } = rangeIn(context, mark);
      if (start.line !== end.line) continue;
      const column = start.character - (start.line === previous.line ? previous.character : 0);
      data.push(
        start.line - previous.line,
        column,
        mark.end - mark.start,
        TOKEN_LEGEND.tokenTypes.indexOf(mark.type),
        mark.modifiers,
      );
      previous = start;
    }
  }
  return data;
}
