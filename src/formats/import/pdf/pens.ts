// A page's marks as shapes, on the drawing's own layers where it kept them, and otherwise by pen.
import { colord } from 'colord';
import { round } from '../../../geometry/point';
import { pathLength, type Shape } from '../drawing';
import { meaningOf } from '../names';
import type { Mark } from './marks';
import { rubbedOut } from './rubbing';

export const METRES_PER_POINT = 0.0254 / 72;
const DARK = 0.35;
const WHITE = 0.97;
/** Drawing standards make a thin line at most half as wide as a thick one, which is for what is cut. */
const THIN = 0.5;

const penName = ({ pen, colour, dashed }: Mark): string =>
  pen === undefined
    ? `fill ${colour}`
    : `pen ${round(pen * METRES_PER_POINT * 1000, 2)} mm ${colour}${dashed ? ' dashed' : ''}`;

const isDark = ({ colour }: Mark): boolean => colord(colour).brightness() < DARK;

/** White only rubs out or backs other things. */
const isSeen = ({ colour }: Mark): boolean => colord(colour).brightness() < WHITE;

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
