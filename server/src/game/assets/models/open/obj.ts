/** Wavefront OBJ. The panel loads it with three.js; here it is measured, and its materials are found. */
import { Unsupported, type Bytes, type Vector } from '../../../bytes';
import type { Companions } from '../companions';
import type { Material } from '../material';
import { checkTriangleCount } from '../meshes';
import {
  boundsOf,
  fromYUp,
  UNNAMED_FRAME,
  type Drawing,
  type ModelFile,
  type Pose,
} from '../model';

const LARGEST_OBJ = 16 * 2 ** 20;
const STATEMENT = /^[ \t]*(\w+)[ \t]+(\S.*)/gm;
const CONTINUED_LINE = /\\\r?\n/g;
const MAX_LIBRARIES = 16;

function* statementsOf(text: string): Generator<readonly [keyword: string, rest: string]> {
  for (const [, keyword = '', rest = ''] of text.replace(CONTINUED_LINE, ' ').matchAll(STATEMENT))
    yield [keyword, rest.trimEnd()];
}

function vectorOf(text: string): Vector {
  const [x = NaN, y = NaN, z = NaN] = text.split(/\s+/, 3).map(parseFloat);
  return [x, y, z];
}

/** One number stands for a grey. A colour that is given by a word, such as `spectral`, is not read. */
function colorOf(text: string): Vector | undefined {
  const [red, green, blue] = vectorOf(text);
  if (Number.isNaN(red)) return undefined;
  return Number.isNaN(green + blue) ? [red, red, red] : [red, green, blue];
}

function readMtl(file: Bytes, files: Companions): Map<string, Material> {
  const materials = new Map<string, Material>();
  let name = '';
  for (const [keyword, rest] of statementsOf(file.text())) {
    if (keyword === 'newmtl') name = rest;
    else if (keyword === 'Kd')
      materials.set(name, { ...materials.get(name), color: colorOf(rest) });
    else if (keyword === 'map_Kd') {
      // Options come before the file's name.
      const written = rest.startsWith('-') ? rest.slice(rest.lastIndexOf(' ') + 1) : rest;
      materials.set(name, { ...materials.get(name), ...files.picture(written), blend: 'alpha' });
    }
  }
  return materials;
}

export function readObj(file: Bytes): ModelFile {
  if (file.size > LARGEST_OBJ)
    throw new Unsupported(`is over the limit of ${LARGEST_OBJ / 2 ** 20} MB for an OBJ`);

  function draw(_pose: Pose, files: Companions): Drawing {
    const text = file.text();
    const positions: number[] = [];
    const libraries: string[] = [];
    let triangleCount = 0;
    for (const [keyword, rest] of statementsOf(text)) {
      if (keyword === 'v') positions.push(...fromYUp(vectorOf(rest)));
      else if (keyword === 'mtllib') libraries.push(rest);
      else if (keyword === 'f')
        checkTriangleCount((triangleCount += Math.max(1, rest.split(/\s+/).length - 2)));
    }
    const materials = new Map<string, Material>();
    for (const library of files.wantsTextures ? libraries.slice(0, MAX_LIBRARIES) : []) {
      const read = files.noting(() =>
        files.use([files.beside(library), library], (mtl) => readMtl(mtl, files)),
      );
      for (const [name, material] of read ?? []) materials.set(name, material);
    }
    return { shape: { kind: 'obj', text, materials }, bounds: boundsOf([positions]) };
  }

  return { format: 'OBJ', frames: UNNAMED_FRAME, draw };
}
