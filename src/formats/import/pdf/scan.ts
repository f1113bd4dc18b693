// A page that is a picture.
import { encode } from 'fast-png';
import { areaOfBox, cornersOf, longerSide } from '../../../geometry/box';
import { boxOf } from '../../../geometry/point';
import { ImportError } from '../import-error';
import { tracePicture } from '../picture/trace';
import type { Sent } from '../thread/serve';
import type { Content } from './content';
import { boxOfImage, decodeImages, finenessOf } from './images';
import { render } from './render';

/** Pixels along the longer side. */
const MOST_SIDE = 3000;

export async function readScan({ page, images }: Content, metre?: number): Promise<Sent> {
  const decoded = await decodeImages(page, images);
  const areas = images.map((image) => areaOfBox(boxOfImage(image)));
  const largest = areas.reduce((most, area) => Math.max(most, area), 0);
  const large = decoded.filter((image) => areaOfBox(boxOfImage(image)) > largest / 4);
  const box = boxOf(decoded.flatMap((image) => cornersOf(boxOfImage(image))));
  if (!box || large.length === 0) {
    throw new ImportError(
      `Page ${page.pageNumber} is a scan that cannot be decoded: it is damaged, too large, or in JPEG 2000 or JBIG2. Save the page as a PNG, and import that.`,
    );
  }
  const zoom = Math.min(Math.max(...large.map(finenessOf)), MOST_SIDE / longerSide(box));
  // What is drawn over a scan is someone's remarks.
  const scan = render(
    [],
    decoded.map((image) => ({ ...image, over: 0 })),
    box,
    zoom,
  );
  const traced = tracePicture(scan, box, metre);
  return {
    ...traced,
    notes: ['The page is a picture.', ...(traced.notes ?? [])],
    backdrop: { bytes: encode({ ...scan.grey, channels: 1 }), type: 'image/png', box },
    skipped: [],
  };
}
