// Sites and targets. Where they are too many or too close to tell apart, they are shaded as an area instead.
import { Status, type Verdict } from '../coverage/judge';
import { padded } from '../geometry/box';
import { isSample, type Points, type Scene } from '../plan/scene';
import { MARKS, paintMarks } from './marks';
import { memo } from './memo';
import type { Painter } from './painter';
import { typicalSpacing } from './typical';
import type { Viewport } from './viewport';

/** In pixels: marks need this much room each, and shading is laid in cells of this size. */
const LEAST_SPACING = 6;
const SHADE_CELL = 2;
const MOST_MARKS = 8000;
/** So few are marked however close they are: a handful of gaps must not vanish from a large floor. */
export const FEW = 200;

export const spacingOnScreen = (points: Points, view: Viewport): number => typicalSpacing(points) * view.scale;

/** Shared by all frames, which then leave nothing large for the garbage collector. */
let scratch = new Float32Array();

/** The pixels, as x, y, x, y and so on, of the points in view whose flag is `wanted`. Good until the next call. */
function pixelsOf({ count, x, y }: Points, view: Viewport, flags?: ArrayLike<number>, wanted = 1): Float32Array {
  if (scratch.length < 2 * count) scratch = new Float32Array(2 * count);
  const pixels = scratch;
  const { minX, minY, maxX, maxY } = padded(view.box, LEAST_SPACING / view.scale);
  let used = 0;
  for (let i = 0; i < count; i++) {
    if ((flags && flags[i] !== wanted) || y[i] < minY || y[i] > maxY || x[i] < minX || x[i] > maxX) continue;
    pixels[used++] = view.px(x[i]);
    pixels[used++] = view.py(y[i]);
  }
  return pixels.subarray(0, used);
}

/** Fills a square of `size` pixels around each point, as runs of cells, of which there are far fewer. */
function shade(painter: Painter, pixels: Float32Array, size: number, fill: string, opacity: number): void {
  const cell = Math.max(SHADE_CELL, Math.floor(size / 2));
  const columns = Math.ceil(painter.view.width / cell) + 1;
  const rows = Math.ceil(painter.view.height / cell);
  const filled = new Uint8Array(columns * rows);
  const reach = size / cell / 2;
  for (let i = 0; i < pixels.length; i += 2) {
    const x = pixels[i] / cell;
    const y = pixels[i + 1] / cell;
    const right = Math.min(columns - 2, Math.floor(x + reach));
    for (let row = Math.max(0, Math.floor(y - reach)), last = Math.min(rows - 1, y + reach); row <= last; row++) {
      for (let column = Math.max(0, Math.floor(x - reach)); column <= right; column++)
        filled[row * columns + column] = 1;
    }
  }
  painter.draw({ fill, opacity }, (pen) => {
    // The last column stays empty, so every run ends in its own row.
    for (let from = filled.indexOf(1), to; from >= 0; from = filled.indexOf(1, to)) {
      to = filled.indexOf(0, from);
      pen.rect((from % columns) * cell, Math.floor(from / columns) * cell, (to - from) * cell, cell);
    }
  });
}

const isCrowded = (pixels: Float32Array, spacing: number): boolean =>
  spacing < LEAST_SPACING || pixels.length / 2 > MOST_MARKS;

const shadeSize = (spacing: number): number => Math.min(spacing, 3 * LEAST_SPACING);

/** An area's samples have none. */
const statusToDraw = memo(({ status }: Verdict) =>
  memo((scene: Scene) => Int8Array.from(status, (own, target) => (isSample(scene, target) ? -1 : own))),
);

/** Over a heat map, covered targets that are too close to mark are left out: the colour speaks for them. */
export function paintTargets(painter: Painter, scene: Scene, verdict: Verdict, overHeat: boolean): void {
  const { targets } = scene;
  const counts = verdict.otherTargets ?? verdict.counts;
  if (counts.total === 0) return;
  const status = statusToDraw(verdict)(scene);
  const spacing = scene.areas.length > 0 && counts.total <= FEW ? Infinity : spacingOnScreen(targets, painter.view);
  for (const [name, wanted, share, opacity] of [
    ['covered', Status.Covered, 0.085, 0.2],
    ['uncovered', Status.Uncovered, 0.2, overHeat ? 0.3 : 0.16],
    ['uncoverable', Status.Uncoverable, 0.2, 0.5],
  ] as const) {
    const spokenFor = name === 'covered' && overHeat && counts.total > FEW;
    if (counts[name] === 0 || (spokenFor && spacing < 1.5 * LEAST_SPACING)) continue;
    const pixels = pixelsOf(targets, painter.view, status, wanted);
    const few = pixels.length / 2 <= FEW && (name !== 'covered' || counts.total <= FEW);
    if (few || !isCrowded(pixels, spacing)) {
      paintMarks(painter, name, pixels, Math.min(MARKS[name].radius, Math.max(few ? 2.4 : 0.8, share * spacing)));
    } else if (!spokenFor) {
      shade(painter, pixels, shadeSize(spacing), painter.palette[name], opacity);
    }
  }
}

export function paintSites(painter: Painter, { sites }: Scene): void {
  const spacing = spacingOnScreen(sites, painter.view);
  const pixels = pixelsOf(sites, painter.view);
  const few = sites.count <= FEW / 4;
  if (!few && isCrowded(pixels, spacing)) return shade(painter, pixels, 0, painter.palette.site, 0.5);
  paintMarks(painter, 'site', pixels, few ? undefined : Math.min(MARKS.site.radius, Math.max(1.4, spacing / 9)));
}

/** Singles out the points whose flag is `wanted`, by rings or, in a crowd, by shading. */
export function ringPoints(painter: Painter, points: Points, flags: ArrayLike<number>, wanted = 1): void {
  const spacing = spacingOnScreen(points, painter.view);
  const pixels = pixelsOf(points, painter.view, flags, wanted);
  const { accent } = painter.palette;
  const count = pixels.length / 2;
  if (count > FEW / 4 && isCrowded(pixels, spacing)) return shade(painter, pixels, shadeSize(spacing), accent, 0.45);
  const radius = count === 1 ? 7 : Math.min(6, Math.max(2, spacing / 5));
  painter.draw({ stroke: accent, width: Math.min(2, radius / 2) }, (pen) => {
    for (let i = 0; i < pixels.length; i += 2) pen.circle(pixels[i], pixels[i + 1], radius);
  });
}
