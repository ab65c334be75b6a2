/** The two codes about a whole file that the engine reports itself. */
import { MAX_DIAGNOSTICS, MAX_FILE_BYTES } from '../../../project/limits';

export const unreadableFile = {
  code: 'unreadable-file',
  severity: 'error',
  summary: `A file cannot be read, is not text, or is over ${MAX_FILE_BYTES / 2 ** 20} MB.`,
} as const;

export const tooManyFindings = {
  code: 'too-many-findings',
  severity: 'information',
  summary: `A file has over ${MAX_DIAGNOSTICS} findings. The most severe are shown.`,
} as const;
