type Child = Node | string;
type Attributes = Record<string, string | boolean | ((event: never) => unknown)>;

/** Builds an element. Strings become text, never markup. A function is a listener: `{ click: … }`. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value as EventListener);
    else if (value !== false) element.setAttribute(name, value === true ? '' : value);
  }
  element.append(...children);
  return element;
}

/** Strokes on a 16 by 16 grid. */
const ICONS = {
  run: 'M4.5 2.8v10.4L13 8z',
  stop: 'M4 4h8v8H4z',
  add: 'M8 3v10M3 8h10',
  close: 'M4.5 4.5l7 7M11.5 4.5l-7 7',
  rename: 'M3 13l.6-2.8 7.2-7.2 2.2 2.2-7.2 7.2z',
  reset: 'M3.2 6.5A5 5 0 1 1 3.3 9.8M3 3v3.5h3.5',
  share: 'M6.5 9.5l3-3M7.5 4.5l1-1a2.8 2.8 0 0 1 4 4l-1 1M8.5 11.5l-1 1a2.8 2.8 0 0 1-4-4l1-1',
  download: 'M8 2.5v8M4.8 7.5L8 10.7l3.2-3.2M3 13.5h10',
  upload: 'M8 10.5v-8M4.8 5.5L8 2.3l3.2 3.2M3 13.5h10',
  theme: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11v11M8 5.3h4.7M8 8h5.5M8 10.7h4.7',
};
export type IconName = keyof typeof ICONS;

export function icon(name: IconName): SVGElement {
  const SVG = 'http://www.w3.org/2000/svg';
  const image = document.createElementNS(SVG, 'svg');
  const attributes = { viewBox: '0 0 16 16', class: `icon icon-${name}`, 'aria-hidden': 'true' };
  for (const [key, value] of Object.entries(attributes)) image.setAttribute(key, value);
  image.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', ICONS[name]);
  return image;
}

export function button(name: IconName, label: string, click: () => unknown): HTMLButtonElement {
  return make('button', { type: 'button', 'aria-label': label, click }, icon(name), make('span', {}, label));
}

export function iconButton(name: IconName, label: string, click: () => unknown): HTMLButtonElement {
  return make('button', { type: 'button', class: 'plain', title: label, 'aria-label': label, click }, icon(name));
}
