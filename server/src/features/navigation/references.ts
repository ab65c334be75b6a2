/** Finds and highlights the uses of the name under the cursor. */
import { DocumentHighlightKind, type DocumentHighlight } from 'vscode-languageserver-types';
import { isCompiled, placeOfUse } from '../../game/maps/map-entity';
import type { Place } from '../../model/workspace';
import type { Cursor } from '../cursor';
import { mapReferences } from './map-uses';
import { findOccurrences, type Occurrence } from './occurrences';
import { subjectAt } from '../subject';

function occurrencesAt(cursor: Cursor, everywhere: boolean): Occurrence[] {
  const subject = subjectAt(cursor);
  return (subject && findOccurrences(cursor, subject, everywhere))?.occurrences ?? [];
}

export function references(cursor: Cursor, includeDeclarations: boolean): Place[] {
  const subject = subjectAt(cursor);
  const inFgds = occurrencesAt(cursor, true)
    .filter(({ declares }) => includeDeclarations || !declares)
    .map((occurrence) => cursor.workspace.placeOf(occurrence, occurrence));
  const inMaps = (subject ? mapReferences(cursor, subject) : []).filter(
    ({ path }) => !isCompiled(path),
  );
  return [...inFgds, ...inMaps.map(placeOfUse)];
}

export function highlights(cursor: Cursor): DocumentHighlight[] {
  return occurrencesAt(cursor, false)
    .filter(({ path }) => path === cursor.entry.path)
    .map((occurrence) => ({
      range: cursor.workspace.placeOf(occurrence, occurrence).range,
      kind: occurrence.declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
}
