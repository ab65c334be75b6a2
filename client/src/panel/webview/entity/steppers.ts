/** The lists that choose a model's frame, skin and body. */
import { capitalized } from '../../../../../server/src/base/english';
import type { Preview } from '../../../../../server/src/protocol/preview';
import type { Send } from '../../messages';
import { button, html } from '../dom';

/** A body's number counts every combination of its parts, so there may be millions. */
const MAX_LISTED = 10_000;

const FIELDS = ['frame', 'skin', 'body'] as const;

function captionsOf({
  frames,
  skins,
  bodies,
}: Preview): Record<(typeof FIELDS)[number], readonly string[]> {
  const unnamed = (count: number): string[] =>
    new Array<string>(Math.min(count, MAX_LISTED)).fill('');
  return { frame: frames, skin: unnamed(skins), body: unnamed(bodies) };
}

function stepper(
  field: string,
  index: number,
  captions: readonly string[],
  go: (index: number) => void,
): HTMLElement {
  const [name, count] = [capitalized(field), captions.length];
  const list = html('select', {
    id: field,
    'aria-label': name,
    title: `${name} 0 to ${count - 1}`,
  });
  // The name comes first, so that typing it jumps there.
  for (const [number, caption] of captions.entries())
    list.append(html('option', {}, caption ? `${caption} (${number})` : `${name} ${number}`));
  list.selectedIndex = index;
  list.addEventListener('change', () => {
    go(list.selectedIndex);
  });
  const arrow = (word: string, text: string, by: number): HTMLElement =>
    button(
      { id: `${word} ${field}`, class: 'action', 'aria-label': `${word} ${field}` },
      text,
      () => {
        list.selectedIndex = (list.selectedIndex + by + count) % count;
        go(list.selectedIndex);
      },
    );
  return html('div', { class: 'stepper' }, arrow('Previous', '‹', -1), list, arrow('Next', '›', 1));
}

export const haveSameChoices = (one: Preview, other: Preview): boolean =>
  JSON.stringify(captionsOf(one)) === JSON.stringify(captionsOf(other));

/** The lists keep the pose themselves, since a user may step faster than the model arrives. */
export function steppersOf(preview: Preview, send: Send): HTMLElement {
  const captions = captionsOf(preview);
  const pose = { frame: preview.frame, skin: preview.skin, body: preview.body };
  const steppers = FIELDS.filter((field) => captions[field].length > 1).map((field) =>
    stepper(field, pose[field], captions[field], (next) => {
      pose[field] = next;
      send({ kind: 'step', pose });
    }),
  );
  return html('div', { class: 'steppers' }, ...steppers);
}
