/** Source's VMT: a material, which names the VTF that it shows. */
import { readKeyValues } from '../../../../project/key-values';
import { Unsupported, type Bytes } from '../../../bytes';
import { readVtf } from '../../images/vtf';
import type { Companions } from '../companions';
import type { Material } from '../material';
import { spriteDrawing, UNNAMED_FRAME, type ModelFile } from '../model';

const LARGEST_VMT = 2 ** 16;
const MAX_PATCH_DEPTH = 4;

/** The top-level settings, with those of a patch laid over the material that it includes. */
function settingsOf(file: Bytes, files: Companions, depth = 0): Map<string, string> {
  if (file.size > LARGEST_VMT) throw new Unsupported('is too large for a material');
  const own = readKeyValues(file.text())
    .filter(({ path }) => path.length === 2 || path[0] === 'patch')
    .map(({ path, value }): [string, string] => [path.at(-1) ?? '', value]);
  const included = new Map(own).get('include');
  if (included === undefined || depth >= MAX_PATCH_DEPTH) return new Map(own);
  return new Map([
    ...files.use([included], (other) => settingsOf(other, files, depth + 1)),
    ...own,
  ]);
}

export function readVmt(
  file: Bytes,
  files: Companions,
): { material: Material; width: number; height: number } {
  const settings = settingsOf(file, files);
  const isOn = (name: string): boolean => Number(settings.get(name) ?? 0) !== 0;
  const texture = settings.get('$basetexture');
  if (texture === undefined) throw new Unsupported('names no $basetexture');
  const { pixels, width, height } = files.use(
    [`materials/${texture.replace(/\.(?:vtf|tga)$/i, '')}.vtf`],
    readVtf,
  );
  const hasAlpha = isOn('$translucent') || isOn('$alphatest');
  const blend = isOn('$additive') ? 'add' : hasAlpha ? 'alpha' : undefined;
  return { material: { image: pixels, blend, isOneSided: !isOn('$nocull') }, width, height };
}

export function readVmtSprite(file: Bytes): ModelFile {
  return {
    format: 'Source material',
    isSprite: true,
    frames: UNNAMED_FRAME,
    draw(_pose, files) {
      const { material, width, height } = readVmt(file, files);
      return spriteDrawing({ ...material, blend: material.blend ?? 'alpha' }, width, height);
    },
  };
}
