/**
 * Loads the readers of games and headers when a run first needs them. That bundle has its own copy
 * of each class, so `instanceof` must not be used on what they give.
 */
import { createRequire } from 'node:module';
import type * as Readers from './readers';

export function loadReaders(): typeof Readers {
  return createRequire(__filename)('./readers.js') as typeof Readers;
}
