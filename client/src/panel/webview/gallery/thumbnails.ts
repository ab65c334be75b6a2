/** Draws the thumbnails that are in view, one after another, with one WebGL context. */
import { WebGLRenderer } from 'three';
import type { EntityAsset, EntityBox } from '../../../../../server/src/protocol/entity';
import type { PreviewResult } from '../../../../../server/src/protocol/preview';
import { html } from '../dom';
import { EntityScene, FIRST_VIEW } from '../view/entity-scene';
import { objectOf } from '../view/objects';

const SIDE = 128;
/** Enough for several screens, so that scrolling back draws nothing again. */
const MAX_KEPT = 300;

export interface Subject {
  readonly asset: EntityAsset;
  readonly box: EntityBox | undefined;
}

/** Gets nothing where the asset cannot be drawn. The picture is only lent. */
type Receiver = (picture: HTMLCanvasElement | undefined) => void;

export function copyOf(picture: HTMLCanvasElement): HTMLCanvasElement {
  const copy = html('canvas', { width: picture.width, height: picture.height });
  copy.getContext('2d')?.drawImage(picture, 0, 0);
  return copy;
}

export class Thumbnails {
  private readonly view = new EntityScene();
  private readonly renderer: WebGLRenderer | undefined;
  /** The one that was used longest ago comes first. */
  private kept = new Map<string, HTMLCanvasElement | undefined>();
  private readonly wanted = new Map<Receiver, Subject>();
  private isWorking = false;

  constructor(private readonly fetch: (asset: EntityAsset) => Promise<PreviewResult | null>) {
    try {
      this.renderer = new WebGLRenderer({ antialias: true, alpha: true });
      this.renderer.setDrawingBufferSize(SIDE, SIDE, devicePixelRatio);
    } catch {
      // Without WebGL, each thumbnail is its box.
    }
  }

  get hasWebGl(): boolean {
    return this.renderer !== undefined;
  }

  forget(): void {
    this.kept = new Map();
  }

  want(subject: Subject, receiver: Receiver): void {
    this.wanted.set(receiver, subject);
    if (!this.isWorking) void this.work();
  }

  cancel(receiver: Receiver): void {
    this.wanted.delete(receiver);
  }

  private async draw({ asset, box }: Subject): Promise<HTMLCanvasElement | undefined> {
    const { renderer, view } = this;
    const preview = renderer && (await this.fetch(asset));
    if (!preview || 'problem' in preview) return undefined;
    view.setModel(await objectOf(preview));
    view.aim(view.arrange({ model: { preview, asset }, box, guides: [] }), FIRST_VIEW);
    renderer.render(view.scene, view.camera);
    return copyOf(renderer.domElement);
  }

  private async pictureOf(subject: Subject): Promise<HTMLCanvasElement | undefined> {
    const { kept } = this;
    const id = JSON.stringify(subject);
    const picture = kept.has(id) ? kept.get(id) : await this.draw(subject).catch(() => undefined);
    kept.delete(id);
    kept.set(id, picture);
    const [oldest = ''] = kept.keys();
    if (kept.size > MAX_KEPT) kept.delete(oldest);
    return picture;
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    for (const [receiver, subject] of this.wanted) {
      const { kept } = this;
      const picture = await this.pictureOf(subject);
      // If the assets changed meanwhile, the request goes to the back of the queue.
      if (!this.wanted.delete(receiver)) continue;
      if (kept === this.kept) receiver(picture);
      else this.wanted.set(receiver, subject);
    }
    this.isWorking = false;
  }
}
