/** The script of the entity panel. It draws what the server computed, and reports what the user sets. */
import type { Entity } from '../../../../server/src/protocol/entity';
import { boxSection } from './box';
import { familySection, modelSection, resultSection } from './cards';
import { button, codeLink, html } from './dom';
import type { FromPanel, Send, ToPanel } from '../messages';
import { memberRow } from './properties';
import { ModelView } from './view/model-view';

declare function acquireVsCodeApi(): { postMessage(message: FromPanel): void };

const TABS = [
  ['keys', 'Keys'],
  ['inputs', 'Inputs'],
  ['outputs', 'Outputs'],
] as const;

const api = acquireVsCodeApi();
const send: Send = (message) => {
  api.postMessage(message);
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
  const choose = (index: number): void => {
    [tab] = TABS.at(index % TABS.length) ?? TABS[0];
    draw(`tab ${tab}`);
  };
  const tabs = TABS.map(([name, title], index) => {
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
    description !== '' && html('p', { id: 'description' }, description),
    ...problems.map((problem) => html('p', { class: 'problem', role: 'status' }, problem)),
  );
  const drawn = view.section(shown, send);
  const cards = html(
    'div',
    { id: 'cards' },
    box && !drawn && boxSection(box),
    model && modelSection(model, name, view.problem, send),
    bases.length + children.length > 0 && familySection(shown, send),
  );
  // The values stand right under the model, so that both are in sight while one changes the other.
  const middle = drawn ? [drawn, dialog(shown), cards] : [cards, dialog(shown)];
  return [header, ...middle, resultSection(shown, send)];
}

/** Draws everything anew, and puts the focus, the caret and the scrolling back as they were. */
function draw(focus = document.hasFocus() ? document.activeElement?.id : undefined): void {
  const before = document.activeElement;
  const scrolled = document.querySelector('#members')?.scrollTop ?? 0;
  document.querySelector('main')?.replaceChildren(...page(entity));
  applyFilter();
  document.querySelector('#members')?.scrollTo(0, scrolled);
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
  else if (entity && JSON.stringify(next) === JSON.stringify(entity)) return;
  if (next?.name !== entity?.name) document.querySelector('#members')?.scrollTo(0, 0);
  entity = next;
  draw();
}

/** One message at a time, so that an entity is never shown with another's model. */
let received = Promise.resolve();
window.addEventListener('message', ({ data }: MessageEvent<ToPanel>) => {
  received = received.then(() => receive(data)).catch(reportError);
});
send({ kind: 'ready' });
