import { propose, rewrite, type Rule } from './rule';

export const syntax: Rule = {
  code: 'syntax',
  severity: 'error',
  summary:
    'Text that no editor can read: a missing quote, bracket or colon, typographic quotes, a quote inside a string, text outside any class.',
  example: {
    wrong: '@PointClass = lamp : "Lamp"\n[\n    watts(integer) "Power" : 40\n]',
    right: '@PointClass = lamp : "Lamp"\n[\n    watts(integer) : "Power" : 40\n]',
  },
  checkItem(item, dialect, report) {
    for (const fault of item.faults) {
      const { message, fix, related } = fault;
      const fixer = fix && (fix.certain ? rewrite : propose)(fix.title, fix, fix.text);
      const severity = fault.orphanBody && dialect.skipsOrphanBodies ? 'warning' : 'error';
      report({ at: fault, message, severity, related: related && [related], fixes: [fixer] });
    }
  },
};
