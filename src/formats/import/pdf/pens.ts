// A page's marks as shapes, on the drawing's own layers where it kept them, and otherwise by pen.
import { colord } from 'colord';
import { longerSide, padded } from '../../../geometry/box';
import { distance, round, type Box, type Point } from '../../../geometry/point';
import { pathLength, type Shape } from '../drawing';
import { reachOf } from '../meaning/linework';
import { meaningOf } from '../names';
import type { Mark } from './marks';
import { rubbedOut } from './rubbing';

export const METRES_PER_POINT = 0.0254 / 72;
const DARK = 0.35;
/** Saturation times value, each out of 100. */
const GREY = 1600;
/** In sides of the drawing. A frame alone has 4. */
const LEAST_GREY = 12;
const WHITE = 0.97;
/** Drawing standards make a thin line at most half as wide as a thick one, which is for what is cut. */
const THIN = 0.5;

/** The heavy pens draw this share of all lines, and this many of the page's longer sides, at the least. */
const HEAVY = { share: 0.12, sides: 2.5, thinner: 0.65 };
/** A frame and a title block lie within this share of the page's edge, or run along this share of it. */
const FRAME = { margin: 0.07, length: 0.75 };

const penName = ({ pen, colour, dashed }: Mark): string =>
  pen === undefined
    ? `fill ${colour}`
    : `pen ${round(pen * METRES_PER_POINT * 1000, 2)} mm ${colour}${dashed ? ' dashed' : ''}`;

const isDark = ({ colour }: Mark): boolean => colord(colour).brightness() < DARK;

const isGrey = (colour: string): boolean => {
  const { s, v } = colord(colour).toHsv();
  return s * v < GREY;
};

/** White only rubs out or backs other things. */
export const isSeen = ({ colour }: Mark): boolean => colord(colour).brightness() < WHITE;

/** `layerOf` names an optional content group. */
export function shapesOf(marks: Mark[], layerOf: (group?: string) => string | undefined): Shape[] {
  const seen = marks.some(isSeen) ? rubbedOut(marks, isDark).filter(isSeen) : marks;
  // An illustration program puts all on one layer, which tells nothing.
  const hasLayers = new Set(seen.map(({ group }) => layerOf(group)).filter(Boolean)).size > 1;
  return seen.map((mark): Shape => {
    const { paths, pen, colour, dashed, nonZero } = mark;
    const [named, painted] = [layerOf(mark.group), penName(mark)];
    const layer = (hasLayers && named) || painted;
    const aliases = [painted, painted.replace(/ #.*/, ''), ...(named ? [named] : [])];
    if (pen !== undefined) return { kind: 'line', paths, layer, aliases, weight: pen, dashed, colour };
    const isSolid = isDark(mark) || ['wall', 'obstacle'].includes(meaningOf(layer) ?? '');
    return { kind: isSolid ? 'solid' : 'line', paths, layer, aliases, nonZero, colour };
  });
}

/** The least width of a pen that may draw walls. */
export function heavyPenOf(marks: Mark[], page: Box): number {
  const side = longerSide(page);
  const { minX, minY, maxX, maxY } = padded(page, -FRAME.margin * side);
  const isInner = ([x, y]: Point): boolean => x > minX && x < maxX && y > minY && y < maxY;
  const greys = new Set([...new Set(marks.map(({ colour }) => colour))].filter(isGrey));
  const lengths = new Map<number, number>();
  for (const mark of marks) {
    if (mark.pen === undefined || mark.dashed || !isSeen(mark) || !greys.has(mark.colour)) continue;
    for (const path of mark.paths) {
      for (let i = 1; i < path.length; i++) {
        const length = distance(path[i - 1], path[i]);
        // Lettering and symbols are made of short strokes.
        if (length > side / 100 && length < FRAME.length * side && (isInner(path[i - 1]) || isInner(path[i])))
          lengths.set(mark.pen, (lengths.get(mark.pen) ?? 0) + length);
      }
    }
  }
  let left = Math.max(HEAVY.sides * side, HEAVY.share * [...lengths.values()].reduce((a, b) => a + b, 0));
  const [pen = 0] = [...lengths].sort((a, b) => b[0] - a[0]).find(([, length]) => (left -= length) <= 0) ?? [];
  return HEAVY.thinner * pen;
}

/** Leaves out the coloured pens and fills, if the grey ones draw enough for a floor. Colour is for rooms and remarks. */
export function withoutColours(shapes: Shape[], names: string[]): string[] {
  const painted = new Map(
    shapes.filter(({ layer, aliases }) => aliases?.[0] === layer).map(({ layer, colour }) => [layer, colour]),
  );
  const grey = names.filter((name) => isGrey(painted.get(name) ?? '#000000'));
  const drawn = shapes.filter(({ layer }) => grey.includes(layer));
  const length = drawn.flatMap(({ paths }) => paths).reduce((sum, path) => sum + pathLength(path), 0);
  return length > LEAST_GREY * reachOf(shapes) ? grey : names;
}

/** Leaves out the pens that are thin beside the one that draws the most. A drawing's own layers all stay. */
export function withoutThinPens(shapes: Shape[], names: string[]): string[] {
  const pens = new Map(names.map((name) => [name, { width: Infinity, length: 0 }]));
  for (const { layer, aliases, weight, paths } of shapes) {
    const pen = pens.get(layer);
    if (!pen || weight === undefined || aliases?.[0] !== layer) continue;
    pen.width = weight;
    for (const path of paths) pen.length += pathLength(path);
  }
  const [main] = [...pens.values()].sort((a, b) => b.length - a.length);
  return [...pens].filter(([, { width }]) => width >= THIN * main.width).map(([name]) => name);
}
