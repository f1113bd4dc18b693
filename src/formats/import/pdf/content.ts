// What is on a page, and which page holds a plan.
import { areaOfBox } from '../../../geometry/box';
import { compose, stretchOf, type Affine } from '../../../geometry/affine';
import { DEGREE, type Box } from '../../../geometry/point';
import { pathLength, type Label } from '../drawing';
import { boxOfImage } from './images';
import { operationsOf, type Page, type Pdf } from './library';
import { marksOf, type Mark, type PlacedImage } from './marks';

/** A page is a scan if pictures cover this share of it, unless it has this many edges as well. */
const SCAN = { share: 0.2, edges: 1500 };
/** A page with fewer edges than this is a cover or a list. This many pages are tried for one that is not. */
const PLAN = { edges: 40, pages: 10 };

/** A share of the page. */
const FRAME = 0.75;

export interface Content {
  page: Page;
  box: Box;
  place: Affine;
  marks: Mark[];
  images: PlacedImage[];
  edges: number;
  isScan: boolean;
}

export async function contentOf(pdf: Pdf, number: number): Promise<Content> {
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

export async function firstPlan(pdf: Pdf): Promise<Content> {
  let best: Content | undefined;
  for (let number = 1; number <= Math.min(pdf.numPages, PLAN.pages); number++) {
    const content = await contentOf(pdf, number);
    if (content.isScan || content.edges >= PLAN.edges) return content;
    if (!best || content.edges > best.edges) best = content;
  }
  return best ?? contentOf(pdf, 1);
}

/** Whether a line runs across most of the page, near its top or bottom, as a border or a title block's rule does. */
export const isFramed = ({ marks, box: { maxX, maxY } }: Content): boolean =>
  marks.some(
    ({ pen, paths }) =>
      pen !== undefined &&
      paths.some((path) =>
        path.some(
          ([x, y], i) => i > 0 && Math.abs(x - path[i - 1][0]) > FRAME * maxX && Math.abs(2 * y - maxY) > FRAME * maxY,
        ),
      ),
  );

export async function textOf({ page, place }: Content): Promise<{ labels: Label[]; lines: string[] }> {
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
