/** An empty default that the editor turns into a number. */
import { quoted } from '../../../base/excerpts';
import { isEmptyFloat } from '../../../model/classes/values';
import { membersOf, type Member, type Span } from '../../../syntax/tree';
import { propose, type Rule } from '../../rule';

/** The last field goes with its colon, since a colon with nothing after it is refused. */
function fieldOf({ label, description }: Member, value: Span): Span | undefined {
  return description ? value : label && { start: label.end, end: value.end };
}

export const emptyDefault: Rule = {
  code: 'empty-default',
  severity: 'warning',
  summary:
    'A `float` key has the default `""`, which TrenchBroom reads as 0. A key with no default leaves the field out.',
  example: {
    target: 'trenchbroom',
    wrong: '@PointClass = cart\n[\n    pace(float) : "Pace" : "" : "Empty keeps its pace."\n]',
    right: '@PointClass = cart\n[\n    pace(float) : "Pace" : : "Empty keeps its pace."\n]',
  },
  checkItem(item, _dialect, report) {
    for (const member of membersOf(item)) {
      const value = member.default;
      if (!value || member.broken || !isEmptyFloat(member)) continue;
      const field = fieldOf(member, value);
      report({
        at: value,
        message: `The default of the float ${quoted(member.name.text)} is an empty string.`,
        reaction: ({ mistakes }) => mistakes.emptyFloat,
        advice: 'For no default, leave the field out.',
        fixes: [
          field && propose('Remove the default', field, ''),
          propose('Change to "0"', value, '"0"'),
        ],
      });
    }
  },
};
