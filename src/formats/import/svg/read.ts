// What an SVG draws, with `use` expanded and y turned up.
import { compose, stretchOf, transform, translation, type Affine } from '../../../geometry/affine';
import { boxOf } from '../../../geometry/point';
import { plural } from '../../../plan/words';
import { clipped, ringAround, type Clip } from '../clip';
import { isClosed, pathLength, Skipped, type Drawing, type Label, type Shape } from '../drawing';
import { ImportError } from '../import-error';
import { layersOf } from '../layers';
import { likelyLayers } from '../likely';
import { CornerCount, MOST_NESTING, MOST_SHAPES, tooMuch } from '../limits';
import type { Size } from '../size';
import { clipTo, Geometry } from './geometry';
import { labelOf } from './labels';
import { startsWithBackground } from './background';
import { named, type Naming } from './names';
import { kindOf, paintOf } from './paint';
import { splitByPen } from './pens';
import { Styles, type Style } from './style';
import { GROUPS, parseSvg, targetOf, type Element, type Tree } from './tree';
import { fitViewBox, lengthOf, numbersIn, pageOf, viewBoxOf, type Page } from './viewport';

/** Metres. A page up to this long is a sheet of paper, not a floor at full size. */
const LONGEST_SHEET = 2;
/** A stroke at the page's edge shows though its middle is off the page, so the page is taken this much larger. */
const BLEED = 0.005;
/** Up to this share of the lines may be off the page without a warning. */
const LITTLE = 0.05;

/** What an element takes from those that draw it. */
interface Context extends Naming {
  place: Affine;
  port: Size;
  style: Style;
  clips: Clip[];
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

/** Inkscape keeps the words of text that it has turned into paths. */
const isText = ({ tag, attributes }: Element): boolean =>
  tag === 'text' || (attributes['aria-label'] !== undefined && /^(text|flowRoot)/.test(attributes.id ?? ''));

/** Whether a `switch` may pick it, in a viewer that speaks English and has no extensions. */
const isSupported = ({ tag, attributes: { requiredExtensions, systemLanguage = 'en' } }: Element): boolean =>
  !['foreignObject', 'title', 'desc', 'metadata'].includes(tag) && !requiredExtensions && /\ben\b/.test(systemLanguage);

const inkOf = (shapes: Shape[]): number =>
  shapes.flatMap(({ paths }) => paths).reduce((sum, path) => sum + pathLength(path), 0);

/** What the page shows of the shapes. If that is nothing, the page is at fault, and all are kept. */
function onPage(all: Shape[], { shown, place }: Page, skipped: Skipped): Pick<Drawing, 'shapes' | 'warnings'> {
  if (!shown) return { shapes: all };
  const { x, y, width, height } = shown;
  const bleed = BLEED * Math.max(width, height);
  const clip = clipTo({ x: x - bleed, y: y - bleed, width: width + 2 * bleed, height: height + 2 * bleed }, place);
  const cut = all.map((shape) => clip.cut(shape));
  const shapes = cut.filter((shape) => shape !== undefined);
  if (shapes.length === 0) return { shapes: all };
  skipped.add('shape off the page', 'shapes off the page', all.length - shapes.length);
  if (!(inkOf(shapes) < (1 - LITTLE) * inkOf(all))) return { shapes };
  const count = plural(cut.filter((shape, i) => shape !== all[i]).length, 'shape');
  return {
    shapes,
    warnings: [
      `Only what the page shows was taken, which cuts off all or part of ${count}. If the floor goes on past the edge, fit the page to the drawing and save it again.`,
    ],
  };
}

function sheetOf({ shown, place, metresPerUnit }: Page): Partial<Drawing> {
  const { x = 0, y = 0, width = 0, height = 0 } = shown ?? {};
  const corners = ringAround({ minX: x, minY: y, maxX: x + width, maxY: y + height });
  const isPaper = metresPerUnit && Math.max(width, height) * metresPerUnit <= LONGEST_SHEET;
  return {
    metresPerUnit,
    page: shown && boxOf(corners.map((corner) => transform(place, corner))),
    pixels: metresPerUnit === undefined,
    paperMetresPerUnit: isPaper ? metresPerUnit : undefined,
  };
}

export function readSvg(text: string): Drawing {
  const tree = parseSvg(text);
  checkExpansion(tree);
  const styles = new Styles(tree.css);
  const geometry = new Geometry(tree, styles);
  const page = pageOf(tree.root);
  const [skipped, placed] = [new Skipped(), new CornerCount()];
  const drawn: Shape[] = [];
  const labels: Label[] = [];

  const draw = (element: Element, { place, port, style, layer, meaning, aliases, clips }: Context): void => {
    const paths = geometry.outlinesOf(element, style, port);
    if (!paths?.length) return;
    if (['hidden', 'collapse'].includes(style.visibility ?? '')) return skipped.add('hidden element');
    for (const path of paths) placed.add(path.length);
    const closed = paths.some(isClosed) && paths.every((path) => isClosed(path) || path.length < 4);
    const paint = paintOf(style, element.tag, closed);
    const stretch = style['vector-effect'] === 'non-scaling-stroke' ? page.pixel : stretchOf(place);
    const dashes = numbersIn(style['stroke-dasharray']);
    const whole: Shape = {
      kind: kindOf(paint, closed, meaning),
      paths: paths.map((path) =>
        (paint.filled && !isClosed(path) ? [...path, path[0]] : path).map((point) => transform(place, point)),
      ),
      layer: layer ?? paint.name,
      aliases,
      nonZero: style['fill-rule'] !== 'evenodd',
      pen: (style.stroke ?? 'none') === 'none' ? undefined : lengthOf(style['stroke-width'], port.width, 1) * stretch,
      // Every second length is a gap, and a list of odd length is repeated.
      dashed: !paint.filled && [...dashes, ...dashes].some((length, i) => i % 2 === 1 && length > 0),
      colour: paint.colour,
    };
    const shape = clipped(whole, clips);
    if (shape) drawn.push(shape);
    else skipped.add('shape that a clip hides', 'shapes that a clip hides');
  };

  const write = (element: Element, { style, port, place, clips }: Context): void => {
    const span = element.children.find(({ tag }) => tag === 'tspan');
    const label = labelOf(element, style, span ? styles.of(span, style) : {}, port, place);
    if (label && style.visibility !== 'hidden' && clips.every((clip) => clip.shows(label.at))) labels.push(label);
    skipped.add('text');
  };

  const walk = (element: Element, outer: Context, use?: Element): void => {
    const { tag, attributes, children } = element;
    const style = styles.of(element, outer.style);
    if ((style.display === 'none' && tag !== 'symbol') || parseFloat(style.opacity ?? '') === 0)
      return skipped.add('hidden element');
    if (tag === 'image') return skipped.add('picture');
    const place = compose(outer.place, geometry.transformOf(element, style, outer.port));
    const clips = [...outer.clips, ...geometry.clipsOf(element, style, outer.port, place)];
    const context = { ...outer, ...named(element, outer), style, place, clips };
    const { width, height } = outer.port;
    const shifted = (): Affine => compose(place, translation(lengthOf(style.x, width), lengthOf(style.y, height)));

    if (isText(element)) write(element, context);
    else if (tag === 'use') {
      const target = targetOf(tree, element);
      if (!target) return skipped.add('<use> of something outside the file', '<use>s of things outside the file');
      // The shift moves a copy's clip with it.
      const own = geometry.clipsOf(element, style, outer.port, shifted());
      walk(target, { ...context, place: shifted(), clips: [...outer.clips, ...own] }, element);
    } else if ((tag === 'svg' && element.parent) || (tag === 'symbol' && use)) {
      const port = {
        width: lengthOf(use?.attributes.width ?? attributes.width, width, width),
        height: lengthOf(use?.attributes.height ?? attributes.height, height, height),
      };
      const overflows = /visible|auto/i.test(style.overflow ?? '') || !(port.width > 0 && port.height > 0);
      const inner = {
        ...context,
        place: compose(shifted(), fitViewBox(element, port)),
        port: viewBoxOf(element) ?? port,
        clips: overflows ? clips : [...clips, clipTo({ ...port, x: 0, y: 0 }, shifted())],
      };
      for (const child of children) walk(child, inner);
    } else if (GROUPS.includes(tag)) {
      for (const child of tag === 'switch' ? children.filter(isSupported).slice(0, 1) : children) walk(child, context);
    } else draw(element, context);
  };
  walk(tree.root, { place: page.place, port: page.size, style: {}, aliases: [], clips: [] });

  if (startsWithBackground(drawn, page.size)) {
    skipped.add('background');
    drawn.shift();
  }
  const { shapes, warnings } = onPage(drawn, page, skipped);
  const layers = layersOf(shapes, (names) => likelyLayers(shapes, names));
  return { ...splitByPen(shapes, layers), labels, warnings, ...sheetOf(page), skipped };
}
