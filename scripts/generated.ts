/** Works out the text of every generated file. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import manifest from '../package.json';
import { editorTables, rulesPage, typeTable } from './generated-docs';
import { CONFIG_SCHEMA, EDITOR_SETTINGS } from './generated-settings';
import { ROOT } from './run';

const MARKER = '<!-- The rest of this page is written by `npm run generate`. -->';

function withTail(path: string, tail: string): [string, string] {
  const text = readFileSync(join(ROOT, path), 'utf8');
  if (!text.includes(MARKER)) throw new Error(`${path} has lost the line ${MARKER}`);
  return [path, `${text.slice(0, text.indexOf(MARKER))}${MARKER}\n\n${tail}`];
}

/** The text that each generated file should have, by its path from the root. */
export async function generatedFiles(): Promise<Map<string, string>> {
  const contributes = {
    ...manifest.contributes,
    configuration: { title: 'FGD', properties: EDITOR_SETTINGS },
  };
  const files: [string, string][] = [
    ['package.json', JSON.stringify({ ...manifest, contributes })],
    ['syntaxes/fgdconfig.schema.json', JSON.stringify(CONFIG_SCHEMA)],
    withTail('docs/rules.md', rulesPage()),
    withTail('docs/editors.md', editorTables()),
    withTail('docs/convert.md', typeTable()),
  ];
  const options = await resolveConfig(join(ROOT, 'package.json'));
  return new Map(
    await Promise.all(
      files.map(
        async ([filepath, text]) =>
          [filepath, await format(text, { ...options, filepath })] as const,
      ),
    ),
  );
}
