/** The outline of a file, and the search for a class in the workspace. */
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver-types';
import { excerpt } from '../../base/excerpts';
import { roleOf } from '../../dialects/directives';
import type { Workspace } from '../../game/workspace';
import type { Place } from '../../model/workspace';
import type { SourceFile } from '../../syntax/source-file';
import { membersOf, type ItemNode, type Member, type Span, type Token } from '../../syntax/tree';

const MAX_RESULTS = 2000;

const MEMBER_KINDS: Record<Member['kind'], SymbolKind> = {
  key: SymbolKind.Property,
  input: SymbolKind.Method,
  output: SymbolKind.Event,
};

type Declaration = Exclude<ItemNode, { kind: 'text' }>;

export function symbolKindOf({ kind, keyword }: Declaration): SymbolKind {
  if (kind !== 'class')
    return kind === 'include'
      ? SymbolKind.File
      : kind === 'snippet'
        ? SymbolKind.Constant
        : SymbolKind.Namespace;
  const role = roleOf(keyword.text);
  return role === 'base'
    ? SymbolKind.Interface
    : role === 'data'
      ? SymbolKind.Struct
      : SymbolKind.Class;
}

function nameOf(node: Declaration): Token | undefined {
  return node.kind === 'include' ? node.path : node.kind === 'directive' ? undefined : node.name;
}

export function outline(file: SourceFile): DocumentSymbol[] {
  return file.items.flatMap((item, index) => {
    const { node } = item;
    if (node.kind === 'text') return [];
    const symbol = (
      name: Token,
      whole: Span,
      kind: SymbolKind,
      detail: string,
      children?: DocumentSymbol[],
    ): DocumentSymbol => ({
      name: name.text.trim() || '""',
      detail,
      kind,
      range: file.rangeOf(whole, file.startOf(index)),
      selectionRange: file.rangeOf(name, file.startOf(index)),
      children,
    });
    const children = membersOf(item).map((member) => {
      const options = member.list?.options.map((option) =>
        symbol(option.value, option, SymbolKind.EnumMember, excerpt(option.caption?.text ?? '')),
      );
      return symbol(
        member.name,
        member,
        MEMBER_KINDS[member.kind],
        member.type?.text ?? '',
        options,
      );
    });
    const name = nameOf(node);
    const whole = { start: node.keyword.start, end: Math.max(item.end, name?.end ?? 0) };
    return symbol(
      name ?? node.keyword,
      whole,
      symbolKindOf(node),
      name ? node.keyword.text : '',
      children,
    );
  });
}

function holdsInOrder(name: string, letters: string): boolean {
  let from = 0;
  for (const letter of letters) if ((from = name.indexOf(letter, from) + 1) === 0) return false;
  return true;
}

/** Classes and snippets whose names hold the query's letters in order, the closest first. */
export function workspaceSymbols(
  workspace: Workspace,
  query: string,
): (Place & { name: string; kind: SymbolKind })[] {
  const { files } = workspace;
  const letters = query.toLowerCase().replace(/\s+/g, '');
  const included = files
    .openPaths()
    .flatMap((path) => (files.get(path) ? [...workspace.mainLoad(path).byPath.keys()] : []));
  const matches = [...new Set([...included, ...workspace.index.paths])].flatMap((path) =>
    (files.get(path)?.items ?? []).flatMap((item) => {
      const { node } = item;
      if ((node.kind !== 'class' && node.kind !== 'snippet') || !node.name?.text) return [];
      const lower = node.name.text.toLowerCase();
      const rank = lower === letters ? 0 : lower.includes(letters) ? 1 : 2;
      return holdsInOrder(lower, letters)
        ? { path, item, name: node.name, kind: symbolKindOf(node), rank }
        : [];
    }),
  );
  return matches
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_RESULTS)
    .map((match) => ({
      ...workspace.placeOf(match, match.name),
      name: match.name.text,
      kind: match.kind,
    }));
}
