// The words of a <text>.
import { stretchOf, transform, type Affine } from '../../../geometry/affine';
import { DEGREE } from '../../../geometry/point';
import type { Label } from '../drawing';
import type { Size } from '../size';
import type { Style } from './style';
import type { Element } from './tree';
import { FONT_SIZE, lengthOf } from './viewport';

/** A capital's height, and a letter's usual width, against the font's size. */
const LETTER = { height: 0.7, width: 0.5 };

/** `first` is the style of its first tspan, where drawing programs keep the place and the size. */
export function labelOf(element: Element, own: Style, first: Style, port: Size, place: Affine): Label | undefined {
  const text = element.text.replace(/\s+/g, ' ').trim();
  if (!text) return undefined;
  const style = { ...own, ...first };
  const size = lengthOf(style['font-size'], FONT_SIZE, FONT_SIZE);
  const share = style['text-anchor'] === 'middle' ? 0.5 : Number(style['text-anchor'] === 'end');
  const along = (list: string | undefined, whole: number): number => lengthOf(list?.split(/[\s,]/)[0], whole);
  const x = along(style.x, port.width) - share * LETTER.width * size * text.length;
  return {
    text,
    at: transform(place, [x, along(style.y, port.height)]),
    size: LETTER.height * size * stretchOf(place),
    angle: Math.atan2(place[1], place[0]) / DEGREE,
  };
}
