/** The entity's box around the origin, to scale, seen from above one corner. */
import type { EntityBox } from '../../../../server/src/protocol/entity';
import type { PreviewBounds } from '../../../../server/src/protocol/preview';
import { html, section, svg } from './dom';

type Point = readonly number[];

/** What an editor draws for an entity that has nothing else. */
export const USUAL_BOX: PreviewBounds = { min: [-8, -8, -8], max: [8, 8, 8] };

const [WIDTH, HEIGHT, MARGIN] = [200, 150, 16];
const AXES = ['x', 'y', 'z'];

/** Each face is four corners. A corner's bits say which of x, y and z are at their maximum. */
const FACES = [
  [0, 1, 3, 2],
  [0, 1, 5, 4],
  [0, 2, 6, 4],
  [1, 3, 7, 5],
  [2, 3, 7, 6],
  [4, 5, 7, 6],
];

/** The two ground axes are turned unequally, so that the near and far corners of a cube do not meet. */
const project = ([x = 0, y = 0, z = 0]: Point): Point => [
  0.9 * y - 0.6 * x,
  0.42 * x + 0.26 * y - z,
];

export function boxDrawing({ min, max, offset, color, dimensions }: EntityBox): SVGElement {
  const corners = Array.from({ length: 8 }, (_, corner) =>
    AXES.map(
      (_name, axis) => (((corner >> axis) & 1 ? max : min)[axis] ?? 0) + (offset[axis] ?? 0),
    ),
  );
  const size = Math.max(1, ...corners.flat().map(Math.abs));
  const tips = AXES.map((_name, axis) =>
    AXES.map((_other, along) =>
      along === axis ? Math.max(0, ...corners.map((corner) => corner[axis] ?? 0)) + size * 0.45 : 0,
    ),
  );
  const flat = [[0, 0, 0], ...corners, ...tips].map(project);
  const [left = 0, top = 0, right = 0, bottom = 0] = [Math.min, Math.max].flatMap((pick) =>
    [0, 1].map((axis) => pick(...flat.map((point) => point[axis] ?? 0))),
  );
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / (right - left),
    (HEIGHT - 2 * MARGIN) / (bottom - top),
  );
  const place = (point: Point): [number, number] => {
    const [x = 0, y = 0] = project(point);
    return [
      WIDTH / 2 + (x - (left + right) / 2) * scale,
      HEIGHT / 2 + (y - (top + bottom) / 2) * scale,
    ];
  };
  const [x1, y1] = place([0, 0, 0]);
  const axes = tips.flatMap((tip, axis) => {
    const [x2, y2] = place(tip);
    const away = 8 / Math.hypot(x2 - x1, y2 - y1);
    return [
      svg('line', { x1, y1, x2, y2, class: 'axis' }),
      svg('text', { x: x2 + (x2 - x1) * away, y: y2 + (y2 - y1) * away }, AXES[axis]),
    ];
  });
  const faces = FACES.map((face) =>
    svg('polygon', {
      points: face.map((corner) => place(corners[corner] ?? []).join()).join(' '),
      fill: color ?? 'currentColor',
    }),
  );
  return svg(
    'svg',
    {
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      role: 'img',
      'aria-label': `A box of ${dimensions} units`,
    },
    ...faces,
    ...axes,
    svg('circle', { cx: x1, cy: y1, r: 2.5 }),
  );
}

export function boxSection(box: EntityBox): HTMLElement {
  const offset = box.offset.some(Boolean) ? `, offset ${box.offset.join(' ')}` : '';
  const corners = `${box.min.join(' ')} to ${box.max.join(' ')}${offset}`;
  return section(
    'box',
    'Box',
    boxDrawing(box),
    html(
      'p',
      { class: 'caption' },
      `${box.dimensions} units`,
      html('br'),
      html('span', { class: 'dim' }, corners),
    ),
  );
}
