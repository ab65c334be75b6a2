/** Translates between the client's URIs and the engine's paths. */
import type { Location, TextEdit, WorkspaceEdit } from 'vscode-languageserver-types';
import { URI } from 'vscode-uri';
import type { Disk } from '../project/disk';
import { isAbsolute } from '../project/paths';
import type { Place } from '../model/workspace';

export function writtenPath(uri: string): string {
  if (!/^file:/i.test(uri)) return uri;
  const { authority, path } = URI.parse(uri);
  if (authority && authority !== 'localhost') return `//${authority}${path}`;
  return path
    .replace(/^\/([A-Za-z]):/, (_, drive: string) => `${drive.toLowerCase()}:`)
    .replace(/(?<=[^:/])\/$/, '');
}

/** Clients escape URIs in different ways, so a file that one has named is named back as it did. */
export class Uris {
  private readonly known = new Map<string, string>();
  private readonly paths = new Map<string, string>();

  constructor(private readonly disk: Disk) {}

  /** A document that the client has named keeps its path, whatever happens on the disk. */
  pathOf(uri: string): string {
    return this.paths.get(uri) ?? this.disk.identify(writtenPath(uri));
  }

  remember(uri: string): string {
    const path = this.disk.identify(writtenPath(uri));
    this.paths.set(uri, path);
    this.known.set(path, uri);
    return path;
  }

  of(path: string): string {
    let uri = this.known.get(path);
    if (uri === undefined)
      this.known.set(path, (uri = isAbsolute(path) ? URI.file(path).toString() : path));
    return uri;
  }

  location({ path, range }: Place): Location {
    return { uri: this.of(path), range };
  }

  edit(edits: ReadonlyMap<string, TextEdit[]>): WorkspaceEdit {
    return { changes: Object.fromEntries([...edits].map(([path, list]) => [this.of(path), list])) };
  }
}
