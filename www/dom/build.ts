// Creates and updates DOM elements. Strings become text nodes, so nothing here can turn a user's text into markup.

/** `true` gives an attribute with no value. `false` and `undefined` leave the attribute out. */
type Attributes = Record<string, string | number | boolean | undefined>;
/** `false` and `undefined` are skipped, which allows `condition && child`. */
export type Child = Node | string | undefined | false;

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return populate(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return populate(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const element = html('button', { type: 'button', ...attributes }, ...children);
  element.addEventListener('click', onClick);
  return element;
}

function populate<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

/** Leaves unchanged text alone, so that screen readers do not repeat it. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Removes children from the end, or appends new ones, until `parent` has `count` of them. Returns them all. */
export function setChildCount<E extends Element>(parent: Element, count: number, create: (index: number) => E): E[] {
  while (parent.children.length > count) parent.lastChild?.remove();
  while (parent.children.length < count) parent.append(create(parent.children.length));
  return [...parent.children] as E[];
}

let nextId = 0;

/** A new value for an `id` attribute, or for the `name` of a group of radio buttons. */
export function uniqueId(): string {
  return `cg-${nextId++}`;
}
