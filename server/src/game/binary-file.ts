/** A file on the disk, of which only the parts that are needed are read. */
import type { Host } from '../project/host';
import { BadFile, Bytes, damaged, Unsupported } from './bytes';

export const MAX_BYTES = 64 * 2 ** 20;

export function checkByteCount(count: number): void {
  if (count > MAX_BYTES) throw new Unsupported(`is over the limit of ${MAX_BYTES / 2 ** 20} MB`);
}

export class BinaryFile {
  readonly size: number;
  /** Enough of its start to hold any header. */
  readonly head: Bytes;

  constructor(
    private readonly host: Host,
    readonly path: string,
  ) {
    const { bytes, size } = this.read(0, 64);
    this.head = new Bytes(bytes);
    this.size = size;
  }

  private read(start: number, length: number): { bytes: Uint8Array; size: number } {
    const result = this.host.readBytes(this.path, start, length);
    if (!result.bytes) throw new BadFile(result.problem);
    return result;
  }

  part(start: number, length: number): Bytes {
    if (start < 0 || length < 0 || start + length > this.size) throw damaged();
    checkByteCount(length);
    return new Bytes(this.read(start, length).bytes);
  }

  whole(): Bytes {
    return this.part(0, this.size);
  }
}
