// One page of a PDF, in points and with y up: its paths, or the walls of its picture if it is a scan.
import { encode } from 'fast-png';
import { compose, stretchOf, type Affine } from '../../../geometry/affine';
import { boxOf, DEGREE, type Box, type Point } from '../../../geometry/point';
import { plural } from '../../../plan/words';
import { pathLength, type Label } from '../drawing';
import { ImportError, reasonOf } from '../import-error';
import { layersOf } from '../layers';
import { likelyLayers } from '../likely';
import type { ReadChoice } from '../options';
import { tracePicture } from '../picture/trace';
import type { Sent } from '../thread/serve';
import { openPdf, operationsOf, type Page, type Pdf } from './library';
import { marksOf, type Mark, type PlacedImage } from './marks';
import { areaOfBox } from './paths';
import { METRES_PER_POINT, shapesOf, withoutThinPens } from './pens';
import { boxOfImage, scanOf } from './scan';
import { scaleInText } from './sheet-scale';

/** A page is a scan if pictures cover this share of it, unless it has this many edges as well. */
const SCAN = { share: 0.2, edges: 1500 };
/** A page with fewer edges than this is a cover or a list. This many pages are tried for one that is not. */
const PLAN = { edges: 40, pages: 10 };

interface Content {
  page: Page;
  box: Box;
  place: Affine;
  marks: Mark[];
  images: PlacedImage[];
  edges: number;
  isScan: boolean;
}

async function contentOf(pdf: Pdf, number: number): Promise<Content> {
  const page = await pdf.getPage(number);
  // The viewport obeys the page's crop, rotation and unit, and has y down.
  const { width, height, transform } = page.getViewport({ scale: 1 });
  const place = compose([1, 0, 0, -1, 0, height], transform as Affine);
  const box = { minX: 0, minY: 0, maxX: width, maxY: height };
  const { marks, images } = marksOf(await operationsOf(page), place, box);
  // Lettering that was turned into outlines has many edges, all of them tiny.
  const paths = marks.flatMap(({ paths }) => paths).filter((path) => pathLength(path) > width / 100);
  const edges = paths.reduce((sum, path) => sum + Math.min(path.length - 1, 50), 0);
  const covered = images.reduce((sum, image) => sum + areaOfBox(boxOfImage(image)), 0) / areaOfBox(box);
  const isScan = edges < PLAN.edges ? covered > SCAN.share / 4 : covered > SCAN.share && edges < SCAN.edges;
  return { page, box, place, marks, images, edges, isScan };
}

async function firstPlan(pdf: Pdf): Promise<Content> {
  let best: Content | undefined;
  for (let number = 1; number <= Math.min(pdf.numPages, PLAN.pages); number++) {
    const content = await contentOf(pdf, number);
    if (content.isScan || content.edges >= PLAN.edges) return content;
    if (!best || content.edges > best.edges) best = content;
  }
  return best ?? contentOf(pdf, 1);
}

async function textOf({ page, place }: Content): Promise<{ labels: Label[]; lines: string[] }> {
  const items = (await page.getTextContent()).items.filter((item) => 'str' in item);
  const labels = items.flatMap(({ str, transform }): Label[] => {
    const m = compose(place, transform as Affine);
    return str.trim()
      ? [{ text: str, at: [m[4], m[5]], size: stretchOf(m), angle: Math.atan2(m[1], m[0]) / DEGREE }]
      : [];
  });
  return {
    labels,
    lines: items
      .map(({ str, hasEOL }) => (hasEOL ? `${str}\n` : str))
      .join('')
      .split('\n'),
  };
}

async function readScan({ page, images, box: paper }: Content): Promise<Sent> {
  const boxes = images.map(boxOfImage).filter((box) => areaOfBox(box) > 0);
  const box =
    boxOf(
      boxes.flatMap(({ minX, minY, maxX, maxY }): Point[] => [
        [minX, minY],
        [maxX, maxY],
      ]),
    ) ?? paper;
  const scan = await scanOf(page, images, box);
  if (!scan) {
    throw new ImportError(
      `Page ${page.pageNumber} is a scan that cannot be decoded: it is damaged, too large, or in JPEG 2000 or JBIG2. Save the page as a PNG, and import that.`,
    );
  }
  const traced = tracePicture(scan, box);
  return {
    ...traced,
    notes: [
      traced.toTrace
        ? 'The page is a picture. To trace it, import it in the editor.'
        : 'The page is a picture.',
      ...(traced.notes ?? []),
    ],
    backdrop: { bytes: encode({ ...scan, channels: 1 }), type: 'image/png', box },
    skipped: [],
  };
}

async function readPaths(pdf: Pdf, { page, box, marks, images }: Content): Promise<Sent> {
  const groups = await pdf.getOptionalContentConfig();
  const layerOf = (id?: string): string | undefined =>
    (id && groups.getGroup(id)?.name?.replaceAll(',', ' ')) || undefined;
  const hidden = new Set([...groups].filter(([, group]) => !group.visible).map(([id]) => layerOf(id)));
  const shapes = shapesOf(marks, layerOf);
  if (shapes.length === 0) {
    const others = pdf.numPages > 1 ? ` Choose another of its ${pdf.numPages} pages.` : '';
    throw new ImportError(`Nothing but text is drawn on page ${page.pageNumber} of this PDF.${others}`);
  }
  const pick = (names: string[]): string[] => {
    const shown = names.filter((name) => !hidden.has(name));
    return withoutThinPens(shapes, likelyLayers(shapes, shown.length > 0 ? shown : names));
  };
  return { shapes, layers: layersOf(shapes, pick), page: box, skipped: [['picture', 'pictures', images.length]] };
}

async function readPage(pdf: Pdf, number?: number): Promise<Sent> {
  const count = pdf.numPages;
  if (number !== undefined && !(number >= 1 && number <= count))
    throw new ImportError(`There is no page ${number}: this PDF has ${plural(count, 'page')}.`);
  const content = await (number === undefined ? firstPlan(pdf) : contentOf(pdf, number));
  const drawing = await (content.isScan ? readScan(content) : readPaths(pdf, content));
  const { labels, lines } = await textOf(content);
  const { ratio, notes, warnings } = scaleInText(lines, Math.max(content.box.maxX, content.box.maxY));
  return {
    ...drawing,
    labels,
    pages: { count, taken: content.page.pageNumber },
    pixels: true,
    paperMetresPerUnit: METRES_PER_POINT,
    metresPerUnit: ratio && ratio * METRES_PER_POINT,
    notes: [...notes, ...(drawing.notes ?? [])],
    warnings: [...warnings, ...(drawing.warnings ?? [])],
  };
}

export async function readPdf(bytes: Uint8Array, { page }: ReadChoice): Promise<Sent> {
  let pdf: Pdf | undefined;
  try {
    pdf = await openPdf(bytes);
    return await readPage(pdf, page);
  } catch (error) {
    if (error instanceof ImportError) throw error;
    if ((error as Error).name === 'PasswordException')
      throw new ImportError('This PDF needs a password. Open it, and print the page to a new PDF.');
    throw new ImportError(`This PDF is damaged (${reasonOf(error)}). Copy it again, or print it to a new PDF.`);
  } finally {
    await pdf?.destroy();
  }
}
