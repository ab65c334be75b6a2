/** Finds and highlights the uses of the name under the cursor. */
import { DocumentHighlightKind, type DocumentHighlight } from 'vscode-languageserver-types';
import { placeOfUse } from '../../game/maps/map-entity';
import type { Place } from '../../model/workspace';
import type { Cursor } from '../cursor';
import { subjectAt } from '../subject';
import { mapReferences } from './map-uses';
import { findOccurrences, type Occurrence } from './occurrences';

function occurrencesAt(cursor: Cursor, everywhere: boolean): Occurrence[] {
  const subject = subjectAt(cursor);
  return (subject && findOccurrences(cursor, subject, everywhere))?.occurrences ?? [];
}

export function references(cursor: Cursor, includeDeclarations: boolean): Place[] {
  const subject = subjectAt(cursor);
  const inFgds = occurrencesAt(cursor, true)
    .filter(({ declares }) => includeDeclarations || !declares)
    .map((occurrence) => cursor.workspace.placeOf(occurrence, occurrence));
  const inMaps = subject ? mapReferences(cursor, subject) : [];
  return [...inFgds, ...inMaps.flatMap((use) => placeOfUse(use) ?? [])];
}

export function highlights(cursor: Cursor): DocumentHighlight[] {
  return occurrencesAt(cursor, false)
    .filter(({ path }) => path === cursor.entry.path)
    .map((occurrence) => ({
      range: cursor.workspace.placeOf(occurrence, occurrence).range,
      kind: occurrence.declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
}
