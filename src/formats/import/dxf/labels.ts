// The words of TEXT, MTEXT and ATTRIB entities.
import { compose, stretchOf, transform, type Affine } from '../../../geometry/affine';
import { DEGREE, type Point } from '../../../geometry/point';
import type { Label } from '../drawing';
import { unescapeName } from './encoding';
import { planeOf } from './entities';
import type { Entity } from './records';

const LONGEST = 1000;
/** A letter's usual width, against its height. */
const LETTER = 0.7;
const SIGNS: Record<string, string> = { d: '°', p: '±', c: 'Ø', '%': '%' };

const withoutFormatting = (text: string): string =>
  text
    .replace(/\\[P~]/g, ' ')
    .replace(/\\S([^;]*);/g, (_, stack: string) => stack.replace(/[#^]/, '/'))
    .replace(/\\[ACFHQTWcfp][^;]*;|\\[LlOoKk]|[{}]/g, '');

export function labelOf({ type, groups }: Entity, place: Affine): Label | undefined {
  const isMultiline = type === 'MTEXT';
  if (!isMultiline && type !== 'TEXT' && (type !== 'ATTRIB' || groups.number(70) & 1)) return undefined;
  const written = unescapeName([...(isMultiline ? groups.texts(3) : []), groups.text(1)].join('').slice(0, LONGEST));
  const text = (isMultiline ? withoutFormatting(written) : written)
    .replace(/%%([dpc%uo])/gi, (_, code: string) => SIGNS[code.toLowerCase()] ?? '')
    .trim();
  if (!text) return undefined;
  const [size, [x, y]] = [groups.number(40), groups.point(10)];
  const turn =
    isMultiline && groups.has(11) ? Math.atan2(groups.number(21), groups.number(11)) : groups.number(50) * DEGREE;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  // An MTEXT hangs from one of nine points of its box, counted by rows from the top left.
  const anchor = isMultiline ? groups.number(71, 1) - 1 : 6;
  const [back, down] = [((anchor % 3) / 2) * LETTER * size * text.length, (1 - Math.floor(anchor / 3) / 2) * size];
  const start: Point = [x - back * cos + down * sin, y - back * sin - down * cos];
  const map = isMultiline ? place : compose(place, planeOf(groups));
  const [at, ahead] = [transform(map, start), transform(map, [start[0] + cos, start[1] + sin])];
  return { text, at, size: size * stretchOf(map), angle: Math.atan2(ahead[1] - at[1], ahead[0] - at[0]) / DEGREE };
}
