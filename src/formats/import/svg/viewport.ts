// Lengths and viewports: how an element's numbers map to its parent's.
import { compose, IDENTITY, scaling, translation, type Affine } from '../../../geometry/affine';
import type { Point } from '../../../geometry/point';
import type { Size } from '../size';
import type { Element } from './tree';

const METRES_PER_PIXEL = 0.0254 / 96;

// Metres and feet are not CSS, but Inkscape writes them.
const PHYSICAL = new Map(
  Object.entries({ mm: 0.001, cm: 0.01, m: 1, q: 0.00025, in: 0.0254, ft: 0.3048, pt: 0.0254 / 72, pc: 0.0254 / 6 }),
);
const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/gi;
export const FONT_SIZE = 16;

export const numbersIn = (text = ''): number[] => (text.match(NUMBER) ?? []).map(Number);

const unitOf = (length = ''): string => /[a-z%]{0,3}$/.exec(length.trim().slice(-3).toLowerCase())?.[0] ?? '';

const isPhysical = (length?: string): boolean => PHYSICAL.has(unitOf(length));

/** In user units. `whole` is what 100% means. */
export function lengthOf(text: string | undefined, whole: number, fallback = 0): number {
  const [value, unit] = [parseFloat(text ?? ''), unitOf(text)];
  if (Number.isNaN(value)) return fallback;
  if (unit === '%') return (value * whole) / 100;
  return (
    value * (unit === 'em' || unit === 'rem' ? FONT_SIZE : (PHYSICAL.get(unit) ?? METRES_PER_PIXEL) / METRES_PER_PIXEL)
  );
}

export function viewBoxOf({ attributes }: Element): (Size & { x: number; y: number }) | undefined {
  const [x, y, width, height] = numbersIn(attributes.viewBox);
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** Fits an element's viewBox to a viewport, as its preserveAspectRatio says. */
export function fitViewBox(element: Element, port: Size): Affine {
  const box = viewBoxOf(element);
  if (!box) return IDENTITY;
  const fit = element.attributes.preserveAspectRatio ?? '';
  const stretch: Point = [port.width / box.width, port.height / box.height];
  const even = fit.includes('slice') ? Math.max(...stretch) : Math.min(...stretch);
  const [x, y] = fit.includes('none') ? stretch : [even, even];
  const share = (axis: string): number => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5);
  const slack = translation(share('x') * (port.width - x * box.width), share('Y') * (port.height - y * box.height));
  return compose(slack, scaling(x, y), translation(-box.x, -box.y));
}

export interface Page {
  /** From the root's user units to the same units with y up, and the page's bottom edge at 0. */
  place: Affine;
  size: Size;
  /** What a viewer shows, in the root's user units. */
  shown?: Size & { x: number; y: number };
  /** The user units in a pixel. */
  pixel: number;
  metresPerUnit?: number;
}

/** A page has a scale only if its width or height is in a physical unit. */
export function pageOf(root: Element): Page {
  const box = viewBoxOf(root);
  const { width, height } = root.attributes;
  const port = { width: lengthOf(width, 0), height: lengthOf(height, 0) };
  const physical = isPhysical(width) || isPhysical(height);
  if (!box) {
    const shown = port.width > 0 && port.height > 0 ? { ...port, x: 0, y: 0 } : undefined;
    const metresPerUnit = physical ? METRES_PER_PIXEL : undefined;
    return { place: [1, 0, 0, -1, 0, port.height], size: port, shown, pixel: 1, metresPerUnit };
  }
  port.width ||= (port.height * box.width) / box.height || box.width;
  port.height ||= (port.width * box.height) / box.width;
  const [x, , , y, left, top] = fitViewBox(root, port);
  const place: Affine = [1, 0, 0, -y / x, 0, ((box.y + box.height) * y) / x];
  const shown = { x: -left / x, y: -top / y, width: port.width / x, height: port.height / y };
  return { place, size: box, shown, pixel: 1 / x, metresPerUnit: physical && x > 0 ? x * METRES_PER_PIXEL : undefined };
}
