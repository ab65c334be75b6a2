/** A game's asset files, and what is in its models. */
import { NONE } from '../../base/lists';
import type { AssetKind, Dialect } from '../../dialects/dialect';
import type { EntryKind } from '../../project/host';
import type { PreviewPose } from '../../protocol/preview';
import { attempt, BadFile, Unsupported, type Bytes } from '../bytes';
import type { UnreadFile } from '../unread';
import { kindByEnding, pathsFor } from './asset-names';
import type { GameConfig } from './game-config';
import { Companions, type FileSource } from './models/companions';
import type { Drawing, ModelFile, Pose } from './models/model';
import { readModel } from './models/read-model';
import { gamePathOf } from './mounts';
import type { Store, StoredFile } from './stores';

const PALETTES = ['gfx/palette.lmp', 'pics/colormap.pcx'];

export type ModelSummary = Omit<ModelFile, 'draw'>;

export interface DrawnModel extends ModelSummary, Drawing {
  /** What was drawn. A number that the model does not have is replaced by 0. */
  readonly pose: Required<Pose>;
  readonly missingPalette: string | undefined;
  readonly notes: readonly string[];
}

function poseWithin(
  { skins = 1, bodies = 1, frames }: ModelSummary,
  wanted: PreviewPose,
): Required<Pose> {
  const { skin, frame, body = 0, frameName = '' } = wanted;
  const named = frames.findIndex(
    (name) => name !== '' && name.toLowerCase() === frameName.toLowerCase(),
  );
  return {
    skin: skin < skins ? skin : 0,
    frame: named >= 0 ? named : frame < frames.length ? frame : 0,
    body: body < bodies ? body : 0,
  };
}

export class GameAssets implements FileSource {
  /** The rules take these from here, so that a check with no game loads no reader. */
  readonly names = { kindByEnding, pathsFor };
  readonly palettePaths: readonly string[];
  readonly summaries = new Map<string, ModelSummary | BadFile>();
  private readonly found = new Map<string, StoredFile | undefined>();

  /** `wantSummary` has `summarize` called, at once or in the background. */
  constructor(
    private readonly stores: readonly Store[],
    readonly config: GameConfig | undefined,
    private readonly wantSummary: (path: string) => void,
    /** The archives that could not be read. */
    readonly unread: readonly UnreadFile[] = NONE,
  ) {
    this.palettePaths = [config?.palette ?? [], PALETTES].flat();
  }

  find(written: string): StoredFile | undefined {
    if (this.found.has(written)) return this.found.get(written);
    const path = gamePathOf(written);
    let file: StoredFile | undefined;
    for (const store of path ? this.stores : NONE) file ??= store.find(path ?? '');
    this.found.set(written, file);
    return file;
  }

  has(path: string): boolean {
    return this.find(path) !== undefined;
  }

  read(path: string): Bytes {
    const file = this.find(path);
    if (!file) throw new Unsupported('was not found');
    return file.read();
  }

  /** The file that a name in an FGD stands for. */
  locate(written: string, kind: AssetKind, dialect: Dialect): string | undefined {
    return pathsFor(written, kind, dialect).find((path) => this.has(path));
  }

  list(written: string): (readonly [name: string, kind: EntryKind])[] {
    const folder = gamePathOf(written);
    const entries =
      folder === undefined ? [] : this.stores.flatMap((store) => [...store.list(folder)]);
    return [...new Map(entries.map((entry) => [entry[0].toLowerCase(), entry])).values()];
  }

  /** Reads the model now, unless that has been done. */
  summarize(path: string): ModelSummary | BadFile {
    const summary =
      this.summaries.get(path) ??
      attempt(() => {
        const { format, isSprite, skins, frames, hasUnseenFrames } = readModel(
          this.read(path),
          new Companions(this, path, false),
        );
        return { format, isSprite, skins, frames, hasUnseenFrames };
      });
    this.summaries.set(path, summary);
    return summary;
  }

  /** For the checks, which must not wait: nothing until the model has been read. */
  ifRead(path: string): { readonly summary?: ModelSummary; readonly damage?: string } {
    if (!this.summaries.has(path)) this.wantSummary(path);
    const summary = this.summaries.get(path);
    if (summary === undefined || summary instanceof Unsupported) return {};
    return summary instanceof BadFile ? { damage: summary.message } : { summary };
  }

  draw(path: string, wanted: PreviewPose, wantsTextures = true): DrawnModel | BadFile {
    return attempt(() => {
      const files = new Companions(this, path, wantsTextures);
      const { draw, ...summary } = readModel(this.read(path), files);
      const pose = poseWithin(summary, wanted);
      const drawing = draw(pose, files);
      const { whyUnposed } = drawing;
      const unposed =
        whyUnposed === undefined ? [] : [`It could not be posed, because it ${whyUnposed}.`];
      const { notes, missingPalette } = files;
      return { ...summary, ...drawing, pose, notes: [...unposed, ...notes], missingPalette };
    });
  }
}
