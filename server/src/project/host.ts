/** The interface through which the engine reads the disk. */

/** A decoder gives this for bytes that it cannot read, and an editor saves it in their place. */
export const REPLACEMENT = '\ufffd';

/** An encoding that is not Unicode. */
export interface CodePage {
  readonly name: string;
  decode(bytes: Uint8Array): string;
  /** Nothing, if it lacks a character of the text. */
  encode(text: string): Uint8Array | undefined;
}

/** What a label such as `shift_jis` stands for. A label of Unicode has no code page. */
export interface NamedEncoding {
  readonly codePage?: CodePage;
  /** Completes a sentence that starts with the label. */
  readonly problem?: string;
}

/** The characters of a UTF-8 file that are single bytes of a code page. */
export interface Strays {
  /** The whole saved text. */
  readonly text: string;
  readonly offsets: readonly number[];
}

export interface Encoding {
  /** `UTF-8`, `UTF-16 LE`, `UTF-16 BE`, or the name of the code page. */
  readonly name: string;
  /** The file starts with a byte-order mark. */
  readonly marked: boolean;
  readonly codePage?: CodePage;
  /** The saved bytes, if the code page would write the same text with other ones. */
  readonly irregularBytes?: Uint8Array;
  readonly strays?: Strays;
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

/** A folder's entries. What is not a folder counts as a file. */
export interface Listing extends ReadonlyMap<string, EntryKind> {
  /** Why a folder that is there cannot be listed. Completes a sentence that starts with its name. */
  readonly problem?: string | undefined;
}

export const failedListing = (problem: string): Listing =>
  Object.assign(new Map<string, EntryKind>(), { problem });

/** All that the core knows of the disk. */
export interface Host {
  /** What `~` stands for. */
  readonly homeFolder: string;
  /** The code page is for a file that is not Unicode. */
  read(path: string, codePage?: CodePage): ReadResult;
  encodingNamed(label: string): NamedEncoding;
  /** A part of a file, or less where the file ends. The caller keeps the length within reason. */
  readBytes(path: string, start: number, length: number): BytesResult;
  /** Empty for a folder that is not there, or that cannot be listed. */
  list(folder: string): Listing;
  /** What the system finds at a path. On Windows and macOS, that is in any letter case. */
  kindOf(path: string): EntryKind | undefined;
  /** Whether the path is off limits, because the workspace is not trusted. */
  forbids(path: string): boolean;
  /** The path with its symbolic links followed. */
  realPath(path: string): string;
  /** For a host that reports changes: nothing that was read of these files is kept any more. */
  unwatch?(paths: readonly string[]): void;
}
