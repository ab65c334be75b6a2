/** What the findings about a default that does not fit its type or its list share. */
import { defaultConstruct } from '../../../detection/constructs';
import { numbersIn } from '../../../syntax/literals';
import type { Member, Token } from '../../../syntax/tree';
import type { Finding } from '../../rule';

/** A warning, unless the wording says otherwise or the editor refuses the way it is written. */
export function defaultMismatch(key: Member, value: Token, wording: Omit<Finding, 'at'>): Finding {
  const construct = defaultConstruct(key);
  const reaction: Finding['reaction'] = ({ constructs }) => construct && constructs[construct];
  return { at: value, severity: 'warning', reaction, ...wording };
}

/** Such a default gives the game what it has with no key at all. */
export const isAllZeros = (text: string): boolean =>
  numbersIn(text)?.every((part) => part === 0) === true;
