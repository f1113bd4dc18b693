// Which plans each method takes, and what all of them owe to `solve`.
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/geometry/random';
import { buildScene } from '../../src/plan/build-scene';
import { METHODS, whyNot } from '../../src/solvers/methods';
import { solve } from '../../src/solvers/solve';
import { Stopped, UNWATCHED } from '../../src/solvers/types';
import { planOf, PROBLEMS, settingsFor } from './inputs.mjs';

const ALL = METHODS.map(({ name }) => name).filter((name) => name !== 'auto');
const REFINES = ['refine', 'refine-3r'];
const GEOMETRIC = [...REFINES, 'suppliers'];
const BY_PAIRS = [...REFINES, 'pair-greedy'];

const BASE = planOf('scattered', new Random(1), { sites: 30, targets: 30, minAngle: 45, range: 4 });
const { floorplan } = PROBLEMS['α-ArtAng'];
const rule = (keys) => ({ coverage: { ...BASE.coverage, ...keys } });
const site = (keys) => ({ sites: [...BASE.sites, { at: [5, 5], ...keys }] });
const target = (keys) => ({ targets: [...BASE.targets, { at: [4, 4], ...keys }] });
const madeOf = (stuff) => ({ materials: { stuff }, floorplan: { ...floorplan, material: 'stuff' } });
const twoNamedSites = { sites: [...BASE.sites, { id: 'a', at: [0, 0] }, { id: 'b', at: [1, 1] }] };

// What differs from the base plan, the methods that refuse it, and the key that they name.
const PLANS = [
  ['nothing', {}, []],
  ['no angle', rule({ minAngle: 0 }), []],
  ['60°', rule({ minAngle: 60 }), []],
  ['61°', rule({ minAngle: 61 }), REFINES, 'minAngle'],
  ['no range', { coverage: { minAngle: 45 } }, ['refine-3r', 'suppliers'], 'range'],
  ['walls', { floorplan }, ['refine-3r', 'suppliers'], 'floorplan'],
  ['walls that block nothing', { floorplan, ...rule({ lineOfSight: false }) }, []],
  ['an empty floorplan', { floorplan: { holes: [] } }, []],
  ['defaults written out', rule({ minRange: 0, minSensors: 2, survive: 0, lineOfSight: true }), []],
  ['minRange', rule({ minRange: 1 }), GEOMETRIC, 'minRange'],
  ['maxUncertainty', rule({ maxUncertainty: 9 }), GEOMETRIC, 'maxUncertainty'],
  ['three sensors a target', rule({ minSensors: 3 }), BY_PAIRS, 'minSensors'],
  ['one sensor a target', rule({ minAngle: 0, minSensors: 1 }), BY_PAIRS, 'minSensors'],
  ['a spare', rule({ survive: 1 }), BY_PAIRS, 'survive'],
  ["a target's own angle", target({ coverage: { minAngle: 80 } }), GEOMETRIC, 'coverage'],
  ["a target's own spare", target({ coverage: { survive: 1 } }), ALL, 'survive'],
  ['a target that repeats the rule', target({ coverage: { minAngle: 45, survive: 0 }, weight: 3 }), []],
  ['listed pairs', { ...twoNamedSites, ...target({ pairs: [['a', 'b']] }) }, GEOMETRIC, 'pairs'],
  ['a dearer site', site({ cost: 2 }), ALL, 'cost'],
  ['one cost for every site', { sites: BASE.sites.map((at) => ({ at, cost: 40 })) }, []],
  ['a fixed site', site({ fixed: true }), ALL, 'fixed'],
  ['a pinned sensor', { placement: [{ at: [3, 3], fixed: true }] }, ALL, 'fixed'],
  ['a budget', { solver: { budget: 5 } }, BY_PAIRS, 'budget'],
  ['a budget too small', { solver: { budget: 1 } }, ALL, 'budget'],
  ['one plain type', { sensors: { anchor: { cost: 150 } } }, []],
  ['a type with a range', { sensors: { anchor: { range: 5 } } }, GEOMETRIC, 'range'],
  ['two types', { sensors: { anchor: {}, tag: {} } }, ALL, 'sensors'],
  ['a field of view', { sensors: { camera: { fieldOfView: 90 } } }, ALL, 'fieldOfView'],
  ['maxError', { sensors: { anchor: { rangeError: 0.1 } }, ...rule({ maxError: 0.17 }) }, GEOMETRIC, 'maxError'],
  ['accuracy', { sensors: { anchor: { rangeError: 0.1 } }, ...rule({ accuracy: { horizontal: 1 } }) }, ALL, 'accuracy'],
  ['maxGap', rule({ maxGap: 180 }), ALL, 'maxGap'],
  ["a target's own minSpread", target({ coverage: { minSpread: 1 } }), ALL, 'minSpread'],
  ['a gap and a spread that ask nothing', rule({ maxGap: 360, minSpread: 0 }), []],
  ['times of arrival', { sensors: { anchor: { arrivalError: 0.1 } } }, ALL, 'arrivalError'],
  ['radio through walls', { ...madeOf({ loss: 3 }), sensors: { anchor: { radio: true } } }, ALL, 'radio'],
  ['glass', madeOf({ transparent: true }), ALL, 'materials'],
  ['a radio in the open', { sensors: { anchor: { radio: true } } }, []],
  ['a mast', site({ height: 3 }), REFINES, 'height'],
  ['a mast and no range', { ...site({ height: 3 }), coverage: { minAngle: 45 } }, ['refine-3r', 'suppliers'], 'range'],
  ['no target in reach', { targets: [[500, 500]] }, []],
  ['one site', { sites: [[5, 5]] }, []],
];

test.each(PLANS)('with %s, each method refuses by name or keeps its promise', (_, change, refusing, key) => {
  const plan = { ...BASE, ...change };
  expect(whyNot(plan, settingsFor('auto', plan.solver))).toBeUndefined();
  for (const method of ALL) {
    const settings = settingsFor(method, plan.solver);
    const problem = whyNot(plan, settings);
    expect(problem !== undefined, method).toBe(refusing.includes(method));
    if (problem) {
      expect(problem.message).toContain(`"${key}"`);
      expect(problem.message).toContain('Use "auto"');
      expect(() => solve(buildScene(plan), settings)).toThrow(problem.message);
    } else {
      // `solve` throws for a placement that breaks its guarantee.
      const { placement, targets } = solve(buildScene(plan), settings);
      expect(placement.length > 0).toBe(targets.uncoverable < targets.total);
    }
  }
});

test('refine refuses an obstacle that can be seen over, and points at its height', () => {
  const plan = { ...BASE, floorplan: { holes: [{ points: floorplan.holes[0], height: 1 }] } };
  expect(whyNot(plan, settingsFor('refine')).path).toEqual(['floorplan', 'holes', 0, 'height']);
});

describe.each(ALL)('%s', (method) => {
  test('gives the same placement for a seed, whatever is placed already and whatever the time limit', () => {
    const { placement } = solve(buildScene(BASE), settingsFor(method, { seed: 7 }));
    const placed = buildScene({ ...BASE, placement: BASE.sites.slice(0, 9) });
    expect(solve(placed, settingsFor(method, { seed: 7, timeLimit: 1e-6 })).placement).toEqual(placement);
  });

  test('keeps its promise at survey coordinates, in millimetres', () => {
    const far = (points) => points.map(([x, y]) => [5e8 + 1000 * x, 4e9 + 1000 * y]);
    const grid = planOf('grid', new Random(2), { sites: 60, targets: 60 });
    const plan = {
      units: 'mm',
      sites: far(grid.sites),
      targets: far(grid.targets),
      coverage: { minAngle: 45, range: 2500 },
    };
    expect(solve(buildScene(plan), settingsFor(method)).placement.length).toBeGreaterThan(1);
  });

  test('stops when cancelled before it has anything', () => {
    expect(() => solve(buildScene(BASE), settingsFor(method), { ...UNWATCHED, cancelled: () => true })).toThrow(
      Stopped,
    );
  });
});

test("another seed changes refine's samples", () => {
  const placements = [1, 2, 3, 4].map((seed) => solve(buildScene(BASE), settingsFor('refine', { seed })).placement);
  expect(new Set(placements.map((placement) => JSON.stringify(placement))).size).toBeGreaterThan(1);
});
