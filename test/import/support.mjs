// Small writers of each format, and ways to look at what came in.
import { expect } from 'vitest';
import { importAsPlan } from '../../src/formats/import';
import { boxOf } from '../../src/geometry/point';
import { sees } from '../../src/geometry/sight-line';
import { buildScene } from '../../src/plan/build-scene';
import { readPlan } from '../../src/plan/read';

export const file = (name, content, image) => ({ name, bytes: Buffer.from(content), image });

/** Imports, and checks that the plan reads without a remark. */
export function imported(source, options = {}) {
  const result = importAsPlan(source, options);
  const { plan, problems } = readPlan(result.text);
  expect(problems).toEqual([]);
  const scene = buildScene(plan);
  const { floor } = scene;
  return {
    ...result,
    plan,
    scene,
    said: [result.summary, ...result.notes].join(' '),
    isFree: (x, y) => floor.isFree(x, y),
    sees: (a, b) => sees(floor, floor.locate(...a), floor.locate(...b)),
  };
}

/** [minX, minY, maxX, maxY] of points in lists of any depth. */
export function extent(paths, decimals = 2) {
  const numbers = paths.flat(Infinity);
  const box = boxOf(numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]])));
  return Object.values(box).map((value) => Number(value.toFixed(decimals)) + 0);
}

export const rectangle = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
  [left, bottom],
];

/** A DXF record, from its type and then codes and values in turn. */
export const record = (type, ...groups) => ['0', type, ...groups].join('\n') + '\n';

export const lines = (points, layer = '0') =>
  points
    .slice(1)
    .map(([x, y], i) => record('LINE', 8, layer, 10, points[i][0], 20, points[i][1], 11, x, 21, y))
    .join('');

export const block = (name, entities, [x, y] = [0, 0]) =>
  record('BLOCK', 2, name, 10, x, 20, y) + entities + record('ENDBLK');

export const insert = (name, ...groups) => record('INSERT', 2, name, ...groups);

export function dxf(entities, { blocks = '', layers = '', header = [9, '$INSUNITS', 70, 6] } = {}) {
  const section = (name, body, ...groups) => record('SECTION', 2, name, ...groups) + body + record('ENDSEC');
  const tables = record('TABLE', 2, 'LAYER') + layers + record('ENDTAB');
  return (
    section('HEADER', '', ...header) +
    section('TABLES', tables) +
    section('BLOCKS', blocks) +
    section('ENTITIES', entities) +
    record('EOF')
  );
}

export const svg = (body, root = 'width="20m" height="10m" viewBox="0 0 20 10"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${root}>${body}</svg>`;

export const feature = (properties, type, coordinates) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});

export const collection = (features, more) => JSON.stringify({ type: 'FeatureCollection', ...more, features });

/** `shade(column, row)` counts rows from the top. */
export const pixels = (width, height, shade) =>
  Uint8Array.from({ length: width * height }, (_, i) => shade(i % width, Math.floor(i / width)));

export const pgm = (width, height, shade) =>
  Buffer.concat([Buffer.from(`P5\n# a map\n${width} ${height}\n255\n`), pixels(width, height, shade)]);

export const yaml = (keys) =>
  Object.entries({
    image: 'map.pgm',
    resolution: 0.1,
    origin: '[0, 0, 0]',
    negate: 0,
    occupied_thresh: 0.65,
    free_thresh: 0.196,
    ...keys,
  })
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('');

/** Whether a point is on the floor of what was imported, and no generator of targets excludes it. */
export function isTarget({ plan, isFree }, [x, y]) {
  const crossings = (ring) =>
    ring.filter(([ax, ay], i) => {
      const [bx, by] = ring[(i + 1) % ring.length];
      return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
    }).length;
  const excluded = plan.targets.flatMap((entry) => entry.exclude ?? (entry.grid ?? entry.area)?.exclude ?? []);
  return isFree(x, y) && excluded.every((ring) => crossings(ring) % 2 === 0);
}
