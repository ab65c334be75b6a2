/** Keeps the text and the tree of each file. */
import { SourceFile, type Splice } from '../syntax/source-file';
import type { Edit } from '../syntax/tree';
import { Disk } from './disk';
import type { CodePage, Encoding, Host, ReadResult } from './host';
import { MAX_FILE_BYTES, TOO_LARGE } from './limits';
import { insideAny, isAbsolute } from './paths';

interface Stored {
  readonly content: ReadResult;
  /** The one that was named when it was read. */
  readonly codePage: CodePage | undefined;
  file?: SourceFile;
}

/** The text and tree of each file. An open buffer wins over the disk. */
export class Files {
  readonly disk: Disk;
  private readonly stored = new Map<string, Stored>();
  private readonly buffers = new Map<string, SourceFile | undefined>();

  constructor(
    host: Host,
    private readonly codePageFor: (path: string) => CodePage | undefined,
  ) {
    this.disk = new Disk(host);
  }

  private read(path: string, codePage: CodePage | undefined): Stored {
    const content = isAbsolute(path)
      ? this.disk.host.read(path, codePage)
      : { problem: 'does not exist' };
    const stored = { content, codePage };
    this.stored.set(path, stored);
    return stored;
  }

  /** Only a file that is not Unicode needs its settings, and is read again when they change. */
  private fromDisk(path: string): Stored {
    const stored = this.stored.get(path) ?? this.read(path, undefined);
    const encoding = stored.content.text === undefined ? undefined : stored.content.encoding;
    if (!encoding?.codePage && !encoding?.strays) return stored;
    const codePage = this.codePageFor(path);
    return codePage === stored.codePage ? stored : this.read(path, codePage);
  }

  get(path: string): SourceFile | undefined {
    if (this.buffers.has(path)) return this.buffers.get(path);
    const stored = this.fromDisk(path);
    const { text } = stored.content;
    return text === undefined ? undefined : (stored.file ??= SourceFile.parse(text));
  }

  /** Why `get` gives nothing. */
  problemWith(path: string): string | undefined {
    if (this.buffers.has(path)) return this.buffers.get(path) ? undefined : TOO_LARGE;
    return this.fromDisk(path).content.problem;
  }

  /** The text of a file that is not an FGD, as it is saved. */
  savedText(path: string): string | undefined {
    return this.fromDisk(path).content.text;
  }

  /** The encoding that a byte-order mark in the saved file names. Editors hide it from us. */
  byteOrderMark(path: string): string | undefined {
    if (this.buffers.get(path)?.items[0]?.text.startsWith('\ufeff')) return 'UTF-8';
    const encoding = this.savedEncoding(path);
    // Other bytes after the mark of UTF-8 do not make it another mark.
    if (!encoding?.marked) return undefined;
    return encoding.codePage ? 'UTF-8' : encoding.name;
  }

  savedEncoding(path: string): Encoding | undefined {
    const { content } = this.fromDisk(path);
    return content.text === undefined ? undefined : content.encoding;
  }

  isOpen(path: string): boolean {
    return this.buffers.has(path);
  }

  openPaths(): string[] {
    return [...this.buffers.keys()];
  }

  open(path: string, text: string): void {
    const stored = this.stored.get(path);
    const parsed = stored?.content.text === text ? stored.file : undefined;
    this.buffers.set(
      path,
      text.length > MAX_FILE_BYTES ? undefined : (parsed ?? SourceFile.parse(text)),
    );
  }

  edit(path: string, edit: Edit): Splice | undefined {
    const result = this.buffers.get(path)?.edit(edit);
    if (result) this.buffers.set(path, result.file);
    return result?.splice;
  }

  close(path: string): void {
    this.buffers.delete(path);
  }

  /** Drops what was read at or under these paths. */
  forget(changed: readonly string[]): void {
    const isOutdated = insideAny(changed);
    for (const path of this.stored.keys()) if (isOutdated(path)) this.stored.delete(path);
    this.disk.forget(changed);
  }
}
