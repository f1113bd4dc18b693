// What the readers of pixels share. A `subject` names the picture in an error.
import { formatNumber } from '../../../plan/words';
import { ImportError } from '../import-error';
import { MOST_PIXELS } from '../limits';

export interface Image {
  width: number;
  height: number;
  /** From 0, black, to 1, white, with rows from the top. NaN where it is transparent. */
  shade(column: number, row: number): number;
}

export const cutOff = (subject: string): ImportError => new ImportError(`${subject} is cut off. Copy it again.`);

export function checkPixels(width: number, height: number, subject: string): void {
  if (!(width > 0 && height > 0)) throw new ImportError(`${subject} has no pixels.`);
  if (width * height <= MOST_PIXELS) return;
  const size = `${formatNumber(width)} × ${formatNumber(height)}`;
  throw new ImportError(
    `${subject} is ${size} pixels, and the limit is ${formatNumber(MOST_PIXELS)}. Crop it, or save it at a coarser resolution.`,
  );
}

export function meanOf(sample: (index: number) => number, first: number, count: number): number {
  return count < 3 ? sample(first) : (sample(first) + sample(first + 1) + sample(first + 2)) / 3;
}
