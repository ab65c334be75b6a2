/** Tags that are repeated or misspelled. */
import { quoted } from '../../../base/excerpts';
import { NONE } from '../../../base/lists';
import { KNOWN_TAGS } from '../../../dialects/tags';
import { helpersNamed } from '../../../model/classes/resolved-class';
import { closest } from '../../../base/near-spellings';
import { innerSpan, isClass, membersOf, type Item, type Tags } from '../../../syntax/tree';
import { correction, type Rule } from '../../rule';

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

function likelyTag(name: string): string | undefined {
  const letters = name.replace(/\W/g, '');
  if (KNOWN_TAGS.has(letters)) return letters;
  // Games are told apart by their digits, so `L4D3` is a new game and not a typo.
  const digitsOf = (tag: string): string => tag.replace(/\D/g, '');
  const alike = [...KNOWN_TAGS].filter((tag) => digitsOf(tag) === digitsOf(name));
  return name.length > 3 ? closest(name, alike) : undefined;
}

export const unknownTag: Rule = {
  code: 'unknown-tag',
  severity: 'warning',
  summary:
    'A tag is nearly one that HammerAddons knows. A misspelled tag never matches, so what it marks is silently left out of the build, or left in. Other tags are allowed, since projects add their own.',
  example: {
    target: 'hammeraddons',
    wrong: '@PointClass = pump\n[\n    flow[MBSAE](integer) : "Flow"\n]',
    right: '@PointClass = pump\n[\n    flow[MBASE](integer) : "Flow"\n]',
  },
  checkItem(item, dialect, report) {
    if (dialect.constructs.tags) return;
    const appliesTo = isClass(item) ? helpersNamed(item, 'appliesto') : NONE;
    const tags = [
      ...tagsIn(item).flatMap((list) => list?.names ?? NONE),
      ...appliesTo.flatMap((helper) => helper.arguments),
    ];
    for (const tag of tags) {
      const name = tag.text.replace(/^[-+!]/, '');
      const match = KNOWN_TAGS.has(name.toUpperCase()) ? undefined : likelyTag(name.toUpperCase());
      if (match === undefined) continue;
      const { end } = innerSpan(tag);
      report({
        at: tag,
        severity: 'warning',
        message: `${quoted(name)} is not a known tag.`,
        ...correction({ start: end - name.length, end }, match),
      });
    }
  },
};
