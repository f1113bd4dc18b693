// The cascade, for the few properties that decide whether, where and how a shape is drawn.
import { addTo } from '../../../geometry/groups';
import { selectorReader, type Matcher } from './selectors';
import type { Element } from './tree';

// prettier-ignore
const INHERITED = [
  'fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'fill-rule', 'clip-rule', 'fill-opacity', 'stroke-opacity',
  'visibility', 'color', 'font-size', 'text-anchor',
] as const;
// prettier-ignore
const ATTRIBUTES = [
  ...INHERITED, 'display', 'opacity', 'overflow', 'transform', 'transform-origin', 'clip-path', 'mask', 'mask-type',
  'vector-effect', 'x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'ry', 'd',
] as const;
const PROPERTIES = [...ATTRIBUTES, 'transform-box', 'translate', 'rotate', 'scale'] as const;
const KNOWN = new Set<string>(PROPERTIES);
/** Variables within variables, and the length that they may come to. */
const MOST_SUBSTITUTIONS = 8;
const LONGEST_VALUE = 2000;
const MOST_VARIABLES = 200;

type Property = (typeof PROPERTIES)[number];
type Declared = Partial<Record<string, string>>;

export type Style = Partial<Record<Property, string>> & { variables?: Declared };

interface Declarations {
  normal: Declared;
  important: Declared;
}

type Rule = Matcher & { order: number; declared: Declarations };

const withoutComments = (css: string): string => css.replace(/\/\*[^]*?(\*\/|$)/g, '');

function declarationsIn(text: string): Declarations {
  const declared: Declarations = { normal: {}, important: {} };
  for (const declaration of text.split(';')) {
    const colon = declaration.indexOf(':');
    const written = declaration.slice(0, Math.max(0, colon)).trim();
    const name = written.startsWith('--') ? written : written.toLowerCase();
    const [value, important] = declaration.slice(colon + 1).split('!');
    if (KNOWN.has(name) || name.startsWith('--')) declared[important ? 'important' : 'normal'][name] = value.trim();
  }
  return declared;
}

/** A drawing is read as a screen of no set size shows it, in the light scheme. */
const holdsOnScreen = (head: string): boolean =>
  /^@(layer|supports(?!\s+not))\b/i.test(head) ||
  (/^@media\b/i.test(head) &&
    head
      .slice('@media'.length)
      .split(',')
      .some((query) => /^((only )?(screen|all)|not print|\(prefers-color-scheme: ?light\))?$/i.test(query.trim())));

/** The selectors and bodies of the rules that apply. Other at-rules are passed over, so `@import` fetches nothing. */
function rulesIn(css: string): [string, string][] {
  const rules: [string, string][] = [];
  const open: { head: string; applies: boolean }[] = [];
  let text = '';
  for (const piece of withoutComments(css).split(/([{}])/)) {
    if (piece === '{') {
      const [head, outer] = [text.slice(text.lastIndexOf(';') + 1).trim(), open.at(-1)];
      open.push({ head, applies: !outer || (outer.applies && holdsOnScreen(outer.head)) });
    } else if (piece === '}') {
      const rule = open.pop();
      if (rule?.applies && !rule.head.startsWith('@')) rules.push([rule.head, text]);
    } else text = piece;
  }
  return rules;
}

/** Undefined when a variable has neither a value nor a fallback. */
function substitute(value: string, variables: Declared = {}): string | undefined {
  let text = value;
  for (let round = 0; text.includes('var('); round++) {
    if (round === MOST_SUBSTITUTIONS || text.length > LONGEST_VALUE) return undefined;
    text = text.replace(
      /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g,
      (whole, name: string, fallback?: string) => variables[name]?.slice(0, LONGEST_VALUE) ?? fallback?.trim() ?? whole,
    );
  }
  return text;
}

export const classesOf = (element: Element): string[] => element.attributes.class?.trim().split(/\s+/) ?? [];

export class Styles {
  private readonly rules = new Map<string, Rule[]>();
  private readonly own = new Map<Element, Declared>();

  constructor(css: string) {
    const matchersIn = selectorReader();
    rulesIn(css).forEach(([head, body], order) => {
      const declared = declarationsIn(body);
      for (const matcher of matchersIn(head)) addTo(this.rules, matcher.key, { ...matcher, order, declared });
    });
  }

  /** `parent` is the style of what draws the element, which for a copy is its `use`. */
  of(element: Element, parent: Style): Style {
    const own = this.own.get(element) ?? this.cascade(element);
    this.own.set(element, own);
    const names = Object.keys(own);
    const defined = names.filter((name) => !KNOWN.has(name)).slice(0, MOST_VARIABLES);
    const variables =
      defined.length > 0
        ? { ...parent.variables, ...Object.fromEntries(defined.map((name) => [name, own[name]])) }
        : parent.variables;
    const style: Style = { variables };
    for (const property of INHERITED) style[property] = parent[property];
    for (const property of names.filter((name) => KNOWN.has(name)) as Property[]) {
      const value = substitute(own[property] ?? '', variables);
      const keyword =
        value && /^(none|hidden|collapse|evenodd|inherit|initial|unset)$/i.test(value) && value.toLowerCase();
      if (keyword === 'inherit') style[property] = parent[property];
      else if (keyword === 'initial') style[property] = undefined;
      else if (value && keyword !== 'unset') style[property] = keyword || value;
    }
    return style;
  }

  private cascade(element: Element): Declared {
    const { tag, attributes } = element;
    const matched = ['*', tag, `#${attributes.id}`, ...classesOf(element).map((name) => `.${name}`)]
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter((rule) => rule.matches(element))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .map((rule) => rule.declared);
    const layers = [...matched, declarationsIn(withoutComments(attributes.style ?? ''))];
    const style: Declared = {};
    for (const property of ATTRIBUTES) if (attributes[property]) style[property] = attributes[property].trim();
    for (const rank of ['normal', 'important'] as const) for (const layer of layers) Object.assign(style, layer[rank]);
    return style;
  }
}
