/** Help text in the field after a class's description, which J.A.C.K. opens as a web address. */
import { isClass } from '../../../syntax/tree';
import { propose, type Rule } from '../../rule';

export const classUrl: Rule = {
  code: 'class-url',
  severity: 'warning',
  summary:
    "The field after a class's description is a web address in J.A.C.K. Help text there is not shown.",
  example: {
    target: 'jack',
    wrong: '@PointClass = geyser : "Geyser" : "Spouts water when it is fired." []',
    right: '@PointClass = geyser : "Geyser. Spouts water when it is fired." []',
  },
  checkItem(item, dialect, report) {
    if (!isClass(item) || dialect.constructs['class-url']) return;
    const { description, url } = item.node;
    if (
      !description ||
      !url ||
      /^\s*(?:\w+:\/\/|www\.)/.test(url.text) ||
      !/\S\s+\S+\s+\S/.test(url.text)
    )
      return;
    const between = { start: description.end - 1, end: url.start + 1 };
    const separator = /[.!?]\s*$|^$/.test(description.text) ? ' ' : '. ';
    const canJoin = description.kind === 'string' && url.kind === 'string';
    report({
      at: url,
      severity: 'warning',
      message: 'This field is for a web address, but it looks like help text.',
      advice: 'Add the text to the description.',
      fixes: [canJoin && propose('Join it to the description', between, separator)],
    });
  },
};
