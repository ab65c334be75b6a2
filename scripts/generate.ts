/** Writes the files that are made from the rules and the dialects. A test holds them up to date. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedFiles } from './generated';
import { main, ROOT } from './run';

main(async () => {
  for (const [path, text] of await generatedFiles()) writeFileSync(join(ROOT, path), text);
});
