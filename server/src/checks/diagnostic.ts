/** A diagnostic: one message at one place, ready to be shown. */
import { NONE } from '../base/lists';
import type { Place } from '../model/workspace';
import type { Severity } from '../project/settings/settings';
import type { Range } from '../syntax/source-file';
import type { Problem } from './problem';
import type { Fix } from './rule';

export interface Diagnostic {
  readonly range: Range;
  readonly severity: Severity;
  readonly code: string;
  /** The text is shown faded, as unused code is. */
  readonly fades?: boolean;
  readonly message: string;
  readonly related: readonly (Place & { readonly message: string })[];
  readonly fixes: () => Fix[];
}

export const FILE_START: Range = {
  start: { line: 0, character: 0 },
  end: { line: 0, character: 0 },
};

export function plainDiagnostic(
  code: string,
  severity: Severity,
  message: string,
  range = FILE_START,
): Diagnostic {
  return { range, severity, code, message, related: NONE, fixes: () => [] };
}

export function toProblem(
  file: string,
  { range: { start, end }, severity, code, message }: Diagnostic,
): Problem {
  return {
    file,
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
    severity,
    code,
    message,
  };
}
