// Areas as Clipper's integer paths. Outer rings run anticlockwise, and the rings of their gaps clockwise.
import {
  Clipper,
  Clipper64,
  ClipType,
  EndType,
  FillRule,
  JoinType,
  PointInPolygonResult,
  PolyTree64,
} from 'clipper2-ts';
import type { Path64, Paths64, PolyPath64 } from 'clipper2-ts';
import { BoxIndex } from '../../../geometry/box-index';
import type { Point } from '../../../geometry/point';
import { isClosed, pathLength } from '../drawing';

export type Path = Path64;
export type Region = Paths64;

/** A tenth of a millimetre is the unit, so that the rounding in a few steps stays under the millimetre we keep. */
export const MM = 10;
export const METRE = 1000 * MM;

/** Corners as sharp as 23° survive growing and shrinking. */
const MITRE_LIMIT = 5;

export const pointsOf = (path: Path): Point[] => path.map(({ x, y }) => [x, y]);
export const pathOf = (points: Point[]): Path => points.map(([x, y]) => ({ x: Math.round(x), y: Math.round(y) }));

export type Segment = [ax: number, ay: number, bx: number, by: number];

export const segmentsOf = (lines: Path[]): Segment[] =>
  lines.flatMap((line) => line.slice(1).map(({ x, y }, i): Segment => [line[i].x, line[i].y, x, y]));

/** Clipper throws on a path with no corners. */
const drawn = (paths: Path[]): Path[] => paths.filter((path) => path.length > 0);

export const fill = (rings: Path[], nonZero = false): Region =>
  Clipper.union(drawn(rings), nonZero ? FillRule.NonZero : FillRule.EvenOdd);

export const union = (...regions: Region[]): Region => fill(regions.flat(), true);
/** A union that costs nothing when there is nothing to add. */
export const add = (to: Region, more: Region): Region => (more.length === 0 ? to : union(to, more));
export const subtract = (from: Region, cut: Region): Region =>
  cut.length === 0 ? from : Clipper.difference(drawn(from), drawn(cut), FillRule.NonZero);
export const intersect = (a: Region, b: Region): Region => Clipper.intersect(drawn(a), drawn(b), FillRule.NonZero);

/** Shrinks when `by` is negative. Corners stay sharp. */
export function grow(region: Region, by: number): Region {
  // Rounding leaves tiny edges that point anywhere, and each would grow into a spike.
  const smooth = Clipper.simplifyPaths(drawn(region), Math.min(1.2 * MM, Math.abs(by) / 8), true);
  return Clipper.inflatePaths(drawn(smooth), by, JoinType.Miter, EndType.Polygon, MITRE_LIMIT);
}

/** Fills the gaps narrower than `width`. */
export const fillGaps = (region: Region, width: number): Region => grow(grow(region, width / 2), -width / 2);

/** Drops the parts narrower than `width`. */
export const dropSlivers = (region: Region, width: number): Region => fillGaps(region, -width);

export const isNarrowerThan = (region: Region, width: number): boolean => grow(region, -width / 2).length === 0;

/** The area that a pen covers along lines. With `overrun`, it goes half its width past their ends. */
export function stroke(lines: Path[], width: number, overrun = false): Region {
  const isRing = (line: Path): boolean => isClosed(pointsOf(line));
  const along = (paths: Path[], end: EndType): Region => Clipper.inflatePaths(paths, width / 2, JoinType.Miter, end, 2);
  const open = lines.filter((line) => !isRing(line));
  return [...along(open, overrun ? EndType.Square : EndType.Butt), ...along(lines.filter(isRing), EndType.Joined)];
}

export const areaOf = (region: Region): number => Clipper.areaPaths(region);

export const lengthOf = (lines: Path[]): number => lines.reduce((sum, line) => sum + pathLength(pointsOf(line)), 0);

export const edgesOf = (region: Region): Path[] => region.map((ring) => [...ring, ring[0]]);

/** A long strip's width, or half a square's side. */
export const meanWidth = (region: Region): number => (2 * areaOf(region)) / lengthOf(edgesOf(region));

/** The region with all that it surrounds. */
export const enclosedBy = (region: Region): Region => union(region.filter((ring) => Clipper.isPositive(ring)));

/** The connected parts, largest first. Each is its outer ring, then its gaps. */
export function partsOf(region: Region): Region[] {
  const tree = new PolyTree64();
  Clipper.booleanOpWithPolyTree(ClipType.Union, drawn(region), null, tree, FillRule.NonZero);
  const childrenOf = (node: PolyPath64): PolyPath64[] => Array.from({ length: node.count }, (_, i) => node.child(i));
  const parts: { part: Region; area: number }[] = [];
  const outers = childrenOf(tree);
  for (const outer of outers) {
    const gaps = childrenOf(outer);
    const part = [outer, ...gaps].map((node) => node.polygon ?? []);
    parts.push({ part, area: areaOf(part) });
    for (const island of gaps.flatMap(childrenOf)) outers.push(island);
  }
  return parts.sort((a, b) => b.area - a.area).map(({ part }) => part);
}

/** What lies of the lines outside a region. */
export function linesOutside(lines: Path[], region: Region): Path[] {
  if (region.length === 0) return lines;
  const clipper = new Clipper64();
  const outside: Path[] = [];
  clipper.addOpenSubject(drawn(lines));
  clipper.addClip(drawn(region));
  clipper.execute(ClipType.Difference, FillRule.NonZero, [], outside);
  return outside;
}

export const toMillimetres = (path: Path): Path =>
  path.map(({ x, y }) => ({ x: MM * Math.round(x / MM), y: MM * Math.round(y / MM) }));

/** The region as rings with no gaps, as a plan's holes are. A part that has gaps is cut through them. */
export function simpleRings(region: Region): Path[] {
  return partsOf(region).flatMap(([outer, ...allGaps]) => {
    const gaps = allGaps.map((gap) => Clipper.getBounds(gap)).filter(({ left, right }) => right - left > 2);
    if (gaps.length === 0) return [outer];
    const middles = gaps.map(({ left, right }) => Math.round((left + right) / 2)).sort((a, b) => a - b);
    const cut = middles[middles.length >> 1];
    const { left, right, top, bottom } = Clipper.getBounds(outer);
    return [left - 1, right + 1].flatMap((side) => {
      const half = pathOf([
        [cut, top - 1],
        [side, top - 1],
        [side, bottom + 1],
        [cut, bottom + 1],
      ]);
      return simpleRings(intersect([outer, ...allGaps], [half]));
    });
  });
}

export const contains = (region: Region, point: Path[number]): boolean =>
  region.filter((ring) => Clipper.pointInPolygon(point, ring) !== PointInPolygonResult.IsOutside).length % 2 === 1;

/** The parts that have a corner in the region. */
export function touching(parts: Region[], region: Region): Region[] {
  const index = new BoxIndex(region.length, (i) => {
    const { left, top, right, bottom } = Clipper.getBounds(region[i]);
    return [left, top, right, bottom];
  });
  const isIn = (corner: Path[number]): boolean =>
    contains(
      index.near(corner.x, corner.y, 0).map((i) => region[i]),
      corner,
    );
  return parts.filter(([outer]) => outer.some(isIn));
}

/** A point well within a connected part: the middle of the widest stretch along a line across it. */
export function pointWithin(part: Region): Path[number] {
  const { top, bottom } = Clipper.getBounds(part[0]);
  const y = Math.round((top + bottom) / 2) + 0.5;
  const xs = segmentsOf(edgesOf(part))
    .flatMap(([ax, ay, bx, by]) => (ay > y === by > y ? [] : [ax + ((y - ay) * (bx - ax)) / (by - ay)]))
    .sort((a, b) => a - b);
  let widest = 0;
  for (let i = 2; i < xs.length; i += 2) if (xs[i + 1] - xs[i] > xs[widest + 1] - xs[widest]) widest = i;
  return xs.length > 0 ? { x: Math.round((xs[widest] + xs[widest + 1]) / 2), y: y - 0.5 } : part[0][0];
}
