/** The other files that belong to a model, such as its textures. One drawing may use only so much of them. */
import { excerpt } from '../../../base/excerpts';
import { checkByteCount } from '../../binary-file';
import { attempt, BadFile, Unsupported, type Bytes } from '../../bytes';
import { lastName, withoutEnding } from '../file-names';
import { MAX_SIDE_LENGTH, PALETTE_SIZE } from '../images/image';
import { paletteOfPcx } from '../images/pcx';
import { IMAGE_ENDINGS, readImage } from '../images/read-image';
import type { Material } from './material';

/** The files of a game, by their path from its folder. */
export interface FileSource {
  has(path: string): boolean;
  read(path: string): Bytes;
  /** Where the game keeps the colours of its 8-bit pictures. */
  readonly palettePaths: readonly string[];
}

const MAX_PIXELS = 2 * MAX_SIDE_LENGTH ** 2;
const MAX_TEXTURES = 256;
const MAX_NOTES = 2;

export class Companions {
  /** Why something is drawn plainly, as whole sentences. */
  readonly notes = new Set<string>();
  /** The palette that was needed and not found. */
  missingPalette: string | undefined;
  private byteCount = 0;
  private pixelCount = 0;
  private textureCount = 0;

  /** Without `wantsTextures`, only what gives the shape is read. */
  constructor(
    private readonly source: FileSource,
    readonly path: string,
    readonly wantsTextures = true,
  ) {}

  beside(name: string, path = this.path): string {
    return path.slice(0, path.length - lastName(path).length) + name;
  }

  find(paths: readonly string[]): string | undefined {
    return paths.find((path) => this.source.has(path));
  }

  /** Reads the first of these that there is. What goes wrong is said of that file. */
  use<Value>(paths: readonly string[], read: (file: Bytes, path: string) => Value): Value {
    const path = this.find(paths);
    if (path === undefined)
      throw new Unsupported(`needs '${excerpt(paths[0] ?? '')}', which was not found`);
    const value = attempt(() => {
      checkByteCount(this.byteCount);
      const file = this.source.read(path);
      this.byteCount += file.size;
      return read(file, path);
    });
    if (!(value instanceof BadFile)) return value;
    throw new Unsupported(`needs '${excerpt(path)}', which ${value.message}`);
  }

  /** For what a model can be drawn without. What goes wrong becomes a note. */
  noting<Value>(read: () => Value): Value | undefined {
    const value = attempt(read);
    if (!(value instanceof BadFile)) return value;
    if (this.notes.size < MAX_NOTES) this.notes.add(`It ${value.message}.`);
    return undefined;
  }

  /** A material that cannot be made gives a plain one. */
  material(make: () => Material): Material {
    if (!this.wantsTextures) return {};
    const material = this.noting(() => {
      if (this.pixelCount > MAX_PIXELS || ++this.textureCount > MAX_TEXTURES)
        throw new Unsupported('has more textures than can be shown');
      return make();
    });
    this.pixelCount += (material?.image?.width ?? 0) * (material?.image?.height ?? 0);
    return material ?? {};
  }

  /** A game looks for a picture under other endings too, and an editor also looks beside the model. */
  picture(written: string): Material {
    const places = [written, this.beside(written), this.beside(lastName(written))];
    const paths = places.flatMap((path) => [
      path,
      ...IMAGE_ENDINGS.map((ending) => withoutEnding(path) + ending),
    ]);
    return this.material(() => ({ image: this.use(paths, readImage) }));
  }

  palette(): Uint8Array {
    const { palettePaths } = this.source;
    if (this.find(palettePaths) === undefined) {
      this.missingPalette = excerpt(palettePaths[0] ?? '');
      throw new Unsupported(`is grey, because the palette '${this.missingPalette}' was not found`);
    }
    return this.use(palettePaths, (file, path) =>
      /\.pcx$/i.test(path) ? paletteOfPcx(file) : file.slice(0, PALETTE_SIZE),
    );
  }
}
