/** The esbuild options that every bundle shares. */
import type { BuildOptions } from 'esbuild';
import { ROOT } from './run';

export const NODE_BUNDLE: BuildOptions = {
  absWorkingDir: ROOT,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  // jsonc-parser's main file loads its parts in a way that a bundler cannot follow.
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: 'warning',
};
