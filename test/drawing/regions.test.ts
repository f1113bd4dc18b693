import { expect, test } from 'vitest';
import { judge, Status } from '../../src/coverage/judge';
import { dependantsOf, regionOfPair, regionSeenBy, regionThatFixes, sitesThatFix } from '../../src/drawing/regions';
import { signedArea } from '../../src/geometry/polygon';
import { sensorOnSite } from '../../src/plan/sensors';
import { judged, SHOP } from './plans';

const BOX = { minX: -12, minY: -12, maxX: 12, maxY: 12 };
const areaOf = (rings) => Math.abs(rings.reduce((sum, ring) => sum + signedArea(ring), 0));

// prettier-ignore
const PAIR = { placement: [[-2, 0], [2, 0]], targets: [[0, 0]] };

test("a pair's region is the symmetric difference of the paper's two disks", () => {
  const { scene, verdict } = judged({ ...PAIR, coverage: { minAngle: 30 } });
  const alpha = Math.PI / 6;
  const radius = 4 / (2 * Math.sin(alpha));
  const lens = radius ** 2 * (2 * alpha - Math.sin(2 * alpha));
  expect(areaOf(regionOfPair(scene, ...verdict.sensors, BOX)) / (2 * (Math.PI * radius ** 2 - lens))).toBeCloseTo(1, 2);
});

test('what a sensor sees is its cone, cut by range and walls', () => {
  const plan = { sensors: { camera: { fieldOfView: 90, range: 10 } }, placement: [{ at: [0, 0], heading: 0 }] };
  const area = ({ scene, verdict }) => areaOf(regionSeenBy(scene, verdict.sensors[0], BOX));
  expect(area(judged(plan)) / (25 * Math.PI)).toBeCloseTo(1, 2);
  const walls = [[[5, -9], [5, 9]]]; // prettier-ignore
  expect(area(judged({ ...plan, floorplan: { walls } })) / 25).toBeCloseTo(1, 2);
});

test('a target between two sensors is fixed from a double wedge', () => {
  const { scene, verdict } = judged({ ...PAIR, coverage: { minAngle: 30, range: 6 } });
  expect(areaOf(regionThatFixes(scene, verdict, 0, BOX)) / ((240 / 360) * 36 * Math.PI)).toBeCloseTo(1, 2);
});

test("a sensor's dependants are the targets that the judge loses without it", () => {
  const { scene, verdict } = judged(SHOP);
  verdict.sensors.forEach((_, sensor) => {
    const { status } = judge(scene, verdict.sensors.toSpliced(sensor, 1));
    const lost = status.map((after, t) => Number(verdict.status[t] === Status.Covered && after !== Status.Covered));
    expect(dependantsOf(scene, verdict, sensor).needy).toEqual(lost);
  });
});

test('the sites that fix a target are those with which the judge finds it covered', () => {
  const placement = [[1, 1], [19, 1]]; // prettier-ignore
  const { scene, verdict } = judged({ ...SHOP, sensors: undefined, targets: [[9, 2]], placement });
  const fixes = [...scene.sites.x.keys()].map(
    (site) => judge(scene, [...verdict.sensors, sensorOnSite(scene, site)]).counts.covered,
  );
  expect([...sitesThatFix(scene, verdict, 0)]).toEqual(fixes);
  expect(new Set(fixes).size).toBe(2);
});
