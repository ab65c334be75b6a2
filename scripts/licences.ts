/** Collects the licences of the bundled packages. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run';

/** The licence of each package that a bundle holds code from, which must travel with that code. */
export function licencesOf(inputs: readonly string[]): string {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const file = readdirSync(join(ROOT, folder)).find((name) => /^licen[cs]e/i.test(name));
      if (file === undefined) throw new Error(`${folder} has no licence file.`);
      const name = folder.replace(/^.*node_modules\//, '');
      return `== ${name} ==\n\n${readFileSync(join(ROOT, folder, file), 'utf8').trim()}\n`;
    })
    .join('\n');
}
