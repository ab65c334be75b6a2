/**
 * Runs the tests over a folder of other people's data, which is not in this repository. The first
 * argument names the kind: the tests are in `test/KIND`, and read the folder from `FGD_KIND`.
 */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { main, runMocha } from './run';

main(() => {
  const [kind = '', folder, ...options] = process.argv.slice(2);
  if (folder === undefined || !existsSync(folder))
    throw new Error(`Usage: npm run test:${kind} -- FOLDER`);
  process.env[`FGD_${kind.toUpperCase()}`] = resolve(folder);
  runMocha(`test/${kind}/*.test.ts`, ...options);
});
