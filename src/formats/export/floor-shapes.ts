// Areas and their patches, for the overlays.
import { Status, type Verdict } from '../../coverage/judge';
import { patchesOf } from '../../coverage/area/patches';
import { missedPatches, outlineOf } from '../../diagnostics/patches';
import type { Point } from '../../geometry/point';
import type { Scene } from '../../plan/scene';

export interface FloorShape {
  kind: 'area' | 'uncovered' | 'uncoverable';
  /** In square units. */
  size: number;
  height: number;
  /** The outside, anticlockwise, and then the holes. */
  rings: Point[][];
}

/** Each connected part of each area, then the patches that the placement misses. */
export function floorShapes(scene: Scene, verdict: Verdict): FloorShape[] {
  const parts = scene.areas.flatMap((area) =>
    patchesOf(area.points).map(({ points, runs }): FloorShape => {
      return { kind: 'area', size: points * area.spacing ** 2, height: area.z, rings: outlineOf(area, runs) };
    }),
  );
  const patches = missedPatches(scene, verdict).map(({ area, status, size, runs }): FloorShape => {
    const kind = status === Status.Uncovered ? 'uncovered' : 'uncoverable';
    return { kind, size, height: area.z, rings: outlineOf(area, runs) };
  });
  return [...parts, ...patches];
}
