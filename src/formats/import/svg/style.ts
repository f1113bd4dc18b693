// The cascade, for the few properties that decide whether and how a shape is drawn.
import { parse, type Selector } from 'css-what';
import { tooMuch } from '../limits';
import type { Element } from './tree';

const INHERITED = [
  'fill',
  'stroke',
  'stroke-width',
  'fill-rule',
  'fill-opacity',
  'stroke-opacity',
  'visibility',
  'color',
] as const;
const PROPERTIES = [...INHERITED, 'display', 'opacity', 'transform'] as const;
const MOST_TESTS = 10_000_000;

export type Style = Partial<Record<(typeof PROPERTIES)[number], string>>;

interface Rule {
  selector: Selector[];
  specificity: number;
  order: number;
  declared: Declarations;
}

interface Declarations {
  normal: Style;
  important: Style;
}

function declarationsIn(text: string): Declarations {
  const declared: Declarations = { normal: {}, important: {} };
  for (const declaration of text.split(';')) {
    const colon = declaration.indexOf(':');
    const name = declaration.slice(0, colon).trim().toLowerCase();
    const property = PROPERTIES.find((known) => known === name);
    const [value, important] = declaration.slice(colon + 1).split('!');
    if (property) declared[important ? 'important' : 'normal'][property] = value.trim();
  }
  return declared;
}

/** The selectors and bodies of a sheet's own rules. At-rules are passed over, so `@import` fetches nothing. */
function rulesIn(css: string): [string, string][] {
  const rules: [string, string][] = [];
  let [depth, head, body] = [0, '', ''];
  for (const piece of css.replace(/\/\*[^]*?(\*\/|$)/g, '').split(/([{}])/)) {
    if (piece === '{') depth++;
    else if (piece === '}') {
      if (depth === 1 && !head.startsWith('@')) rules.push([head, body]);
      depth = Math.max(0, depth - 1);
    } else if (depth === 0) head = piece.slice(piece.lastIndexOf(';') + 1).trim();
    else body = piece;
  }
  return rules;
}

/** A browser drops a rule whose selector it cannot read. */
function selectorsIn(head: string): Selector[][] {
  try {
    return parse(head);
  } catch {
    return [];
  }
}

export const classesOf = (element: Element): string[] => element.attributes.class?.trim().split(/\s+/) ?? [];

/** What an element must have for a token to match: a tag, a #id or a .class. */
function keyOf(token: Selector): string | undefined {
  if (token.type === 'tag') return token.name;
  if (token.type !== 'attribute') return undefined;
  if (token.name === 'id' && token.action === 'equals') return `#${token.value}`;
  return token.name === 'class' && token.action === 'element' ? `.${token.value}` : undefined;
}

const weightOf = (token: Selector): number =>
  token.type === 'attribute' ? (keyOf(token)?.startsWith('#') ? 1e6 : 1e3) : Number(token.type === 'tag');

export class Styles {
  private readonly rules = new Map<string, Rule[]>();
  private readonly own = new Map<Element, Style>();
  private tests = 0;

  constructor(css: string) {
    rulesIn(css).forEach(([head, body], order) => {
      const declared = declarationsIn(body);
      for (const selector of selectorsIn(head).filter(({ length }) => length > 0 && length < 50)) {
        const key = keyOf(selector[selector.length - 1]) ?? '*';
        const specificity = selector.reduce((sum, token) => sum + weightOf(token), 0);
        if (!this.rules.has(key)) this.rules.set(key, []);
        this.rules.get(key)?.push({ selector, specificity, order, declared });
      }
    });
  }

  /** `parent` is the style of what draws the element, which for a copy is its `use`. */
  of(element: Element, parent: Style): Style {
    const own = this.own.get(element) ?? this.cascade(element);
    this.own.set(element, own);
    const style = { ...own };
    for (const property of INHERITED)
      if (!style[property] || style[property] === 'inherit') style[property] = parent[property];
    return style;
  }

  private cascade(element: Element): Style {
    const { tag, attributes } = element;
    const matched = ['*', tag, `#${attributes.id}`, ...classesOf(element).map((name) => `.${name}`)]
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter(({ selector }) => this.matches(element, selector, selector.length - 1))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .map((rule) => rule.declared);
    const layers = [...matched, declarationsIn(attributes.style ?? '')];
    const style: Style = {};
    for (const property of PROPERTIES) if (attributes[property]) style[property] = attributes[property].trim();
    for (const rank of ['normal', 'important'] as const) for (const layer of layers) Object.assign(style, layer[rank]);
    return style;
  }

  /** Whether the selector's tokens up to `last` match. Pseudo-classes and siblings never do. */
  private matches(element: Element | undefined, selector: Selector[], last: number): boolean {
    if (++this.tests > MOST_TESTS) throw tooMuch('tests of style rules', MOST_TESTS);
    if (!element || last < 0) return Boolean(element);
    const token = selector[last];
    const rest = (of: Element | undefined): boolean => this.matches(of, selector, last - 1);
    if (token.type === 'child') return rest(element.parent);
    if (token.type === 'descendant') return rest(element.parent) || this.matches(element.parent, selector, last);
    if (token.type !== 'attribute')
      return (token.type === 'universal' || keyOf(token) === element.tag) && rest(element);
    const value = element.attributes[token.name];
    const tests: Partial<Record<string, boolean>> = {
      exists: value !== undefined,
      equals: value === token.value,
      element: value?.split(/\s+/).includes(token.value),
      start: value?.startsWith(token.value),
      end: value?.endsWith(token.value),
      any: value?.includes(token.value),
    };
    return tests[token.action] === true && rest(element);
  }
}
