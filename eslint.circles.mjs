/** An ESLint rule: no files import each other in a circle, not even for types. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const importsByFile = new Map();

function fileNamed(specifier, from) {
  const path = `${resolve(dirname(from), specifier)}.ts`;
  return specifier.startsWith('.') && existsSync(path) ? path : undefined;
}

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (importsByFile.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    const files = importedFiles.flatMap(({ fileName }) => fileNamed(fileName, file) ?? []);
    importsByFile.set(file, { mtimeMs, files });
  }
  return importsByFile.get(file).files;
}

/** The shortest chain of imports from one file to another, both included. */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

export default {
  meta: {
    type: 'problem',
    schema: [],
    messages: { circle: 'This import is a circle: {{chain}}.' },
  },
  create(context) {
    const { filename } = context;
    const check = ({ source }) => {
      const imported = typeof source?.value === 'string' && fileNamed(source.value, filename);
      const files = imported && chainBetween(imported, filename);
      if (!files) return;
      const chain = files.map((file) => relative(dirname(filename), file)).join(' > ');
      context.report({ node: source, messageId: 'circle', data: { chain } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
