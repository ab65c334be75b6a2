/** Quake's MDL. Of a group of frames or of skins, the first stands for all, as in TrenchBroom. */
import { entryOf, type Bytes } from '../../../bytes';
import { checkImageSize, fromPalette, lastIsHole } from '../../images/image';
import type { Companions } from '../companions';
import { checkTriangleCount, Meshes, unpackVertex, type Corner } from '../meshes';
import { checkFrameCount, type Drawing, type ModelFile, type Pose } from '../model';

const HEADER_SIZE = 84;
const FRAME_HEADER_SIZE = 24;
const HAS_HOLES = 1 << 14;

/** Where the first member of each group starts, and where the last group ends. */
function readGroups(
  file: Bytes,
  start: number,
  count: number,
  memberSize: number,
  groupHeaderSize: number,
): { firsts: number[]; end: number } {
  const firsts: number[] = [];
  let end = start;
  while (firsts.length < count) {
    const isGroup = file.i32(end) !== 0;
    const members = isGroup ? file.i32(end + 4) : 1;
    // Each member of a group has a duration.
    const first = end + 4 + (isGroup ? groupHeaderSize + members * 4 : 0);
    end = first + file.slice(first, members * memberSize).length;
    firsts.push(first);
  }
  return { firsts, end };
}

export function readQuakeMdl(file: Bytes): ModelFile {
  const size = { width: file.i32(52), height: file.i32(56) };
  // Later engines take a model whose skins are all in other files.
  const hasSkins = file.i32(48) !== 0;
  if (hasSkins) checkImageSize(size.width, size.height);
  const [vertexCount, triangleCount] = [file.i32(60), file.i32(64)];
  checkTriangleCount(triangleCount);
  checkFrameCount(file.i32(68));
  if (hasSkins) checkFrameCount(file.i32(48));
  const skins = readGroups(file, HEADER_SIZE, file.i32(48), size.width * size.height, 4);
  const skinPoints = file.rows(skins.end, vertexCount, 12);
  const trianglesStart = skins.end + vertexCount * 12;
  const triangles = file.rows(trianglesStart, triangleCount, 16);
  const frames = readGroups(
    file,
    trianglesStart + triangleCount * 16,
    file.i32(68),
    FRAME_HEADER_SIZE + vertexCount * 4,
    12,
  ).firsts;

  function draw({ skin, frame }: Pose, files: Companions): Drawing {
    const meshes = new Meshes(() =>
      files.material(() => {
        if (!hasSkins) return {};
        const indices = file.slice(entryOf(skins.firsts, skin), size.width * size.height);
        const hasHoles = (file.i32(76) & HAS_HOLES) !== 0;
        return {
          image: fromPalette(indices, size, files.palette(), hasHoles ? lastIsHole : undefined),
          blend: hasHoles ? 'alpha' : undefined,
        };
      }),
    );
    const [width, height] = hasSkins ? [size.width, size.height] : [1, 1];
    const vertices = entryOf(frames, frame) + FRAME_HEADER_SIZE;
    for (const triangle of triangles) {
      const corners = [4, 8, 12].map((field): Corner => {
        const vertex = file.i32(triangle + field);
        const point = entryOf(skinPoints, vertex);
        // The back of the model is on the right half of the skin, and shares the points of the seam.
        const isBackOfSeam = file.i32(point) !== 0 && file.i32(triangle) === 0;
        const u = (file.i32(point + 4) + 0.5) / width + (isBackOfSeam ? 0.5 : 0);
        return [
          ...unpackVertex(file, vertices + vertex * 4, 8),
          u,
          (file.i32(point + 8) + 0.5) / height,
        ];
      });
      meshes.add(0, corners);
    }
    return meshes.drawing();
  }

  return {
    format: 'Quake MDL',
    skins: hasSkins ? skins.firsts.length : undefined,
    frames: frames.map((frame) => file.name(frame + 8, 16)),
    draw,
  };
}
