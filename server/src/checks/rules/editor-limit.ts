/** Names, texts and key counts that are over an editor's limits. */
import { loses, REFUSES, type Limits, type Reaction } from '../../dialects/dialect';
import { isClass, membersOf, NONE, type Token } from '../../syntax/tree';
import { quoted, type Rule } from '../rule';

export const editorLimit: Rule = {
  code: 'editor-limit',
  severity: 'error',
  summary:
    'A name, label, value or description is longer than Hammer 4 allows, or a class has more than 128 keys.',
  example: {
    target: 'hammer4',
    wrong: `@PointClass = ${'very_'.repeat(12)}long_name []`,
    right: '@PointClass = short_name []',
  },
  checkItem(item, { limits }, report) {
    if (!limits || item.text.length <= limits.name) return;
    const measure = (token: Token | undefined, what: string, limit: keyof Limits): void => {
      if (!token || token.text.length <= limits[limit]) return;
      // An escape is one character once it is read.
      const { length } = token.text.replace(/\\[^]/g, '_');
      if (length <= limits[limit]) return;
      const reaction: Reaction = limit === 'name' ? loses('cuts it short') : REFUSES;
      const message = `This ${what} has ${length} characters, and the limit is ${limits[limit]}.`;
      report({ at: token, message, reaction: (editor) => editor.limits && reaction });
    };
    const { node } = item;
    if (node.kind === 'include') measure(node.path, 'path', 'value');
    if (!isClass(item) || item.errors.length > 0) return;
    measure(item.node.name, 'class name', 'name');
    measure(item.node.description, 'description', 'description');
    for (const helper of item.node.helpers)
      for (const value of helper.arguments) measure(value, 'argument', 'value');
    for (const member of membersOf(item)) {
      if (member.end - member.start <= limits.name) continue;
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
