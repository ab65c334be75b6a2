/** A name that an editor cannot read. */
import type { Span } from '../../../syntax/tree';
import { constructRule, type Remedy } from '../shared/construct-rule';
import { propose, quoted, type Fixer } from '../../rule';

const notPlain: Remedy = (text) => ({
  message: `The name ${quoted(text)} should have only letters, digits and '_', and should not start with a digit.`,
});

const reserved: Remedy = (text) => ({
  message: `A key named ${quoted(text)} is mistaken for the keyword with that name.`,
  advice: 'Give it another name.',
});

/** A class that others inherit from needs a rename, which changes them too. */
function lowerCaseIfUnused(name: string, at: Span): Fixer {
  const fix = propose(`Change to ${quoted(name.toLowerCase())}`, at, name.toLowerCase());
  return (context) => (context.entry.users ? undefined : fix(context));
}

export const invalidName = constructRule(
  {
    code: 'invalid-name',
    summary:
      'A class or key has a name that the editor cannot read. Some symbols make Hammer 4 hang.',
    example: {
      target: 'hammer4',
      wrong: '@PointClass = lamp\n[\n    bulb#1(string) : "Bulb"\n]',
      right: '@PointClass = lamp\n[\n    bulb_1(string) : "Bulb"\n]',
    },
  },
  {
    'unusual-name': notPlain,
    'symbol-in-name': notPlain,
    'numeric-class-name': notPlain,
    'capitalised-entity': (text, use) => ({
      message: `The entity name ${quoted(text)} has capital letters.`,
      advice: 'Write it in lower case.',
      fixes: [lowerCaseIfUnused(text, use)],
    }),
    'key-named-key': reserved,
    'key-named-input': reserved,
  },
);
