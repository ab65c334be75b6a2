/** One class in the browser: its picture, its name, and a mark if something looks wrong. */
import type { GalleryClass, Mark } from '../../../../../server/src/protocol/gallery';
import { boxDrawing, USUAL_BOX } from '../box';
import { breakable, html } from '../dom';
import type { Searched } from './search';
import { copyOf, type Thumbnails } from './thumbnails';

export class Tile implements Searched {
  readonly element: HTMLButtonElement;
  mark: Mark | undefined;
  private readonly picture = html('span', { class: 'picture' });
  private readonly label = html('span', { class: 'mark' });

  constructor(
    public shown: GalleryClass,
    private readonly thumbnails: Thumbnails,
  ) {
    const { name } = shown;
    this.element = html(
      'button',
      { type: 'button', class: 'tile', 'data-name': name },
      this.picture,
      this.label,
      html('span', { class: 'name' }, ...breakable(name)),
    );
    this.setMark(undefined);
  }

  get name(): string {
    return this.shown.name;
  }

  get details(): string {
    return [this.shown.path, this.shown.description, this.mark?.label].join(' ');
  }

  /** For what reading the asset has shown. A mark that the class came with stays. */
  setMark(mark: Mark | undefined): void {
    const { name, description, path } = this.shown;
    this.mark = this.shown.mark ?? mark;
    this.label.textContent = this.mark?.label ?? '';
    this.element.classList.toggle('marked', this.mark !== undefined);
    this.element.title = [name, this.mark?.reason ?? path, description].filter(Boolean).join('\n');
  }

  private plainPicture(): Element {
    const { isBrush, box, color } = this.shown;
    if (isBrush) return html('span', { class: 'brush dim' }, 'Brush');
    return boxDrawing(box ?? { ...USUAL_BOX, offset: [], dimensions: 'the usual 16', color });
  }

  private readonly receive = (picture: HTMLCanvasElement | undefined): void => {
    this.picture.replaceChildren(picture ? copyOf(picture) : this.plainPicture());
  };

  /** A tile has a picture only while it is in view. */
  setInView(isInView: boolean): void {
    const { asset, box } = this.shown;
    if (!isInView) {
      this.thumbnails.cancel(this.receive);
      this.picture.replaceChildren();
    } else if (asset) this.thumbnails.want({ asset, box }, this.receive);
    else this.receive(undefined);
  }
}
