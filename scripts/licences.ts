/** Collects the licences of the bundled packages. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run';

/** A package that ships no licence file names its licence and author in its manifest. */
function licenceIn(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file !== undefined) return read(file).trim();
  const { license, author } = JSON.parse(read('package.json')) as Record<string, unknown>;
  if (typeof license !== 'string' || typeof author !== 'string')
    throw new Error(`${folder} names no licence.`);
  return `By ${author}, under the ${license} licence.`;
}

/** The licence of each package that a bundle holds code from, which must travel with that code. */
export function licencesOf(inputs: readonly string[]): string {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const name = folder.replace(/^.*node_modules\//, '');
      return `== ${name} ==\n\n${licenceIn(join(ROOT, folder))}\n`;
    })
    .join('\n');
}
