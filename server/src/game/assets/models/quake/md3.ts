/** Quake 3's MD3. A shader's name is taken as that of a picture; shader scripts are not read. */
import { damaged, entryOf, type Bytes } from '../../../bytes';
import type { Companions } from '../companions';
import { Meshes, type Corner } from '../meshes';
import { checkFrameCount, type Drawing, type ModelFile, type Pose } from '../model';

const SURFACE_HEADER_SIZE = 108;
const STEPS_IN_A_UNIT = 64;

function surfacesOf(file: Bytes): number[] {
  const count = file.rows(file.i32(100), file.i32(84), SURFACE_HEADER_SIZE).length;
  const surfaces: number[] = [];
  for (let at = file.i32(100); surfaces.length < count; at += file.i32(at + 104)) {
    if (!file.startsWith('IDP3', at)) throw damaged();
    file.slice(at, file.i32(at + 104));
    surfaces.push(at);
  }
  return surfaces;
}

export function readMd3(file: Bytes): ModelFile {
  checkFrameCount(file.i32(76));
  const frames = file.rows(file.i32(92), file.i32(76), 56);
  const surfaces = surfacesOf(file);
  const shaders = surfaces.map((surface) =>
    file.rows(surface + file.i32(surface + 92), file.i32(surface + 76), 68),
  );

  function draw({ skin, frame }: Pose, files: Companions): Drawing {
    const meshes = new Meshes((surface) => {
      const shader = shaders[surface]?.[skin] ?? shaders[surface]?.[0];
      const name = shader === undefined ? '' : file.name(shader, 64);
      return name === '' ? {} : files.picture(name);
    });
    surfaces.forEach((surface, index) => {
      const hasFrames = file.i32(surface + 72) > 0;
      if (!hasFrames) return;
      const count = file.i32(surface + 80);
      const points = file.rows(surface + file.i32(surface + 96), count, 8);
      const vertices = surface + file.i32(surface + 100) + frame * count * 8;
      for (const triangle of file.rows(
        surface + file.i32(surface + 88),
        file.i32(surface + 84),
        12,
      )) {
        const corners = [0, 4, 8].map((field): Corner => {
          const vertex = file.i32(triangle + field);
          const point = entryOf(points, vertex);
          const along = (axis: number): number =>
            file.i16(vertices + vertex * 8 + axis * 2) / STEPS_IN_A_UNIT;
          return [along(0), along(1), along(2), file.f32(point), file.f32(point + 4)];
        });
        meshes.add(index, corners);
      }
    });
    return meshes.drawing();
  }

  return {
    format: 'Quake 3 MD3',
    skins: shaders.reduce((most, { length }) => Math.max(most, length), 1),
    frames: frames.map((frame) => file.name(frame + 40, 16)),
    draw,
  };
}
