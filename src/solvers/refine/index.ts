// Section 2: α-Ang in the open plane, (α,R)-AngDist with a range, and α-ArtAng with walls.
import { Sight } from '../../coverage/sight';
import { Random } from '../../geometry/random';
import type { Scene } from '../../plan/scene';
import { hasWalls } from '../paper/assumptions';
import { coverableTargets, placesOf, sightingsOfSites } from '../paper/instance';
import type { Control, Method } from '../types';
import { RangeSpace } from './range-space';
import { hittingSet } from './reweighting';
import { runRounds, type Refinement } from './rounds';
import { SampledNets } from './sampled-net';
import { coverSeed, openSeed } from './seeds';
import { WedgeNets } from './wedge-net';

export function refinementOf(scene: Scene, random: Random, control: Control): Refinement {
  const sight = new Sight(scene);
  const sightings = sightingsOfSites(sight);
  const targets = coverableTargets(sight);
  const siteCount = scene.sites.count;
  const open = scene.rules[0].range === Infinity && !hasWalls(scene.plan);
  return {
    sight,
    targets,
    seed: () =>
      open ? openSeed(sightings, targets, random) : coverSeed(sightings, targets, siteCount, random, control),
    hit(wedges) {
      const ranges = wedges.map((wedge) => wedge.sitesAmong(sightings));
      const space = new RangeSpace(ranges, siteCount);
      const nets = open ? new WedgeNets(placesOf(scene.sites, space.sites)) : new SampledNets(random);
      return hittingSet(space, nets, control).sites;
    },
  };
}

export const refine: Method = (scene, { seed, delta }, control) =>
  runRounds(refinementOf(scene, new Random(seed), control), delta, control);
