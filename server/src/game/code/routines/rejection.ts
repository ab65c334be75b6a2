/** Tells a test that only refuses a flag from one that gives the flag a meaning. */
import type { Body } from './body';

const MAX_TOKENS = 80;
const COMPLAINS =
  /^(?:\w+ \. )?\w*(?:error|warn(?:ing)?|alert|dprintf?|com_print(?:f|fmt)?)\w* \(/i;
const REMOVES = /^\w*(?:remove|freeedict)(?:_?entity)? \(/i;
const CLEARS =
  /spawn_?flags (?:&= ~|-=|= .*(?:- |& ~))|^(?:ClearBits \( .*spawnflags|RemoveSpawnFlags)/i;
const OTHER_CONDITION = /^(?:!|&&|\|\||==)$/;

/**
 * `if (self.spawnflags & OLD) { objerror("..."); }`, for a token of the condition. With any other
 * condition, the flag may well have a use, as in `if (coop && self.spawnflags & NOT_IN_COOP) remove(self);`.
 */
export function rejectsFlag({ tokens, guards }: Body, at: number): boolean {
  const [guard, inner] = guards;
  if (!guard || inner) return false;
  const { condition, end } = guard;
  if (at >= condition[1] || end - condition[0] > MAX_TOKENS || tokens.is(end + 1, 'else'))
    return false;
  if (tokens.search(condition, (index) => OTHER_CONDITION.test(tokens.text(index))) !== undefined)
    return false;
  const start = condition[1] + 1;
  const statements = tokens
    .split(tokens.is(start, '{') ? tokens.inside(start) : [start, end], ';')
    .map((statement) => tokens.joined(statement))
    .filter((text) => !/^return\b/.test(text));
  return (
    statements.length > 0 &&
    statements.every((text) => [COMPLAINS, REMOVES, CLEARS].some((kind) => kind.test(text)))
  );
}
