/** Finds where a class names its own members without declaring them, as in a helper. */
import { NONE } from '../../base/lists';
import { HELPERS } from '../../dialects/helpers';
import { walkExpression } from '../../syntax/expression';
import {
  membersOf,
  wordOf,
  type DictionaryValue,
  type Helper,
  type Item,
  type Member,
  type Token,
  type Word,
} from '../../syntax/tree';

/** Whether a helper's argument at some index names a key of the same entity. */
export function takesKeyAt(helper: string, index: number): boolean {
  const parameters = HELPERS.get(helper.toLowerCase())?.parameters ?? [];
  return parameters[0] === 'keys' || parameters[index]?.startsWith('$') === true;
}

/** The places where a helper names a key of its own entity. */
export function keysUsedBy(helper: Helper): Word[] {
  const uses: Word[] = [];
  if (helper.expression) {
    walkExpression(helper.expression, (node) => {
      // TrenchBroom's manual compares with `undefined`, which works because no key has that name.
      if (node.kind === 'name' && node.text !== 'undefined') uses.push(node);
    });
  }
  helper.arguments.forEach((argument, index) => {
    if (
      argument.kind !== 'number' &&
      takesKeyAt(helper.name.text, index) &&
      /^[A-Za-z_][\w.]*$/.test(argument.text)
    ) {
      uses.push(wordOf(argument));
    }
  });
  return uses;
}

const NOINHERIT_KINDS: [RegExp, Member['kind']][] = [
  [/^(?:k|key|kv|keyvalue)$/i, 'key'],
  [/^(?:i|in|inp)$/i, 'input'],
  [/^(?:o|out|output)$/i, 'output'],
];

/** The kind of member that the first argument of `noinherit()` names. */
export function noinheritKind(word: Token | undefined): Member['kind'] | undefined {
  return NOINHERIT_KINDS.find(([pattern]) => pattern.test(word?.text ?? ''))?.[1];
}

/** The plain values, at any depth, of the entries whose name matches. */
export function valuesNamed(
  value: DictionaryValue | undefined,
  pattern: RegExp,
  matched = false,
): Token[] {
  if (value?.kind === 'dictionary')
    return value.entries.flatMap((entry) =>
      valuesNamed(entry.value, pattern, pattern.test(entry.name.text)),
    );
  if (value?.kind === 'array')
    return value.values.flatMap((element) => valuesNamed(element, pattern, matched));
  return value && matched ? [value] : [];
}

/** Every place where an item names a member of its own class without declaring it. */
export function memberMentions(item: Item): (Word & { readonly kind: Member['kind'] })[] {
  const helpers = item.node.kind === 'class' ? item.node.helpers : NONE;
  const mention = (
    token: Token,
    kind: Member['kind'] = 'key',
  ): Word & { kind: Member['kind'] } => ({ ...wordOf(token), kind });
  const dictionaries = [
    ...helpers.map(({ dictionary }) => dictionary),
    ...membersOf(item).flatMap(({ metadata }) => metadata),
  ];
  return [
    ...helpers
      .flatMap(keysUsedBy)
      .map(({ start, end, text }) => ({ start, end, text, kind: 'key' as const })),
    ...helpers.flatMap(({ name, arguments: [first, ...names] }) => {
      const kind = name.text === 'noinherit' ? noinheritKind(first) : undefined;
      return kind ? names.map((token) => mention(token, kind)) : [];
    }),
    ...dictionaries
      .flatMap((dictionary) => valuesNamed(dictionary, /^variable$|_key$/))
      .map((token) => mention(token)),
  ];
}
