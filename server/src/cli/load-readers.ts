/** Loads the readers of games and headers when a run first needs them. The build checks that no other bundle of the command has them. */
import { createRequire } from 'node:module';
import type * as Readers from './readers';

export function loadReaders(): typeof Readers {
  return createRequire(__filename)('./readers.js') as typeof Readers;
}
