/** The model, the family and the result. */
import type { Entity, EntityModel, Relative } from '../../../../../server/src/protocol/entity';
import type { Send } from '../../messages';
import { breakable, button, html, link, linkAssetsButton, MORE_ASSETS, section } from '../dom';

const MAX_CHILDREN = 12;

export function modelSection(
  { helper, owner, fields, note, unshown, needsAssets, isMissing }: EntityModel,
  name: string,
  problem: string | undefined,
  send: Send,
): HTMLElement {
  const rows = fields.flatMap(([field, value]) => [
    html('dt', { class: 'dim' }, field),
    html('dd', { 'data-field': field }, ...breakable(value)),
  ]);
  const source = `From ${helper}${owner === name ? '' : ` of ${owner}`}`;
  return section(
    'model',
    'Model',
    note === undefined ? html('dl', { 'aria-live': 'polite' }, ...rows) : html('p', {}, note),
    html('p', { class: 'dim' }, source),
    needsAssets
      ? linkAssetsButton(unshown ?? '', send)
      : html('p', { id: 'unshown', role: 'status' }, unshown ?? problem),
    isMissing && linkAssetsButton(MORE_ASSETS, send),
  );
}

export function familySection({ name, bases, children }: Entity, send: Send): HTMLElement {
  const row = (relatives: readonly Relative[], label: string): HTMLElement =>
    html(
      'div',
      { class: 'generation', role: 'group', 'aria-label': label },
      ...relatives.map((relative) => link(relative, send, 'node')),
    );
  const stem = (): HTMLElement => html('div', { class: 'stem' });
  const more = children.slice(MAX_CHILDREN);
  return section(
    'family',
    'Family',
    ...(bases.length > 0 ? [row(bases, 'Bases'), stem()] : []),
    html('div', { class: 'generation self' }, html('span', { class: 'node' }, name || '(no name)')),
    ...(children.length > 0 ? [stem(), row(children.slice(0, MAX_CHILDREN), 'Children')] : []),
    more.length > 0 &&
      html('details', {}, html('summary', {}, `${more.length} more`), row(more, 'More children')),
  );
}

export function resultSection({ mapFormat, mapText, keys }: Entity, send: Send): HTMLElement {
  const changed = keys.some(({ value, default: initial }) => value !== initial);
  const action = (kind: 'copy' | 'reset', text: string, disabled: boolean): HTMLElement =>
    button({ id: kind, class: 'action', disabled }, text, () => {
      send({ kind });
    });
  return section(
    'result',
    `In the ${mapFormat} file`,
    html('pre', { tabindex: 0 }, mapText),
    html(
      'div',
      { class: 'actions' },
      action('copy', 'Copy', false),
      action('reset', 'Reset values', !changed),
    ),
  );
}
