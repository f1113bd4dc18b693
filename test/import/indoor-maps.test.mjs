import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readDrawing } from '../../src/formats/import/read';
import { collection, extent, feature, file, imported, isTarget, rectangle } from './support.mjs';

// The published lengths of a degree at latitude 45°.
const degrees = ([x, y]) => [7 + x / 78846.8, 45 + y / 111131.8];
const area = (properties, ...box) => feature(properties, 'Polygon', [rectangle(...box).map(degrees)]);
const line = (properties, points) => feature(properties, 'LineString', points.map(degrees));
const floor = (...features) => imported(file('a.geojson', collection(features)));
const zipOf = (files) =>
  file('map.zip', zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]))));

test('a zip of IMDF is read by the names of its files, and a level may be chosen by name', () => {
  const level = (id, ordinal, right) => ({ ...area({ ordinal, name: { en: id } }, 0, 0, right, 6), id });
  const zip = zipOf({
    'map/level.geojson': collection([level('Ground', 0, 12), level('Gallery', 1, 8)]),
    'map/unit.geojson': collection([area({ category: 'glass', level_id: 'Gallery' }, 4, 0, 4.2, 4)]),
    '__MACOSX/map/._unit.geojson': 'not JSON',
  });
  const { plan, isFree } = imported(zip, { level: 'gallery' });
  expect([extent(plan.floorplan.outline), isFree(4.1, 2)]).toEqual([[0, 0, 8, 6], false]);
});

test.each([
  [{ 'a.txt': 'x' }, 'no single IMDF map'],
  [{ 'unit.geojson': '{"type":\n' }, 'In unit.geojson, line 2'],
])('a zip of %j is refused', (files, message) => expect(() => imported(zipOf(files))).toThrow(message));

test('platforms see each other across tracks that get no targets, and run on past their station', () => {
  const station = floor(
    area({ building: 'train_station' }, 0, 0, 5, 14),
    area({ building: 'house' }, 30, 30, 40, 40),
    area({ highway: 'pedestrian', area: 'yes' }, 0, 0, 5, 14),
    area({ railway: 'platform' }, 5, 0, 20, 4),
    area({ public_transport: 'platform' }, 5, 10, 20, 14),
    line({ railway: 'rail' }, rectangle(5, 7, 20, 8).slice(0, 2)),
  );
  expect(extent(station.plan.floorplan.outline, 1)).toEqual([0, 0, 20, 14]);
  expect([station.sees([15, 2], [15, 12]), station.sees([2, 2], [15, 2])]).toEqual([true, true]);
  expect([2, 7].map((y) => isTarget(station, [15, y]))).toEqual([true, false]);
});

test('buildings that stand apart have outer walls', () => {
  const { sees } = floor(area({ indoor: 'level' }, 0, 0, 6, 6), area({ indoor: 'level' }, 9, 0, 15, 6));
  expect(sees([3, 3], [12, 3])).toBe(false);
});

const ROOM = area({ indoor: 'room' }, 0, 0, 12, 8);
test.each([
  ['a bare list', JSON.stringify([ROOM])],
  ['a feature on each line', `${JSON.stringify(ROOM)}\n${JSON.stringify(ROOM)}\n`],
  ['a closed way', collection([line({ indoor: 'area' }, rectangle(0, 0, 12, 8))])],
  ['a stray at 0, 0', collection([ROOM, ROOM, feature({}, 'Polygon', [rectangle(0, 0, 1e-4, 1e-4)])])],
  ['empty geometries', collection([ROOM, feature({}, 'Polygon', [[]]), feature({}, 'LineString', null)])],
])('%s gives the room alone', (_, text) => {
  const { shapes } = readDrawing(file('a.geojson', text), {});
  expect([extent(shapes.map(({ paths }) => paths)), shapes[0].kind === 'line']).toEqual([[0, 0, 12, 8], false]);
});
