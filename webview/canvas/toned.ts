// A picture to trace must not hide what is traced over it, so its paper takes the theme's side and its ink is muted.
import type { Palette } from '../../src/drawing/palette';

const SAMPLE_SIDE = 32;
const FILTERS = {
  lightOnDark: 'invert(1) hue-rotate(180deg) brightness(0.5)',
  darkOnDark: 'brightness(0.5)',
  darkOnLight: 'invert(1) hue-rotate(180deg)',
};

const known = new WeakMap<ImageBitmap, { isDark: boolean; toned: CanvasImageSource }>();

/** What is transparent counts as white, as on paper. */
function isMostlyLight(image: ImageBitmap): boolean {
  const context = new OffscreenCanvas(SAMPLE_SIDE, SAMPLE_SIDE).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = 'white';
  context.fillRect(0, 0, SAMPLE_SIDE, SAMPLE_SIDE);
  context.drawImage(image, 0, 0, SAMPLE_SIDE, SAMPLE_SIDE);
  const colours = context.getImageData(0, 0, SAMPLE_SIDE, SAMPLE_SIDE).data.filter((_, i) => i % 4 < 3);
  return colours.reduce((sum, value) => sum + value, 0) / colours.length > 255 / 2;
}

function filtered(image: ImageBitmap, filter: string): OffscreenCanvas {
  const canvas = new OffscreenCanvas(image.width, image.height);
  Object.assign(canvas.getContext('2d') as OffscreenCanvasRenderingContext2D, { filter }).drawImage(image, 0, 0);
  return canvas;
}

export function tonedFor({ isDark }: Palette, image: ImageBitmap): CanvasImageSource {
  const last = known.get(image);
  if (last?.isDark === isDark) return last.toned;
  const [onDark, onLight] = isMostlyLight(image) ? [FILTERS.lightOnDark] : [FILTERS.darkOnDark, FILTERS.darkOnLight];
  const filter = isDark ? onDark : onLight;
  const toned = filter ? filtered(image, filter) : image;
  known.set(image, { isDark, toned });
  return toned;
}
