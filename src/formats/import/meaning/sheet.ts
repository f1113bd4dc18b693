// What a sheet holds beside one plan: a frame, a title block, other storeys, elevations.
import { areaOfBox, cornersOf, longerSide } from '../../../geometry/box';
import { boxOf, type Box, type Point } from '../../../geometry/point';
import { ringAround } from '../clip';
import { pathLength, type Drawing, type Shape } from '../drawing';
import { meaningOf } from '../names';
import { boxOfShapes, encloses, strokesOf, totalLength, wallThickness, weightOf } from './linework';

/** Things nearer than this, against the longer one's side, are one plan: the first if each is shut, else the second. */
const APART = { shut: 0.02, open: 0.22 };
/** A plan covers this much of what the largest one does. */
const LEAST_PLAN = 0.06;
const MOST_CLUSTERS = 1000;
const MOST_CUTS = 12;
/** How far in from the edge a frame may run, against the longer side. */
const MARGIN = { page: 0.005, sheet: 0.07 };
/** Of a frame's area, a title block takes less than the first, and a plan more than the second. */
const [TITLE, LEAST_FRAMED] = [0.3, 0.15];

interface Cluster {
  box: Box;
  /** Each has one path. */
  pieces: Shape[];
  shut?: boolean;
}

const joined = (clusters: Cluster[]): Cluster => ({
  box: boxOf(clusters.flatMap(({ box }) => cornersOf(box))) ?? clusters[0].box,
  pieces: clusters.flatMap(({ pieces }) => pieces),
});

const gapBetween = (a: Box, b: Box): number =>
  Math.max(a.minX - b.maxX, b.minX - a.maxX, a.minY - b.maxY, b.minY - a.maxY);

/** Cuts along every empty band, across and down in turn. */
function cutApart(items: Cluster[], depth = 0): Cluster[] {
  const [low, high] = depth % 2 ? (['minY', 'maxY'] as const) : (['minX', 'maxX'] as const);
  const bands: Cluster[][] = [];
  let reached = -Infinity;
  for (const item of items.toSorted((a, b) => a.box[low] - b.box[low])) {
    if (item.box[low] > reached || bands.length === 0) bands.push([]);
    bands[bands.length - 1].push(item);
    reached = Math.max(reached, item.box[high]);
  }
  if ((bands.length === 1 && depth > 0) || depth === MOST_CUTS) return bands.map(joined);
  return bands.flatMap((band) => cutApart(band, depth + 1));
}

const isShut = (cluster: Cluster): boolean => (cluster.shut ??= encloses(strokesOf(cluster.pieces)));

function belongTogether(large: Cluster, small: Cluster): boolean {
  const gap = gapBetween(large.box, small.box) / Math.max(longerSide(large.box), longerSide(small.box));
  if (gap < APART.shut) return true;
  const isPlan = areaOfBox(small.box) > LEAST_PLAN * areaOfBox(large.box);
  return gap < APART.open && !(isShut(large) && (!isPlan || isShut(small)));
}

const piecesOf = (shapes: Shape[]): Cluster[] =>
  shapes.flatMap((shape) =>
    shape.paths.flatMap((path) => {
      const box = boxOf(path);
      return box ? [{ box, pieces: [{ ...shape, paths: [path] }] }] : [];
    }),
  );

/** Largest first. */
function clustersOf(shapes: Shape[]): Cluster[] {
  let clusters = cutApart(piecesOf(shapes));
  if (clusters.length > MOST_CLUSTERS) return [joined(clusters)];
  for (let before = Infinity; clusters.length < before;) {
    before = clusters.length;
    const groups: Cluster[][] = [];
    for (const cluster of clusters.toSorted((a, b) => areaOfBox(b.box) - areaOfBox(a.box))) {
      const group = groups.find(([first]) => belongTogether(first, cluster));
      if (group) group.push(cluster);
      else groups.push([cluster]);
    }
    clusters = groups.map((group) => (group.length > 1 ? joined(group) : group[0]));
  }
  return clusters;
}

/** The boxes of the separate plans, in reading order. One box holds a lone plan; none means that none stands out. */
export function findPlans(shapes: Shape[]): Box[] {
  const clusters = clustersOf(shapes);
  const plans = clusters.filter(({ box }) => areaOfBox(box) > LEAST_PLAN * areaOfBox(clusters[0].box));
  const lengthIn = (some: Cluster[]): number => totalLength(strokesOf(some.flatMap(({ pieces }) => pieces)));
  // Racks or pillars on the open plane are many plain shapes, not many plans.
  const isDrawn = (plan: Cluster): boolean => strokesOf(plan.pieces).length > 4;
  if (plans.length === 1 ? !isShut(plans[0]) : !plans.some(isDrawn)) return [];
  if (lengthIn(plans) < lengthIn(clusters) / 2) return [];
  const boxes = plans.map(({ box }) => box).sort((a, b) => b.maxY - a.maxY);
  const rowOf = (box: Box): number => boxes.findIndex(({ minY }) => minY < (box.minY + box.maxY) / 2);
  return boxes.toSorted((a, b) => rowOf(a) - rowOf(b) || a.minX - b.minX);
}

/** Plans that are open at their sides are told apart by all that is drawn on them, such as their floors and roofs. */
export function findOpenPlans(shapes: Shape[], others: Shape[]): Box[] {
  const boxes = piecesOf(shapes).map(({ box }) => box);
  const plans = findPlans([...shapes, ...others]).filter((plan) => boxes.some((box) => gapBetween(plan, box) < 0));
  return plans.length > 1 ? plans : [];
}

function runsAlong(path: Point[], { minX, minY, maxX, maxY }: Box, margin: number): boolean {
  const sidesAt = ([x, y]: Point): boolean[] => [x - minX, maxX - x, y - minY, maxY - y].map((gap) => gap < margin);
  return path.slice(1).every((to, i) => sidesAt(to).some((isAt, side) => isAt && sidesAt(path[i])[side]));
}

const hasPaperShape = (box: Box): boolean => Math.abs(longerSide(box) ** 2 / areaOfBox(box) - Math.SQRT2) < 0.06;

/**
 * Without the lines round the page and its title block, if a building stands clear within them. Outer walls may lie
 * there too.
 */
export function withoutFrame(shapes: Shape[], { page, paperMetresPerUnit }: Drawing): Shape[] {
  const edge = page ?? boxOfShapes(shapes);
  if (!edge) return shapes;
  const isSheet = (page !== undefined && paperMetresPerUnit !== undefined) || hasPaperShape(edge);
  const margin = longerSide(edge) * (isSheet ? MARGIN.sheet : MARGIN.page);
  const isFrame = ({ paths }: Shape): boolean => paths.every((path) => runsAlong(path, edge, margin));
  const [frame, rest] = [shapes.filter(isFrame), shapes.filter((shape) => !isFrame(shape))];
  if (frame.length === 0) return shapes;
  const around = strokesOf(frame);
  const touches = ({ box }: Cluster): boolean =>
    around.some(({ from, to }) => gapBetween(boxOf([from, to]) ?? edge, box) < longerSide(edge) / 100);
  const isTitle = (cluster: Cluster): boolean => touches(cluster) && areaOfBox(cluster.box) < TITLE * areaOfBox(edge);
  const isUnbroken = totalLength(around) > 0.98 * pathLength(ringAround(boxOfShapes(frame) ?? edge));
  if (!page && !isSheet && !isUnbroken) return shapes;
  const titles = isUnbroken ? cutApart(piecesOf(rest)).filter(isTitle) : [];
  const titled = new Set(titles.flatMap(({ pieces }) => pieces.map(({ paths }) => paths[0])));
  const inner = rest.filter(({ paths }) => !paths.every((path) => titled.has(path)));
  const [main] = clustersOf(inner);
  if (!main || !isShut(main) || touches(main) || areaOfBox(main.box) < LEAST_FRAMED * areaOfBox(edge)) return shapes;

  const within = strokesOf(main.pieces);
  const isPlain = within.length > 5 * around.length;
  // In a model, only a title block beside walls that are thick tells a frame from a thin shell.
  const isTitled =
    titles.length > 0 &&
    frame.every(({ layer }) => !meaningOf(layer)) &&
    wallThickness(within) &&
    !wallThickness(around);
  if (isPlain && (isSheet || isTitled)) return inner;
  const isHairline = (weightOf(around) ?? Infinity) < (weightOf(within) ?? 0) / 2;
  return (page || isSheet) && (isHairline || !encloses(around)) ? inner : shapes;
}
