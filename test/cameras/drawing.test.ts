import { expect, test } from 'vitest';
import { judge } from '../../src/coverage/judge';
import { firstAim } from '../../src/drawing/cameras/first-aim';
import { footprintOnFloor } from '../../src/drawing/cameras/footprints';
import { COLOURS, pictureThrough } from '../../src/drawing/cameras/picture';
import { heatAt, HeatField } from '../../src/drawing/heat/field';
import { heatScale } from '../../src/drawing/heat/scale';
import { rasterOver } from '../../src/drawing/probe';
import { finish } from '../../src/drawing/slices';
import { mountingCsv } from '../../src/formats/export/csv';
import { sensorsDxf } from '../../src/formats/export/dxf';
import { sensorsGeoJson } from '../../src/formats/export/geojson';
import { importPoints } from '../../src/formats/import/points-import';
import { boxOf } from '../../src/geometry/point';
import { signedArea } from '../../src/geometry/polygon';
import { buildScene } from '../../src/plan/build-scene';
import { covers } from '../support/oracle';
import { inside } from '../support/oracle-physics';
import { cameraPlan, randomCameras, rectangle, seeds } from '../support/random-plans';

/** A camera 4 m up at the origin, which faces a wall 10 m away. */
const hall = ({ type = {}, tilt = 45, holes = [], rule = {} } = {}) =>
  buildScene({
    sensors: { cam: { fieldOfView: 90, verticalFieldOfView: 60, pixels: 2000, ...type } },
    floorplan: { outline: rectangle(-5, -20, 25, 40), walls: [[[10, -20], [10, 20]]], holes }, // prettier-ignore
    sites: [{ at: [0, 0], height: 4 }],
    targets: [[3, 0], [9, 0]], // prettier-ignore
    coverage: { minAngle: 0, minSensors: 1, ...rule },
    placement: [{ id: 'A', at: [0, 0], height: 4, sensor: 'cam', heading: 0, tilt }],
  });
const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);

test('a footprint runs from the blind spot to the wall', () => {
  const scene = hall();
  const { seen, blind } = footprintOnFloor(scene, scene.placement[0]);
  const near = 4 / tan(75);
  // Half the view's width is the distance along its axis.
  const halfWidth = (x) => (x + 4) * Math.SQRT1_2;
  expect(boxOf(seen.flat()).minX).toBeCloseTo(near, 1);
  expect(Math.abs(signedArea(seen[0])) / ((halfWidth(near) + halfWidth(10)) * (10 - near))).toBeCloseTo(1, 2);
  expect(Math.abs(signedArea(blind[0])) / (near * halfWidth(near))).toBeCloseTo(1, 1);
  expect(footprintOnFloor(scene, { ...scene.placement[0], tilt: 70 }).blind).toEqual([]);
});

test.each(seeds(6))('footprints hold just the targets that the oracle says are served: seed %i', (seed) => {
  const made = cameraPlan(seed, 5, 300);
  const targets = made.targets.map(({ at }) => ({ at, height: 1.3 }));
  const plan = { ...made, targets, coverage: { minSensors: 1, minPixelDensity: 80 } };
  const placement = randomCameras(plan, seed);
  const scene = buildScene({ ...plan, placement });
  placement.forEach((camera, i) => {
    const rings = footprintOnFloor(scene, scene.placement[i]).seen;
    const holds = ({ at }) => rings.filter((ring) => inside(ring, at)).length % 2 === 1;
    // A raster may miss the tip of a corner.
    expect(targets.filter((target) => holds(target) !== covers(plan, [camera], target)).length).toBeLessThanOrEqual(1);
  });
});

test('the map of pixels shows what is below the rule, and follows a change of tilt', () => {
  const scene = hall({ rule: { minPixelDensity: 200 } });
  const scale = heatScale(scene, judge(scene), 'pixels');
  expect(scale.edges).toEqual([25, 62, 125, 200, 250]);
  const field = new HeatField(scene, rasterOver({ minX: 0, minY: -1, maxX: 10, maxY: 1 }, 2000));
  const at = (tilt, x) => heatAt(finish(field.imageOf([{ ...scene.placement[0], tilt }], scale)), x, 0.01);
  expect(at(45, 8.05)).toBeCloseTo(1000 / Math.hypot(8.05, 4), 0);
  expect(at(80, 8.05)).toBeNaN();
});

test.each([
  ['a pinhole', {}, (degrees) => tan(degrees) / tan(30)],
  ['a fisheye', { fieldOfView: 160, verticalFieldOfView: 100 }, (degrees) => degrees / 50],
])('the view through %s has each thing at its angle', (_, type, share) => {
  const scene = hall({ type, tilt: 35, holes: [{ points: rectangle(7, -9, 1, 18), height: 1 }] });
  const { width, height, pixels, figure } = pictureThrough(scene, scene.placement[0], 400, 400);
  const colourAt = (x, z) => {
    const row = Math.floor((height * (1 + share((Math.atan2(4 - z, x) * 180) / Math.PI - 35))) / 2);
    const colour = pixels.subarray(4 * (row * width + (width >> 1)));
    const unlike = ([r, g, b]) => Math.abs(colour[0] / colour[1] - r / g) + Math.abs(colour[2] / colour[1] - b / g);
    return Object.keys(COLOURS).sort((a, b) => unlike(COLOURS[a]) - unlike(COLOURS[b]))[0];
  };
  expect([colourAt(10, 1.5), colourAt(7.5, 1)]).toEqual(['wall', 'top']);
  expect(colourAt(2.5, 0)).toMatch(/floor|tile/);
  expect(colourAt(Math.sqrt(figure.distance ** 2 - 2.37 ** 2), 1.15)).toBe('shirt');
});

test('a new camera is tilted to hold its targets, unless its type fixes the tilt', () => {
  // They are 53° and 24° below the horizontal.
  const [free, flush] = [hall(), hall({ type: { tilt: 20 } })].map((scene) => firstAim(scene, scene.placement[0]));
  expect([free, flush]).toEqual([{ heading: 0, tilt: 39 }, { heading: 0, tilt: 20 }]); // prettier-ignore
});

test('tilt goes out in every format, and comes back from the CSV', () => {
  const scene = hall({ tilt: -12.5 });
  const csv = mountingCsv(scene);
  expect(csv).toMatch(/^id,x,y,z,sensor,heading,cost,units,tilt,number\r\n/);
  const { entries } = importPoints(
    { name: 'a.csv', bytes: new TextEncoder().encode(csv) },
    { as: 'placement' },
    scene.plan,
  );
  expect(entries).toEqual(scene.plan.placement);
  expect(JSON.parse(sensorsGeoJson(scene)).features[0].properties).toMatchObject({
    tilt: -12.5,
    verticalFieldOfView: 60,
  });
  expect(sensorsDxf(scene)).toContain('tilt -12.5%%d');
});
