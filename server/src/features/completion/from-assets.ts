/** Offers the game's files where an asset is named, and a model's frames by their names. */
import { CompletionItemKind as Kind } from 'vscode-languageserver-types';
import { assetKindOf, assetReferences } from '../../appearance/asset-references';
import type { AssetKind } from '../../dialects/dialect';
import { MODEL_HELPERS } from '../../dialects/helpers';
import { kindByEnding, namingOf } from '../../game/assets/asset-names';
import { BadFile } from '../../game/bytes';
import { isNumber } from '../../syntax/scanner';
import type { Cursor } from '../cursor';
import { callAt, DEFAULT_FIELD, fieldAt, type Call, type Typing } from '../typing';
import { typedWord } from './around';
import type { Suggestion } from './suggestion';

/** In an expression, a string is a value where it follows one of these, and not a comparison. */
const AT_RESULT = /(?:^|->|:|\{\{|,)\s*"\s*$/;
const AT_FRAME = /\bframe"?\s*:\s*\w*$/;
const PATH_FIELD = /\bpath"?\s*:\s*"([^"]*)"/;
const REACH = 500;
const MAX_SUGGESTIONS = 2000;

/** What kind of asset the string under the cursor names, if any. */
export function assetKindAt(typing: Typing, isMapField: boolean): AssetKind | undefined {
  const call = callAt(typing);
  if (call)
    return !isMapField && AT_RESULT.test(call.inside.slice(-REACH))
      ? MODEL_HELPERS.get(call.helper)
      : undefined;
  const isValue = fieldAt(typing) === (typing.place === 'list' ? 0 : DEFAULT_FIELD);
  return isValue && typing.member ? assetKindOf(typing.member) : undefined;
}

export function assetPaths(
  { workspace, entry, load }: Cursor,
  kind: AssetKind,
  typedFolder: string,
): Suggestion[] {
  const { assets } = workspace.games.of(entry.path);
  const { folder = '', endings = [] } = namingOf(kind, load.dialect) ?? {};
  const written = typedFolder.replace(/^:/, '');
  const suits = (name: string): boolean => {
    if (endings.length > 0) return endings.some((ending) => name.toLowerCase().endsWith(ending));
    const found = kindByEnding(name);
    // TrenchBroom and GoldSrc take a sprite wherever they take a model.
    return found === kind || (found === 'picture' && kind === 'model');
  };
  const entries =
    assets?.list(written.toLowerCase().startsWith(folder) ? written : folder + written) ?? [];
  return entries
    .filter(([name]) => !name.startsWith('.') && !name.includes('"'))
    .flatMap(([name, entryKind]): Suggestion | never[] => {
      if (entryKind === 'folder')
        return { label: `${name}/`, kind: Kind.Folder, rank: 1, leadsOn: true };
      // The editor finds Source 2's compiled file by the name of its source.
      return suits(name) ? { label: name.replace(/_c$/, ''), kind: Kind.File } : [];
    })
    .slice(0, MAX_SUGGESTIONS);
}

/** The model whose frame is being written. The text is searched, since a half-typed map has no tree. */
function modelAtFrame(cursor: Cursor, call: Call): string | undefined {
  const { item, at } = cursor;
  if (call.helper === 'sequence')
    return assetReferences(item).find(({ kind }) => kind === 'model')?.text;
  const before = item.text.slice(Math.max(0, at - REACH), at);
  if (!MODEL_HELPERS.has(call.helper) || !AT_FRAME.test(before)) return undefined;
  const [after = ''] = item.text.slice(at, at + REACH).split('}');
  return PATH_FIELD.exec(before.slice(before.lastIndexOf('{')) + after)?.[1];
}

export function frameNumbers(cursor: Cursor, call: Call): Suggestion[] {
  const { assets } = cursor.workspace.games.of(cursor.entry.path);
  // A number that is being typed is meant as it stands.
  const model = assets && !isNumber(typedWord(cursor)) ? modelAtFrame(cursor, call) : undefined;
  const path =
    model === undefined ? undefined : assets?.locate(model, 'model', cursor.load.dialect);
  const summary = path === undefined ? undefined : assets?.summarize(path);
  if (!summary || summary instanceof BadFile) return [];
  return summary.frames.flatMap((name, index) =>
    name
      ? {
          label: name,
          text: String(index),
          detail: `frame ${index}`,
          kind: Kind.EnumMember,
          rank: index,
        }
      : [],
  );
}
