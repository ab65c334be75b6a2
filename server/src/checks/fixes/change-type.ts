/** The fix that gives a member another type. */
import { valueShapeOf } from '../../dialects/types';
import type { Member, Token } from '../../syntax/tree';
import { proposeAll, type Fixer } from '../rule';

/** A bare number as the default would not suit the new type in every editor. */
export function changeType({ default: value }: Member, type: Token, suggested: string): Fixer {
  const needsQuotes = value?.kind === 'number' && valueShapeOf(suggested) !== 'integer';
  const edits = [
    { ...type, text: suggested },
    ...(needsQuotes ? [{ ...value, text: `"${value.text}"` }] : []),
  ];
  return proposeAll(`Change the type to '${suggested}'`, edits);
}
