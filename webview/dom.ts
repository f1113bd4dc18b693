// Strings become text nodes and attribute values, never markup, so users' names can't inject any.

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | undefined>;

function fill<T extends Element>(parent: T, ...children: Child[]): T {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return parent;
}

function dress<T extends Element>(made: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) made.setAttribute(name, `${value}`);
  return fill(made, ...children);
}

export const element = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] => dress(document.createElement(tag), attributes, children);

export const customElement = <T extends HTMLElement>(tag: string, attributes: Attributes, ...children: Child[]): T =>
  dress(document.createElement(tag) as T, attributes, children);

export const svgElement = (tag: string, attributes: Attributes, ...children: Child[]): SVGElement =>
  dress(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Rebuilds a part of the page only when `key` changes, so that what has the focus is not swept away for nothing. */
export function refill(parent: HTMLElement, key: unknown, build: () => Child[]): void {
  const text = JSON.stringify(key) ?? '';
  if (keys.get(parent) === text) return;
  keys.set(parent, text);
  const focused = [...parent.querySelectorAll('*')].indexOf(document.activeElement as Element);
  parent.hidden = fill(parent, ...build()).childNodes.length === 0;
  if (focused >= 0)
    ((parent.querySelectorAll('*')[focused] ?? document.getElementById('stage')) as HTMLElement).focus();
}

const keys = new WeakMap<HTMLElement, string>();

/** `draw` runs in the next frame, once, however often this is called before then. */
export function inNextFrame(draw: () => void): () => void {
  let asked = false;
  return () => {
    if (asked) return;
    asked = true;
    requestAnimationFrame(() => {
      asked = false;
      draw();
    });
  };
}
