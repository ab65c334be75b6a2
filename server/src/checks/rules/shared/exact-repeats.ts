/** Tells whether a second declaration says just what the first one says, so that neither is lost. */
import { lexemesOf } from '../../../syntax/items';
import type { Item, Member, Option, Token } from '../../../syntax/tree';

const sameTexts = (a: readonly (Token | undefined)[], b: readonly (Token | undefined)[]): boolean =>
  a.length === b.length && a.every((token, index) => token?.text === b[index]?.text);

const fieldsOfOption = ({ caption, state, help }: Option): (Token | undefined)[] => [
  caption,
  state,
  help,
];

/** For two options with one value. */
export const repeatsOption = (a: Option, b: Option): boolean =>
  sameTexts(fieldsOfOption(a), fieldsOfOption(b));

const fieldsOfMember = (member: Member): (Token | undefined)[] => [
  member.label,
  member.default,
  member.description,
  ...member.modifiers,
  ...(member.list?.options ?? []).flatMap((option) => [
    option.value,
    ...fieldsOfOption(option),
    ...(option.tags?.names ?? []),
  ]),
];

/** For two members of one class with one name. */
export function repeatsMember(a: Member, b: Member, { text }: Item): boolean {
  const metadataOf = ({ metadata }: Member): string =>
    metadata.map(({ start, end }) => text.slice(start, end)).join();
  return (
    a.kind === b.kind &&
    a.type?.text.toLowerCase() === b.type?.text.toLowerCase() &&
    metadataOf(a) === metadataOf(b) &&
    sameTexts(fieldsOfMember(a), fieldsOfMember(b))
  );
}

const wordsOf = (item: Item): string =>
  lexemesOf(item)
    .flatMap(({ kind, start, end }) => (kind === 'comment' ? [] : item.text.slice(start, end)))
    .join('\n');

/** Apart from blanks and comments. */
export const repeatsItem = (a: Item, b: Item): boolean => wordsOf(a) === wordsOf(b);
