/** The interface through which the engine reads the disk. */

export interface Encoding {
  readonly name: 'UTF-8' | 'UTF-16 LE' | 'UTF-16 BE' | 'Windows-1252';
  /** The file starts with a byte-order mark. */
  readonly marked: boolean;
}

export type ReadResult =
  | { readonly text: string; readonly encoding: Encoding; readonly problem?: undefined }
  | {
      readonly text?: undefined;
      /** Completes a sentence that starts with the file's name. */
      readonly problem: string;
    };

export type BytesResult =
  /** `size` is that of the whole file. */
  | { readonly bytes: Uint8Array; readonly size: number; readonly problem?: undefined }
  | { readonly bytes?: undefined; readonly problem: string };

export type EntryKind = 'file' | 'folder';

/** All that the core knows of the disk. */
export interface Host {
  read(path: string): ReadResult;
  /** A part of a file, or less where the file ends. The caller keeps the length within reason. */
  readBytes(path: string, start: number, length: number): BytesResult;
  /** Empty for a folder that cannot be listed. What is not a folder counts as a file. */
  list(folder: string): ReadonlyMap<string, EntryKind>;
  /** What the system finds at a path. On Windows and macOS, that is in any letter case. */
  kindOf(path: string): EntryKind | undefined;
  /** Whether the path is off limits, because the workspace is not trusted. */
  forbids(path: string): boolean;
  /** The path with its symbolic links followed. */
  realPath(path: string): string;
}
