/** A choice whose value has a colon, which TrenchBroom takes for the end of the value. */
import { quoted } from '../../../base/excerpts';
import { cutsChoice, loses } from '../../../dialects/dialect';
import type { Rule } from '../../rule';
import { eachList } from '../shared/written-members';

/** The row reads `value : caption`. With a colon at its very start, the count of characters wraps round. */
function storedFor(value: string): string {
  const colon = value.indexOf(':');
  return colon === 0 ? 'the value and its caption together' : quoted(value.slice(0, colon - 1));
}

export const choiceColon: Rule = {
  code: 'choice-colon',
  severity: 'warning',
  summary:
    'The value of a choice has a colon. When a mapper picks it, TrenchBroom stores only the text before that colon, less one character: `res://barn.tscn` becomes `re`.',
  example: {
    target: 'trenchbroom',
    wrong:
      '@PointClass = shed\n[\n    scene(choices) : "Scene" = [ "res://barn.tscn" : "Barn" ]\n]',
    right: '@PointClass = shed\n[\n    scene(choices) : "Scene" = [ "barn.tscn" : "Barn" ]\n]',
  },
  checkItem(item, dialect, report) {
    if (!dialect.cutsChoicesAtColon) return;
    eachList(item, (options) => {
      for (const { value } of options) {
        if (!cutsChoice(value.text, dialect)) continue;
        const effect = `stores ${storedFor(value.text)} when a mapper picks it`;
        report({
          at: value,
          severity: 'hint',
          message: `The choice ${quoted(value.text)} has a colon.`,
          reaction: (editor) => (cutsChoice(value.text, editor) ? loses(effect) : undefined),
          advice: 'Use a value without one.',
        });
      }
    });
  },
};
