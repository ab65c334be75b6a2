/** The entity browser: every class as a thumbnail, with a filter. */
import { countOf } from '../../../../../server/src/base/english';
import type { Gallery, GalleryClass } from '../../../../../server/src/protocol/gallery';
import type { PreviewResult } from '../../../../../server/src/protocol/preview';
import type { ToGallery } from '../../messages';
import { html, linkAssetsButton, MORE_ASSETS } from '../dom';
import type { Host } from '../host';
import { search } from './search';
import { Thumbnails } from './thumbnails';
import { Tile } from './tile';

interface Filter {
  readonly text: string;
  readonly isMarkedOnly: boolean;
  readonly scrolled: number;
}

const NO_WEBGL = 'WebGL is not available here, so only boxes are drawn.';

/** All but the place, which moves with every line that is typed above it. */
const lookOf = (shown: GalleryClass): string => JSON.stringify({ ...shown, location: undefined });

class GalleryPage {
  private readonly search = html('input', {
    type: 'search',
    id: 'filter',
    placeholder: 'Filter',
    'aria-label': 'Filter the classes',
  });
  private readonly markedOnly = html('input', { type: 'checkbox', id: 'marked-only' });
  private readonly count = html('span', { id: 'count', class: 'dim', role: 'status' });
  private readonly note = html('p', { id: 'note', class: 'dim' });
  private readonly grid = html('div', { id: 'tiles' });
  private tiles: Tile[] = [];
  /** Those that the filter lets through, the best first. */
  private matches: Tile[] = [];
  private readonly byElement = new WeakMap<Element, Tile>();
  private gallery: Gallery | null = null;
  /** The palette that a thumbnail was drawn without. */
  private missingPalette: string | undefined;
  private leftToReview = 0;
  private answerPreview: ((preview: PreviewResult | null) => void) | undefined;

  private readonly thumbnails = new Thumbnails(
    (asset) =>
      new Promise((resolve) => {
        this.answerPreview = resolve;
        this.host.postMessage({ kind: 'preview', asset });
      }),
  );

  private readonly inView = new IntersectionObserver((changes) => {
    for (const { target, isIntersecting } of changes)
      this.byElement.get(target)?.setInView(isIntersecting);
  });

  /** What the page showed before VS Code hid it. */
  private restored: Filter | undefined;

  constructor(private readonly host: Host) {
    this.restored = host.getState() as Filter | undefined;
    this.search.value = this.restored?.text ?? '';
    this.markedOnly.checked = this.restored?.isMarkedOnly ?? false;
    const bar = html(
      'div',
      { class: 'bar' },
      this.search,
      html('label', { class: 'flag' }, this.markedOnly, 'Marked only'),
      this.count,
    );
    bar.addEventListener('input', () => {
      window.scrollTo(0, 0);
      this.applyFilter();
      this.save();
    });
    this.search.addEventListener('keydown', ({ key, isComposing }) => {
      if (key === 'Enter' && !isComposing) this.matches[0]?.element.click();
    });
    window.addEventListener('scrollend', () => {
      this.save();
    });
    document.querySelector('main')?.append(bar, this.note, this.grid);
    this.search.focus();
  }

  private save(): void {
    const filter: Filter = {
      text: this.search.value,
      isMarkedOnly: this.markedOnly.checked,
      scrolled: window.scrollY,
    };
    this.host.setState(filter);
  }

  /** Moves only the tiles that are out of order, since a tile that moves loses the focus. */
  private layOut(): void {
    const matching = new Set(this.matches);
    for (const tile of this.tiles) if (!matching.has(tile)) tile.element.remove();
    let next = this.grid.firstElementChild;
    for (const { element } of this.matches) {
      if (element === next) next = element.nextElementSibling;
      else this.grid.insertBefore(element, next);
    }
  }

  private applyFilter(): void {
    const { tiles } = this;
    const candidates = this.markedOnly.checked ? tiles.filter(({ mark }) => mark) : tiles;
    this.matches = search(candidates, this.search.value);
    this.layOut();
    const matching = this.matches.length;
    const marked = tiles.filter(({ mark }) => mark).length;
    const share = matching < tiles.length ? `${matching} of ` : '';
    this.count.textContent = `${share}${countOf(tiles.length, 'class')}, ${marked} marked${this.leftToReview > 0 ? ' so far' : ''}`;
  }

  private newTile(shown: GalleryClass): Tile {
    const tile = new Tile(shown, this.thumbnails);
    tile.element.addEventListener('click', () => {
      this.host.postMessage({ kind: 'reveal', location: tile.shown.location });
    });
    this.byElement.set(tile.element, tile);
    this.inView.observe(tile.element);
    return tile;
  }

  /** A class that looks the same keeps its tile, so typing in the FGD draws only what it changes. */
  private showClasses(classes: readonly GalleryClass[]): void {
    const old = new Map(this.tiles.map((tile) => [lookOf(tile.shown), tile]));
    const tiles = classes.map((shown) => {
      const look = lookOf(shown);
      const tile = old.get(look) ?? this.newTile(shown);
      old.delete(look);
      tile.shown = shown;
      return tile;
    });
    const staying = new Set(tiles);
    for (const tile of this.tiles.filter((one) => !staying.has(one))) {
      this.inView.unobserve(tile.element);
      tile.setInView(false);
      tile.element.remove();
    }
    this.tiles = tiles;
    this.leftToReview = tiles.length;
  }

  private drawAgain(): void {
    this.missingPalette = undefined;
    this.thumbnails.forget();
    this.inView.disconnect();
    for (const { element } of this.tiles) this.inView.observe(element);
  }

  private showNote(): void {
    const { gallery, missingPalette } = this;
    const link = (text: string): HTMLElement =>
      linkAssetsButton(text, (message) => {
        this.host.postMessage(message);
      });
    const { classes = [], note, needsAssets } = gallery ?? { note: 'The FGD could not be read.' };
    const parts = [
      note,
      missingPalette && `Models are grey, because the palette '${missingPalette}' was not found.`,
      !this.thumbnails.hasWebGl && NO_WEBGL,
      needsAssets && link("Link the game's assets to see models and sprites..."),
      (missingPalette !== undefined || classes.some(({ mark, path }) => mark && path)) &&
        link(MORE_ASSETS),
    ];
    this.note.replaceChildren(...parts.flatMap((part) => (part ? [part, ' '] : [])));
  }

  private takePreview(preview: PreviewResult | null): void {
    this.answerPreview?.(preview);
    const palette = preview && 'shape' in preview ? preview.missingPalette : undefined;
    if (palette === undefined || palette === this.missingPalette) return;
    this.missingPalette = palette;
    this.showNote();
  }

  receive(message: ToGallery): void {
    if (message.kind === 'preview') {
      this.takePreview(message.preview);
      return;
    }
    if (message.kind === 'classes') {
      this.showClasses(message.gallery?.classes ?? []);
      if (message.gallery?.assetsVersion !== this.gallery?.assetsVersion) this.drawAgain();
      this.gallery = message.gallery;
      this.showNote();
    } else {
      const marks = new Map(message.marks);
      this.leftToReview = message.left;
      const reviewed = this.tiles.slice(0, this.tiles.length - message.left);
      for (const [index, tile] of reviewed.entries()) tile.setMark(marks.get(index));
    }
    this.applyFilter();
    if (this.restored && message.kind === 'marks') {
      window.scrollTo(0, this.restored.scrolled);
      this.restored = undefined;
    }
  }
}

export function startGallery(host: Host): void {
  const page = new GalleryPage(host);
  window.addEventListener('message', ({ data }: MessageEvent<ToGallery>) => {
    page.receive(data);
  });
  host.postMessage({ kind: 'ready' });
}
