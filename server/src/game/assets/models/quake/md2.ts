/** Quake 2's MD2. The loader of three.js is not used, because it reads no skins and checks no counts. */
import { damaged, entryOf, type Bytes, type Vector } from '../../../bytes';
import type { Companions } from '../companions';
import { checkTriangleCount, Meshes, unpackVertex, type Corner } from '../meshes';
import { checkFrameCount, type Drawing, type ModelFile, type Pose } from '../model';

const FRAME_HEADER_SIZE = 40;
const COMMAND_CORNER_SIZE = 12;

/** The shape is stored a second time, as strips and fans. Some files have only these. */
function* commandPolygons(file: Bytes): Generator<number[]> {
  const end = file.i32(60) + file.i32(36) * 4;
  for (let at = file.i32(60); at < end && file.i32(at) !== 0;) {
    const isFan = file.i32(at) < 0;
    const corners = file.rows(at + 4, Math.abs(file.i32(at)), COMMAND_CORNER_SIZE);
    at += 4 + corners.length * COMMAND_CORNER_SIZE;
    if (isFan) yield corners;
    else {
      for (let first = 0; first + 3 <= corners.length; first++) {
        const triangle = corners.slice(first, first + 3);
        // Every other triangle of a strip goes round the other way.
        yield first % 2 === 0 ? triangle : triangle.reverse();
      }
    }
  }
}

export function readMd2(file: Bytes): ModelFile {
  const [width, height, frameSize, vertexCount] = [
    file.i32(8),
    file.i32(12),
    file.i32(16),
    file.i32(24),
  ];
  checkFrameCount(file.i32(40));
  checkTriangleCount(file.i32(32));
  if (vertexCount < 0 || frameSize < FRAME_HEADER_SIZE + vertexCount * 4) throw damaged();
  const skins = file.rows(file.i32(44), file.i32(20), 64);
  const skinPoints = file.rows(file.i32(48), file.i32(28), 4);
  const triangles = file.rows(file.i32(52), file.i32(32), 12);
  const frames = file.rows(file.i32(56), file.i32(40), frameSize);

  function draw(pose: Pose, files: Companions): Drawing {
    const skin = skins[pose.skin];
    const meshes = new Meshes(() =>
      files.picture(skin === undefined ? files.beside('skin.pcx') : file.name(skin, 64)),
    );
    const frame = entryOf(frames, pose.frame);
    const vertices = file.rows(frame + FRAME_HEADER_SIZE, vertexCount, 4);
    const positionOf = (vertex: number): Vector =>
      unpackVertex(file, entryOf(vertices, vertex), frame);
    for (const triangle of triangles) {
      const corners = [0, 2, 4].map((field): Corner => {
        const position = positionOf(file.u16(triangle + field));
        const point = entryOf(skinPoints, file.u16(triangle + 6 + field));
        return [...position, file.i16(point) / width, file.i16(point + 2) / height];
      });
      meshes.add(0, corners);
    }
    for (const polygon of triangles.length > 0 ? [] : commandPolygons(file)) {
      const corners = polygon.map((at): Corner => [
        ...positionOf(file.i32(at + 8)),
        file.f32(at),
        file.f32(at + 4),
      ]);
      meshes.add(0, corners);
    }
    return meshes.drawing();
  }

  return {
    format: 'Quake 2 MD2',
    skins: Math.max(1, skins.length),
    frames: frames.map((frame) => file.name(frame + 24, 16)),
    draw,
  };
}
