// The proof claims nothing false when a method gives up, and each of its methods proves something.
import loadHighs from 'highs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Random } from '../../src/geometry/random';
import { buildScene } from '../../src/plan/build-scene';
import { sensorOnSite } from '../../src/plan/sensors';
import { auto } from '../../src/solvers/auto';
import { prove } from '../../src/solvers/bound';
import { Prover } from '../../src/solvers/bound/prover';
import { Model } from '../../src/solvers/covering/model';
import { settingsOf } from '../../src/solvers/settings';
import { solve } from '../../src/solvers/solve';
import { UNWATCHED } from '../../src/solvers/types';
import { covers } from '../support/oracle';
import { seeds } from '../support/random-plans';

vi.mock('../../src/solvers/auto', { spy: true });

const highs = await loadHighs();
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

// Each look at the clock takes a millisecond, so a stage does the same work on any machine.
const realNow = Date.now;
beforeEach(() => {
  let now = realNow();
  Date.now = () => now++;
});
afterEach(() => void (Date.now = realNow));

/** The fewest vertices that touch every edge. A vertex is taken, or else all its neighbours are. */
function smallestCover(edges) {
  if (edges.length === 0) return 0;
  const [[vertex]] = edges;
  const neighbours = edges.filter((edge) => edge.includes(vertex)).map(([a, b]) => a + b - vertex);
  const taking = (taken) => taken.length + smallestCover(edges.filter((edge) => !edge.some((v) => taken.includes(v))));
  return Math.min(taking([vertex]), taking(neighbours));
}

/**
 * Sites on a triangular lattice, and targets that only the two ends of an edge reach. Half a sensor everywhere meets
 * the relaxation, but each triangle needs two, so the relaxation falls well short of the optimum.
 */
function trianglesPlan(seed, side = 5) {
  const random = new Random(seed);
  const sites = times(side * side, (i) => [2 * (i % side) + Math.floor(i / side), Math.sqrt(3) * Math.floor(i / side)]);
  const edges = sites
    .flatMap((_, a) => times(a, (b) => [b, a]))
    .filter(([a, b]) => Math.hypot(sites[a][0] - sites[b][0], sites[a][1] - sites[b][1]) < 2.1 && random.next() < 0.9);
  const targets = random.shuffle(edges.map(([a, b]) => sites[a].map((value, axis) => (value + sites[b][axis]) / 2)));
  return { plan: { sites, targets, coverage: { minAngle: 0, minSensors: 1, range: 1.1 } }, edges };
}

/** A prover that has solved the relaxation, and the highest bound that it has announced. */
function relaxed(plan) {
  let highest = 0;
  const prover = new Prover(buildScene(plan), (bound) => (highest = Math.max(highest, bound)));
  prover.relax();
  return { prover, bound: () => highest };
}

/** HiGHS, with one more option set after a model's first run, which solves its relaxation. */
const highsWith = (option) =>
  Object.create(highs, {
    createModel: {
      value(data) {
        const model = highs.createModel(data);
        const run = model.run.bind(model);
        let runs = 0;
        model.run = (callbacks) => {
          if (runs++ > 0) model.options.set(option);
          return run(callbacks);
        };
        return model;
      },
    },
  });

const AMPLE = 1e9;

describe.each(seeds(8))('where the relaxation falls short: seed %i', (seed) => {
  const { plan, edges } = trianglesPlan(seed);
  const best = smallestCover(edges);

  test('rank cuts alone raise the bound, and never past the optimum', () => {
    const { prover, bound } = relaxed(plan);
    const before = bound();
    prover.cut(2000);
    expect(bound()).toBeGreaterThan(before);
    expect(bound()).toBeLessThanOrEqual(best);
  });

  test.each([
    ['exhaustion', (prover) => prover.exhaust(AMPLE)],
    ['HiGHS', (prover) => prover.solveParts(highs, AMPLE)],
  ])('the optimum is proven by %s alone', (_, stage) => {
    const { prover, bound } = relaxed(plan);
    expect(bound()).toBeLessThan(best);
    expect(prover.finished).toBe(false);
    for (let turn = 0; turn < 6; turn++) stage(prover);
    expect(bound()).toBe(best);
  });

  test.each([
    ['an exhaustion that gives up', (prover) => prover.exhaust(1)],
    ['HiGHS out of time', (prover) => prover.solveParts(highsWith({ time_limit: 0 }), AMPLE)],
    ['HiGHS out of nodes', (prover) => prover.solveParts(highsWith({ mip_max_nodes: 0 }), AMPLE)],
  ])('%s proves nothing false', (_, stage) => {
    const { prover, bound } = relaxed(plan);
    for (let turn = 0; turn < 8; turn++) stage(prover);
    expect(bound()).toBeLessThanOrEqual(best);
  });
});

/** The bound from 20 stages of `prove`, with no HiGHS. */
async function provenInTurns(plan) {
  let [highest, stagesLeft] = [0, 20];
  await prove(buildScene(plan), () => Promise.reject(new Error('no wasm')), {
    bound: (bound) => (highest = Math.max(highest, bound)),
    matured() {},
    enough: () => stagesLeft-- <= 0,
  });
  return highest;
}

test.each(seeds(3))('with no HiGHS, the turns still reach the optimum: seed %i', async (seed) => {
  const { plan, edges } = trianglesPlan(seed, 6);
  expect(await provenInTurns(plan)).toBe(smallestCover(edges));
});

test('the turns raise the bound of a part that is too large to exhaust', async () => {
  const { plan } = trianglesPlan(1, 8);
  expect(await provenInTurns(plan)).toBeGreaterThan(relaxed(plan).bound() + 2);
});

describe.each(seeds(4))('on a plan so large that headings are thinned out: seed %i', (seed) => {
  const random = new Random(seed);
  const onRing = (turn) => ({ at: [5 * Math.cos(turn), 5 * Math.sin(turn)] });
  const plan = {
    sensors: { camera: { cost: 1, fieldOfView: 72.1, range: 6 } },
    sites: times(70, (i) => ({ id: `s${i}`, at: i < 7 ? [0, 0] : [100 + i, 0] })),
    targets: times(300, () => onRing(2 * Math.PI * random.next())),
    coverage: { minAngle: 0, minSensors: 1 },
  };
  const camera = (site, heading) => ({ id: `s${site}`, at: [0, 0], sensor: 'camera', heading });

  test('the bound holds for five cameras that close the ring, at headings that the search never tries', () => {
    const five = times(5, (i) => camera(i, 72 * i));
    expect(plan.targets.filter((target) => !covers(plan, five, target))).toEqual([]);
    const { prover, bound } = relaxed(plan);
    prover.separate();
    prover.exhaust(AMPLE);
    expect(bound()).toBe(5);
  });

  test('at any heading, a camera serves no more than one of the widened cones', () => {
    const { columns } = new Model(buildScene(plan), true);
    const cones = times(columns.firstOf[1], (column) => new Set(columns.targetsOf(column)));
    for (const heading of times(40, () => 360 * random.next())) {
      const served = [...plan.targets.keys()].filter((t) => covers(plan, [camera(0, heading)], plan.targets[t]));
      expect(cones.some((cone) => served.every((target) => cone.has(target)))).toBe(true);
    }
  });
});

test.each([
  ['a pinhole', { fieldOfView: 50, verticalFieldOfView: 30 }],
  ['a fisheye', { fieldOfView: 150, verticalFieldOfView: 80 }],
  ['a fixed tilt', { fieldOfView: 50, verticalFieldOfView: 30, tilt: 35 }],
])('at any aim, %s serves no more than one of the widened views', (_, lens) => {
  const random = new Random(1);
  const plan = {
    sensors: { camera: lens },
    sites: [{ at: [0, 0], height: 3 }],
    targets: times(400, () => ({ at: [12 * random.next() - 6, 12 * random.next() - 6] })),
    coverage: { minAngle: 0, minSensors: 1 },
  };
  const { columns } = new Model(buildScene(plan), true);
  const views = times(columns.count, (column) => new Set(columns.targetsOf(column)));
  for (let tried = 0; tried < 60; tried++) {
    const aim = { heading: 360 * random.next(), tilt: lens.tilt ?? 20 + 60 * random.next() };
    const camera = { at: [0, 0], height: 3, sensor: 'camera', ...aim };
    const served = [...plan.targets.keys()].filter((t) => covers(plan, [camera], plan.targets[t]));
    expect(served.length).toBeGreaterThan(0);
    expect(views.some((view) => served.every((target) => view.has(target)))).toBe(true);
  }
});

test('a search that stalls above the bound is not called optimal', () => {
  const { plan, edges } = trianglesPlan(1, 4);
  const best = smallestCover(edges);
  const solved = (bound) => solve(buildScene(plan), settingsOf(plan), { ...UNWATCHED, lowerBound: () => bound });
  expect(solved(best - 1)).toMatchObject({ cost: best, lowerBound: best - 1, optimal: false, ending: 'stalled' });
  expect(solved(best)).toMatchObject({ cost: best, lowerBound: best, optimal: true, ending: 'proof' });
});

describe("a layout is judged, and not taken on its method's word", () => {
  const SITES = { east: [5, 0], north: [0, 5], narrow: [4, 3], far: [0, 12] };
  const plan = {
    sites: Object.values(SITES),
    targets: [{ id: 'door', at: [0, 0] }],
    coverage: { minAngle: 60, range: 10 },
  };
  const solvedAs = (names, claims) => {
    const scene = buildScene(plan);
    const sensors = names.map((name) => sensorOnSite(scene, Object.keys(SITES).indexOf(name)));
    vi.mocked(auto).mockReturnValueOnce({ sensors, ending: 'done', ...claims });
    return solve(scene, settingsOf(plan));
  };

  test.each([
    ['one sensor', ['east'], {}],
    ['too narrow a pair', ['east', 'narrow'], {}],
    ['a sensor out of range', ['east', 'far'], {}],
    ['less than the promised angle', ['east', 'narrow'], { guarantee: { minAngle: 45, range: 10 } }],
    ['more than the promised range', ['east', 'far'], { guarantee: { minAngle: 60, range: 11 } }],
  ])('it is discarded for %s', (_, names, claims) => {
    expect(() => solvedAs(names, claims)).toThrow(/misses door/);
  });

  test.each([
    ['meets the rule', ['east', 'north'], {}, 1],
    ['keeps a weaker promise', ['east', 'narrow'], { guarantee: { minAngle: 30, range: 10 } }, 0],
    ['is said to be partial', ['east'], { partial: true }, 0],
  ])("one that %s is kept, and counted by the plan's own rule", (_, names, claims, covered) => {
    expect(solvedAs(names, claims).targets.covered).toBe(covered);
  });
});
