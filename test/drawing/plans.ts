import { judge } from '../../src/coverage/judge';
import { buildScene } from '../../src/plan/build-scene';

export function judged(plan) {
  const scene = buildScene({ sites: [], targets: [], coverage: { minAngle: 45 }, ...plan });
  return { scene, verdict: judge(scene) };
}

// prettier-ignore
export const SHOP = {
  floorplan: {
    outline: [[0, 0], [20, 0], [20, 12], [0, 12]],
    holes: [[[5, 4], [7, 4], [7, 8], [5, 8]], { points: [[12, 3], [16, 3], [16, 4], [12, 4]], height: 1.5 }],
    walls: [[[10, 12], [10, 7]]],
  },
  sensors: { camera: { fieldOfView: 100, range: 16, bearingError: 0.5 }, anchor: { range: 12, rangeError: 0.1 } },
  sites: [{ alongWalls: { spacing: 2 }, height: 3 }],
  targets: [{ grid: { spacing: 0.5 }, height: 1 }],
  coverage: { minAngle: 40 },
  placement: [
    { at: [0.3, 0.4], height: 3, sensor: 'camera', heading: 40 },
    { at: [19.6, 0.3], height: 3, sensor: 'camera', heading: 140 },
    { at: [9.1, 1.2], height: 3, sensor: 'anchor' },
    { at: [14.2, 11.3], height: 3, sensor: 'anchor' },
    { at: [2.4, 11.1], height: 3, sensor: 'anchor' },
  ],
};
