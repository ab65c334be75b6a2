/** The script of the entity panel. It draws what the server computed, and reports what the user sets. */
import type { Entity } from '../../../../../server/src/protocol/entity';
import type { Send, ToPanel } from '../../messages';
import { boxSection } from '../box';
import { button, codeLink, folded, html } from '../dom';
import type { Host } from '../host';
import { familySection, modelSection, resultSection } from './cards';
import { ModelView } from './model-view';
import { memberRow } from './properties';

const TABS = [
  ['keys', 'Keys'],
  ['inputs', 'Inputs'],
  ['outputs', 'Outputs'],
] as const;

let host: Host | undefined;
const send: Send = (message) => {
  host?.postMessage(message);
};

const view = new ModelView();
let entity: Entity | null = null;
let tab: (typeof TABS)[number][0] = 'keys';
let filter = '';

function applyFilter(): void {
  const words = filter.toLowerCase().split(/\s+/);
  const rows = [...document.querySelectorAll<HTMLElement>('.row')];
  for (const row of rows) row.hidden = !words.every((word) => row.dataset.search?.includes(word));
  document
    .querySelector('#no-match')
    ?.toggleAttribute('hidden', rows.length === 0 || rows.some((row) => !row.hidden));
}

function tabList(shown: Entity): HTMLElement {
  const offered = TABS.filter(([name]) => name === 'keys' || shown[name].length > 0);
  const choose = (index: number): void => {
    [tab] = offered.at(index % offered.length) ?? TABS[0];
    draw(`tab ${tab}`);
  };
  const tabs = offered.map(([name, title], index) => {
    const attributes = {
      role: 'tab',
      id: `tab ${name}`,
      'aria-selected': String(name === tab),
      'aria-controls': 'members',
      tabindex: name === tab ? 0 : -1,
    };
    const element = button(attributes, `${title} `, () => {
      choose(index);
    });
    element.append(html('span', { class: 'badge' }, String(shown[name].length)));
    element.addEventListener('keydown', ({ key }) => {
      if (key === 'ArrowLeft' || key === 'ArrowRight')
        choose(index + (key === 'ArrowLeft' ? -1 : 1));
    });
    return element;
  });
  return html('div', { role: 'tablist', 'aria-label': 'Members' }, ...tabs);
}

function dialog(shown: Entity): HTMLElement {
  if (shown[tab].length === 0) tab = 'keys';
  const members = shown[tab];
  const search = html('input', {
    type: 'search',
    id: 'filter',
    placeholder: 'Filter',
    'aria-label': `Filter the ${tab}`,
    value: filter,
  });
  search.addEventListener('input', () => {
    filter = search.value;
    applyFilter();
  });
  const list = html('ul', {});
  for (const member of members) list.append(memberRow(member, send));
  return html(
    'section',
    { id: 'dialog', 'aria-label': 'Properties' },
    html('div', { class: 'bar' }, tabList(shown), members.length > 0 && search),
    html(
      'div',
      { id: 'members', role: 'tabpanel', 'aria-label': tab },
      members.length > 0 ? list : html('p', { class: 'empty dim' }, `This class has no ${tab}.`),
      html(
        'p',
        { id: 'no-match', class: 'empty dim', hidden: true },
        'Nothing matches the filter.',
      ),
    ),
  );
}

function page(shown: Entity | null): HTMLElement[] {
  if (!shown)
    return [html('p', { class: 'empty dim' }, 'Put the cursor in a class to see it here.')];
  const { name, kind, target, description, problems, box, model, bases, children } = shown;
  const header = html(
    'header',
    {},
    html('h1', {}, name || '(no name)'),
    html('p', { class: 'dim' }, `${kind} in ${target}`, ...codeLink(shown.code, send)),
    description !== '' && folded({ id: 'description' }, description),
    ...problems.map((problem) => html('p', { class: 'problem', role: 'status' }, problem)),
  );
  const drawn = view.section(shown, send);
  const modelCard = model && modelSection(model, name, view.problem, send);
  const cards = (...sections: (HTMLElement | false | undefined)[]): HTMLElement =>
    html('div', { class: 'cards' }, ...sections);
  // The picture stays in sight while the values scroll, since one changes the other.
  // Where no model is drawn, the card that names it takes its place.
  const picture = html(
    'div',
    { id: 'picture' },
    drawn,
    drawn && view.details(shown, send),
    cards(box && !drawn && boxSection(box), !view.hasModel && modelCard),
  );
  const values = html(
    'div',
    { id: 'values' },
    dialog(shown),
    cards(
      view.hasModel && modelCard,
      bases.length + children.length > 0 && familySection(shown, send),
    ),
    resultSection(shown, send),
  );
  return [header, html('div', { id: 'body' }, (drawn ?? box ?? model) && picture, values)];
}

/** Draws everything anew, and puts the focus, the caret and the scrolling back as they were. */
function draw(focus = document.hasFocus() ? document.activeElement?.id : undefined): void {
  const before = document.activeElement;
  const scrolled = window.scrollY;
  document.querySelector('main')?.replaceChildren(...page(entity));
  applyFilter();
  window.scrollTo(0, scrolled);
  const after = focus ? document.getElementById(focus) : null;
  after?.focus({ preventScroll: true });
  if (
    before instanceof HTMLInputElement &&
    after instanceof HTMLInputElement &&
    before.selectionStart !== null
  ) {
    // More may have been typed since the server was asked.
    after.value = before.value;
    after.setSelectionRange(before.selectionStart, before.selectionEnd);
  }
}

async function receive({ entity: next, preview }: ToPanel): Promise<void> {
  if (preview !== undefined) await view.load(preview);
  const isSame = JSON.stringify(next) === JSON.stringify(entity);
  if (entity && isSame && (preview === undefined || view.showStep(entity, send))) return;
  if (next?.name !== entity?.name) window.scrollTo(0, 0);
  entity = next;
  draw();
}

export function startEntityPage(api: Host): void {
  host = api;
  // One message at a time, so that an entity is never shown with another's model.
  let received = Promise.resolve();
  window.addEventListener('message', ({ data }: MessageEvent<ToPanel>) => {
    received = received.then(() => receive(data)).catch(reportError);
  });
  send({ kind: 'ready' });
}
