// Seeded inputs, in general position and degenerate.
import { Random } from '../../src/geometry/random';

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Each gives a point in a square of side `size`. */
const LAYOUTS = {
  scattered: (random, size) => [random.next() * size, random.next() * size],
  // Few enough places that sites coincide with each other and with targets, and angles and ranges tie.
  grid: (random, size, count) => {
    const side = Math.ceil(Math.sqrt(count));
    return [(random.below(side + 1) * size) / side, (random.below(side + 1) * size) / side];
  },
  collinear: (random, size) => {
    const along = (random.below(41) * size) / 40;
    return random.pick([
      [along, 0],
      [size / 2, along],
      [along, along],
    ]);
  },
  coincident: (random, size) => [(random.below(3) * size) / 2, (random.below(3) * size) / 2],
  ring: (random, size) => {
    const turn = random.next() * 2 * Math.PI;
    return [(size / 2) * (1 + Math.cos(turn)), (size / 2) * (1 + Math.sin(turn))];
  },
};
export const layouts = Object.keys(LAYOUTS);

export const pointsOf = (layout, random, count, size = 10) => times(count, () => LAYOUTS[layout](random, size, count));

/** Equal weights, or powers of two as reweighting leaves them. */
export function weightsOf(random, count) {
  const spread = random.pick([1, 3, 12]);
  return Float64Array.from({ length: count }, () => 2 ** Math.floor(random.next() ** 4 * spread));
}

export function forSeeds(count, check) {
  for (let seed = 1; seed <= count; seed++) check(new Random(seed), seed);
}

/** Off the points of every layout, so that no sight line meets a corner. */
const FLOORPLAN = {
  outline: [
    [-1, -1],
    [11, -1],
    [11, 11],
    [-1, 11],
  ],
  holes: [
    [
      [2.813, 6.117],
      [3.271, 6.139],
      [3.047, 6.583],
    ],
  ],
  walls: [
    [
      [6.137, 1.219],
      [7.911, 3.173],
    ],
  ],
};

/** What makes a plan each of the paper's three problems. */
export const PROBLEMS = {
  'α-Ang': {},
  '(α,R)-AngDist': { range: 5 },
  'α-ArtAng': { floorplan: FLOORPLAN },
  'α-ArtAng with a range': { floorplan: FLOORPLAN, range: 7.5 },
};

export function planOf(layout, random, { sites = 11, targets = 12, size = 10, floorplan, ...coverage } = {}) {
  return {
    ...(floorplan && { floorplan }),
    sites: pointsOf(layout, random, sites, size),
    targets: pointsOf(layout, random, targets, size),
    coverage: { minAngle: random.pick([0, 15, 30, 45, 60, 60]), ...coverage },
  };
}

export const settingsFor = (method, more) => ({ method, seed: 1, delta: 8, ...more });
