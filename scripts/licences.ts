/** Collects the licences of the bundled packages. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run';

/** The standard wording of the ISC licence, which must travel with each copy. */
const ISC = `Permission to use, copy, modify, and/or distribute this software for any purpose with or without
fee is hereby granted, provided that the above copyright notice and this permission notice appear
in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH REGARD TO THIS
SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE
AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT, INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES
WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT,
NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE
OF THIS SOFTWARE.`;

/** A package that ships no licence file names its licence and author in its manifest. */
function licenceIn(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file !== undefined) return read(file).trim();
  const { license, author } = JSON.parse(read('package.json')) as Record<string, unknown>;
  if (license !== 'ISC' || typeof author !== 'string')
    throw new Error(`${folder} ships no licence, and its text is not known here.`);
  return `ISC License\n\nCopyright (c) ${author}\n\n${ISC}`;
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
