import { expect, test } from 'vitest';
import { buildScene } from '../../src/plan/build-scene';
import { rectangle } from '../support/random-plans';

const outline = rectangle(0, 0, 10, 10);

function generated(entries, floorplan = { outline }, more = {}) {
  const { sites } = buildScene({
    floorplan,
    sites: [entries].flat(),
    targets: [],
    coverage: { minAngle: 30 },
    ...more,
  });
  return Array.from(sites.x, (x, i) => ({ id: sites.id(i), x, y: sites.y[i] }));
}

const fromWalls = ({ x, y }) => Math.min(x, y, 10 - x, 10 - y);

test('a grid fills the free floor, and heeds within, clearance and exclude', () => {
  const floorplan = { outline, holes: [rectangle(2, 2, 2, 2)] };
  expect(generated({ grid: { spacing: 1 } }, floorplan)).toHaveLength(96);
  expect(generated({ grid: { spacing: 1, within: rectangle(0, 0, 5, 3) } }, floorplan)).toHaveLength(13);
  expect(generated({ grid: { spacing: 1, clearance: 1.5 } })).toHaveLength(64);
  expect(
    generated({ grid: { spacing: 1, exclude: [rectangle(0, 0, 5, 10)] }, exclude: [rectangle(0, 0, 10, 5)] }),
  ).toHaveLength(25);
});

test('a grid above a low hole passes over it', () => {
  const floorplan = { outline, holes: [{ points: rectangle(2, 2, 2, 2), height: 1 }] };
  expect([0.5, 3].map((height) => generated({ grid: { spacing: 1 }, height }, floorplan).length)).toEqual([96, 100]);
});

test('a path has its corners and equal steps no longer than the spacing', () => {
  const points = generated({
    path: {
      points: [
        [1, 1],
        [1, 2],
        [2.5, 2],
      ],
      spacing: 0.6,
    },
  });
  expect(points.map(({ x, y }) => [x, y])).toEqual([
    [1, 1],
    [1, 1.5],
    [1, 2],
    [1.5, 2],
    [2, 2],
    [2.5, 2],
  ]);
});

test('sites along walls stand at the offset, take the corners, and ignore how the outline is written', () => {
  const points = generated({ alongWalls: { spacing: 1 } });
  expect(points).toHaveLength(40);
  for (const point of points) expect(fromWalls(point)).toBeCloseTo(0.1, 9);
  expect(points).toContainEqual({ id: 'wall-1', x: 0.1, y: 0.1 });
  const rewritten = [
    [10, 10],
    [10, 3],
    [10, 0],
    [0, 0],
    [0, 10],
    [10, 10],
  ];
  expect(generated({ alongWalls: { spacing: 1 } }, { outline: rewritten })).toEqual(points);
});

test('both faces of a thin wall and each face of a small column get sites', () => {
  const inner = (floorplan) =>
    generated({ alongWalls: { spacing: 1 } }, { outline, ...floorplan }).filter((p) => fromWalls(p) > 1);
  expect(
    new Set(
      inner({
        walls: [
          [
            [5, 3],
            [5, 7],
          ],
        ],
      }).map(({ x }) => x),
    ),
  ).toEqual(new Set([4.9, 5.1]));
  expect(inner({ holes: [rectangle(5, 5, 0.4, 0.4)] })).toHaveLength(4);
});

test('the default offset is a tenth of a metre in any unit', () => {
  const points = generated(
    { alongWalls: { spacing: 1000 } },
    { outline: rectangle(0, 0, 5000, 5000) },
    { units: 'mm' },
  );
  expect(points[0]).toMatchObject({ x: 100, y: 100 });
});

test('generated ids survive a new point, and give way to written ones', () => {
  const path = {
    path: {
      points: [
        [1, 1],
        [2, 1],
      ],
      spacing: 1,
    },
  };
  expect(generated([[5, 5], path]).map(({ id }) => id)).toEqual(['S1', 'path-1', 'path-2']);
  expect(generated([{ id: 'path-1', at: [5, 5] }, path]).map(({ id }) => id)).toEqual(['path-1', 'path-1.2', 'path-2']);
});

test.each([
  { grid: { spacing: 1e-9 } },
  { alongWalls: { spacing: 1e-9 } },
  { path: { points: outline, spacing: 1e-9 } },
])('too many points are refused: %j', (entry) => expect(() => generated(entry)).toThrow(/too many sites.*spacing/));
