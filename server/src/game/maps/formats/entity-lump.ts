/** Finds the entity text in a compiled map. */
import type { BinaryFile } from '../../binary-file';
import { Bytes, damaged } from '../../bytes';
import { notAMap } from './entity-text';
import { unpackLump } from './packed-lump';

const QUAKE_SIGNATURES = ['\x1d\0\0\0', '\x1e\0\0\0', 'BSP2', '2PSB'];
const LATER_SIGNATURES = ['IBSP', 'VBSP', 'RBSP', 'QBSP', 'FBSP'];

/** Where the lump's offset and length may be. Blue Shift swaps two lumps, and Left 4 Dead 2 puts a version first. */
function placesIn(head: Bytes): number[] {
  if (QUAKE_SIGNATURES.some((signature) => head.startsWith(signature))) return [4, 12];
  if (LATER_SIGNATURES.some((signature) => head.startsWith(signature))) return [8, 12];
  throw notAMap();
}

/** Some bytes, which are read as they are needed. */
export interface TokenRange {
  readonly size: number;
  part(start: number, length: number): Bytes;
}

function unpacked(lump: Bytes): TokenRange {
  const text = unpackLump(lump);
  return { size: text.size, part: (start, length) => new Bytes(text.slice(start, length)) };
}

export function entityLumpOf(file: BinaryFile): TokenRange {
  for (const place of placesIn(file.head)) {
    const [start, length] = [file.head.i32(place), file.head.i32(place + 4)];
    if (start < 0 || length < 0 || start + length > file.size) continue;
    const first = file.part(start, Math.min(length, 16));
    if (first.startsWith('LZMA')) return unpacked(file.part(start, length));
    if (first.text().trimStart().startsWith('{'))
      return { size: length, part: (at, count) => file.part(start + at, count) };
  }
  throw damaged();
}
