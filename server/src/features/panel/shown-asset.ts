/** Finds the file that an entity shows, and how it shows it. */
import type { KeyReader } from '../../appearance/evaluate';
import { scaleInGame, type ShownModel } from '../../appearance/shown-model';
import { anglesOf } from '../../appearance/turning';
import { quoted } from '../../base/excerpts';
import { MODEL_HELPERS } from '../../dialects/helpers';
import { REVERSES_PITCH } from '../../dialects/looks';
import { pathsFor } from '../../game/assets/asset-names';
import { BadFile } from '../../game/bytes';
import type { Workspace } from '../../game/workspace';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import type { EntityModel } from '../../protocol/entity';

/** Nothing, if an FGD's assets are linked and read. */
export function whyNoAssets(
  workspace: Workspace,
  path: string,
): Pick<EntityModel, 'unshown' | 'needsAssets'> | undefined {
  const { assets, problems } = workspace.games.of(path);
  if (assets) return undefined;
  if (workspace.configs.settingsFor(path).assets.length === 0)
    return { unshown: "Link the game's assets to see it.", needsAssets: true };
  const problem = problems.find(({ part }) => part === 'assets');
  return { unshown: problem?.message ?? "The game's assets are not read yet." };
}

/** The asset for a model in an FGD's game, or why there is none. */
export function assetOf(
  workspace: Workspace,
  fgd: string,
  resolved: ResolvedClass,
  { helper, model }: ShownModel,
  read: KeyReader,
): Pick<EntityModel, 'asset' | 'unshown' | 'needsAssets' | 'isMissing'> {
  if (!model) return {};
  const { assets } = workspace.games.of(fgd);
  if (!assets) return whyNoAssets(workspace, fgd) ?? {};
  const helperName = helper.node.name.text.toLowerCase();
  const kind = MODEL_HELPERS.get(helperName) ?? 'model';
  const path = assets.locate(model.path, kind, resolved.dialect);
  if (path === undefined) {
    const [wanted = model.path] = pathsFor(model.path, kind, resolved.dialect);
    return { unshown: `${quoted(wanted)} was not found in the game's assets.`, isMissing: true };
  }
  const scale = scaleInGame(model, assets.config?.scale, read);
  const [pitch, yaw, roll] = anglesOf(resolved, read, () => {
    const summary = assets.summarize(path);
    return summary instanceof BadFile ? undefined : summary.format;
  });
  const { skin, frame, body, frameName, tint } = model;
  const angles = [helperName === REVERSES_PITCH ? 0 - pitch : pitch, yaw, roll];
  const isIcon = helperName === 'iconsprite';
  return { asset: { path, skin, frame, body, frameName, scale, angles, tint, isIcon } };
}
