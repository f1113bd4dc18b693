import { expect, test } from 'vitest';
import { Bounds, MOST_BOUNDS } from '../../src/extension/solving/bounds';

function storage() {
  const values = new Map();
  return { get: (key) => values.get(key), update: async (key, value) => values.set(key, structuredClone(value)) };
}

// prettier-ignore
const planWith = (site, mounted, other = 'cheap') => ({
  floorplan: { outline: [[0, 0], [8, 0], [8, 8], [0, 8]] },
  sensors: { cheap: { cost: 1, range: 3 }, dear: { cost: 5 } },
  sites: [{ ...site, fixed: true }, [7, 7]],
  targets: [[4, 4]],
  coverage: { minAngle: 45 },
  placement: [{ at: [1, 1], sensor: mounted }, { at: [7, 7], sensor: other }],
});

// prettier-ignore
test.each([{ at: [1, 1] }, { path: { points: [[1, 1], [5, 1]], spacing: 2 } }])(
  'a bound rests on the type on a fixed site, and on no other: %j',
  (site) => {
    const bounds = new Bounds(storage(), '1');
    bounds.raise(planWith(site, 'cheap'), 5);
    expect(bounds.of(planWith(site, 'cheap', 'dear'))).toBe(5);
    expect(bounds.of(planWith(site, 'dear'))).toBeUndefined();
  },
);

test('the best bound outlives a restart, a title and a picture, but not a new release', () => {
  const [kept, plan] = [storage(), planWith({ at: [1, 1] }, 'cheap')];
  for (const bound of [5, 3]) new Bounds(kept, '1').raise(plan, bound);
  const titled = { ...plan, name: 'Hall', floorplan: { ...plan.floorplan, image: { file: 'hall.png' } } };
  expect(new Bounds(kept, '1').of(titled)).toBe(5);
  expect(new Bounds(kept, '2').of(plan)).toBeUndefined();
});

test('the oldest bound makes room', () => {
  const bounds = new Bounds(storage(), '1');
  const plan = (x) => ({ sites: [[x, 0]], targets: [], coverage: {} });
  for (let x = 0; x <= MOST_BOUNDS; x++) bounds.raise(plan(x), x);
  expect([0, 1, MOST_BOUNDS].map((x) => bounds.of(plan(x)))).toEqual([undefined, 1, MOST_BOUNDS]);
});
