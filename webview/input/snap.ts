import { niceBelow } from '../../src/drawing/nice';
import { distance, round, type Point } from '../../src/geometry/point';
import { distanceToSegment, nearestAlong } from '../../src/geometry/segment';
import { LENGTH_SLACK } from '../../src/geometry/tolerance';
import { edgesOf } from '../../src/plan/shapes';
import { decimalsFor } from '../../src/plan/units';
import { state } from '../state';
import { isShown } from './pick';

/** In pixels. */
const CORNER_REACH = 9;
const LINE_REACH = 5;
const WIDEST_STEP = 12;

export const gridStep = (): number => niceBelow(WIDEST_STEP / state.view.scale);

/** With no more decimals than the screen can tell apart. */
export function tidy([x, y]: Point): Point {
  const decimals = Math.max(0, Math.ceil(Math.log10(state.view.scale)));
  return [round(x, decimals), round(y, decimals)];
}

function nearest<T>(items: T[], away: (item: T) => number, reach: number): T | undefined {
  return items.filter((item) => away(item) * state.view.scale <= reach).sort((a, b) => away(a) - away(b))[0];
}

export interface Snapping {
  /** Corners of the line in hand. They attract, and so do the horizontals and verticals through them. */
  guides?: Point[];
  /** A corner that is being moved, which must not attract itself. */
  moving?: Point;
  /** The corners of a shape that is being moved whole, which must not attract itself either. */
  carried?: Point[];
  /** Only the grid attracts. */
  gridOnly?: boolean;
}

/** To a corner, or else onto an edge, level or plumb with a guide, or to the grid. */
export function snap(at: Point, { guides = [], moving, carried, gridOnly }: Snapping = {}): Point {
  const shapes = gridOnly
    ? []
    : (state.written?.shapes.filter((shape) => isShown(shape) && shape.points !== carried) ?? []);
  const stays = (point: Point): boolean => !moving || distance(point, moving) > 0;
  const corners = [...shapes.flatMap(({ points }) => points).filter(stays), ...guides];
  const corner = nearest(corners, (point) => distance(at, point), CORNER_REACH);
  if (corner) return [...corner];

  const step = gridStep();
  const [x, y] = at.map(
    (value, axis) =>
      nearest(guides, (guide) => Math.abs(guide[axis] - value), LINE_REACH)?.[axis] ??
      Number((Math.round(value / step) * step).toPrecision(14)),
  );
  const edges = shapes.flatMap(edgesOf).filter(([, from, to]) => stays(from) && stays(to));
  const edge = nearest(edges, ([, from, to]) => distanceToSegment(...at, ...from, ...to), LINE_REACH);
  if (!edge) return [x, y];
  // Exactly on it, or sight would leak through the joint.
  const [, from, to] = edge;
  const along = nearestAlong(x, y, ...from, ...to);
  const decimals = decimalsFor(LENGTH_SLACK, state.written?.scene.units ?? 'm');
  return [round(from[0] + along * (to[0] - from[0]), decimals), round(from[1] + along * (to[1] - from[1]), decimals)];
}
