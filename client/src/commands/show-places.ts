/** Leads from a code lens or a row of a list to places in files. */
import { commands, Location, Position, Uri, window, type TextEditor } from 'vscode';
import type { Location as Place } from 'vscode-languageserver-types';
import type { Location as Point } from '../../../server/src/protocol/entity';
import { currentFgd } from '../documents';
import { toRange } from '../edits';
import { showText } from '../layout';

const toLocation = ({ uri, range }: Place): Location =>
  new Location(Uri.parse(uri), toRange(range));

export async function openPlace({ uri, range }: Location): Promise<TextEditor> {
  const fgd = currentFgd();
  const viewColumn = fgd?.viewColumn;
  // An FGD in a preview tab would be closed to make room.
  if (fgd) await window.showTextDocument(fgd.document, { viewColumn, preview: false });
  return showText(uri, { selection: range, viewColumn });
}

/** One place is opened, and several are listed under the line that the user clicked on. */
export function showPlaces(
  { uri, line, character }: Point,
  places: readonly Place[],
): Thenable<unknown> {
  const [only, second] = places;
  if (only && !second) return openPlace(toLocation(only));
  return commands.executeCommand(
    'editor.action.showReferences',
    Uri.parse(uri),
    new Position(line, character),
    places.map(toLocation),
  );
}
