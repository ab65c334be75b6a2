/** Text that an editor's strict reader refuses, and that no other rule has explained. */
import type { Rule } from '../../rule';

/** It has no hook: `checks/last-word.ts` reports it after the other rules have run. */
export const refusedSyntax: Rule = {
  code: 'refused-syntax',
  severity: 'error',
  summary:
    "The editor's parser stops at this text, for a reason that no other rule describes. This is known for Hammer 4, TrenchBroom and HammerAddons.",
  example: {
    target: 'trenchbroom',
    wrong: '@PointClass size(8 8 "16") = kiln []',
    right: '@PointClass size(8 8 16) = kiln []',
  },
};
