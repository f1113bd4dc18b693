// A page that is drawn with paths. Its walls are told by its layers, or else by its pens and by how it looks.
import { areaOfBox, cornersOf, longerSide, overlap, padded } from '../../../geometry/box';
import { boxOf, type Box } from '../../../geometry/point';
import type { Shape } from '../drawing';
import { ImportError } from '../import-error';
import { layersOf, namedForWalls } from '../layers';
import { likelyLayers } from '../likely';
import { boxOfShapes } from '../meaning/linework';
import { meaningOf } from '../names';
import type { Picture } from '../picture/decode';
import { traceView, type Traced } from '../picture/trace';
import type { Sent } from '../thread/serve';
import { agreementOf, undrawn } from './agreement';
import type { Content } from './content';
import { boxOfImage, decodeImages } from './images';
import type { Pdf } from './library';
import type { Mark } from './marks';
import { heavyPenOf, isSeen, shapesOf, withoutColours, withoutThinPens } from './pens';
import { render } from './render';

/** Pixels along the longer side, and to a metre where the scale is known. */
const SIDE = { least: 800, most: 2000 };
const PER_METRE = 60;
/** A picture smaller than this share of the page is a logo or a symbol. */
const LEAST_IMAGE = 0.02;
/** So few edges are all walls. */
const FEW_EDGES = 60;

/** The pens are taken if this share of them lies on the walls that are seen, and they draw this share of those. */
const AGREED = { onWalls: 0.85, onNamedWalls: 0.65, drawn: 0.88 };
/** What is not likely to be a wall is painted so pale that it counts only as a window, a door or a partition. */
const PALE = '#dedede';
/** What lies farther from the building than this share of the page goes on a layer of its own. */
const MARGIN = 0.01;
const BEYOND = 'beyond the building';

async function lookAt({ page, box, images }: Content, marks: Mark[], metre?: number): Promise<Traced> {
  const large = images.filter((image) => areaOfBox(boxOfImage(image)) > LEAST_IMAGE * areaOfBox(box));
  const decoded = await decodeImages(page, large);
  const drawn =
    boxOf([
      ...marks.flatMap(({ paths }) => paths.flat()),
      ...decoded.flatMap((image) => cornersOf(boxOfImage(image))),
    ]) ?? box;
  const view = (part: Box): Picture =>
    render(
      marks,
      decoded,
      part,
      Math.min(SIDE.most, Math.max(SIDE.least, (PER_METRE * longerSide(part)) / (metre ?? 0))) / longerSide(part),
    );
  return traceView(
    view,
    padded(drawn, longerSide(box) / 100),
    metre ? (PER_METRE * longerSide(drawn)) / metre : Infinity,
    metre,
  );
}

export async function readDrawn(pdf: Pdf, content: Content, metre?: number): Promise<Sent> {
  const { page, box, marks, images, edges } = content;
  const groups = await pdf.getOptionalContentConfig();
  const layerOf = (id?: string): string | undefined =>
    (id && groups.getGroup(id)?.name?.replaceAll(',', ' ')) || undefined;
  const hidden = new Set([...groups].filter(([, group]) => !group.visible).map(([id]) => layerOf(id)));
  const shapes = shapesOf(marks, layerOf);
  if (shapes.length === 0) {
    const others = pdf.numPages > 1 ? ` Choose another of its ${pdf.numPages} pages.` : '';
    throw new ImportError(`Nothing but text is drawn on page ${page.pageNumber} of this PDF.${others}`);
  }
  const layers = layersOf(shapes, (names) => {
    const shown = names.filter((name) => !hidden.has(name));
    return withoutThinPens(shapes, likelyLayers(shapes, withoutColours(shapes, shown.length > 0 ? shown : names)));
  });
  const skipped: Sent['skipped'] = [['picture', 'pictures', images.length]];
  const byPens: Sent = { shapes, layers, page: box, skipped };
  const likely = layers.filter((layer) => layer.likely).map(({ name }) => name);
  if (edges < FEW_EDGES) return byPens;

  const isNamed = namedForWalls(likely).length > 0;
  const heavy = heavyPenOf(marks, box);
  // A mark that is left out keeps its place, which tells what lies under each picture.
  const stressed = marks.map((mark): Mark => {
    const name = layerOf(mark.group) ?? '';
    if (hidden.has(name) || meaningOf(name) === 'clutter') return { ...mark, paths: [] };
    if (isNamed && likely.includes(name))
      return mark.pen === undefined && !isSeen(mark) ? mark : { ...mark, colour: '#000000' };
    if (mark.pen === undefined) return isNamed ? { ...mark, paths: [] } : mark;
    return isSeen(mark) && (isNamed || mark.pen < heavy) ? { ...mark, colour: PALE, pen: 0, alpha: 1 } : mark;
  });
  const seen = await lookAt(content, stressed, metre);
  const found = seen.layers.filter((layer) => layer.likely || layer.name === 'possible walls');
  const on = (drawn: Shape[], names: string[]): Shape[] => drawn.filter(({ layer }) => names.includes(layer));
  if (seen.toTrace) {
    const message =
      'No walls stand out on this page, so its heavier pens were taken. Compare the result with the drawing.';
    return isNamed ? byPens : { ...byPens, doubts: [{ message, remedy: 'layers' }] };
  }
  const walls = on(seen.shapes, [found[0].name]);
  const around = padded(boxOfShapes(on(seen.shapes, ['walls', 'windows'])) ?? box, MARGIN * longerSide(box));
  const isBeyond = ({ paths }: Shape): boolean => !overlap(around, padded(boxOf(paths.flat()) ?? around, MARGIN));
  const pens = on(shapes, likely).filter((shape) => !isBeyond(shape));
  const { onWalls, drawn } = agreementOf(pens, walls, on(seen.shapes, ['windows', 'partitions']));
  if (isNamed ? onWalls > AGREED.onNamedWalls : drawn > AGREED.drawn && onWalls > AGREED.onWalls) {
    const sorted = shapes.map((shape) =>
      likely.includes(shape.layer) && isBeyond(shape) ? { ...shape, layer: BEYOND } : shape,
    );
    const faces = undrawn(pens, walls).map((path): Shape => ({ kind: 'line', paths: [path], layer: 'partitions' }));
    const added = isNamed ? [] : [...faces, ...on(seen.shapes, ['partitions', 'possible walls'])];
    const all = [...sorted, ...added];
    const doubts = (seen.doubts ?? []).filter(
      ({ at, remedy }) => at && (remedy === 'layers' ? !isNamed : remedy === 'wall'),
    );
    if (onWalls < AGREED.onWalls)
      doubts.push({
        message:
          'Some of what is on the layers of walls does not look like walls. Compare the result with the drawing.',
        remedy: 'clear',
      });
    return { skipped, shapes: all, layers: layersOf(all, () => [...likely, 'partitions']), doubts };
  }
  return {
    skipped,
    shapes: [
      ...on(
        seen.shapes,
        found.map(({ name }) => name),
      ),
      ...shapes,
    ],
    layers: [...found, ...layers.map((layer) => ({ ...layer, likely: false }))],
    notes: ['No pen or layer holds just the walls, so they were found as in a picture.', ...(seen.notes ?? [])],
    doubts: seen.doubts,
  };
}
