// The geometry of each kind of DXF entity, seen from above.
import { transform, type Affine } from '../../../geometry/affine';
import { DEGREE, distance, wrap, type Point } from '../../../geometry/point';
import { circularArc, curveThrough, ellipticArc, splinePoints, TURN } from '../curves';
import { MOST_CORNERS, tooMuch } from '../limits';
import type { Groups } from './groups';
import { multilinePaths } from './multiline';
import type { Entity } from './records';

type Vector = [number, number, number];

const HIGHEST_DEGREE = 11;
/** A bulge or a spline's span makes up to 80 corners. */
const MOST_CURVED = MOST_CORNERS / 80;

export interface Figure {
  paths: Point[][];
  filled?: boolean;
  thickness?: number;
}

const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

const unit = (v: Vector): Vector => v.map((value) => value / Math.hypot(...v)) as Vector;

function normalOf(groups: Groups): Vector {
  const normal: Vector = [groups.number(210), groups.number(220), groups.number(230, 1)];
  return normal.some(Boolean) ? unit(normal) : [0, 0, 1];
}

/** From an entity's own coordinate system to the plan view, by the DXF reference's arbitrary axis algorithm. */
export function planeOf(groups: Groups, elevation = groups.number(30)): Affine {
  const normal = normalOf(groups);
  const nearZ = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const x = unit(cross(nearZ ? [0, 1, 0] : [0, 0, 1], normal));
  const y = cross(normal, x);
  return [x[0], x[1], y[0], y[1], normal[0] * elevation, normal[1] * elevation];
}

function inPlane(figure: Figure, groups: Groups, elevation?: number): Figure {
  const plane = planeOf(groups, elevation);
  return { ...figure, paths: figure.paths.map((path) => path.map((point) => transform(plane, point))) };
}

/** Anticlockwise from one angle to the other. Equal angles make a whole turn. */
function sweepBetween(start: number, end: number): number {
  const sweep = wrap(end - start, TURN);
  return sweep < 1e-6 ? TURN : sweep;
}

/** The corners after `from` on an arc to `to`. The bulge is the tangent of a quarter of its sweep. */
function bulgeTo(from: Point, to: Point, bulge: number): Point[] {
  if (Math.abs(bulge) < 1e-6 || distance(from, to) === 0) return [to];
  const aside = (1 - bulge * bulge) / (4 * bulge);
  const centre: Point = [
    (from[0] + to[0]) / 2 - aside * (to[1] - from[1]),
    (from[1] + to[1]) / 2 + aside * (to[0] - from[0]),
  ];
  const start = Math.atan2(from[1] - centre[1], from[0] - centre[0]);
  return [...circularArc(centre, distance(centre, from), start, 4 * Math.atan(bulge)).slice(1, -1), to];
}

function pathThrough(vertices: Groups[], closed: boolean): Point[] {
  if (vertices.filter((vertex) => vertex.number(42)).length > MOST_CURVED) throw tooMuch('corners', MOST_CORNERS);
  const run = closed ? [...vertices, ...vertices.slice(0, 1)] : vertices;
  return run.flatMap((vertex, i) =>
    i ? bulgeTo(run[i - 1].point(10), vertex.point(10), run[i - 1].number(42)) : [vertex.point(10)],
  );
}

/** A polyline that tapers is an arrow, not a wall. */
function evenWidth(vertices: Groups[], fallback: number): number {
  const widths = vertices.slice(0, -1).flatMap((vertex) => [vertex.number(40, fallback), vertex.number(41, fallback)]);
  return widths.every((width) => width === widths[0]) ? widths[0] || fallback : 0;
}

function lightPolyline({ groups }: Entity): Figure {
  const vertices = groups.split(10);
  const paths = [pathThrough(vertices, Boolean(groups.number(70) & 1))];
  return inPlane({ paths, thickness: evenWidth(vertices, groups.number(43)) }, groups, groups.number(38));
}

const POLYLINE = { closed: 1, spatial: 8, mesh: 16 | 64 };
const SPLINE_FRAME_VERTEX = 16;

function polyline({ groups, vertices }: Entity): Figure | undefined {
  const flags = groups.number(70);
  if (flags & POLYLINE.mesh) return undefined;
  const drawn = vertices.filter((vertex) => !(vertex.number(70) & SPLINE_FRAME_VERTEX));
  const paths = [pathThrough(drawn, Boolean(flags & POLYLINE.closed))];
  return flags & POLYLINE.spatial
    ? { paths }
    : inPlane({ paths, thickness: evenWidth(drawn, groups.number(40)) }, groups);
}

function arc(groups: Groups): Point[] {
  const [start, end] = [groups.number(50) * DEGREE, groups.number(51) * DEGREE];
  return circularArc(groups.point(10), groups.number(40), start, sweepBetween(start, end));
}

function ellipse({ groups }: Entity): Figure {
  const [x, y] = cross(normalOf(groups), [...groups.point(11), groups.number(31)]);
  const [ratio, start] = [groups.number(40, 1), groups.number(41)];
  const sweep = sweepBetween(start, groups.number(42, TURN));
  return { paths: [ellipticArc(groups.point(10), groups.point(11), [x * ratio, y * ratio], start, sweep)] };
}

function spline(groups: Groups, degree: number, weights: number[], closed: boolean): Point[] {
  const [controls, fits, knots] = [groups.points(10), groups.points(11), groups.numbers(40)];
  if (controls.length + fits.length > MOST_CURVED) throw tooMuch('corners', MOST_CORNERS);
  if (
    degree >= 1 &&
    degree <= HIGHEST_DEGREE &&
    controls.length > degree &&
    knots.length === controls.length + degree + 1
  ) {
    return splinePoints({ degree, controls, knots, weights: weights.length === controls.length ? weights : undefined });
  }
  if (fits.length < 2) return controls;
  return curveThrough(fits, { closed, start: groups.point(12), end: groups.point(13) });
}

const EDGE = { line: 1, arc: 2, ellipse: 3 };

function hatchEdge(edge: Groups): Point[] {
  const type = edge.number(72);
  if (type === EDGE.line) return [edge.point(10), edge.point(11)];
  if (type !== EDGE.arc && type !== EDGE.ellipse) return spline(edge, edge.number(94), edge.numbers(42), false);
  const major: Point = type === EDGE.arc ? [edge.number(40), 0] : edge.point(11);
  const ratio = type === EDGE.arc ? 1 : edge.number(40);
  // These are true angles, not the ellipse's parameters, and on a clockwise edge they count clockwise.
  const [start, end] = [50, 51].map((code) =>
    Math.atan2(Math.sin(edge.number(code) * DEGREE) / ratio, Math.cos(edge.number(code) * DEGREE)),
  );
  const side = edge.number(73, 1) ? ratio : -ratio;
  return ellipticArc(edge.point(10), major, [-major[1] * side, major[0] * side], start, sweepBetween(start, end));
}

const LOOP = { polyline: 2, textBox: 8 };

function hatch({ groups }: Entity): Figure {
  const loops = groups
    .before(75)
    .split(92)
    .filter((loop) => !(loop.number(92) & LOOP.textBox));
  const paths = loops.map((loop) => {
    if (loop.number(92) & LOOP.polyline) return pathThrough(loop.split(10), true);
    const edges = loop.split(72);
    if (edges.length > MOST_CURVED) throw tooMuch('corners', MOST_CORNERS);
    const ring = edges.flatMap(hatchEdge);
    return [...ring, ...ring.slice(0, 1)];
  });
  return inPlane({ paths, filled: true }, groups);
}

/** The corners of a SOLID or a TRACE are listed in a zigzag. */
function quadrilateral({ groups }: Entity): Figure {
  const corners = [10, 11, groups.has(13) ? 13 : 12, 12, 10].map((code) => groups.point(code));
  return inPlane({ paths: [corners], filled: true }, groups);
}

const FIGURES = new Map<string, (entity: Entity) => Figure | undefined>([
  ['LINE', ({ groups }) => ({ paths: [[groups.point(10), groups.point(11)]] })],
  ['LWPOLYLINE', lightPolyline],
  ['POLYLINE', polyline],
  ['ARC', ({ groups }) => inPlane({ paths: [arc(groups)] }, groups)],
  ['CIRCLE', ({ groups }) => inPlane({ paths: [arc(groups)] }, groups)],
  ['ELLIPSE', ellipse],
  [
    'SPLINE',
    ({ groups }) => ({
      paths: [spline(groups, groups.number(71, 3), groups.numbers(41), Boolean(groups.number(70) & 1))],
    }),
  ],
  ['HATCH', hatch],
  ['SOLID', quadrilateral],
  ['TRACE', quadrilateral],
  ['MLINE', ({ groups }) => ({ paths: multilinePaths(groups) })],
]);

/** Undefined for an entity that draws no lines of a floor, such as text. */
export const figureOf = (entity: Entity): Figure | undefined => FIGURES.get(entity.type)?.(entity);
