// Areas, and the patches that a placement misses of them.
import { Status, type Verdict } from '../coverage/judge';
import { missedPatches, outlineOf, type MissedPatch } from '../diagnostics/patches';
import type { Point } from '../geometry/point';
import type { Area, Scene } from '../plan/scene';
import { paintMarks } from './marks';
import { memo } from './memo';
import type { Painter, Trace } from './painter';
import type { Viewport } from './viewport';

/** In pixels. Corners nearer than this are drawn as one, and a patch under this size is marked so that it is not lost. */
const FINEST_STEP = 1;
const SMALL_PATCH = 8;
const MOST_MARKED = 200;

const LOOKS = {
  covered: { fill: 0.12, width: 0.75, edge: 0.45 },
  uncovered: { fill: 0.4, width: 1.25, edge: 1 },
  uncoverable: { fill: 0.6, width: 1.25, edge: 1 },
};
export type FloorState = keyof typeof LOOKS;

export const patchesIn = memo((verdict: Verdict) => memo((scene: Scene) => missedPatches(scene, verdict)));
export const areaOutline = memo((area: Area) => outlineOf(area, area.points.runs()));
export const patchOutline = memo(({ area, runs }: MissedPatch) => outlineOf(area, runs));

export const isSmall = ({ size }: MissedPatch, view: Viewport): boolean => Math.sqrt(size) * view.scale < SMALL_PATCH;

/** Leaves out the steps of a cell's edge that are too fine to see. */
export const traceRings =
  (view: Viewport, rings: Point[][]): Trace =>
  (pen) => {
    const step = FINEST_STEP / view.scale;
    for (const ring of rings) {
      let last = ring[0];
      pen.moveTo(view.px(last[0]), view.py(last[1]));
      for (const corner of ring) {
        if (Math.abs(corner[0] - last[0]) < step && Math.abs(corner[1] - last[1]) < step) continue;
        pen.lineTo(view.px(corner[0]), view.py(corner[1]));
        last = corner;
      }
      pen.closePath();
    }
  };

/** The three states differ in their edges too: fine, solid and dashed. */
export function paintFloorState(painter: Painter, state: FloorState, trace: Trace, strength = 1): void {
  const [colour, { fill, width, edge }] = [painter.palette[state], LOOKS[state]];
  if (strength > 0) painter.draw({ fill: colour, opacity: fill * strength }, trace);
  painter.draw({ stroke: colour, width, opacity: edge, ...(state === 'uncoverable' && { dash: [4, 2] }) }, trace);
}

/** Over a heat map the colour speaks for the floor. With no sensor yet, all of it is uncovered, which is no alarm. */
export function paintPatches(painter: Painter, scene: Scene, verdict: Verdict, overHeat: boolean): void {
  if (scene.areas.length === 0) return;
  const { view } = painter;
  const isBare = verdict.sensors.length === 0;
  paintFloorState(painter, 'covered', traceRings(view, scene.areas.flatMap(areaOutline)), overHeat || isBare ? 0 : 1);
  for (const [state, status] of [
    ['uncovered', Status.Uncovered],
    ['uncoverable', Status.Uncoverable],
  ] as const) {
    const patches = patchesIn(verdict)(scene).filter((patch) => patch.status === status);
    if (patches.length === 0) continue;
    const strength = state === 'uncovered' && (isBare || overHeat) ? 0.35 : 1;
    paintFloorState(painter, state, traceRings(view, patches.flatMap(patchOutline)), strength);
    const marked = patches
      .filter((patch) => isSmall(patch, view))
      .map(({ place }) => view.toPixels([place.x, place.y]))
      .filter((pixel) => view.shows(...pixel));
    paintMarks(painter, state, marked.slice(0, MOST_MARKED).flat());
  }
}
