/** Lists the bases and the children of a class. */
import type { SymbolKind } from 'vscode-languageserver-types';
import type { Workspace } from '../../game/workspace';
import type { Entry } from '../../model/load/entry';
import { linksOf } from '../../model/load/links';
import type { Place } from '../../model/workspace';
import type { Range } from '../../syntax/source-file';
import type { Cursor } from '../cursor';
import { subjectAt } from '../subject';
import { symbolKindOf } from './symbols';

export interface ClassSymbol extends Place {
  readonly name: string;
  readonly detail: string;
  readonly kind: SymbolKind;
  readonly selectionRange: Range;
}

function symbolsOf(workspace: Workspace, entries: readonly (Entry | undefined)[]): ClassSymbol[] {
  const byItem = new Map(entries.flatMap((entry) => (entry ? [[entry.item, entry] as const] : [])));
  return [...byItem.values()].flatMap((entry) => {
    const { node, end } = entry.item;
    if (node.kind !== 'class' || !node.name) return [];
    const whole = workspace.placeOf(entry, { start: node.keyword.start, end });
    const selectionRange = workspace.placeOf(entry, node.name).range;
    return {
      ...whole,
      selectionRange,
      name: node.name.text,
      detail: node.keyword.text,
      kind: symbolKindOf(node),
    };
  });
}

/** The class that is named under the cursor, or else the one around it. */
export function hierarchyRoot(cursor: Cursor): ClassSymbol[] {
  const subject = subjectAt(cursor);
  return symbolsOf(cursor.workspace, [subject?.kind === 'class' ? subject.entry : cursor.entry]);
}

/** The cursor's class in every load that holds its file. */
function inEveryLoad({ workspace, entry, file, offset }: Cursor): Entry[] {
  return workspace
    .allLoads(entry.path)
    .flatMap((load) => load.byPath.get(entry.path)?.[file.indexAt(offset)] ?? []);
}

export function supertypes({ workspace, entry }: Cursor): ClassSymbol[] {
  return symbolsOf(
    workspace,
    linksOf(entry).map(({ target }) => target),
  );
}

export function subtypes(cursor: Cursor): ClassSymbol[] {
  return symbolsOf(
    cursor.workspace,
    inEveryLoad(cursor).flatMap(({ users }) => users ?? []),
  );
}
