// The pictures on a page, painted into one.
import { stretchOf, transform } from '../../../geometry/affine';
import { boxOf, type Box, type Point } from '../../../geometry/point';
import { greyOf } from '../picture/decode';
import { gridOf, type Grid } from '../picture/grid';
import type { Page } from './library';
import type { PlacedImage } from './marks';
import { areaOfBox, overlap } from './paths';

/** Pixels along the longer side. */
const MOST_SIDE = 3000;
const MOST_IMAGES = 300;
/** PDF.js's kinds of image. Any other has one bit to a pixel, which is 1 for white, as has a stencil. */
const CHANNELS: Record<number, number> = { 2: 3, 3: 4 };

interface Pixels {
  width: number;
  height: number;
  kind?: number;
  data: Uint8Array;
}

// prettier-ignore
const SQUARE: Point[] = [[0, 0], [1, 0], [1, 1], [0, 1]];

export const boxOfImage = ({ place, clip }: PlacedImage): Box =>
  overlap(boxOf(SQUARE.map((corner) => transform(place, corner))) ?? clip, clip);

async function pixelsOf(page: Page, source: unknown): Promise<Pixels | undefined> {
  const held = typeof source === 'string' ? source : (source as { data?: unknown } | null)?.data;
  if (typeof held !== 'string') return held ? (source as Pixels) : undefined;
  const store = held.startsWith('g_') ? page.commonObjs : page.objs;
  const pixels = await new Promise<Pixels | null>((resolve) => store.get(held, resolve));
  return pixels?.data ? pixels : undefined;
}

function shadeAt({ width, kind = 1, data }: Pixels, x: number, y: number): number {
  const channels = CHANNELS[kind];
  if (!channels) return (data[y * ((width + 7) >> 3) + (x >> 3)] >> (7 - (x & 7))) & 1 ? 255 : 0;
  const at = (y * width + x) * channels;
  return channels === 3 ? greyOf(data, at) : 255 - ((255 - greyOf(data, at)) * data[at + 3]) / 255;
}

/** The darker shade wins, so that a stencil of the lines shows over a picture of the paper. */
function paint(canvas: Grid, box: Box, zoom: number, image: PlacedImage, pixels: Pixels): void {
  const [a, b, c, d, e, f] = image.place;
  const area = a * d - b * c;
  const { minX, minY, maxX, maxY } = overlap(boxOfImage(image), box);
  const samples = Math.min(
    4,
    Math.ceil(Math.sqrt(pixels.width * pixels.height) / stretchOf(image.place) / zoom - 0.01),
  );
  for (let row = Math.floor((box.maxY - maxY) * zoom); row < Math.min(canvas.height, (box.maxY - minY) * zoom); row++) {
    for (
      let column = Math.floor((minX - box.minX) * zoom);
      column < Math.min(canvas.width, (maxX - box.minX) * zoom);
      column++
    ) {
      let sum = 0;
      for (let i = 0; i < samples * samples; i++) {
        const x = box.minX + (column + ((i % samples) + 0.5) / samples) / zoom - e;
        const y = box.maxY - (row + (Math.floor(i / samples) + 0.5) / samples) / zoom - f;
        const u = (d * x - c * y) / area;
        const v = 1 - (a * y - b * x) / area;
        const isOn = u >= 0 && u < 1 && v >= 0 && v < 1;
        sum += isOn ? shadeAt(pixels, Math.floor(u * pixels.width), Math.floor(v * pixels.height)) : 255;
      }
      const cell = row * canvas.width + column;
      canvas.data[cell] = Math.min(canvas.data[cell], sum / samples ** 2 + 0.5);
    }
  }
}

/** At the resolution of the finest large picture. Undefined if none can be decoded. */
export async function scanOf(page: Page, images: PlacedImage[], box: Box): Promise<Grid | undefined> {
  const sized = images.map((image) => ({ image, area: areaOfBox(boxOfImage(image)) })).sort((p, q) => q.area - p.area);
  const decoded: { image: PlacedImage; pixels: Pixels }[] = [];
  let finest = 0;
  for (const { image, area } of sized.slice(0, MOST_IMAGES)) {
    const pixels = area > 0 && stretchOf(image.place) > 0 ? await pixelsOf(page, image.source) : undefined;
    if (pixels) decoded.push({ image, pixels });
    if (pixels && area > sized[0].area / 4)
      finest = Math.max(finest, Math.sqrt(pixels.width * pixels.height) / stretchOf(image.place));
  }
  if (finest === 0) return undefined;
  const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
  const zoom = Math.min(finest, MOST_SIDE / Math.max(width, height));
  const canvas = gridOf(
    { width: Math.ceil(width * zoom - 0.01) || 1, height: Math.ceil(height * zoom - 0.01) || 1 },
    () => 255,
  );
  for (const { image, pixels } of decoded) paint(canvas, box, zoom, image, pixels);
  return canvas;
}
