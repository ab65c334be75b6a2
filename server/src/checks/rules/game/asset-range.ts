/** A skin or a frame that the model does not have. */
import { assetReferences, type Constant } from '../../../appearance/asset-references';
import { quoted } from '../../../base/excerpts';
import type { Finding, Rule } from '../../rule';

function checkNumber(
  at: Constant,
  what: 'skin' | 'frame',
  count: number,
  path: string,
): Finding | undefined {
  if (Math.trunc(at.value) < count) return undefined;
  const range = count === 1 ? `only the ${what} 0` : `the ${what}s 0 to ${count - 1}`;
  return {
    at,
    severity: 'warning',
    message: `${quoted(path)} has no ${what} ${at.value}. It has ${range}.`,
  };
}

const example = (frame: number): string =>
  `@PointClass model({ "path": "sail.obj", "frame": ${frame} }) = misc_sail []\n//- sail.obj\nv 0 0 0\nv 8 0 0\nv 0 8 0\nf 1 2 3`;

export const assetRange: Rule = {
  code: 'asset-range',
  severity: 'warning',
  summary:
    'A model is given a constant skin or frame that it does not have. Both count from 0. TrenchBroom then draws the first skin, or no model at all. This rule needs the setting `game.assets`.',
  example: { target: 'trenchbroom', game: { assets: ['.'] }, wrong: example(2), right: example(0) },
  checkGame({ item }, { load, game: { assets } }, report) {
    if (!assets) return;
    for (const { text, kind, skins, frames } of assetReferences(item)) {
      const path =
        skins.length + frames.length > 0 ? assets.locate(text, kind, load.dialect) : undefined;
      const summary = path === undefined ? undefined : assets.ifRead(path).summary;
      if (path === undefined || !summary) continue;
      const findings = [
        ...skins.map((skin) => checkNumber(skin, 'skin', summary.skins ?? Infinity, path)),
        ...frames.map((frame) =>
          checkNumber(
            frame,
            'frame',
            summary.hasUnseenFrames ? Infinity : summary.frames.length,
            path,
          ),
        ),
      ];
      for (const finding of findings) if (finding) report(finding);
    }
  },
};
