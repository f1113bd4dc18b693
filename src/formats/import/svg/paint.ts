// What a shape's paint says about it. Few SVGs name their walls, so shapes with no name are grouped by paint.
import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import type { ShapeKind } from '../drawing';
import type { Meaning } from '../names';
import type { Style } from './style';

extend([names]);

const DARK = 0.35;
export const UNPAINTED = 'unpainted';

export interface Paint {
  filled: boolean;
  tone: 'dark' | 'grey' | 'white' | 'colour';
  /** Of its fill, or else of its line. */
  colour?: string;
  /** A layer's name for the shapes that are painted alike. */
  name: string;
}

function colourOf(style: Style, property: 'fill' | 'stroke', fallback: string): ReturnType<typeof colord> | undefined {
  const value = (style[property] ?? fallback).toLowerCase();
  if (value === 'none' || parseFloat(style[`${property}-opacity`] ?? '') === 0) return undefined;
  const colour = colord(value === 'currentcolor' ? (style.color ?? 'black') : value);
  // A gradient or a pattern is taken for grey.
  return !colour.isValid() ? colord('gray') : colour.alpha() > 0 ? colour : undefined;
}

const hexOf = (colour: ReturnType<typeof colord>): string => colour.alpha(1).toHex();

function shareOf(opacity = '1'): number {
  const share = parseFloat(opacity) / (opacity.endsWith('%') ? 100 : 1);
  return share < 1 ? share : 1;
}

/** An open shape is filled only in earnest: black by default, or beside a stroke, its fill is an oversight. */
export function paintOf(style: Style, tag: string, closed: boolean): Paint {
  const stroke = colourOf(style, 'stroke', 'none');
  const fill = tag !== 'line' && (closed || (style.fill && !stroke)) ? colourOf(style, 'fill', 'black') : undefined;
  if (!fill) {
    const pen = stroke ?? (style.fill && tag !== 'line' ? undefined : colord('black'));
    return { filled: false, tone: 'dark', colour: pen && hexOf(pen), name: pen ? `lines ${hexOf(pen)}` : UNPAINTED };
  }
  // A faint black shades an area, and is no wall.
  const cover = fill.alpha() * shareOf(style['fill-opacity']) * shareOf(style.opacity);
  const tone =
    1 - cover * (1 - fill.brightness()) < DARK
      ? 'dark'
      : fill.toHsv().s > 10
        ? 'colour'
        : fill.brightness() > 0.97
          ? 'white'
          : 'grey';
  return { filled: true, tone, colour: hexOf(fill), name: `fill ${hexOf(fill)}` };
}

export function kindOf({ filled, tone }: Paint, closed: boolean, meaning: Meaning | undefined): ShapeKind {
  if (meaning === 'obstacle' && closed) return 'solid';
  if (!filled) return 'line';
  if (meaning === 'door') return 'door';
  if (meaning === 'wall' || meaning === 'window') return tone === 'white' ? 'line' : 'solid';
  if (tone === 'dark' && meaning !== 'room') return 'solid';
  // Sketches show a door as a strip of colour on a wall, or rub the wall out with white.
  return tone === 'grey' ? 'line' : 'patch';
}
