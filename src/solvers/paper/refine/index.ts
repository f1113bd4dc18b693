// Section 2: α-Ang in the open plane, (α,R)-AngDist with a range, and α-ArtAng with walls.
import type { Sensing } from '../../../sensing/sensing';
import { Random } from '../../../geometry/random';
import type { Scene } from '../../../plan/scene';
import { hasWalls } from '../assumptions';
import { coverableTargets, indices, placesOf, servingOfSites, stopIfCancelled, WatchedSensing } from '../instance';
import type { Control, Method } from '../../types';
import { OpenWedges } from './open-wedges';
import { ListedRanges } from './range-space';
import { hittingSet } from './reweighting';
import { runRounds, type Refinement } from './rounds';
import { SampledNets } from './sampled-net';
import { coverSeed, openSeed } from './seeds';
import { WedgeNets } from './wedge-net';

type Steps = (
  sensing: Sensing,
  targets: number[],
  random: Random,
  control: Control,
) => Pick<Refinement, 'seed' | 'hit'>;

/** Lemma 2.4 and Theorem 2.7. */
const inTheOpen: Steps = (sensing, targets, random, control) => {
  const { sites } = sensing.scene;
  const nets = new WedgeNets(placesOf(sites, indices(sites.count)));
  return {
    seed: () => openSeed(sensing, targets, random),
    hit: (wedges) => hittingSet(new OpenWedges(wedges, sites.count), nets, control).sites,
  };
};

/** Lemmas 2.5 and 2.6, and Theorems 2.8 and 2.9. */
const withRangeOrWalls: Steps = (sensing, targets, random, control) => {
  const { count } = sensing.scene.sites;
  const serving = servingOfSites(sensing);
  return {
    seed: () => coverSeed(serving, targets, count, random, control),
    hit(wedges) {
      const ranges = wedges.map((wedge) => {
        stopIfCancelled(control);
        return wedge.sitesAmong(serving);
      });
      return hittingSet(new ListedRanges(ranges, count), new SampledNets(random), control).sites;
    },
  };
};

export function refinementOf(scene: Scene, random: Random, control: Control): Refinement {
  const sensing = new WatchedSensing(scene, control);
  const targets = coverableTargets(sensing);
  const steps = scene.rules[0].range === Infinity && !hasWalls(scene.plan) ? inTheOpen : withRangeOrWalls;
  return { sensing, targets, ...steps(sensing, targets, random, control) };
}

export const refine: Method = (scene, { seed, delta }, control) => {
  const random = new Random(seed);
  return runRounds(scene, (witnesses) => refinementOf(witnesses, random, control), delta, control);
};
