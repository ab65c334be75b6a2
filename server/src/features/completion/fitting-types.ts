/** Which types suit the key that is being typed, so that the first on offer is not then reported. */
import { likelyType } from '../../checks/fixes/likely-type';
import { hasUnfitDefault } from '../../checks/rules/members/default-type';
import { LINK_TYPES } from '../../checks/rules/members/link-type';
import { defaultConstruct } from '../../detection/constructs';
import type { Dialect } from '../../dialects/dialect';
import { valueShapeOf } from '../../dialects/types';
import { memberId } from '../../model/classes/members';
import { typeOf } from '../../model/classes/merge';
import { SourceFile } from '../../syntax/source-file';
import { membersOf, type Member } from '../../syntax/tree';
import type { Cursor } from '../cursor';

/** The type that the key's name or an inherited key calls for. */
export function expectedType({ resolved, load }: Cursor, key: Member): string | undefined {
  const name = key.name.text.toLowerCase();
  const inherited = resolved?.inherited(memberId(key, load.dialect));
  if (inherited) return typeOf(inherited);
  return name === 'spawnflags' ? 'flags' : LINK_TYPES.get(name);
}

/** Whether the fields and the list that already follow the type would be wrong with this one. */
export function clashesWithFields(key: Member, type: string, dialect: Dialect): boolean {
  if (!key.label && !key.default && !key.list) return false;
  const shape = valueShapeOf(type);
  if (key.list) return type !== likelyType(key);
  if (shape === 'flags' || shape === 'choices') return true;
  const retyped = { ...key, type: { ...key.name, text: type } };
  const construct = defaultConstruct(retyped);
  // A decimal that lacks its quotes is reported whatever the type, and `float` still suits it best.
  const reaction =
    construct === 'decimal-float' ? undefined : construct && dialect.constructs[construct];
  return (reaction !== undefined && reaction.kind !== 'notes') || hasUnfitDefault(retyped, dialect);
}

/** The parser gives up on a key with no type, so its later fields are read with one put in. */
export function withFields({ item, at }: Cursor, key: Member): Member {
  if (key.type) return key;
  const [typed] = SourceFile.parse(`${item.text.slice(0, at)}string${item.text.slice(at)}`).items;
  return (typed && membersOf(typed).find(({ start }) => start === key.start)) ?? key;
}
