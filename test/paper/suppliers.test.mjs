// Theorems 3.2 and 3.3, against brute force.
import { describe, expect, test } from 'vitest';
import { buildScene } from '../../src/plan/build-scene';
import { PointSet } from '../../src/solvers/paper/point-set';
import { suppliers } from '../../src/solvers/paper/suppliers';
import { kSuppliers } from '../../src/solvers/paper/suppliers/k-suppliers';
import { suppliersWithin } from '../../src/solvers/paper/suppliers/separated-clients';
import { UNWATCHED } from '../../src/solvers/types';
import { forSeeds, layouts, planOf, settingsFor, times } from './inputs.mjs';
import { coverable, distance, optimum, sitesOf, smallestSubset, subsets } from './oracle.mjs';

const STRETCH = 1 + Math.sqrt(3);
const ROUNDING = 1e-9;

const radiusOf = (places, chosen, clients, multiplicity) =>
  Math.max(
    0,
    ...clients.map(
      (client) => chosen.map((i) => distance(places[i], client)).sort((a, b) => a - b)[multiplicity - 1] ?? Infinity,
    ),
  );

describe.each([1, 2, 3, 5])('in %i dimensions', (dimension) => {
  const forInstances = (check) =>
    forSeeds(80, (random, seed) => {
      // Every other instance is on a coarse grid, where points coincide and distances tie.
      const point = () => times(dimension, () => (seed % 2 ? random.next() * 4 : random.below(4)));
      check(times(9, point), times(8, point), 1 + random.below(3), random);
    });

  test('no more suppliers than the optimum serve every client within (1 + √3)R', () => {
    forInstances((places, clients, multiplicity, random) => {
      const radius =
        radiusOf(places, [...places.keys()], clients, multiplicity) * random.pick([1, 1.1, 1.5]) + ROUNDING;
      const chosen = suppliersWithin(new PointSet(places), new PointSet(clients), radius, multiplicity);
      const best = smallestSubset(places.length, (some) => radiusOf(places, some, clients, multiplicity) <= radius);
      expect(new Set(chosen).size).toBe(chosen.length);
      expect(chosen.length).toBeLessThanOrEqual(best.length);
      expect(radiusOf(places, chosen, clients, multiplicity)).toBeLessThanOrEqual(STRETCH * radius);
    });
  });

  test('k suppliers come within 1 + √3 of the best radius, and report their own', () => {
    forInstances((places, clients, multiplicity, random) => {
      const k = multiplicity + random.below(4);
      const { chosen, radius, leastRadius } = kSuppliers(new PointSet(places), new PointSet(clients), k, multiplicity);
      const best = Math.min(
        ...[...subsets(places.length, k)].map((some) => radiusOf(places, some, clients, multiplicity)),
      );
      expect(new Set(chosen).size).toBe(chosen.length);
      expect(chosen.length).toBeLessThanOrEqual(k);
      expect(radius).toBeCloseTo(radiusOf(places, chosen, clients, multiplicity), 9);
      expect(leastRadius).toBeLessThanOrEqual(best + ROUNDING);
      expect(radius).toBeLessThanOrEqual(STRETCH * leastRadius + ROUNDING);
    });
  });
});

test('Lemma B.1 at its tie: one supplier at the centre of a triangle of side √3·R is enough', () => {
  for (let degrees = 0; degrees < 120; degrees++) {
    const corners = times(3, (i) => ((degrees + 120 * i) * Math.PI) / 180).map((turn) => [
      Math.cos(turn),
      Math.sin(turn),
    ]);
    const places = new PointSet([...corners.map(([x, y]) => [1.5 * x, 1.5 * y]), [0, 0]]);
    expect(suppliersWithin(places, new PointSet(corners), 1 + 1e-15, 1)).toHaveLength(1);
  }
});

test('k-suppliers has no answer with fewer suppliers than one client needs', () => {
  const places = new PointSet([[0], [1], [2]]);
  expect(kSuppliers(places, places, 1, 2)).toBeUndefined();
  expect(kSuppliers(places, places, 9, 4)).toBeUndefined();
});

describe('the method', () => {
  const run = (plan, budget) => suppliers(buildScene(plan), settingsFor('suppliers', { budget }), UNWATCHED);

  test.each(layouts)("uses no more than the optimum of the plan's own rule, on %s points", (layout) => {
    forSeeds(25, (random) => {
      const plan = planOf(layout, random, { range: 2.5 });
      const solution = run(plan);
      expect(solution.sensors.length).toBeLessThanOrEqual(optimum(plan).length);
      expect(solution.guarantee).toEqual({ minAngle: 0, range: STRETCH * 2.5 });
      expect(solution.radius).toBeCloseTo(radiusOf(plan.sites, sitesOf(solution), coverable(plan), 2), 9);
    });
  });

  test('gives each target minSensors + survive, by slant distance, with a budget and no range', () => {
    forSeeds(10, (random) => {
      const flat = planOf('scattered', random, { minAngle: 0, minSensors: 3, survive: 1 });
      const solution = run({ ...flat, sites: flat.sites.map((at) => ({ at, height: 3 })) }, 6.5);
      const [places, clients] = [flat.sites.map((at) => [...at, 3]), flat.targets.map((at) => [...at, 0])];
      expect(solution.sensors.length).toBeLessThanOrEqual(6);
      expect(solution.radius).toBeCloseTo(radiusOf(places, sitesOf(solution), clients, 4), 9);
      expect(solution.guarantee).toEqual({ minAngle: 0, range: solution.radius });
    });
  });
});
