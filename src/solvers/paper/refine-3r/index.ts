// Section 3, Theorem 3.1: (α,R)-AngDist within O(log δ) of the optimum, by letting sensors be up to 3R away.
import { withRules } from '../../../coverage/rule';
import type { Point } from '../../../geometry/point';
import type { Scene } from '../../../plan/scene';
import { coverableTargets, placesOf, servingOfSites, WatchedSensing } from '../instance';
import type { DoubleWedge } from '../refine/double-wedge';
import { hittingSet } from '../refine/reweighting';
import { runRounds, type Refinement } from '../refine/rounds';
import type { Control, Method } from '../../types';
import { ExtendedSectors } from './extended-sectors';
import { frameFor, FRAMES } from './frames';
import { separatedSeed } from './seed';
import { solveByShifting } from './shifting';
import { StripNets } from './strip-net';

export function relaxedRefinementOf(scene: Scene, control: Control): Refinement {
  const { range } = scene.rules[0];
  const near = new WatchedSensing(scene, control);
  const far = new WatchedSensing(
    withRules(scene, () => ({ range: 3 * range })),
    control,
  );
  const serving = servingOfSites(near);
  const targets = coverableTargets(near);
  const centre = ({ target }: DoubleWedge): Point => [scene.targets.x[target], scene.targets.y[target]];

  const hitInFrame = (wedges: DoubleWedge[], frame: number): number[] =>
    solveByShifting(wedges, centre, frame, 6 * range, (cell) => {
      const space = new ExtendedSectors(cell, serving, scene.sites.count);
      return hittingSet(space, new StripNets(placesOf(scene.sites, space.sites), frame, range), control).sites;
    });

  return {
    sensing: far,
    targets,
    seed: () => separatedSeed(near, targets),
    hit(wedges) {
      const frames = wedges.map((wedge) => frameFor(wedge.arc()));
      const inFrame = (frame: number): DoubleWedge[] => wedges.filter((_, i) => frames[i] === frame);
      return [...new Set(FRAMES.flatMap((frame) => hitInFrame(inFrame(frame), frame)))];
    },
  };
}

export const refine3r: Method = (scene, { delta }, control) =>
  runRounds(scene, (witnesses) => relaxedRefinementOf(witnesses, control), delta, control);
