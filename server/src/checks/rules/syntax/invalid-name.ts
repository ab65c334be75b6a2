/** A name that an editor cannot read. */
import { quoted } from '../../../base/excerpts';
import { constructRule, type Remedy } from '../shared/construct-rule';

const notPlain: Remedy = (text) => ({
  message: `The name ${quoted(text)} should have only letters, digits and '_', and should not start with a digit.`,
});

const reserved: Remedy = (text) => ({
  message: `A key named ${quoted(text)} is mistaken for the keyword with that name.`,
  advice: 'Give it another name.',
});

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
    'key-named-key': reserved,
    'key-named-input': reserved,
  },
);
