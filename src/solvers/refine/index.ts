// Section 2: α-Ang in the open plane, (α,R)-AngDist with a range, and α-ArtAng with walls.
import { Sight } from '../../coverage/sight';
import { Random } from '../../geometry/random';
import type { Scene } from '../../plan/scene';
import { hasWalls } from '../paper/assumptions';
import { coverableTargets, indices, placesOf, sightingsOfSites } from '../paper/instance';
import type { Control, Method } from '../types';
import { OpenWedges } from './open-wedges';
import { ListedRanges } from './range-space';
import { hittingSet } from './reweighting';
import { runRounds, type Refinement } from './rounds';
import { SampledNets } from './sampled-net';
import { coverSeed, openSeed } from './seeds';
import { WedgeNets } from './wedge-net';

type Steps = (sight: Sight, targets: number[], random: Random, control: Control) => Pick<Refinement, 'seed' | 'hit'>;

/** Lemma 2.4 and Theorem 2.7. */
const inTheOpen: Steps = (sight, targets, random, control) => {
  const { sites } = sight.scene;
  const nets = new WedgeNets(placesOf(sites, indices(sites.count)));
  return {
    seed: () => openSeed(sight, targets, random),
    hit: (wedges) => hittingSet(new OpenWedges(wedges, sites.count), nets, control).sites,
  };
};

/** Lemmas 2.5 and 2.6, and Theorems 2.8 and 2.9. */
const withRangeOrWalls: Steps = (sight, targets, random, control) => {
  const { count } = sight.scene.sites;
  const sightings = sightingsOfSites(sight);
  return {
    seed: () => coverSeed(sightings, targets, count, random, control),
    hit(wedges) {
      const ranges = wedges.map((wedge) => wedge.sitesAmong(sightings));
      return hittingSet(new ListedRanges(ranges, count), new SampledNets(random), control).sites;
    },
  };
};

export function refinementOf(scene: Scene, random: Random, control: Control): Refinement {
  const sight = new Sight(scene);
  const targets = coverableTargets(sight);
  const steps = scene.rules[0].range === Infinity && !hasWalls(scene.plan) ? inTheOpen : withRangeOrWalls;
  return { sight, targets, ...steps(sight, targets, random, control) };
}

export const refine: Method = (scene, { seed, delta }, control) =>
  runRounds(refinementOf(scene, new Random(seed), control), delta, control);
