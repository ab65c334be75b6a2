/** A BSP of Quake or GoldSrc that serves as a model, as Quake's ammunition boxes do. */
import { excerpt } from '../../../../base/excerpts';
import { entryOf, Unsupported, type Bytes, type Vector } from '../../../bytes';
import { fromPalette, lastIsHole, PALETTE_SIZE } from '../../images/image';
import type { Companions } from '../companions';
import type { Material } from '../material';
import { Meshes, type Corner } from '../meshes';
import { checkFrameCount, type Drawing, type ModelFile, type Pose } from '../model';

const GOLDSRC_VERSION = 30;
const LUMPS = {
  textures: 2,
  vertices: 3,
  mappings: 6,
  faces: 7,
  edges: 12,
  faceEdges: 13,
  models: 14,
};
/** A texture is stored at four sizes, each a quarter of the one before. */
const WITH_SMALLER_SIZES = 85 / 64;
const NO_TEXTURE = -1;
/** Hexen 2 has Quake's version, but four more hulls in each model. */
const [MODEL_SIZE, HEXEN2_MODEL_SIZE] = [64, 80];

const lumpStart = (file: Bytes, lump: number): number => file.i32(4 + lump * 8);

const lumpSize = (file: Bytes, lump: number): number => file.i32(8 + lump * 8);

const lumpRows = (file: Bytes, lump: number, rowSize: number): number[] =>
  file.rows(lumpStart(file, lump), Math.floor(lumpSize(file, lump) / rowSize), rowSize);

function materialOf(file: Bytes, texture: number, files: Companions): Material {
  const size = { width: file.i32(texture + 16), height: file.i32(texture + 20) };
  const name = file.name(texture, 16);
  if (file.i32(texture + 24) === 0)
    throw new Unsupported(`takes the texture '${excerpt(name)}' from a WAD, which is not read`);
  const start = texture + file.i32(texture + 24);
  const indices = file.slice(start, size.width * size.height);
  const palette =
    file.i32(0) === GOLDSRC_VERSION
      ? file.slice(start + Math.floor(indices.length * WITH_SMALLER_SIZES) + 2, PALETTE_SIZE)
      : files.palette();
  const hasHoles = name.startsWith('{');
  return {
    image: fromPalette(indices, size, palette, hasHoles ? lastIsHole : undefined),
    blend: hasHoles ? 'alpha' : undefined,
  };
}

/** Where each texture starts. One that the compiler did not find has no place. */
function texturesOf(file: Bytes): number[] {
  const start = lumpStart(file, LUMPS.textures);
  if (lumpSize(file, LUMPS.textures) === 0) return [];
  return file
    .rows(start + 4, file.i32(start), 4)
    .map((row) => (file.i32(row) < 0 ? NO_TEXTURE : start + file.i32(row)));
}

export function readBspModel(file: Bytes): ModelFile {
  const isHexen2 = lumpSize(file, LUMPS.models) % MODEL_SIZE !== 0;
  const modelSize = isHexen2 ? HEXEN2_MODEL_SIZE : MODEL_SIZE;
  const models = lumpRows(file, LUMPS.models, modelSize);
  checkFrameCount(models.length);

  function draw({ frame }: Pose, files: Companions): Drawing {
    const [vertices, mappings] = [
      lumpRows(file, LUMPS.vertices, 12),
      lumpRows(file, LUMPS.mappings, 40),
    ];
    const edges = lumpRows(file, LUMPS.edges, 4);
    const textures = texturesOf(file);
    const meshes = new Meshes((texture) =>
      texture === NO_TEXTURE ? {} : files.material(() => materialOf(file, texture, files)),
    );
    const modelEnd = entryOf(models, frame) + modelSize;
    for (const face of file.rows(
      lumpStart(file, LUMPS.faces) + file.i32(modelEnd - 8) * 20,
      file.i32(modelEnd - 4),
      20,
    )) {
      const mapping = entryOf(mappings, file.u16(face + 10));
      const texture = textures[file.i32(mapping + 32)] ?? NO_TEXTURE;
      const onTexture = ([x, y, z]: Vector, axis: number): number => {
        const [a, b, c] = file.vector(mapping + axis * 16);
        const side = texture === NO_TEXTURE ? 1 : file.i32(texture + 16 + axis * 4);
        return (a * x + b * y + c * z + file.f32(mapping + axis * 16 + 12)) / side;
      };
      const faceEdges = file.rows(
        lumpStart(file, LUMPS.faceEdges) + file.i32(face + 4) * 4,
        file.u16(face + 8),
        4,
      );
      const corners = faceEdges.map((row): Corner => {
        // A negative number walks the edge backwards.
        const edge = file.i32(row);
        const position = file.vector(
          entryOf(vertices, file.u16(entryOf(edges, Math.abs(edge)) + (edge < 0 ? 2 : 0))),
        );
        return [...position, onTexture(position, 0), onTexture(position, 1)];
      });
      meshes.add(texture, corners);
    }
    return meshes.drawing();
  }

  return { format: 'BSP model', skins: 1, frames: models.map(() => ''), draw };
}
