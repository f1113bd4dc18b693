import { simplified } from '../geometry/simplify';
import { round, type Point } from '../geometry/point';
import { fromCells, ringsAround } from './contours';
import { escapeXml } from './escape';
import type { HeatImage } from './heat/field';
import { HALO_WIDTH, linesOf, TEXT_SIZE, type Painter, type Style, type TextStyle, type Trace } from './painter';
import type { Palette } from './palette';
import type { Viewport } from './viewport';

const attributes = (values: Record<string, string | number | undefined>): string =>
  Object.entries(values)
    .flatMap(([name, value]) =>
      value === undefined ? [] : ` ${name}="${typeof value === 'number' ? n(value) : value}"`,
    )
    .join('');

const n = (value: number): number => round(value, 2);

function pathData(trace: Trace): string {
  const parts: string[] = [];
  trace({
    moveTo: (x, y) => parts.push(`M${n(x)} ${n(y)}`),
    lineTo: (x, y) => parts.push(`L${n(x)} ${n(y)}`),
    closePath: () => parts.push('Z'),
    rect: (x, y, width, height) => parts.push(`M${n(x)} ${n(y)}h${n(width)}v${n(height)}h${-n(width)}Z`),
    circle(x, y, radius) {
      const half = `a${n(radius)} ${n(radius)} 0 1 0 `;
      parts.push(`M${n(x - radius)} ${n(y)}${half}${2 * n(radius)} 0${half}${-2 * n(radius)} 0`);
    },
  });
  return parts.join('');
}

/** Straightens the staircase that a slanting edge makes of cells. */
const smoothed = (ring: Point[]): Point[] => simplified(ring, 0.6);

export class SvgPainter implements Painter {
  readonly elements: string[] = [];

  constructor(
    readonly view: Viewport,
    readonly palette: Palette,
  ) {}

  draw({ fill = 'none', stroke, width, dash, opacity, evenOdd }: Style, trace: Trace): void {
    const d = pathData(trace);
    const line = { stroke, 'stroke-width': width, 'stroke-dasharray': dash?.join(' ') };
    if (d)
      this.elements.push(
        `<path${attributes({ fill, 'fill-rule': evenOdd ? 'evenodd' : undefined, ...line, opacity, d })}/>`,
      );
  }

  text(text: string, x: number, y: number, { colour, size = TEXT_SIZE, bold, align, halo }: TextStyle): void {
    const font = { 'font-size': size, 'font-weight': bold ? 'bold' : undefined, 'text-anchor': align };
    const outline = halo ? { stroke: halo, 'stroke-width': HALO_WIDTH, 'paint-order': 'stroke' } : {};
    const all = attributes({ x, y: y + 0.35 * size, fill: colour, ...font, ...outline });
    if (text) this.elements.push(`<text${all}>${escapeXml(text)}</text>`);
  }

  /** Each band is laid over those below it, which leaves no seams. */
  heat({ raster, bands }: HeatImage, colours: string[], opacity: number): void {
    this.elements.push(`<g class="heat"${attributes({ opacity })}>`);
    colours.forEach((fill, band) => {
      const rings = ringsAround(raster, bands, band + 1).map((ring) =>
        smoothed(ring).map((at) => fromCells(raster, at)),
      );
      this.draw({ fill, evenOdd: true }, linesOf(this.view, rings, true));
    });
    this.elements.push('</g>');
  }

  clipped(trace: Trace, paint: () => void, rule = 'evenodd'): void {
    const d = pathData(trace);
    // Named after its shape, so that several drawings can share one page.
    const id = `clip${[...d].reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0, this.elements.length)}`;
    this.elements.push(
      `<clipPath id="${id}"><path clip-rule="${rule}" d="${d}"/></clipPath><g clip-path="url(#${id})">`,
    );
    paint();
    this.elements.push('</g>');
  }
}
