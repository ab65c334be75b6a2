/** The part of the page that shows the entity's model and its helpers, with their measures. */
import type { Entity } from '../../../../../server/src/protocol/entity';
import {
  describeBounds,
  FIT_TO_HULL,
  fitToModelTitle,
  scaledBounds,
  type Preview,
  type PreviewBounds,
  type PreviewResult,
} from '../../../../../server/src/protocol/preview';
import type { Send } from '../../messages';
import { button, html, linkAssetsButton, MORE_ASSETS } from '../dom';
import { objectOf } from '../view/objects';
import { Viewer } from '../view/viewer';
import { haveSameChoices, steppersOf } from './steppers';

const NO_WEBGL = 'WebGL is not available here, so the model cannot be drawn.';

const measure = (name: string, text: string): HTMLElement =>
  html('div', {}, html('span', { class: 'dim' }, `${name} `), text);

/** The hull comes first. A model that could not be posed would give a wrong box. */
function fitButtons(
  { hull, box }: Entity,
  bounds: PreviewBounds | undefined,
  send: Send,
): HTMLElement {
  const isHull = hull && box && describeBounds(hull) === describeBounds(box);
  const fit = (id: string, title: string, to: PreviewBounds | undefined): HTMLElement | undefined =>
    to &&
    button({ id, class: 'action' }, title, () => {
      send({ kind: 'fit', bounds: to });
    });
  return html(
    'div',
    { class: 'actions' },
    !isHull && fit('fit-hull', FIT_TO_HULL, hull),
    fit('fit', fitToModelTitle(hull !== undefined), bounds),
  );
}

export class ModelView {
  private viewer: Viewer | undefined;
  private preview: Preview | undefined;
  /** The model that the steppers on the page were made for. */
  private stepped: Preview | undefined;
  /** Why there is nothing to see. */
  problem: string | undefined;

  get hasModel(): boolean {
    return this.preview !== undefined;
  }

  /** Nothing, where there is no WebGL. */
  private openViewer(): Viewer | undefined {
    try {
      return (this.viewer ??= new Viewer());
    } catch {
      return undefined;
    }
  }

  private async prepare(preview: Preview): Promise<string | undefined> {
    const viewer = this.openViewer();
    if (!viewer) return NO_WEBGL;
    try {
      viewer.setModel(await objectOf(preview));
      return undefined;
    } catch (error) {
      return `The model could not be loaded: ${error instanceof Error ? error.message : String(error)}`;
    }
  }

  /** The old model stays until the new one is ready. */
  async load(result: PreviewResult | null): Promise<void> {
    const preview = result && 'shape' in result ? result : undefined;
    const problem =
      result && 'problem' in result ? result.problem : preview && (await this.prepare(preview));

    this.problem = problem;
    this.preview = problem === undefined ? preview : undefined;
  }

  /** Nothing, if there is neither a model nor a helper to show. */
  section({ name, model, box, guides }: Entity, send: Send): HTMLElement | undefined {
    const { preview } = this;
    const shown = preview && model?.asset && { preview, asset: model.asset };
    const viewer = shown || guides.length > 0 ? this.openViewer() : undefined;
    this.stepped = shown?.preview;
    if (!viewer) return undefined;
    viewer.canvas.ariaLabel = `A view of ${shown?.asset.path ?? name}`;
    viewer.arrange(name, { model: shown, box, guides });
    return html(
      'section',
      { id: 'view', 'aria-label': 'View' },
      viewer.canvas,
      shown && steppersOf(shown.preview, send),
    );
  }

  /**
   * Shows another pose of the same model, and says whether it is one. The steppers stay, because a
   * list that is made anew would close, and forget the letters that were typed into it.
   */
  showStep(entity: Entity, send: Send): boolean {
    const { viewer, preview, stepped } = this;
    const { name, model, box, guides } = entity;
    if (!viewer || !stepped || !model?.asset) return false;
    if (preview && !haveSameChoices(preview, stepped)) return false;
    viewer.arrange(name, { model: preview && { preview, asset: model.asset }, box, guides });
    document.querySelector('#measures')?.replaceWith(this.details(entity, send));
    return true;
  }

  details(entity: Entity, send: Send): HTMLElement {
    const { preview } = this;
    const { model, box, hull, guides } = entity;
    const isMeasured = preview?.isPosed && preview.shape.kind !== 'sprite';
    const bounds =
      isMeasured && model?.asset ? scaledBounds(preview.bounds, model.asset.scale) : undefined;
    // The card that says why there is no model is not on the page after a step.
    const notes =
      preview?.notes ?? [this.stepped && this.problem].filter((note) => note !== undefined);
    const guideRows = guides.map((guide) =>
      html(
        'div',
        {},
        button({ id: guide.helper, class: 'link', title: 'Show all of it' }, guide.helper, () => {
          this.viewer?.frameGuide(guide);
        }),
        ` ${guide.value}`,
      ),
    );
    return html(
      'section',
      { id: 'measures', 'aria-label': 'Measures' },
      html(
        'div',
        { class: 'measures' },
        box && measure('Box', describeBounds(box)),
        hull && measure('Hull', describeBounds(hull)),
        bounds && measure('Model', describeBounds(bounds)),
        ...guideRows,
      ),
      fitButtons(entity, bounds, send),
      ...notes.map((note) => html('p', { class: 'dim', role: 'status' }, note)),
      preview?.missingPalette !== undefined && linkAssetsButton(MORE_ASSETS, send),
    );
  }
}
