// A page's marks as shapes, on the drawing's own layers where it kept them, and otherwise by pen.
import { colord } from 'colord';
import { round } from '../../../geometry/point';
import type { Shape } from '../drawing';
import { meaningOf } from '../names';
import type { Mark } from './marks';
import { rubbedOut } from './rubbing';

export const METRES_PER_POINT = 0.0254 / 72;
const DARK = 0.35;
const WHITE = 0.97;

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
