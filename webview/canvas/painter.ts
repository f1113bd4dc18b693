import type { HeatImage } from '../../src/drawing/heat/field';
import {
  HALO_WIDTH,
  TEXT_SIZE,
  type Painter,
  type Pen,
  type Style,
  type TextStyle,
  type Trace,
} from '../../src/drawing/painter';
import type { Palette } from '../../src/drawing/palette';
import { boxOfRaster } from '../../src/drawing/probe';
import type { Viewport } from '../../src/drawing/viewport';
import type { Box } from '../../src/geometry/point';

const bitmaps = new WeakMap<HeatImage, { colours: string; bitmap: OffscreenCanvas }>();

/** One pixel a cell, top row first. Colours are "#rrggbb". */
function bitmapOf(image: HeatImage, colours: string[]): OffscreenCanvas {
  const known = bitmaps.get(image);
  if (known?.colours === colours.join()) return known.bitmap;
  const { columns, rows } = image.raster;
  const channels = colours.flatMap((colour) => [...[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)), 255]);
  const table = new Uint32Array(Uint8Array.from([0, 0, 0, 0, ...channels]).buffer);
  const data = new ImageData(columns, rows);
  const pixels = new Uint32Array(data.data.buffer);
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let pixel = (rows - 1 - row) * columns, end = pixel + columns; pixel < end;)
      pixels[pixel++] = table[image.bands[cell++]];
  }
  const bitmap = new OffscreenCanvas(columns, rows);
  bitmap.getContext('2d')?.putImageData(data, 0, 0);
  bitmaps.set(image, { colours: colours.join(), bitmap });
  return bitmap;
}

class CanvasPen implements Pen {
  /** The first two corners of the present line. */
  private readonly start: number[] = [];

  constructor(private readonly context: CanvasRenderingContext2D) {}

  moveTo(x: number, y: number): void {
    this.start.length = 0;
    this.start.push(x, y);
    this.context.moveTo(x, y);
  }

  lineTo(x: number, y: number): void {
    if (this.start.length === 2) this.start.push(x, y);
    this.context.lineTo(x, y);
  }

  /** Chromium's own takes time in proportion to the whole path. Starting the first edge again makes the join. */
  closePath(): void {
    const [x, y, nextX = x, nextY = y] = this.start;
    const share = 0.1 / (Math.hypot(nextX - x, nextY - y) || 1);
    this.context.lineTo(x, y);
    this.context.lineTo(x + share * (nextX - x), y + share * (nextY - y));
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.context.rect(x, y, width, height);
  }

  circle(x: number, y: number, radius: number): void {
    this.context.moveTo(x + radius, y);
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
  }
}

/** Sizes a canvas to the view at the screen's resolution, and clears it. */
export class CanvasPainter implements Painter {
  readonly context: CanvasRenderingContext2D;
  private readonly pen: Pen;
  private readonly font = getComputedStyle(document.body).fontFamily;

  constructor(
    canvas: HTMLCanvasElement,
    readonly view: Viewport,
    readonly palette: Palette,
  ) {
    const context = (this.context = canvas.getContext('2d') as CanvasRenderingContext2D);
    const [width, height] = [view.width, view.height].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.reset();
    context.scale(width / view.width, height / view.height);
    context.lineJoin = 'round';
    context.textBaseline = 'middle';
    this.pen = new CanvasPen(context);
  }

  draw({ fill, stroke, width = 1, dash = [], opacity = 1, evenOdd }: Style, trace: Trace): void {
    const { context } = this;
    context.beginPath();
    trace(this.pen);
    context.globalAlpha = opacity;
    if (fill) {
      context.fillStyle = fill;
      context.fill(evenOdd ? 'evenodd' : 'nonzero');
    }
    if (stroke) this.stroking(stroke, width, dash).stroke();
  }

  text(text: string, x: number, y: number, { colour, size = TEXT_SIZE, bold, align = 'start', halo }: TextStyle): void {
    const { context } = this;
    context.globalAlpha = 1;
    context.font = `${bold ? 600 : 400} ${size}px ${this.font}`;
    context.textAlign = align === 'middle' ? 'center' : align;
    if (halo) this.stroking(halo, HALO_WIDTH, []).strokeText(text, x, y);
    context.fillStyle = colour;
    context.fillText(text, x, y);
  }

  heat(image: HeatImage, colours: string[], opacity: number): void {
    this.image(bitmapOf(image, colours), boxOfRaster(image.raster), opacity);
  }

  image(source: CanvasImageSource, { minX, minY, maxX, maxY }: Box, opacity: number): void {
    const { context, view } = this;
    context.globalAlpha = opacity;
    // Thin lines break up when a large picture is shrunk without care.
    if (source instanceof ImageBitmap) context.imageSmoothingQuality = 'high';
    context.drawImage(source, view.px(minX), view.py(maxY), (maxX - minX) * view.scale, (maxY - minY) * view.scale);
  }

  clipped(trace: Trace, paint: () => void, rule: CanvasFillRule = 'evenodd'): void {
    const { context } = this;
    context.save();
    context.beginPath();
    trace(this.pen);
    context.clip(rule);
    paint();
    context.restore();
  }

  private stroking(strokeStyle: string, lineWidth: number, dash: number[]): CanvasRenderingContext2D {
    this.context.setLineDash(dash);
    return Object.assign(this.context, { strokeStyle, lineWidth });
  }
}
