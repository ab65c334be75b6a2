/** glTF and GLB. The panel loads them with three.js, so every file that they name is put into the text. */
import { checkByteCount } from '../../../binary-file';
import { Bytes, damaged, entryOf, Unsupported } from '../../../bytes';
import { dataUrlOf, imageUrlOf } from '../../images/data-url';
import { readImage } from '../../images/read-image';
import { listIn, numberIn, objectOf, type Json } from '../../json';
import type { Companions } from '../companions';
import { checkFrameCount, UNNAMED_FRAME, type ModelFile } from '../model';
import { measureGltf, referredTo } from './gltf-scene';

const VERSION = 2;
const [JSON_START, CHUNK_HEADER_SIZE] = [20, 8];
const NEEDS_DECODER = /draco|meshopt|basisu/i;
/** The loader leaves out a texture that it cannot decode. */
const NO_PICTURE = 'data:,';

const unknownVersion = (): Unsupported =>
  new Unsupported('is a glTF of a version that is not supported');

function parseJson(text: string): Json {
  try {
    return objectOf(JSON.parse(text));
  } catch {
    throw damaged();
  }
}

/** Some programs do not escape a percent sign in a file's name. */
function unescaped(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

function bytesAt(uri: unknown, files: Companions): Bytes {
  if (typeof uri !== 'string') throw damaged();
  if (!uri.startsWith('data:')) return files.use([files.beside(unescaped(uri))], (file) => file);
  let decoded: string;
  try {
    decoded = atob(uri.slice(uri.indexOf(',') + 1));
  } catch {
    throw damaged();
  }
  return new Bytes(new Uint8Array(decoded.length).map((_, at) => decoded.charCodeAt(at)));
}

function selfContained(document: Json, binary: Bytes | undefined, files: Companions): string {
  let size = 0;
  const buffers = listIn(document.buffers)
    .map(objectOf)
    .map(({ uri }) => {
      const buffer = uri === undefined && binary ? binary : bytesAt(uri, files);
      checkByteCount((size += buffer.size + 1));
      return buffer;
    });
  const viewOf = (index: unknown): Bytes => {
    const { buffer, byteOffset, byteLength } = referredTo(document, 'bufferViews', index);
    const view = new Bytes(
      entryOf(buffers, numberIn(buffer)).slice(numberIn(byteOffset), numberIn(byteLength)),
    );
    checkByteCount((size += view.size));
    return view;
  };
  const images = listIn(document.images)
    .map(objectOf)
    .map(({ uri, bufferView }) => {
      const { image } = files.material(() => ({
        image: readImage(
          bufferView === undefined ? bytesAt(uri, files) : viewOf(bufferView),
          typeof uri === 'string' ? uri : '',
        ),
      }));
      return { uri: image ? imageUrlOf(image) : NO_PICTURE };
    });
  const whole = {
    ...document,
    scene: 0,
    scenes: [referredTo(document, 'scenes', document.scene ?? 0)],
    buffers: buffers.map(({ data }) => ({
      byteLength: data.length,
      uri: dataUrlOf('application/octet-stream', data),
    })),
    images,
  };
  try {
    return JSON.stringify(whole);
  } catch {
    // It is nested too deeply.
    throw damaged();
  }
}

function partsOf(file: Bytes): { json: Bytes; binary?: Bytes } {
  if (!file.startsWith('glTF')) {
    if (!/^\s*\{/.test(file.name(0))) throw new Unsupported('is not a glTF');
    return { json: file };
  }
  if (file.u32(4) !== VERSION) throw unknownVersion();
  const json = new Bytes(file.slice(JSON_START, file.u32(12)));
  const second = JSON_START + json.size;
  if (!file.startsWith('BIN\0', second + 4)) return { json };
  return { json, binary: new Bytes(file.slice(second + CHUNK_HEADER_SIZE, file.u32(second))) };
}

export function readGltf(file: Bytes): ModelFile {
  const { json, binary } = partsOf(file);
  // Some programs pad the text with zeros, and not with spaces.
  const document = parseJson(json.name(0, json.size));
  const { version } = objectOf(document.asset);
  if (Math.trunc(Number(version ?? VERSION)) !== VERSION) throw unknownVersion();
  if (
    listIn(document.extensionsRequired).some(
      (name) => typeof name === 'string' && NEEDS_DECODER.test(name),
    )
  )
    throw new Unsupported('is packed in a way that is not supported');
  const frames = listIn(document.animations)
    .map(objectOf)
    .map(({ name }) => (typeof name === 'string' ? name : ''));
  checkFrameCount(Math.max(1, frames.length));
  return {
    format: 'glTF',
    frames: frames.length > 0 ? frames : UNNAMED_FRAME,
    draw: (_pose, files) => ({
      bounds: measureGltf(document),
      shape: {
        kind: 'gltf',
        text: files.wantsTextures ? selfContained(document, binary, files) : '',
      },
    }),
  };
}
