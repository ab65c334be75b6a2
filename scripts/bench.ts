/** Bundles the benchmark as the product is bundled, so that it measures the same code, and runs it. */
import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { NODE_BUNDLE } from './bundle';
import { main, ROOT, run } from './run';

main(() => {
  buildSync({ ...NODE_BUNDLE, entryPoints: { bench: 'test/bench/main.ts' }, outdir: '.cache' });
  run(
    process.execPath,
    ['--expose-gc', join(ROOT, '.cache/bench.js'), ...process.argv.slice(2)],
    process.env.INIT_CWD,
  );
});
