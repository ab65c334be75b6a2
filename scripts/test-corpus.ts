/** Runs the tests over real FGD files, which are other people's and so are not in this repository. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { main, runMocha } from './run';

main(() => {
  const [folder, ...options] = process.argv.slice(2);
  if (folder === undefined || !existsSync(folder))
    throw new Error('Usage: npm run test:corpus -- FOLDER');
  process.env.FGD_CORPUS = resolve(folder);
  runMocha('test/corpus/*.test.ts', ...options);
});
