/** Answers the requests that lead to other places: definitions, references, symbols and the like. */
import type {
  DocumentSymbol,
  ReferenceParams,
  ServerCapabilities,
  SymbolInformation,
  TypeHierarchyItem,
} from 'vscode-languageserver/node';
import { cursorAt, type Cursor } from '../../features/cursor';
import { definition } from '../../features/navigation/definition';
import {
  hierarchyRoot,
  subtypes,
  supertypes,
  type ClassSymbol,
} from '../../features/navigation/hierarchy';
import { implementations } from '../../features/navigation/implementation';
import { links } from '../../features/navigation/links';
import { foldingRanges, selectionRange } from '../../features/display/ranges';
import { highlights, references } from '../../features/navigation/references';
import { outline, workspaceSymbols } from '../../features/navigation/symbols';
import { placeOfName } from '../../game/classes/places';
import { unlessCancelled } from '../background';
import { firstSymbolKind } from '../older-clients';
import type { Server } from '../server';

function flatten(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(children, uri, name),
  ]);
}

function withFirstKinds(symbols: readonly DocumentSymbol[]): DocumentSymbol[] {
  return symbols.map(({ kind, children, ...rest }) => ({
    ...rest,
    kind: firstSymbolKind(kind),
    children: children && withFirstKinds(children),
  }));
}

export function navigation(server: Server): ServerCapabilities {
  const { connection, workspace, uris } = server;
  const { typeHierarchy } = connection.languages;
  const outlines = server.capabilities.textDocument?.documentSymbol;
  const takesAnyKind = server.capabilities.workspace?.symbol?.symbolKind?.valueSet !== undefined;
  const items = (symbols: readonly ClassSymbol[]): TypeHierarchyItem[] =>
    symbols.map(({ path, ...symbol }) => ({ ...symbol, uri: uris.of(path) }));
  const relatives = (
    find: (cursor: Cursor) => ClassSymbol[],
  ): Parameters<typeof typeHierarchy.onSubtypes>[0] =>
    server.handler(({ item }) => {
      const cursor = cursorAt(workspace, uris.pathOf(item.uri), item.selectionRange.start);
      return cursor && items(find(cursor));
    }, true);

  connection.onDefinition(
    server.onCursor((cursor) => definition(cursor).map((place) => uris.location(place))),
  );
  const findImplementations = server.onCursor((cursor) =>
    implementations(cursor).map((found) => uris.location(placeOfName(found))),
  );
  connection.onImplementation(async (params, token) => {
    await unlessCancelled(server.gameRead(params.textDocument.uri), token);
    return findImplementations(params, token);
  });
  const findReferences = server.onCursor(
    (cursor, { context }: ReferenceParams) =>
      references(cursor, context.includeDeclaration).map((place) => uris.location(place)),
    true,
  );
  connection.onReferences(async (params, token) => {
    await unlessCancelled(server.gameRead(params.textDocument.uri, ['maps']), token);
    return findReferences(params, token);
  });
  connection.onDocumentHighlight(server.onCursor(highlights));
  connection.onDocumentSymbol(
    server.onFile(({ textDocument }, _path, file) => {
      const symbols = outlines?.symbolKind?.valueSet
        ? outline(file)
        : withFirstKinds(outline(file));
      return outlines?.hierarchicalDocumentSymbolSupport
        ? symbols
        : flatten(symbols, textDocument.uri);
    }),
  );
  connection.onWorkspaceSymbol(
    server.handler(
      ({ query }) =>
        workspaceSymbols(workspace, query).map(({ name, kind, ...place }) => ({
          name,
          kind: takesAnyKind ? kind : firstSymbolKind(kind),
          location: uris.location(place),
        })),
      true,
    ),
  );
  typeHierarchy.onPrepare(server.onCursor((cursor) => items(hierarchyRoot(cursor))));
  typeHierarchy.onSupertypes(relatives(supertypes));
  typeHierarchy.onSubtypes(relatives(subtypes));
  connection.onDocumentLinks(
    server.onFile((_params, path) =>
      links(workspace, path).map((link) => ({
        range: link.range,
        target: 'url' in link ? link.url : uris.of(link.path),
      })),
    ),
  );
  connection.onFoldingRanges(server.onFile((_params, _path, file) => foldingRanges(file)));
  connection.onSelectionRanges(
    server.onFile(({ positions }, _path, file) =>
      positions.map((position) => selectionRange(file, position)),
    ),
  );
  return {
    definitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    typeHierarchyProvider: true,
    documentLinkProvider: {},
    foldingRangeProvider: true,
    selectionRangeProvider: true,
  };
}
