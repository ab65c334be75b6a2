/** A helper that reads a key which its class does not have. */
import { quoted } from '../../../base/excerpts';
import { IMPLICIT_KEYS } from '../../../dialects/helpers';
import { keysUsedBy } from '../../../model/classes/key-uses';
import { closest } from '../../../base/near-spellings';
import { isCapitalisedLiteral } from '../shared/absent-keys';
import { correction, type Rule } from '../../rule';

export const unknownKey: Rule = {
  code: 'unknown-key',
  severity: 'warning',
  summary:
    'A helper or a model expression reads a key that the class does not have. A mapper can add any key by hand, so this is a hint unless the class has a key with a similar name.',
  example: {
    wrong: '@PointClass sphere(raduis) = bell\n[\n    radius(integer) : "Radius" : 64\n]',
    right: '@PointClass sphere(radius) = bell\n[\n    radius(integer) : "Radius" : 64\n]',
  },
  checkClass(resolved, report) {
    // The classes that inherit a base's helper may supply the key.
    if (!resolved.complete || resolved.role === 'base') return;
    const { helpers } = resolved.item.node;
    const series = (name: string): string => name.toLowerCase().replace(/\d+$/, '#');
    for (const helper of helpers) {
      const uses = keysUsedBy(helper);
      for (const use of uses) {
        if (IMPLICIT_KEYS.has(use.text) || resolved.key(use.text)) continue;
        if (helper.expression && isCapitalisedLiteral(use.text)) continue;
        const keys = [...resolved.mergeMembers().values()].flatMap(({ node }) =>
          node.kind === 'key' ? node.name.text : [],
        );
        // A key that is read too, or the next of a numbered series, is not a typo.
        const read = uses.map(({ text }) => text);
        const match = closest(
          use.text,
          keys.filter(
            (key) => !read.includes(key) && (!/\d$/.test(key) || series(key) !== series(use.text)),
          ),
        );
        report({
          at: use,
          severity: match === undefined ? 'hint' : 'warning',
          message: `${helper.name.text}() reads the key ${quoted(use.text)}, which ${quoted(resolved.name)} does not have.`,
          ...correction(use, match),
        });
      }
    }
  },
};
