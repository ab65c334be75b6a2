/** Names, texts and key counts that are over an editor's limits. */
import { quoted } from '../../../base/excerpts';
import { NONE } from '../../../base/lists';
import { loses, REFUSES, refuses, type Limits, type Reaction } from '../../../dialects/dialect';
import type { CodePage } from '../../../project/host';
import { lexemesOf } from '../../../syntax/items';
import { utf8Length } from '../../../syntax/lines';
import { isAscii } from '../../../syntax/literals';
import { isClass, membersOf, type Item, type Token } from '../../../syntax/tree';
import { propose, type Finding, type ItemContext, type Rule } from '../../rule';

/** In UTF-8, for one UTF-16 code unit. */
const MAX_BYTES_EACH = 3;
const MAX_COMMENT_LENGTH = 1025;

const codePageOf = ({ workspace, entry }: ItemContext): CodePage | undefined =>
  workspace.files.savedEncoding(entry.path)?.codePage;

/** The limits count bytes, so for letters outside ASCII they depend on the file's encoding. */
function tooLong(text: string, what: string, limit: number): Omit<Finding, 'at'>[] {
  if (text.length > limit)
    return [{ message: `This ${what} has ${text.length} characters, and the limit is ${limit}.` }];
  const bytes = isAscii(text) ? text.length : utf8Length(text);
  if (bytes <= limit) return [];
  return [
    {
      message: `This ${what} takes ${bytes} bytes in UTF-8, and the limit is ${limit}.`,
      beyondGrammar: true,
      appliesIf: (context) => !codePageOf(context),
    },
    {
      message: `This ${what} takes more than the limit of ${limit} bytes in this file's encoding.`,
      beyondGrammar: true,
      appliesIf: (context) => (codePageOf(context)?.encode(text)?.length ?? 0) > limit,
    },
  ];
}

/** A comment with too many characters is a construct, and is reported as one. */
function longComments(item: Item): Finding[] {
  if (item.text.length * MAX_BYTES_EACH <= MAX_COMMENT_LENGTH) return [];
  return lexemesOf(item).flatMap((at) => {
    if (at.kind !== 'comment' || at.end - at.start > MAX_COMMENT_LENGTH) return [];
    return tooLong(item.text.slice(at.start, at.end), 'comment', MAX_COMMENT_LENGTH).map(
      (finding): Finding => ({
        at,
        ...finding,
        reaction: ({ constructs }) => constructs['long-comment'],
      }),
    );
  });
}

/** The editor cuts the name in a class's declaration, but not in `base()`, so the two no longer match. */
function longBase(base: Token, { name }: Limits): Finding[] {
  const reaction = refuses(
    'cuts the name where it is declared, so it does not find the base and drops this class',
  );
  return tooLong(base.text, 'base name', name).map((finding) => ({
    at: base,
    ...finding,
    beyondGrammar: true,
    reaction: ({ limits }) => limits && reaction,
  }));
}

/** Later games have raised this limit, and their FGDs have longer keys. */
function longKey(name: Token, limits: Limits): Finding | undefined {
  const { length } = name.text;
  if (length <= limits.compiledKey || length > limits.name) return undefined;
  const reaction = {
    ...loses("loads it, but many games' map compilers stop at such a key"),
    common: true,
  };
  return {
    at: name,
    message: `This key name has ${length} characters, and only ${limits.compiledKey} are safe in a map.`,
    reaction: (editor) => editor.limits && reaction,
  };
}

function keyNamesOver(item: Item, limit: number): Finding[] {
  return membersOf(item)
    .filter(({ kind, name }) => kind === 'key' && name.text.length > limit)
    .map(({ name }) => ({
      at: name,
      message: `This key name has ${name.text.length} characters, and the limit is ${limit}.`,
      reaction: ({ maxKeyName }) => (maxKeyName === undefined ? undefined : loses('cuts it short')),
    }));
}

/** The offset of the first `\n` whose two characters come in different reads of a string. */
function splitEscapeIn(
  text: string,
  buffer: number,
  bytesOf: (text: string) => number,
): number | undefined {
  let [bytes, counted] = [0, 0];
  for (const { 0: escape, index } of text.matchAll(/\\[^]/g)) {
    bytes += bytesOf(text.slice(counted, index + 1));
    counted = index + 1;
    if (escape === '\\n' && bytes % buffer === 0) return index;
  }
  return undefined;
}

/** Each string of a join is read by itself. Which byte a character is depends on the file's encoding. */
function splitEscapes(description: Token | undefined, { stringBuffer }: Limits): Finding[] {
  if (!description || description.text.length * MAX_BYTES_EACH < stringBuffer) return [];
  return (description.parts ?? [description]).flatMap(({ kind, start, text }) =>
    [true, false].flatMap((isUtf8): Finding | never[] => {
      const offset = splitEscapeIn(
        text,
        stringBuffer,
        isUtf8 ? utf8Length : ({ length }) => length,
      );
      if (kind !== 'string' || offset === undefined) return [];
      const at = { start: start + 1 + offset, end: start + 3 + offset };
      return {
        at,
        message: `This \\n starts on the last byte of a block of ${stringBuffer} in its string.`,
        reaction: ({ limits }) =>
          limits && loses('reads one block at a time, and can lose the rest of the text here'),
        advice: 'Split the string with +.',
        appliesIf: (context) => (codePageOf(context) === undefined) === isUtf8,
        fixes: [propose('Split the string here', at, '" + "\\n')],
      };
    }),
  );
}

export const editorLimit: Rule = {
  code: 'editor-limit',
  severity: 'error',
  summary:
    'A name, label, value or description is longer than Hammer 4 allows, or a class has more than 128 keys. Hammer++ allows 80 characters in a key name. It also reports a key name of over 30 characters, which many map compilers refuse, and a `\\n` on byte 1023 of a string, after which Hammer 4 can lose the text.',
  example: {
    target: 'hammer4',
    wrong: `@PointClass = ${'very_'.repeat(12)}long_name []`,
    right: '@PointClass = short_name []',
  },
  checkItem(item, { limits, maxKeyName }, report) {
    if (maxKeyName !== undefined) keyNamesOver(item, maxKeyName).forEach(report);
    if (!limits) return;
    const bytesEach = isAscii(item.text) ? 1 : MAX_BYTES_EACH;
    if (item.text.length * bytesEach <= limits.compiledKey) return;
    const measure = (token: Token | undefined, what: string, limit: keyof Limits): void => {
      if (!token || token.text.length * bytesEach <= limits[limit]) return;
      // An escape is one character once it is read.
      const text = token.text.replace(/\\[^]/g, '_');
      const reaction: Reaction = limit === 'name' ? loses('cuts it short') : REFUSES;
      for (const finding of tooLong(text, what, limits[limit]))
        report({ at: token, ...finding, reaction: (editor) => editor.limits && reaction });
    };
    if (bytesEach > 1) longComments(item).forEach(report);
    const { node } = item;
    if (node.kind === 'include') measure(node.path, 'path', 'value');
    if (!isClass(item) || item.errors.length > 0) return;
    measure(item.node.name, 'class name', 'name');
    measure(item.node.description, 'description', 'description');
    const findings = [
      ...item.node.bases.flatMap((base) => longBase(base, limits)),
      ...splitEscapes(item.node.description, limits),
    ];
    findings.forEach(report);
    for (const helper of item.node.helpers)
      for (const value of helper.arguments) measure(value, 'argument', 'value');
    for (const member of membersOf(item)) {
      const key = member.kind === 'key' ? longKey(member.name, limits) : undefined;
      if (key) report(key);
      splitEscapes(member.description, limits).forEach(report);
      // Most members are long only for their description, which has a far higher limit.
      const described = member.description?.text.length ?? 0;
      const rest = member.end - member.start - described;
      if (rest * bytesEach <= limits.name && described * bytesEach <= limits.description) continue;
      if (member.kind === 'key') measure(member.name, 'key name', 'name');
      measure(member.label, 'label', 'label');
      measure(member.default, 'default', 'value');
      measure(member.description, 'description', 'description');
      for (const { value, caption } of member.list?.options ?? NONE) {
        measure(value, 'value', 'value');
        measure(caption, 'caption', 'value');
      }
    }
  },
  checkClass(resolved, report) {
    const limit = resolved.dialect.limits?.keys ?? Infinity;
    const at = resolved.item.node.name;
    if (
      !at ||
      limit === Infinity ||
      resolved.bases.reduce((sum, base) => sum + base.members.size, resolved.written.length) <=
        limit
    )
      return;
    const keys = [...resolved.mergeMembers().values()].filter(({ node }) => node.kind === 'key');
    const firstLost = keys[limit];
    if (!firstLost) return;
    report({
      at,
      message: `${quoted(resolved.name)} has ${keys.length} keys with the inherited ones, and the limit is ${limit}.`,
      reaction: (editor) =>
        editor.limits &&
        loses(`silently loses ${quoted(firstLost.node.name.text)} and those after it`),
    });
  },
};
