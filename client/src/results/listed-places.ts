/** Keeps the places of a list true while their files are edited or renamed. */
import { Location, Range, Uri, workspace, type Disposable, type FileRenameEvent } from 'vscode';
import type { Location as Place } from 'vscode-languageserver-types';
import type { Row } from '../../../server/src/protocol/listing';
import { isFgd, uriAfter } from '../documents';
import { toRange } from '../edits';
import { lineAfterChange } from './moved-lines';

/** A list may lead into hundreds of maps. Those that do not fit in this are not followed. */
const MAX_KEPT_BYTES = 32_000_000;

const urisIn = (rows: readonly Row[]): string[] =>
  rows.flatMap(({ location, children = [] }) => [location?.uri ?? [], urisIn(children)].flat());

/** The server reads an FGD as it is being edited, and any other file as it is saved. */
function textInEditor(uri: string): string | undefined {
  const document = workspace.textDocuments.find((one) => one.uri.toString() === uri);
  return document && (isFgd(document) || !document.isDirty) ? document.getText() : undefined;
}

/** What the files held when the list was made. */
async function textsOf(uris: ReadonlySet<string>): Promise<Map<string, string | undefined>> {
  const texts = new Map([...uris].map((uri) => [uri, textInEditor(uri)]));
  let room = MAX_KEPT_BYTES;
  for (const uri of [...uris].filter((one) => texts.get(one) === undefined)) {
    try {
      if ((await workspace.fs.stat(Uri.parse(uri))).size > room) continue;
      const bytes = await workspace.fs.readFile(Uri.parse(uri));
      room -= bytes.length;
      // With a zero in it, a file is binary or UTF-16, and this would not give its lines.
      if (!bytes.includes(0)) texts.set(uri, new TextDecoder().decode(bytes));
    } catch {
      // A click on its row says that it cannot be opened.
    }
  }
  return texts;
}

export class ListedPlaces implements Disposable {
  private readonly texts: ReturnType<typeof textsOf>;
  private readonly renames: FileRenameEvent[] = [];
  private readonly listener = workspace.onDidRenameFiles((event) => this.renames.push(event));

  constructor(rows: readonly Row[]) {
    this.texts = textsOf(new Set(urisIn(rows)));
  }

  /** Where a place of the list is now. */
  async find(place: Place): Promise<Location> {
    const uri = this.renames.reduce((old, event) => uriAfter(event, old), Uri.parse(place.uri));
    const listed = toRange(place.range);
    const before = (await this.texts).get(place.uri);
    if (before === undefined) return new Location(uri, listed);
    const document = await workspace.openTextDocument(uri);
    if (document.getText() === before) return new Location(uri, listed);
    const { lineNumber, text, firstNonWhitespaceCharacterIndex } = document.lineAt(
      lineAfterChange(before, document.getText(), listed.start.line),
    );
    const isSame = listed.isSingleLine && before.split(/\r\n?|\n/)[listed.start.line] === text;
    const [start, end] = isSame
      ? [listed.start.character, listed.end.character]
      : [firstNonWhitespaceCharacterIndex, firstNonWhitespaceCharacterIndex];
    return new Location(uri, new Range(lineNumber, start, lineNumber, end));
  }

  dispose(): void {
    this.listener.dispose();
  }
}
