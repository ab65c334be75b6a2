/**
 * While a list is open, Enter accepts its first row. So at the end of a line that may be finished,
 * no list must be open: the user's next key is likely Enter, and means a new line.
 */
import { IMPLICIT_KEYS } from '../../dialects/helpers';
import { BASE_HELPERS, EXPRESSION_HELPERS } from '../../syntax/keywords';
import { isNumber } from '../../syntax/scanner';
import type { Cursor } from '../cursor';
import { callAt, type Typing } from '../typing';
import { restOfLine } from './around';
import type { Suggestion } from './suggestion';

export const TRIGGER_CHARACTERS: readonly string[] = ['@', '(', '"', '/', ',', '['];

/** An editor that closes brackets by itself has put them after the cursor. */
const NOTHING_BUT_CLOSERS = /^[\s)\]}"]*(?:\/\/.*)?$/;
/** Names that an expression uses although the class does not declare them. */
const UNDECLARED_NAMES = new Set([...IMPLICIT_KEYS, 'model', 'true', 'false', 'null', 'undefined']);

export const atLineEnd = (cursor: Cursor): boolean => NOTHING_BUT_CLOSERS.test(restOfLine(cursor));

function inExpression(typing: Typing): boolean {
  return EXPRESSION_HELPERS.has(callAt(typing)?.helper ?? '');
}

/** Whether a choice is the likely next step after a character that makes the client ask. */
export function invitesChoice(trigger: string, cursor: Cursor, typing: Typing): boolean {
  if (typing.comment !== undefined) return false;
  if (typing.string) return trigger === '"' || trigger === '/';
  switch (trigger) {
    case '@':
      return true;
    case '(':
      return !inExpression(typing);
    case '[':
      return typing.inTags;
    case ',':
      return (
        typing.inTags || (!atLineEnd(cursor) && BASE_HELPERS.has(callAt(typing)?.helper ?? ''))
      );
    default:
      return false;
  }
}

/** Whether the word before the cursor is whole, and may be the last of its line. */
export function mayEndLine(
  word: string,
  suggestions: readonly Suggestion[],
  typing: Typing,
): boolean {
  if (word === '' || typing.string) return false;
  const lower = word.toLowerCase();
  const same = suggestions.find(({ label }) => label.toLowerCase() === lower);
  if (same) return !same.needsMore;
  if (suggestions.some(({ oneOfMany }) => oneOfMany)) return true;
  if (suggestions.every(({ needsMore }) => needsMore)) return false;
  return isNumber(word) || (inExpression(typing) && UNDECLARED_NAMES.has(word));
}
