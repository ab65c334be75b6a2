/** Snippets that are used without being defined, or defined twice. */
import { quoted } from '../../../base/excerpts';
import { findSnippets, snippetNames, snippetReferences } from '../../../model/load/snippets';
import { snippetCategory } from '../../../syntax/keywords';
import { closest } from '../../../base/near-spellings';
import { innerSpan } from '../../../syntax/tree';
import { correction, declaredAt, type Rule } from '../../rule';

export const undefinedSnippet: Rule = {
  code: 'undefined-snippet',
  severity: 'error',
  summary:
    'A `#snippet` names a snippet that is not defined earlier in the file or in the `snippets` folder of the database.',
  example: {
    target: 'hammeraddons',
    wrong: '@snippet desc Pump = "Lifts water."\n@PointClass = pump : #snippet Pomp []',
    right: '@snippet desc Pump = "Lifts water."\n@PointClass = pump : #snippet Pump []',
  },
  checkLinks(entry, load, report) {
    if (!load.dialect.directives.known.has('@snippet') || load.mayBeInGap(entry)) return;
    for (const { category, name } of snippetReferences(entry.item)) {
      if (findSnippets(load, entry, category, name.text).length > 0) continue;
      const names = snippetNames(load, entry, category);
      const message = `No ${category ?? 'such'} snippet named ${quoted(name.text)} is defined before this.`;
      report({
        at: name,
        severity: 'error',
        message,
        ...correction(innerSpan(name), closest(name.text, names)),
      });
    }
  },
};

export const duplicateSnippet: Rule = {
  code: 'duplicate-snippet',
  severity: 'error',
  summary: 'A description, choices or flags snippet is defined again without the word `replace`.',
  example: {
    target: 'hammeraddons',
    wrong: '@snippet desc Pump = "Lifts water."\n@snippet desc Pump = "Lifts oil."\n',
    right: '@snippet desc Pump = "Lifts water."\n@snippet desc replace Pump = "Lifts oil."\n',
  },
  checkLinks(entry, load, report) {
    const { node } = entry.item;
    if (node.kind !== 'snippet' || !node.name || node.replaces || !(node.description ?? node.list))
      return;
    const { text } = node.name;
    const [earlier] = findSnippets(load, entry, snippetCategory(node.category?.text), text);
    if (!earlier) return;
    report({
      at: node.name,
      severity: 'error',
      message: (where) => `The snippet ${quoted(text)} is already defined ${where}.`,
      advice: "Put 'replace' before the name to override it.",
      related: [declaredAt(earlier, 'The earlier definition is here.')],
    });
  },
};
