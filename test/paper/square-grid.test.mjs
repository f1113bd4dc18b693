// Section 1.2: the square grid for a bearing uncertainty, and that limit as a rule.
import { expect, test } from 'vitest';
import { buildScene } from '../../src/plan/build-scene';
import { solve } from '../../src/solvers/solve';
import { forSeeds, pointsOf, settingsFor, times } from './inputs.mjs';
import { bearing, distance, smallestSubset } from './oracle.mjs';

/** The least d₁·d₂ / sin θ of any two sensors. Directly under a sensor there is none. */
function uncertainty(sensors, target) {
  const near = sensors.toSorted((a, b) => distance(a, target) - distance(b, target)).slice(0, 12);
  const of = (a, b) =>
    (distance(a, target) * distance(b, target)) / Math.abs(Math.sin(bearing(target, a) - bearing(target, b))) || 0;
  return Math.min(...near.flatMap((a, i) => near.slice(0, i).map((b) => of(a, b))));
}

function gridOver(width, height, maxUncertainty, targets) {
  const within = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  const scene = buildScene({
    sites: [{ grid: {} }],
    targets: [...within, ...targets],
    coverage: { minAngle: 0, maxUncertainty },
  });
  return { scene, vertices: times(scene.sites.count, (i) => [scene.sites.x[i], scene.sites.y[i]]) };
}

test.each([0.7, 2.5, 10, 33])('the grid for %f meets it everywhere, and with nothing to spare', (limit) => {
  const [width, height] = [9, 6.5];
  const { vertices } = gridOver(width, height, limit, []);
  const everywhere = times(61 * 41, (i) => [((i % 61) * width) / 60, (Math.floor(i / 61) * height) / 40]);
  expect(Math.max(...everywhere.map((target) => uncertainty(vertices, target)))).toBeLessThanOrEqual(limit);

  const edgeMiddle = [vertices[1][0] / 2, 0];
  expect(uncertainty(vertices, edgeMiddle)).toBeLessThanOrEqual(limit);
  expect(uncertainty(vertices, edgeMiddle) / limit).toBeCloseTo(1, 4);
});

test("auto meets the limit with the fewest of the grid's vertices", () => {
  forSeeds(2, (random) => {
    const { scene, vertices } = gridOver(13, 8, 12, pointsOf('scattered', random, 6));
    const meets = (sensors) => scene.plan.targets.every((target) => uncertainty(sensors, target) <= 12 + 1e-6);
    const { placement, targets } = solve(scene, settingsFor('auto'));
    expect(targets.covered).toBe(targets.total);
    expect(meets(placement.map(({ at }) => at))).toBe(true);
    const best = smallestSubset(vertices.length, (chosen) => meets(chosen.map((i) => vertices[i])));
    expect(placement).toHaveLength(best.length);
  });
});
