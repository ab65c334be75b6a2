/** The rows of the properties dialog. */
import type { EntityKey, EntityMember } from '../../../../../server/src/protocol/entity';
import type { Send } from '../../messages';
import { codeLink, folded, html, link } from '../dom';

type SetValue = (value: string) => void;

function checkBox(
  id: string,
  ticked: boolean,
  disabled: boolean,
  onChange: () => void,
): HTMLInputElement {
  const box = html('input', { type: 'checkbox', id, checked: ticked, disabled });
  box.addEventListener('change', onChange);
  return box;
}

function flags(key: EntityKey, id: string, set: SetValue): HTMLElement {
  const rows = key.options.map(({ value, caption, help, flag }, index) => {
    const box = checkBox(`${id} ${index}`, flag?.ticked ?? false, key.readonly, () => {
      set(flag?.toggled ?? key.value);
    });
    return html(
      'label',
      { class: 'flag', title: help || undefined },
      box,
      html('span', {}, caption),
      html('span', { class: 'dim' }, value),
    );
  });
  return html(
    'div',
    { role: 'group', 'aria-label': key.label },
    ...rows,
    html('div', { class: 'total' }, 'Total ', html('output', {}, key.value)),
  );
}

function dropDown(key: EntityKey, id: string, set: SetValue): HTMLElement {
  const listed = key.options.some(({ value }) => value === key.value);
  const options = [
    ...(listed ? [] : [{ value: key.value, caption: key.value, help: '' }]),
    ...key.options,
  ];
  const select = html(
    'select',
    { id, disabled: key.readonly },
    ...options.map(({ value, caption, help }) =>
      html('option', { value, title: help || undefined }, caption || value),
    ),
  );
  select.value = key.value;
  select.addEventListener('change', () => {
    set(select.value);
  });
  return select;
}

function textBox(key: EntityKey, id: string, set: SetValue): HTMLInputElement {
  const input = html('input', {
    type: 'text',
    id,
    value: key.value,
    readonly: key.readonly,
    spellcheck: 'false',
  });
  input.addEventListener('input', () => {
    set(input.value);
  });
  return input;
}

/** The picker replaces red, green and blue, and leaves a brightness part as it is. */
function colorBox(key: EntityKey, id: string, set: SetValue): HTMLElement {
  const { hex, full = 255 } = key.color ?? {};
  const swatch = html('input', {
    type: 'color',
    id: `${id} swatch`,
    value: hex,
    class: hex ? undefined : 'unset',
    disabled: key.readonly,
    'aria-label': `${key.label}: pick a colour`,
  });
  swatch.addEventListener('change', () => {
    const parts = (swatch.value.match(/[\da-f]{2}/g) ?? []).map((byte) =>
      Number(((parseInt(byte, 16) / 255) * full).toFixed(full === 1 ? 3 : 0)),
    );
    set([...parts, ...key.value.trim().split(/\s+/).slice(3)].join(' '));
  });
  return html('div', { class: 'color' }, swatch, textBox(key, id, set));
}

function yesOrNo(key: EntityKey, id: string, set: SetValue): HTMLElement {
  const ticked = /^(?:1|yes|true)$/i.test(key.value);
  return checkBox(id, ticked, key.readonly, () => {
    set(ticked ? '0' : '1');
  });
}

const CONTROLS = { text: textBox, choices: dropDown, flags, boolean: yesOrNo, color: colorBox };

function origin(
  { inherited, owner, location, overrides }: EntityMember,
  send: Send,
): (HTMLElement | string)[] {
  if (inherited) return [' · from ', link({ name: owner, location }, send)];
  return overrides ? [' · overrides ', link(overrides, send)] : [];
}

export function memberRow(member: EntityMember | EntityKey, send: Send): HTMLElement {
  const { name, label, type, help, location } = member;
  const id = `key ${member.id}`;
  const key = 'control' in member ? member : undefined;
  const changed = key !== undefined && key.value !== key.default;
  const control =
    key &&
    CONTROLS[key.control](key, id, (value) => {
      send({ kind: 'set', id: member.id, value });
    });
  const details = html(
    'div',
    { class: 'details dim' },
    link({ name, location }, send, 'link name'),
    ` ${type}`,
    ...origin(member, send),
    ...codeLink(member.code, send),
  );
  if (changed) details.append(` · default ${key.default || 'empty'}`);
  return html(
    'li',
    {
      class: `row${changed ? ' changed' : ''}`,
      'data-name': name,
      'data-search': `${name} ${label} ${type} ${member.owner}`.toLowerCase(),
    },
    key && html('label', { class: 'label', for: id }, label),
    control && html('div', { class: `control ${key.control}-control` }, control),
    details,
    help !== '' && folded({ class: 'help' }, help),
  );
}
