/** A tag that one list holds twice. */
import { isClass, membersOf, NONE, type Item, type Tags } from '../../syntax/tree';
import { quoted, type Rule } from '../rule';

function tagsIn(item: Item): (Tags | undefined)[] {
  const { helpers = NONE, body } = isClass(item) ? item.node : {};
  return [
    ...helpers,
    ...membersOf(item).flatMap((member) => [member, ...(member.list?.options ?? NONE)]),
    ...(body?.resources ?? NONE).flatMap(({ entries }) => entries),
  ].map(({ tags }) => tags);
}

export const duplicateTag: Rule = {
  code: 'duplicate-tag',
  severity: 'error',
  summary: 'A list of tags has the same tag twice, with or without a sign.',
  example: {
    target: 'hammeraddons',
    wrong: '@PointClass = pump\n[\n    flow[P2, !P2](integer) : "Flow"\n]',
    right: '@PointClass = pump\n[\n    flow[P2, !TF2](integer) : "Flow"\n]',
  },
  checkItem(item, dialect, report) {
    if (dialect.constructs.tags) return;
    for (const tags of tagsIn(item)) {
      const seen = new Set<string>();
      for (const tag of tags?.names ?? NONE) {
        const name = tag.text.replace(/^[-+!]/, '').toUpperCase();
        if (seen.has(name))
          report({
            at: tag,
            severity: 'error',
            message: `The tag ${quoted(name)} is already in this list.`,
          });
        seen.add(name);
      }
    }
  },
};
