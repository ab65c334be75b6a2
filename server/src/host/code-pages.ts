/** Finds the code page that a user names. Until one is named, no table is loaded. */
import { createRequire } from 'node:module';
import type { NamedEncoding } from '../project/host';
import type { Settings } from '../project/settings/settings';
import type * as Tables from './code-page-tables';

export function encodingNamed(label: string): NamedEncoding {
  return (createRequire(__filename)('./code-page-tables.js') as typeof Tables).lookUp(label);
}

/** The settings for the label that a flag or an option gives. A wrong one throws. */
export function encodingSettings(label: string | undefined): Partial<Settings> {
  if (label === undefined) return {};
  const { codePage, problem } = encodingNamed(label);
  if (problem !== undefined) throw new Error(`'${label}' ${problem}.`);
  return { codePage };
}
