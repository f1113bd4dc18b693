// The layer that an element's names put it on.
import { meaningOf, type Meaning } from '../names';
import { classesOf } from './style';
import { GROUPS, type Element } from './tree';

/** Names that drawing programs make up, and those that a CAD drawing's entities keep. */
const MADE_UP =
  /^(g|svg|group|layer|ebene|calque|capa|page|surface|use|frame|artboard|line|(lw)?polyline|arc|circle|ellipse|spline|hatch|insert|solid|point|attrib|m?text)?[\d\s_#.-]*$/i;

export interface Naming {
  aliases: string[];
  layer?: string;
  meaning?: Meaning;
}

/** A shape's layer is the innermost name that means something, or else the outermost group that a person named. */
export function named(element: Element, context: Naming): Naming {
  const { id, 'inkscape:label': label, 'data-name': dataName } = element.attributes;
  const title = element.children.find((child) => child.tag === 'title')?.text.trim();
  const names = [label, dataName, id, title, ...classesOf(element)].filter((name): name is string => Boolean(name));
  if (names.length === 0 || !element.parent) return context;
  const aliases = [...context.aliases, ...names];
  const telling = names.find((name) => meaningOf(name));
  const meaning = telling === undefined ? undefined : meaningOf(telling);
  if (meaning && meaning !== context.meaning && context.meaning !== 'clutter') {
    // Single shapes named wall1, wall2 and so on make one layer.
    return {
      ...context,
      aliases,
      meaning,
      layer: element.children.length > 0 ? telling : telling?.replace(/[\d\s_-]{1,12}$/, ''),
    };
  }
  const isLayer = GROUPS.includes(element.tag) && !MADE_UP.test(names[0]);
  return { ...context, aliases, layer: context.layer ?? (isLayer ? names[0] : undefined) };
}
