// An element's transform, from the attribute or from CSS, about its transform-origin.
import { compose, IDENTITY, rotation, scaling, translation, type Affine } from '../../../geometry/affine';
import { DEGREE } from '../../../geometry/point';
import { TURN } from '../curves';
import type { Size } from '../size';
import type { Style } from './style';
import { lengthOf } from './viewport';

export type Frame = Size & { x: number; y: number };

/** A sign or a second point starts a new number, as in "4-2" or ".5.5". */
const VALUE = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?[a-z%]*/gi;
const RADIANS = new Map(Object.entries({ rad: 1, grad: TURN / 400, turn: TURN }));
const SIDES = new Map(Object.entries({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }));

const angleOf = (text = '0'): number => parseFloat(text) * (RADIANS.get(text.replace(/^.*\d\.?/, '')) ?? DEGREE);
const factorOf = (text: string): number => parseFloat(text) / (text.endsWith('%') ? 100 : 1);
const skew = (x?: string, y?: string): Affine => [1, Math.tan(angleOf(y)), Math.tan(angleOf(x)), 1, 0, 0];

const about = (map: Affine, x: number, y: number): Affine => compose(translation(x, y), map, translation(-x, -y));

/** Undefined for a step that is not valid. */
function stepOf(name: string, values: string[], { width, height }: Size): Affine | undefined {
  const [first, second, third] = values;
  if (first === undefined) return undefined;
  const numbers = values.map((value) => parseFloat(value));
  const shift = (x?: string, y?: string): Affine => translation(lengthOf(x, width), lengthOf(y, height));
  switch (name.replace(/(?<=translate|scale)3d|(?<=rotate)z/, '')) {
    case 'matrix':
      return numbers.length === 6 ? (numbers as Affine) : undefined;
    case 'matrix3d':
      return numbers.length === 16 ? ([0, 1, 4, 5, 12, 13].map((i) => numbers[i]) as Affine) : undefined;
    case 'translate':
      return shift(first, second);
    case 'translatex':
      return shift(first);
    case 'translatey':
      return shift('0', first);
    case 'translatez':
    case 'scalez':
      return IDENTITY;
    case 'scale':
      return scaling(factorOf(first), factorOf(second ?? first));
    case 'scalex':
      return scaling(factorOf(first), 1);
    case 'scaley':
      return scaling(1, factorOf(first));
    case 'rotate':
      return values.length === 2 ? undefined : about(rotation(angleOf(first)), lengthOf(second, 0), lengthOf(third, 0));
    case 'rotatex':
      return scaling(1, Math.cos(angleOf(first)));
    case 'rotatey':
      return scaling(Math.cos(angleOf(first)), 1);
    case 'skew':
    case 'skewx':
      return skew(first, second);
    case 'skewy':
      return skew('0', first);
    default:
      return undefined;
  }
}

/** As in a browser, a list with a mistake in it does nothing. */
function listOf(text: string, frame: Size): Affine {
  let map = IDENTITY;
  for (const step of text.toLowerCase().split(')').slice(0, -1)) {
    const [name, values = ''] = step.split('(');
    const next = stepOf(name.replace(/[\s,]/g, ''), values.match(VALUE) ?? [], frame);
    if (!next) return IDENTITY;
    map = compose(map, next);
  }
  return map;
}

function originOf(text: string, { x, y, width, height }: Frame): [number, number] {
  const [first, second = 'center'] = text.toLowerCase().split(/[\s,]+/);
  const isSwapped = /top|bottom/.test(first) || /left|right/.test(second);
  const [across, down] = (isSwapped ? [second, first] : [first, second]).map((word) => SIDES.get(word) ?? word);
  return [x + lengthOf(across, width), y + lengthOf(down, height)];
}

/** `port` is the nearest viewport, and `ownFrame` measures the element itself. */
export function transformOf(style: Style, port: Size, ownFrame: () => Frame): Affine {
  const single = (['translate', 'rotate', 'scale'] as const).filter((name) => /\d/.test(style[name] ?? ''));
  if (!style.transform && single.length === 0) return IDENTITY;
  const frame = /^(fill|stroke|content|border)-box$/i.test(style['transform-box'] ?? '')
    ? ownFrame()
    : { ...port, x: 0, y: 0 };
  const lists = [...single.map((name) => `${name}(${style[name]})`), style.transform ?? ''];
  const map = compose(...lists.map((list) => listOf(list, frame)));
  return about(map, ...originOf(style['transform-origin'] ?? '0 0', frame));
}
