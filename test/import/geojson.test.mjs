import { expect, test } from 'vitest';
import { toDrawing, toLonLat } from '../../src/formats/frame';
import { project } from '../../src/formats/geodesy';
import { collection, extent, feature, file, imported, rectangle } from './support.mjs';

// The published lengths of a degree at latitude 45°.
const degrees = ([x, y]) => [7 + x / 78846.8, 45 + y / 111131.8];
const polygon = (properties, ...rings) =>
  feature(
    properties,
    'Polygon',
    rings.map((ring) => ring.map(degrees)),
  );
const wall = (properties, ...points) => feature(properties, 'LineString', points.map(degrees));
const floor = (features, options) => imported(file('a.geojson', collection(features)), options);

test('degrees become metres, and go back', () => {
  const { plan } = floor([polygon({}, rectangle(0, 0, 40, 25))]);
  expect(extent(plan.floorplan.outline)).toEqual([0, 0, 40, 25]);
  toLonLat(plan, [40, 25]).forEach((value, axis) => expect(value).toBeCloseTo(degrees([40, 25])[axis], 7));
});

test.each([[[151.2, -33.9]], [[179.9999, 65]], [[-0.0001, 0]]])('the way back is exact near %j', (origin) => {
  const [x, y] = project(origin, toLonLat({ units: 'mm', source: { origin } }, [900_000, -700_000]));
  expect(Math.hypot(x - 900, y + 700)).toBeLessThan(1e-6);
});

test('a plan in feet goes back to a drawing in millimetres', () => {
  const [x, y] = toDrawing({ units: 'ft', source: { metresPerUnit: 0.001, offset: [100, 0] } }, [1, 10]);
  expect([x, y]).toEqual([expect.closeTo(404.8, 9), expect.closeTo(3048, 9)]);
});

test('rooms have walls, corridors have none, and a door opens a wall', () => {
  const { sees } = floor([
    polygon({ indoor: 'room' }, rectangle(0, 0, 5, 6)),
    polygon({ indoor: 'corridor' }, rectangle(5, 0, 8, 6)),
    polygon({ indoor: 'area' }, rectangle(8, 0, 12, 6)),
    feature({ door: 'hinged' }, 'Point', degrees([5, 2])),
  ]);
  expect([sees([4, 2], [11, 2]), sees([4, 4], [6, 4])]).toEqual([true, false]);
});

test('walls, lifts and the gaps of a polygon are solid, and furniture is left out', () => {
  const { isFree, sees } = floor([
    polygon({ type: 'building_outline' }, rectangle(0, 0, 30, 10), rectangle(20, 2, 26, 8)),
    polygon({ type: 'wall' }, rectangle(5, 0, 5.3, 10)),
    polygon({ type: 'door' }, rectangle(5, 4, 5.3, 5)),
    polygon({ Category: 'elevator' }, rectangle(8, 0, 11, 3)),
    polygon({ type: 'furniture' }, rectangle(13, 4, 15, 5)),
    wall({ type: 'wall' }, [17, 0], [17, 6]),
  ]);
  expect([isFree(23, 5), isFree(5.1, 2), isFree(9, 1), isFree(14, 4.5)]).toEqual([false, false, false, true]);
  expect([sees([2, 4.5], [16, 4.5]), sees([16, 4.5], [18, 4.5])]).toEqual([true, false]);
});

test('one level is taken, about the same origin as the others', () => {
  const features = [
    polygon({ level: '-1;0' }, rectangle(0, 0, 20, 10)),
    polygon({ level: '1-3' }, rectangle(5, 0, 12, 10)),
  ];
  expect(floor(features).said).toMatch(/20 × 10 m.*Took level "0" of "-1", "0", "1", "2" and "3"/);
  expect(extent(floor(features, { level: '2' }).plan.floorplan.outline)).toEqual([5, 0, 12, 10]);
  expect(() => floor(features, { level: '9' })).toThrow('There is no level "9"');
});

test('IMDF units are on the level whose id they name', () => {
  const storey = (id, ordinal, wallAt) => [
    { ...polygon({ ordinal }, rectangle(0, 0, 20, 10)), id, feature_type: 'level' },
    { ...polygon({ category: 'office', level_id: id }, rectangle(0, 0, wallAt, 10)), feature_type: 'unit' },
  ];
  const { said, sees } = floor([...storey('b7', 1, 5), ...storey('f2', 0, 12)]);
  expect(said).toContain('Took level "0" of "0" and "1".');
  expect([sees([2, 5], [10, 5]), sees([10, 5], [14, 5])]).toEqual([true, false]);
});

test('numbers that are not degrees are kept as they are', () => {
  const grid = collection([feature({}, 'MultiPolygon', [[rectangle(530000, 180000, 530020, 180010)]])], {
    crs: { properties: { name: 'EPSG:27700' } },
  });
  expect(extent(imported(file('a.geojson', grid)).plan.floorplan.outline)).toEqual([530000, 180000, 530020, 180010]);
  const local = JSON.stringify({ type: 'Polygon', coordinates: [rectangle(0, 0, 20, 10)] });
  expect(imported(file('a.json', local)).summary).toContain('20 × 10 m');
});

test('comments and trailing commas are passed over, and a misspelt type is named', () => {
  const text = collection([polygon({}, rectangle(0, 0, 20, 10))]);
  expect(imported(file('a.geojson', `// Ground floor\n${text.slice(0, -1)},}`)).summary).toContain('20 × 10 m');
  expect(() => imported(file('a.geojson', text.replace('Polygon', 'Polygone')))).toThrow('"Polygone" is misspelt');
});

test('a feature that lacks its type is still read', () => {
  expect(floor([{ ...polygon({}, rectangle(0, 0, 20, 10)), type: undefined }]).summary).toContain('20 × 10 m');
});

test('Web Mercator is not taken for metres', () => {
  const atSixtyNorth = feature({}, 'Polygon', [rectangle(0, 8399738, 40, 8399758)]);
  const { plan } = imported(
    file('a.geojson', collection([atSixtyNorth], { crs: { properties: { name: 'urn:ogc:def:crs:EPSG::3857' } } })),
  );
  expect(extent(plan.floorplan.outline, 0)).toEqual([0, 0, 20, 10]);
});
