/**
 * Starts `cli.js` with the bytecode that the build saved for it. A check of one file is over so
 * soon that compiling would be a tenth of it. V8 ignores bytecode from another version of itself.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli.js');
const cache = join(__dirname, 'cli.cache');
const source = `(function (require, __filename) {${readFileSync(filename, 'utf8')}\n})`;
const script = new Script(source, {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

(script.runInThisContext() as (load: NodeJS.Require, path: string) => void)(require, filename);
if (process.env.FGD_WRITE_CODE_CACHE) {
  // The bytecode is good only under the flags that it was saved with, and a check changes this one.
  setFlagsFromString('--turbo-inlining');
  writeFileSync(cache, script.createCachedData());
}
