/** The templates that write a whole class, or the rest of a key with its list. */
import { DIRECTIVES } from '../../dialects/directives';
import type { Member } from '../../syntax/tree';
import { rangeIn, type Cursor } from '../cursor';
import type { Typing } from '../typing';
import { afterWord, wordAround } from './around';
import { bitsLeftByBases } from './items';
import type { Suggestion } from './suggestion';

const BLANKS_AND_COMMENTS = /^(?:\s|\/\/[^\r\n]*(?![^\r\n]))*$/;
/** The key ends with its type, with or without the parenthesis that the editor has added. */
const END_OF_NEW_KEY = /^(?:[ \t]*\))?(?=[ \t]*(?:[\r\n]|$))/;

const BODY = '\n[\n\t$0\n]';
const CHOICES =
  'choices) : "${1:Label}" : ${2:0} =\n[\n\t0 : "${3:First}"\n\t1 : "${4:Second}"$0\n]';

function listTemplate(cursor: Cursor, key: Member, type: string): string | undefined {
  if (type !== 'flags') return type === 'choices' ? CHOICES : undefined;
  const [bit] = bitsLeftByBases(cursor, key);
  const flag = bit === undefined ? '' : `${bit} : "\${1:First}" : \${2:0}`;
  return `flags) =\n[\n\t${flag}$0\n]`;
}

function classTemplate(keyword: string): string | undefined {
  const role = DIRECTIVES.get(keyword.toLowerCase())?.role;
  if (role === undefined) return undefined;
  const described = role !== 'base' && role !== 'patch';
  return `${keyword} = \${1:name}${described ? ' : "${2:Description}"' : ''}${BODY}`;
}

/** Where a header or a body already follows, only the keyword is being changed. */
export function withClassSkeletons(cursor: Cursor, directives: Suggestion[]): Suggestion[] {
  if (!BLANKS_AND_COMMENTS.test(afterWord(cursor))) return directives;
  return directives.map((directive) => ({
    ...directive,
    template: classTemplate(directive.label),
  }));
}

export function withListSkeletons(
  cursor: Cursor,
  { member }: Typing,
  types: Suggestion[],
): Suggestion[] {
  const parenthesis = END_OF_NEW_KEY.exec(afterWord(cursor))?.[0];
  if (parenthesis === undefined || member?.kind !== 'key' || (member.label ?? member.list))
    return types;
  const { start, end } = wordAround(cursor);
  const templateRange = rangeIn(cursor, { start, end: end + parenthesis.length });
  return types.map((type) => {
    const template = listTemplate(cursor, member, type.label);
    return template === undefined ? type : { ...type, template, templateRange };
  });
}
