/** Builds the page. Text only ever goes in as text nodes and attribute values: no HTML is parsed. */
import type { Relative } from '../../../../server/src/protocol/entity';
import type { Send } from '../messages';

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
type Child = Node | string | false | undefined;

function fill<Made extends Element>(
  element: Made,
  attributes: Attributes,
  children: readonly Child[],
): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? '' : String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function button(
  attributes: Attributes,
  text: string,
  onClick: () => void,
): HTMLButtonElement {
  const element = html('button', { type: 'button', ...attributes }, text);
  element.addEventListener('click', onClick);
  return element;
}

/** A class's name, which jumps to a declaration. */
export function link({ name, location }: Relative, send: Send, className = 'link'): HTMLElement {
  if (!location)
    return html(
      'span',
      { class: `${className} missing`, title: 'This class is not defined' },
      name,
    );
  return button({ class: className, title: 'Go to the declaration' }, name, () => {
    send({ kind: 'reveal', location });
  });
}

export const MORE_ASSETS = 'Link more assets, such as the base game...';

export function linkAssetsButton(
  label: string,
  send: (message: { readonly kind: 'linkAssets' }) => void,
): HTMLElement {
  return button({ id: 'link-assets', class: 'link' }, label, () => {
    send({ kind: 'linkAssets' });
  });
}

export function section(id: string, title: string, ...children: Child[]): HTMLElement {
  return html('section', { id, 'aria-label': title }, html('h2', {}, title), ...children);
}

/** A link into the game's code, to follow other details on a line. */
export function codeLink(code: Relative | undefined, send: Send): (HTMLElement | string)[] {
  return code ? [' · ', link(code, send, 'link code')] : [];
}

/** Lets a long name or path wrap after an underscore or a slash. */
export function breakable(text: string): (string | HTMLElement)[] {
  return text.split(/(?<=[/\\_])/).flatMap((part) => [part, html('wbr', {})]);
}

/** The long texts that the user has opened, which stay open when the page is drawn again. */
const opened = new Set<string>();

/** A text that shows only its start until it is clicked. */
export function folded(attributes: Attributes, text: string): HTMLElement {
  const element = html('p', { ...attributes, title: text }, text);
  element.classList.toggle('folded', !opened.has(text));
  element.addEventListener('click', () => {
    opened.add(text);
    element.classList.remove('folded');
  });
  return element;
}
