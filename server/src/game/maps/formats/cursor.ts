/** Goes through a binary map from front to back. It holds one piece at a time, however large the file is. */
import type { BinaryFile } from '../../binary-file';
import { damaged, type Bytes, type Vector } from '../../bytes';

const PIECE_SIZE = 2 ** 20;

export class Cursor {
  private at = 0;
  private piece: Bytes;
  private pieceStart = 0;

  constructor(
    private readonly file: BinaryFile,
    private readonly decode: (bytes: Uint8Array) => string,
  ) {
    this.piece = file.head;
  }

  get isAtEnd(): boolean {
    return this.at === this.file.size;
  }

  skip(length: number): void {
    if (length < 0 || this.at + length > this.file.size) throw damaged();
    this.at += length;
  }

  /** Moves past some bytes, and gives their offset in the piece, which may be a new one by then. */
  private take(length: number): number {
    const start = this.at;
    this.skip(length);
    if (this.at > this.pieceStart + this.piece.size) {
      this.piece = this.file.part(start, Math.min(PIECE_SIZE, this.file.size - start));
      this.pieceStart = start;
    }
    return start - this.pieceStart;
  }

  u8(): number {
    const at = this.take(1);
    return this.piece.u8(at);
  }

  i32(): number {
    const at = this.take(4);
    return this.piece.i32(at);
  }

  vector(): Vector {
    const at = this.take(12);
    return this.piece.vector(at);
  }

  /** How many of something follow. Nothing is set aside for them: a false count runs into the file's end. */
  count(): number {
    const count = this.i32();
    if (count < 0) throw damaged();
    return count;
  }

  /** Text that ends at a zero byte, or where its room ends. */
  text(room: number): string {
    const at = this.take(room);
    return this.decode(this.piece.slice(at, this.piece.nameLength(at, room)));
  }
}
