/** The part of the page that shows the entity's model, with its steppers and its bounds. */
import { button, html } from '../dom';
import type { Send } from '../../messages';
import { objectOf } from './objects';
import { Viewer, type Shown } from './viewer';
import type { Entity } from '../../../../../server/src/protocol/entity';
import {
  scaledBounds,
  describeBounds,
  type Preview,
  type PreviewResult,
} from '../../../../../server/src/protocol/preview';

const NO_WEBGL = 'WebGL is not available here, so the model cannot be drawn.';

function stepper(
  name: string,
  index: number,
  count: number,
  caption: string,
  go: (index: number) => void,
): HTMLElement {
  const arrow = (word: string, text: string, by: number): HTMLElement =>
    button(
      { id: `${word} ${name}`, class: 'action', 'aria-label': `${word} ${name.toLowerCase()}` },
      text,
      () => {
        go((index + by + count) % count);
      },
    );
  return html(
    'div',
    { class: 'stepper', role: 'group', 'aria-label': name },
    arrow('Previous', '‹', -1),
    arrow('Next', '›', 1),
    html(
      'output',
      {},
      `${name} ${index}`,
      html('span', { class: 'dim' }, ` (0 to ${count - 1}) `),
      caption,
    ),
  );
}

function controlsOf({ preview, asset, box }: Shown, send: Send): HTMLElement[] {
  const { skin, frame, skins, frames, shape, notes } = preview;
  const bounds = scaledBounds(preview.bounds, asset.scale);
  const steppers = html(
    'div',
    { class: 'actions' },
    skins > 1 &&
      stepper('Skin', skin, skins, '', (next) => {
        send({ kind: 'step', skin: next, frame });
      }),
    frames.length > 1 &&
      stepper('Frame', frame, frames.length, frames[frame] ?? '', (next) => {
        send({ kind: 'step', skin, frame: next });
      }),
  );
  const measure = (name: string, text: string): HTMLElement =>
    html('div', {}, html('span', { class: 'dim' }, `${name} `), text);
  const isModel = shape.kind !== 'sprite';
  const measures = html(
    'div',
    { class: 'measures' },
    html(
      'div',
      {},
      box && measure('Box', describeBounds(box)),
      isModel && measure('Model', describeBounds(bounds)),
    ),
    isModel &&
      button({ id: 'fit', class: 'action' }, 'Fit size() to the model', () => {
        send({ kind: 'fit', bounds });
      }),
  );
  return [
    steppers,
    measures,
    ...notes.map((note) => html('p', { class: 'dim', role: 'status' }, note)),
  ];
}

export class ModelView {
  private viewer: Viewer | undefined;
  private preview: Preview | undefined;
  /** Why there is nothing to see. */
  problem: string | undefined;

  private async prepare(preview: Preview): Promise<string | undefined> {
    try {
      this.viewer ??= new Viewer();
    } catch {
      return NO_WEBGL;
    }
    try {
      this.viewer.setModel(await objectOf(preview));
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

  /** Nothing, if there is no model to show. */
  section({ model, box }: Entity, send: Send): HTMLElement | undefined {
    const { viewer, preview } = this;
    if (!viewer || !preview || !model?.asset) return undefined;
    const shown = { preview, asset: model.asset, box };
    viewer.canvas.ariaLabel = `A view of ${model.asset.path}`;
    viewer.arrange(shown);
    return html(
      'section',
      { id: 'view', 'aria-label': 'View' },
      viewer.canvas,
      ...controlsOf(shown, send),
    );
  }
}
