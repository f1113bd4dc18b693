// Which elements a CSS selector matches, and how strongly. Nothing is hovered or focused.
import { compile, type Options } from 'css-select';
import { parse, stringify, type Selector } from 'css-what';
import { tooMuch } from '../limits';
import type { Element } from './tree';

const MOST_STEPS = 30_000_000;
const LONGEST = 500;

export interface Matcher {
  /** What an element must have for it to match: a tag, a #id, a .class, or * for none of these. */
  key: string;
  specificity: number;
  matches: (element: Element) => boolean;
}

function keyOf(token: Selector): string | undefined {
  if (token.type === 'tag') return token.name;
  if (token.type !== 'attribute' || token.ignoreCase === true) return undefined;
  if (token.name === 'id' && token.action === 'equals') return `#${token.value}`;
  return token.name === 'class' && token.action === 'element' ? `.${token.value}` : undefined;
}

function weightOf(token: Selector): number {
  if (token.type === 'attribute') return token.name === 'id' && token.ignoreCase === 'quirks' ? 1e6 : 1e3;
  if (token.type !== 'pseudo') return Number(token.type === 'tag');
  return token.name === 'where' ? 0 : Array.isArray(token.data) ? Math.max(...token.data.map(specificityOf)) : 1e3;
}

const specificityOf = (selector: Selector[]): number => selector.reduce((sum, token) => sum + weightOf(token), 0);

/** How css-select walks our elements. `step` is called at each move, so that a costly sheet can be stopped. */
function adapterFor(step: () => void): Options<Element, Element>['adapter'] {
  const counted = <T>(value: T): T => (step(), value);
  const below = (elements: Element[]): Element[] => elements.flatMap((one) => [counted(one), ...below(one.children)]);
  return {
    isTag: (node): node is Element => counted(Boolean(node)),
    getName: (element) => counted(element.tag),
    getAttributeValue: (element, name) => counted(element.attributes[name]),
    hasAttrib: (element, name) => counted(element.attributes[name] !== undefined),
    getParent: (element) => counted(element.parent ?? null),
    getChildren: (element) => element.children,
    getSiblings: (element) => element.parent?.children ?? [element],
    getText: (element) => element.text,
    existsOne: (test, elements) => below(elements).some(test),
    findAll: (test, elements) => below(elements).filter(test),
    findOne: (test, elements) => below(elements).find(test) ?? null,
    removeSubsets: (elements) => elements,
  };
}

/** Gives a reader of lists of selectors. All that it makes share one limit on their work. */
export function selectorReader(): (list: string) => Matcher[] {
  let steps = 0;
  const step = (): void => {
    if (++steps > MOST_STEPS) throw tooMuch('tests of style rules', MOST_STEPS);
  };
  const options = { xmlMode: true, adapter: adapterFor(step) };
  // One that cannot be read, or that names a state such as :focus, matches nothing.
  const attempt = <T>(read: () => T[]): T[] => {
    try {
      return read();
    } catch {
      return [];
    }
  };
  const matcherOf = (selector: Selector[]): Matcher[] => {
    const text = stringify([selector]);
    if (text.length > LONGEST) return [];
    const test = compile<Element, Element>(text, options);
    const key = keyOf(selector[selector.length - 1]) ?? '*';
    return [{ key, specificity: specificityOf(selector), matches: (element) => (step(), test(element)) }];
  };
  return (list) => attempt(() => parse(list)).flatMap((selector) => attempt(() => matcherOf(selector)));
}
