/** Unpacks a lump of a Source map. It is an LZMA stream behind a header of Valve's own. */
import { decompress } from 'lzma1';
import { Bytes, damaged, joined, Unsupported } from '../../bytes';

const HEADER_SIZE = 17;
const MAX_MEGABYTES = 16;
/** LZMA cannot pack anything more tightly. */
const MAX_RATIO = 8000;
/** One byte holds the stream's parameters. The library takes a larger one as negative, and sizes its tables by that. */
const MAX_PARAMETERS = 0x7f;

/** The header of an `.lzma` file. The library sets a whole window aside, so that is no larger than the result. */
function standardHeader(parameters: number, size: number): Uint8Array {
  const header = new DataView(new ArrayBuffer(13));
  header.setUint8(0, parameters);
  header.setUint32(1, size, true);
  header.setUint32(5, size, true);
  return new Uint8Array(header.buffer);
}

function decompressed(stream: Uint8Array): Uint8Array {
  try {
    return decompress(stream);
  } catch {
    throw damaged();
  }
}

export function unpackLump(lump: Bytes): Bytes {
  const [size, packedSize, parameters] = [lump.u32(4), lump.u32(8), lump.u8(12)];
  const packed = lump.slice(HEADER_SIZE, packedSize);
  if (size === 0 || size > packedSize * MAX_RATIO) throw damaged();
  if (size > MAX_MEGABYTES * 2 ** 20)
    throw new Unsupported(`has compressed entities over the limit of ${MAX_MEGABYTES} MB`);
  if (parameters > MAX_PARAMETERS)
    throw new Unsupported('has entities that are compressed in a way that is not supported');
  const unpacked = new Bytes(decompressed(joined([standardHeader(parameters, size), packed])));
  return new Bytes(unpacked.slice(0, size));
}
