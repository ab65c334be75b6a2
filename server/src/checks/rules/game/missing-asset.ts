/** A model, sprite or sound that is not among the game's files, or cannot be read. */
import { assetReferences, type AssetReference } from '../../../appearance/asset-references';
import { sentences } from '../../../base/english';
import { quoted } from '../../../base/excerpts';
import { lastName, withoutEnding } from '../../../game/assets/file-names';
import type { GameAssets } from '../../../game/assets/game-assets';
import { unreadNote } from '../../../game/unread';
import { correction, type Finding, type GameScope, type Rule } from '../../rule';
import { gameProblems } from './game-scope';
import { misspelledFile, nearestFile, nearestFolder } from './near-files';
import { folderOfAsset, ownedFolders } from './owned-folders';

/** The name as the FGD would write it. It keeps an ending that the editor replaces, or adds by itself. */
function respelled(written: string, path: string, file: string, assets: GameAssets): string {
  const name = lastName(written);
  const folder = written.slice(0, written.length - name.length);
  if (name.toLowerCase() === lastName(path).toLowerCase()) return folder + file;
  return (
    folder +
    withoutEnding(file) +
    (assets.names.kindByEnding(name) ? name.slice(withoutEnding(name).length) : '')
  );
}

/** The path with a typo in its folder put right, if the file is then found. */
function inNearFolder(
  { text, kind }: AssetReference,
  path: string,
  { load }: GameScope,
  assets: GameAssets,
): string | undefined {
  const [folder, written] = [
    folderOfAsset(path),
    text.slice(0, text.length - lastName(text).length),
  ];
  const near = nearestFolder(folder, ownedFolders(load, assets), assets);
  // The editor may put a folder of its own before the name.
  const meant = near && near.slice(Math.max(0, folder.length - written.length)) + lastName(text);
  return meant && assets.locate(meant, kind, load.dialect) !== undefined ? meant : undefined;
}

function checkMissing(
  reference: AssetReference,
  scope: GameScope,
  assets: GameAssets,
): Finding | undefined {
  const [path] = assets.names.pathsFor(reference.text, reference.kind, scope.load.dialect);
  if (path === undefined) return undefined;
  const isOwned = ownedFolders(scope.load, assets).has(folderOfAsset(path));
  const file = isOwned ? nearestFile(path, assets) : misspelledFile(path, assets);
  const meant =
    file === undefined
      ? inNearFolder(reference, path, scope, assets)
      : respelled(reference.text, path, file, assets);
  if (!isOwned && meant === undefined) return undefined;
  return {
    at: reference,
    severity: 'warning',
    message: sentences(
      `${quoted(path)} was not found in the game's assets.`,
      unreadNote(scope.game, 'assets'),
    ),
    ...correction(reference, meant),
  };
}

function checkReadable(
  reference: AssetReference,
  path: string,
  assets: GameAssets,
): Finding | undefined {
  const damage = reference.kind === 'sound' ? undefined : assets.ifRead(path).damage;
  if (damage === undefined) return undefined;
  return { at: reference, severity: 'warning', message: `${quoted(path)} ${damage}.` };
}

const example = (last: string): string => {
  const names = ['ding', 'dong', 'clang', 'toll'];
  const keys = [...names, last].map(
    (name, index) => `    noise${index}(sound) : "Sound" : "bell/${name}.wav"`,
  );
  const files = [...names, 'chime'].map((name) => `//- sound/bell/${name}.wav\n(a sound)`);
  return ['@PointClass = env_bell', '[', ...keys, ']', ...files].join('\n');
};

export const missingAsset: Rule = {
  code: 'missing-asset',
  severity: 'warning',
  summary:
    "A model, sprite or sound is not among the game's assets, or its file is damaged. The base game may not be linked, so a path is reported only in a folder where at least 3 of the FGD's paths, and 80% of them, are found. In any other folder, it is reported only if it is a plain misspelling of a file there, such as `soldeir.mdl` beside `soldier.mdl`, but not `wind3.wav` beside `wind2.wav`. This rule needs the setting `game.assets`.",
  example: { game: { assets: ['.'] }, wrong: example('chine'), right: example('chime') },
  checkFile: gameProblems('assets'),
  checkGame({ item }, scope, report) {
    const { assets } = scope.game;
    if (!assets) return;
    for (const reference of assetReferences(item)) {
      const path = assets.locate(reference.text, reference.kind, scope.load.dialect);
      const finding =
        path === undefined
          ? checkMissing(reference, scope, assets)
          : checkReadable(reference, path, assets);
      if (finding) report(finding);
    }
  },
};
