/** Makes rows into the list that the client shows. */
import type { Bundle } from '../../bundle/bundle';
import { caveatsOf } from '../../bundle/caveats';
import { printNote } from '../../bundle/notes';
import type { PlacedRow } from '../../bundle/rows';
import { nameOf } from '../../project/paths';
import type { Listing, Row } from '../../protocol/listing';
import type { Server } from '../server';

function withUris(server: Server, { location, children, ...row }: PlacedRow): Row {
  return {
    ...row,
    location: location && server.uris.location(location),
    children: children?.map((child) => withUris(server, child)),
  };
}

/** What the bundles lack stands first, since it may explain the rest. */
export function listingOf(
  server: Server,
  bundles: readonly Bundle[],
  {
    rows,
    lines,
    ...heading
  }: Pick<Listing, 'title' | 'language'> & {
    readonly rows: readonly PlacedRow[];
    readonly lines: readonly string[];
  },
): Listing {
  const caveats = caveatsOf(bundles).map(({ path, range, ...note }) => ({
    kind: 'caveat' as const,
    label: printNote(nameOf(path), { ...note, range }),
    location: { path, range },
  }));
  return {
    ...heading,
    rows: [...caveats, ...rows].map((row) => withUris(server, row)),
    text: [...caveats.map(({ label }) => label), ...lines, ''].join('\n'),
  };
}
