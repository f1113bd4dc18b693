// What an SVG draws, with `use` expanded and y turned up.
import { compose, stretchOf, transform, translation, type Affine } from '../../../geometry/affine';
import type { Point } from '../../../geometry/point';
import { isClosed, Skipped, type Drawing, type Shape } from '../drawing';
import { ImportError } from '../import-error';
import { layersOf } from '../layers';
import { likelyLayers } from '../likely';
import { CornerCount, MOST_NESTING, MOST_SHAPES, tooMuch } from '../limits';
import { meaningOf, type Meaning } from '../names';
import type { Size } from '../scale';
import { startsWithBackground } from './likely';
import { outlinesOf } from './outlines';
import { kindOf, paintOf } from './paint';
import { classesOf, Styles, type Style } from './style';
import { parseSvg, type Element, type Tree } from './tree';
import { fitViewBox, lengthOf, pageOf, transformOf, viewBoxOf } from './viewport';

const GROUPS = ['svg', 'g', 'a', 'switch'];
/** Names that drawing programs make up. */
const MADE_UP = /^(g|svg|group|layer|ebene|calque|capa|page|surface|use|frame|artboard)?[\d\s_#.-]*$/i;

/** What an element takes from those that draw it. */
interface Context {
  place: Affine;
  port: Size;
  style: Style;
  aliases: string[];
  layer?: string;
  meaning?: Meaning;
}

function targetOf({ byId }: Tree, { tag, attributes }: Element): Element | undefined {
  const link = attributes.href ?? attributes[Object.keys(attributes).find((name) => name.endsWith(':href')) ?? ''];
  return tag === 'use' && link?.trim().startsWith('#') ? byId.get(link.trim().slice(1)) : undefined;
}

/** Counts what `use` expands to, without expanding it. */
function checkExpansion(tree: Tree): void {
  const sizes = new Map<Element, number>();
  const sizeOf = (element: Element, depth: number): number => {
    if (sizes.get(element) === 0) {
      throw new ImportError(
        `"${element.attributes.id ?? element.tag}" holds a <use> of itself, so it has no end. Unlink that copy.`,
      );
    }
    if (depth > MOST_NESTING) throw tooMuch('levels of groups within groups', MOST_NESTING);
    if (!sizes.has(element)) {
      sizes.set(element, 0);
      const target = targetOf(tree, element);
      const size = (target ? [target] : element.children).reduce((sum, child) => sum + sizeOf(child, depth + 1), 1);
      if (size > MOST_SHAPES) throw tooMuch('elements once each <use> is expanded', MOST_SHAPES);
      sizes.set(element, size);
    }
    return sizes.get(element) ?? 0;
  };
  sizeOf(tree.root, 0);
}

/** A shape's layer is the innermost name that means something, or else the outermost group that a person named. */
function named(element: Element, context: Context): Context {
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

/** Inkscape keeps the words of text that it has turned into paths. */
const isText = ({ tag, attributes }: Element): boolean =>
  tag === 'text' || (attributes['aria-label'] !== undefined && /^(text|flowRoot)/.test(attributes.id ?? ''));

export function readSvg(text: string): Drawing {
  const tree = parseSvg(text);
  checkExpansion(tree);
  const styles = new Styles(tree.css);
  const page = pageOf(tree.root);
  const [skipped, parsed, placed] = [new Skipped(), new CornerCount(), new CornerCount()];
  const outlines = new Map<Element, Point[][] | undefined>();
  const shapes: Shape[] = [];

  const draw = (element: Element, context: Context): void => {
    const { place, port, style, layer, meaning, aliases } = context;
    if (!outlines.has(element)) outlines.set(element, outlinesOf(element, port, parsed));
    const paths = outlines.get(element);
    if (!paths?.length) return;
    if (['hidden', 'collapse'].includes(style.visibility ?? '')) return skipped.add('hidden element');
    for (const path of paths) placed.add(path.length);
    const closed = paths.some(isClosed) && paths.every((path) => isClosed(path) || path.length < 4);
    const paint = paintOf(style, element.tag, closed);
    shapes.push({
      kind: kindOf(paint, closed, meaning),
      paths: paths.map((path) =>
        (paint.filled && !isClosed(path) ? [...path, path[0]] : path).map((point) => transform(place, point)),
      ),
      layer: layer ?? paint.name,
      aliases,
      nonZero: style['fill-rule'] !== 'evenodd',
      pen:
        (style.stroke ?? 'none') === 'none'
          ? undefined
          : lengthOf(style['stroke-width'], port.width) * stretchOf(place),
    });
  };

  const walk = (element: Element, outer: Context, use?: Element): void => {
    const { tag, attributes, children } = element;
    const style = styles.of(element, outer.style);
    if ((style.display === 'none' && tag !== 'symbol') || parseFloat(style.opacity ?? '') === 0)
      return skipped.add('hidden element');
    if (isText(element)) return skipped.add('text');
    if (tag === 'image') return skipped.add('picture');
    const context = { ...named(element, outer), style, place: compose(outer.place, transformOf(style.transform)) };
    const { width, height } = outer.port;
    const shifted = (): Affine =>
      compose(context.place, translation(lengthOf(attributes.x, width), lengthOf(attributes.y, height)));

    if (tag === 'use') {
      const target = targetOf(tree, element);
      if (target) walk(target, { ...context, place: shifted() }, element);
      else skipped.add('<use> of something outside the file', '<use>s of things outside the file');
    } else if ((tag === 'svg' && element.parent) || (tag === 'symbol' && use)) {
      const port = {
        width: lengthOf(use?.attributes.width ?? attributes.width, width, width),
        height: lengthOf(use?.attributes.height ?? attributes.height, height, height),
      };
      const inner = {
        ...context,
        place: compose(shifted(), fitViewBox(element, port)),
        port: viewBoxOf(element) ?? port,
      };
      for (const child of children) walk(child, inner);
    } else if (GROUPS.includes(tag)) {
      const drawn =
        tag === 'switch'
          ? children
              .filter((child) => child.tag !== 'foreignObject' && !child.attributes.requiredExtensions)
              .slice(0, 1)
          : children;
      for (const child of drawn) walk(child, context);
    } else draw(element, context);
  };
  walk(tree.root, { place: page.place, port: page.size, style: {}, aliases: [] });

  if (startsWithBackground(shapes, page.size)) {
    skipped.add('background');
    shapes.shift();
  }
  const layers = layersOf(shapes, (names) => likelyLayers(shapes, names));
  return { shapes, layers, metresPerUnit: page.metresPerUnit, skipped };
}
