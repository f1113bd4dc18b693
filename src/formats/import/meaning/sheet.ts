// What a sheet holds beside one plan: a frame, a title block, other storeys, elevations.
import { boxOf, type Box, type Point } from '../../../geometry/point';
import type { Drawing, Shape } from '../drawing';
import { areaOfBox, boxOfShapes, encloses, sideOf, strokesOf, totalLength, weightOf } from './linework';

/** Things nearer than this, against the longer one's side, are one plan: the first if each is shut, else the second. */
const APART = { shut: 0.02, open: 0.22 };
/** A plan covers this much of what the largest one does. */
const LEAST_PLAN = 0.06;
const MOST_CLUSTERS = 1000;
const MOST_CUTS = 12;
/** How far in from the edge a frame may run, against the longer side. */
const MARGIN = { page: 0.005, sheet: 0.07 };

interface Cluster {
  box: Box;
  /** Each has one path. */
  pieces: Shape[];
  shut?: boolean;
}

const diagonalOf = ({ minX, minY, maxX, maxY }: Box): Point[] => [
  [minX, minY],
  [maxX, maxY],
];

const joined = (clusters: Cluster[]): Cluster => ({
  box: boxOf(clusters.flatMap(({ box }) => diagonalOf(box))) ?? clusters[0].box,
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
  const gap = gapBetween(large.box, small.box) / Math.max(sideOf(large.box), sideOf(small.box));
  if (gap < APART.shut) return true;
  const isPlan = areaOfBox(small.box) > LEAST_PLAN * areaOfBox(large.box);
  return gap < APART.open && !(isShut(large) && (!isPlan || isShut(small)));
}

/** Largest first. */
function clustersOf(shapes: Shape[]): Cluster[] {
  const items = shapes.flatMap((shape) =>
    shape.paths.flatMap((path) => {
      const box = boxOf(path);
      return box ? [{ box, pieces: [{ ...shape, paths: [path] }] }] : [];
    }),
  );
  let clusters = cutApart(items);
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

function runsAlong(path: Point[], { minX, minY, maxX, maxY }: Box, margin: number): boolean {
  const sidesAt = ([x, y]: Point): boolean[] => [x - minX, maxX - x, y - minY, maxY - y].map((gap) => gap < margin);
  return path.slice(1).every((to, i) => sidesAt(to).some((isAt, side) => isAt && sidesAt(path[i])[side]));
}

const hasPaperShape = (box: Box): boolean => Math.abs(sideOf(box) ** 2 / areaOfBox(box) - Math.SQRT2) < 0.06;

/** Without the lines round the page, if a building stands clear within them. Outer walls may lie there too. */
export function withoutFrame(shapes: Shape[], { page, paperMetresPerUnit }: Drawing): Shape[] {
  const edge = page ?? boxOfShapes(shapes);
  if (!edge) return shapes;
  const isSheet = (page !== undefined && paperMetresPerUnit !== undefined) || hasPaperShape(edge);
  if (!page && !isSheet) return shapes;
  const margin = sideOf(edge) * (isSheet ? MARGIN.sheet : MARGIN.page);
  const isFrame = ({ paths }: Shape): boolean => paths.every((path) => runsAlong(path, edge, margin));
  const [frame, rest] = [shapes.filter(isFrame), shapes.filter((shape) => !isFrame(shape))];
  const [main] = frame.length > 0 ? clustersOf(rest) : [];
  if (!main || !isShut(main) || areaOfBox(main.box) < 0.15 * areaOfBox(edge)) return shapes;
  const [around, within] = [strokesOf(frame), strokesOf(main.pieces)];
  const touches = around.some(({ from, to }) => gapBetween(boxOf([from, to]) ?? edge, main.box) < sideOf(edge) / 100);
  if (touches) return shapes;
  const isHairline = (weightOf(around) ?? Infinity) < (weightOf(within) ?? 0) / 2;
  const isPlain = isSheet && within.length > 5 * around.length;
  return isHairline || isPlain || !encloses(around) ? rest : shapes;
}
