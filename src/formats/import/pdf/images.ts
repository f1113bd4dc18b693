// The pictures on a page.
import { areaOfBox, intersection } from '../../../geometry/box';
import { stretchOf, transform } from '../../../geometry/affine';
import { boxOf, type Box, type Point } from '../../../geometry/point';
import { greyOf, tintOf, type Picture } from '../picture/decode';
import type { Page } from './library';
import type { PlacedImage } from './marks';

const MOST_IMAGES = 300;
/** A cell is the mean of at most this many pixels each way. */
const MOST_SAMPLES = 3;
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
  intersection(boxOf(SQUARE.map((corner) => transform(place, corner))) ?? clip, clip);

async function pixelsOf(page: Page, source: unknown): Promise<Pixels | undefined> {
  const held = typeof source === 'string' ? source : (source as { data?: unknown } | null)?.data;
  if (typeof held !== 'string') return held ? (source as Pixels) : undefined;
  const store = held.startsWith('g_') ? page.commonObjs : page.objs;
  const pixels = await new Promise<Pixels | null>((resolve) => store.get(held, resolve));
  return pixels?.data ? pixels : undefined;
}

export type Decoded = PlacedImage & Pixels;

/** Pixels to a point. */
export const finenessOf = ({ width, height, place }: Decoded): number => Math.sqrt(width * height) / stretchOf(place);

/** Those that can be decoded, largest first. */
export async function decodeImages(page: Page, images: PlacedImage[]): Promise<Decoded[]> {
  const areaOf = (image: PlacedImage): number => areaOfBox(boxOfImage(image));
  const seen = images.filter((image) => areaOf(image) > 0 && stretchOf(image.place) > 0);
  const decoded: Decoded[] = [];
  for (const image of seen.sort((p, q) => areaOf(q) - areaOf(p)).slice(0, MOST_IMAGES)) {
    const pixels = await pixelsOf(page, image.source);
    if (pixels) decoded.push({ ...pixels, ...image });
  }
  return decoded;
}

function shadeAt({ width, kind = 1, data }: Pixels, x: number, y: number): number {
  const channels = CHANNELS[kind];
  if (!channels) return (data[y * ((width + 7) >> 3) + (x >> 3)] >> (7 - (x & 7))) & 1 ? 255 : 0;
  const at = (y * width + x) * channels;
  return channels === 3 ? greyOf(data, at) : 255 - ((255 - greyOf(data, at)) * data[at + 3]) / 255;
}

/** The darker shade wins, so that a stencil of the lines shows over a picture of the paper. */
export function paintImage({ grey, tint }: Picture, box: Box, zoom: number, image: Decoded): void {
  const [a, b, c, d, e, f] = image.place;
  const area = a * d - b * c;
  const { minX, minY, maxX, maxY } = intersection(boxOfImage(image), box);
  const samples = Math.min(MOST_SAMPLES, Math.ceil(finenessOf(image) / zoom - 0.01));
  const channels = CHANNELS[image.kind ?? 1];
  const [left, right] = [Math.floor((minX - box.minX) * zoom), Math.min(grey.width, (maxX - box.minX) * zoom)];
  for (let row = Math.floor((box.maxY - maxY) * zoom); row < Math.min(grey.height, (box.maxY - minY) * zoom); row++) {
    for (let column = left; column < right; column++) {
      let sum = 0;
      let pixel = 0;
      for (let i = 0; i < samples * samples; i++) {
        const x = box.minX + (column + ((i % samples) + 0.5) / samples) / zoom - e;
        const y = box.maxY - (row + (Math.floor(i / samples) + 0.5) / samples) / zoom - f;
        const u = Math.floor(((d * x - c * y) / area) * image.width);
        const v = Math.floor((1 - (a * y - b * x) / area) * image.height);
        const isOn = u >= 0 && u < image.width && v >= 0 && v < image.height;
        sum += isOn ? shadeAt(image, u, v) : 255;
        if (isOn) pixel = v * image.width + u;
      }
      const cell = row * grey.width + column;
      const shade = Math.round(sum / samples ** 2);
      if (shade >= grey.data[cell]) continue;
      grey.data[cell] = shade;
      tint.data[cell] = channels ? tintOf(image.data, pixel * channels) : 0;
    }
  }
}
