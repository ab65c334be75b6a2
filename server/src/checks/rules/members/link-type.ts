/** A link key with the type `string`, or with the other end's type, for which TrenchBroom draws no line. */
import { quoted } from '../../../base/excerpts';
import { loses } from '../../../dialects/dialect';
import { typeName, valueShapeOf } from '../../../dialects/types';
import { linksAreTyped } from '../../../model/load/typed-links';
import { membersOf } from '../../../syntax/tree';
import { propose, type Rule } from '../../rule';

export const LINK_TYPES = new Map([
  ['target', 'target_destination'],
  ['killtarget', 'target_destination'],
  ['targetname', 'target_source'],
]);

export const linkType: Rule = {
  code: 'link-type',
  severity: 'warning',
  summary:
    "`target`, `killtarget` or `targetname` has the type `string`, or the type of the link's other end. As soon as any key in the FGD has a target type, TrenchBroom draws link lines only for keys of those types.",
  example: {
    target: 'trenchbroom',
    wrong:
      '@PointClass = bell [ targetname(target_source) : "Name" ]\n@PointClass = rope [ target(string) : "Bell" ]',
    right:
      '@PointClass = bell [ targetname(target_source) : "Name" ]\n@PointClass = rope [ target(target_destination) : "Bell" ]',
  },
  checkLinks({ item }, load, report) {
    if (!load.dialect.linksByType) return;
    for (const { kind, name, type, broken } of membersOf(item)) {
      const wanted = LINK_TYPES.get(name.text);
      if (!wanted || !type || kind !== 'key' || broken) continue;
      const written = typeName(type.text);
      const isSwapped = written !== wanted && valueShapeOf(written) === 'target';
      if (written !== 'string' && !isSwapped) continue;
      if (!linksAreTyped(load)) return;
      report({
        at: type,
        message: `${quoted(name.text)} has the type '${written}', ${isSwapped ? 'which is for the other end of a link' : 'while other keys have target types'}.`,
        reaction: ({ linksByType }) =>
          linksByType ? loses('draws no link lines for it') : undefined,
        advice: `Use '${wanted}'.`,
        fixes: [propose(`Change the type to '${wanted}'`, type, wanted)],
      });
    }
  },
};
