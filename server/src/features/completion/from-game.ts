/** Offers the classes, members and flags that the game's code has and the FGD lacks. */
import { CompletionItemKind as Kind } from 'vscode-languageserver-types';
import { declarationOf, fgdTypeOf } from '../../game/classes/declarations';
import { isShown } from '../../game/classes/description';
import { missingClasses } from '../../game/classes/pairing';
import { fileAndLine } from '../../game/classes/places';
import { plainLine } from '../../import/draft/plain-text';
import { flagBit, type ResolvedMember } from '../../model/classes/members';
import { isEntity } from '../../model/load/links';
import { PLAIN_NAME } from '../../syntax/literals';
import { isNumber } from '../../syntax/scanner';
import { touches, type Member } from '../../syntax/tree';
import type { Cursor } from '../cursor';
import { codeBlock, plain } from '../hover/markdown';
import { codeAround } from '../navigation/implementation';
import { lackedBy } from '../refactor/missing-members';
import { typedWord } from './around';
import { MEMBER_ICONS, type Suggestion } from './suggestion';

const GENERAL_RANK = 2;
/** After the class kinds, which are what a new line most often starts with. */
const CLASS_RANK = 100;

/** `written` is the `input` or `output` that is already on the line. */
export function gameMembers(
  cursor: Cursor,
  written: Member['kind'] | undefined,
  nameOnly: boolean,
): Suggestion[] {
  const lacked = lackedBy(cursor).filter(
    ({ kind }) => (written ?? (nameOnly ? 'key' : kind)) === kind,
  );
  return lacked.map((member) => {
    const { kind, name } = member;
    const whole = declarationOf(member, cursor.load.dialect);
    const text = nameOnly ? name : whole.slice(written ? `${written} `.length : 0);
    return {
      label: name,
      kind: MEMBER_ICONS[kind],
      detail: `${kind === 'key' ? '' : `${kind} `}${fgdTypeOf(member, cursor.load.dialect)}, from ${fileAndLine(member.found)}`,
      markdown: codeBlock(whole),
      rank: member.found.isGeneral ? GENERAL_RANK : 0,
      text,
      template: nameOnly ? undefined : text.replace(`"${name}"`, `"\${1:${name}}"`),
      needsMore: true,
    };
  });
}

/** The flags that the code tests and the list lacks, each under its constant. */
export function gameFlags(cursor: Cursor, key: ResolvedMember, bitOnly: boolean): Suggestion[] {
  const { resolved, entry, item, at } = cursor;
  const code = codeAround(cursor);
  if (!code || !resolved || !isEntity(entry) || key.node.name.text.toLowerCase() !== 'spawnflags')
    return [];
  const taken = key.options
    .filter(({ node, origin }) => origin.item !== item || !touches(node.value, at))
    .map(({ node }) => flagBit(node));
  const flags = code.describe(resolved.name)?.flags.filter(isShown) ?? [];
  const isTypingNumber = isNumber(typedWord(cursor));
  return flags
    .filter(({ bit }) => !taken.includes(bit))
    .map(({ bit, caption, description, found }) => {
      const label = found.tests.find((test) => test.constant)?.constant ?? String(bit);
      return {
        label,
        filterText: isTypingNumber ? String(bit) : label,
        kind: Kind.Constant,
        detail: `${bit}, from ${fileAndLine(found)}`,
        markdown: description && plain(description),
        rank: found.isGeneral ? GENERAL_RANK : 0,
        text: bitOnly ? String(bit) : `${bit} : "${plainLine(caption)}" : 0`,
        needsMore: true,
      };
    });
}

/** `nameOnly` is for the place after the `=` of a header. */
export function gameClasses(cursor: Cursor, nameOnly: boolean): Suggestion[] {
  const code = codeAround(cursor);
  if (!code) return [];
  const classes = missingClasses(cursor.load, code).filter(({ name }) => PLAIN_NAME.test(name));
  return classes.map((found) => {
    const { name } = found;
    const common = {
      label: name,
      kind: Kind.Class,
      detail: `from ${fileAndLine(found)}`,
      rank: CLASS_RANK,
    };
    if (nameOnly) return { ...common, oneOfMany: true };
    const header = `${code.describe(name)?.role === 'solid' ? '@SolidClass' : '@PointClass'} = ${name}`;
    return {
      ...common,
      text: `${header} []`,
      template: `${header} : "\${1:Description}"\n[\n\t$0\n]`,
      needsMore: true,
    };
  });
}
