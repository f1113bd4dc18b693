import { describe, expect, test } from 'vitest';
import { Explainer } from '../../src/diagnostics/explain';
import { box, check, polar } from './support';

/** Close sites that could cover the origin, so that a miss is the placement's fault. */
const SPARE = [20, 65, 110, 155, 200, 290].map((degrees) => polar(`spare${degrees}`, degrees, 2));
const asSite = ({ id, at, height }) => ({ id, at, height });

function reason(placement, coverage, rest = {}, spare = SPARE) {
  const plan = { sites: [...placement.map(asSite), ...spare], targets: [[0, 0]], coverage, placement, ...rest };
  const { scene, verdict, problems } = check(plan);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return new Explainer(scene, verdict).explain(0);
}

const A = polar('A', 0);
const B = polar('B', 90);
const WEST_WALL = {
  floorplan: {
    walls: [
      [
        [-3, -9],
        [-3, 9],
      ],
    ],
  },
};
const CAMERAS = { sensors: { camera: { fieldOfView: 60, bearingError: 1 } } };

describe('an uncovered target', () => {
  test('names a pair that face each other', () => {
    expect(reason([A, polar('B', 174)], { minAngle: 45 })).toBe(
      'The best pair, A and B, is 174° apart; the rule needs 45° to 135°.',
    );
  });

  test('never shows a near miss as the limit', () => {
    expect(reason([A, polar('B', 44.96)], { minAngle: 45 })).toContain('44.96° apart');
    expect(reason([A, polar('B', 135.2)], { minAngle: 45 })).toContain('135.2° apart');
    expect(reason([A, polar('B', 90, 5.001)], { minAngle: 45, range: 5 })).toContain('5.001 m away');
  });

  test('counts the sensors behind walls', () => {
    expect(reason([A, polar('B', 170), polar('C', 200)], { minAngle: 45 }, WEST_WALL)).toBe(
      'Only 1 sensor is in sight; 2 more are behind walls.',
    );
    expect(reason([polar('B', 170)], { minAngle: 45 }, WEST_WALL)).toBe('No sensor is in sight; 1 is behind a wall.');
  });

  test('says how far outside a view it is', () => {
    const placement = [
      { ...A, heading: 222 },
      { ...B, heading: 270 },
    ];
    expect(reason(placement, { minAngle: 45 }, CAMERAS)).toBe(
      'Only 1 sensor serves it; the target is in sight, but 12° outside the view of A.',
    );
  });

  test('does not blame the heading of a camera behind a wall', () => {
    const placement = [polar('A', 180, 5, { heading: 90 }), { ...B, heading: 270 }];
    expect(reason(placement, { minAngle: 45 }, { ...CAMERAS, ...WEST_WALL })).toContain('1 more is behind a wall');
  });

  test('gives slant distances and the range in force', () => {
    expect(reason([A, polar('B', 90, 12, { height: 5 })], { minAngle: 45, range: 10 }, { units: 'ft' })).toBe(
      'Only 1 sensor serves it; B is 13 ft away, beyond the range of 10 ft.',
    );
    expect(reason([A, polar('B', 90, 9)], { minAngle: 45, range: 10 }, { sensors: { short: { range: 6 } } })).toContain(
      'B is 9 m away, beyond its range of 6 m',
    );
  });

  test('names a sensor that is too near, on it or above it', () => {
    expect(reason([A, polar('B', 90, 0.5)], { minAngle: 45, minRange: 1 })).toContain(
      'B is 0.5 m away, nearer than the minRange of 1 m',
    );
    expect(reason([A, { id: 'B', at: [0, 0] }], { minAngle: 45 })).toContain(
      'B is on the target, so it has no bearing',
    );
    expect(reason([A, { id: 'B', at: [0, 0], height: 3 }], { minAngle: 45 })).toContain('B is right above the target');
  });

  test('gives the count that the rule needs', () => {
    expect(reason([A, B], { minAngle: 45, minSensors: 4 })).toBe('Only 2 sensors serve it. The rule needs 4.');
    expect(reason([A, B], { minAngle: 45, survive: 1 })).toContain(
      'The rule needs 3, so that 2 are left after 1 failure',
    );
  });

  test('names the sensor whose failure would undo it', () => {
    expect(reason([A, B, polar('C', 10)], { minAngle: 45, survive: 1 })).toBe(
      'If B fails, the best pair left, A and C, is 10° apart; the rule needs 45° to 135°.',
    );
  });

  test('gives the least uncertainty, which need not be that of the widest pair', () => {
    const placement = [polar('A', 0, 4), polar('B', 90, 20), polar('C', 30, 4)];
    expect(reason(placement, { minAngle: 20, maxUncertainty: 10 })).toBe(
      'The best pair, A and C, has an uncertainty of 32 m²; the rule allows 10 m².',
    );
  });

  test('gives the predicted error, σ·√2 / sin θ for ranging', () => {
    expect(
      reason([A, polar('B', 30)], { minAngle: 20, maxError: 0.2 }, { sensors: { uwb: { rangeError: 0.1 } } }),
    ).toBe('The best pair, A and B, has a predicted error of 0.28 m; the rule allows 0.2 m.');
  });

  test('points out a sensor that only needs turning', () => {
    const placement = [{ ...A, heading: 180 }, polar('B', 180, 5, { heading: 0 }), polar('C', 90, 5, { heading: 310 })];
    expect(reason(placement, { minAngle: 45 }, CAMERAS)).toMatch(
      /180° apart.*C would complete the cover, but the target is 10° outside its view/,
    );
  });

  test('says what a listed pair lacks', () => {
    const targets = [
      {
        at: [0, 0],
        pairs: [
          ['spare65', 'spare20'],
          ['A', 'spare20'],
          ['A', 'B'],
        ],
      },
    ];
    expect(reason([A], { minAngle: 45 }, { targets }, [...SPARE, B])).toBe(
      'No listed pair has both its sensors; the pair A and spare20 lacks spare20.',
    );
    expect(reason([A, B], { minAngle: 45, survive: 1 }, { targets })).toBe('If A fails, no listed pair is left.');
  });
});

describe('an uncoverable target', () => {
  const bySites = (sites, coverage, rest = {}) => reason([], coverage, rest, sites);

  test('says what the sites lack', () => {
    expect(bySites([A, polar('B', 20)], { minAngle: 45 })).toBe(
      'The best pair of sites, A and B, is 20° apart; the rule needs 45° to 135°.',
    );
    expect(bySites([A, polar('B', 170)], { minAngle: 45 }, WEST_WALL)).toBe(
      'Only 1 site is in sight; 1 more is behind a wall.',
    );
    expect(bySites([A, B], { minAngle: 45, range: 4 })).toBe(
      'No site serves it; A is 5 m away, beyond the range of 4 m.',
    );
    expect(bySites([], { minAngle: 45 })).toBe('The plan has no sites.');
  });

  test('admits that it has not counted every hidden site', () => {
    const sites = [{ grid: { spacing: 0.5, within: box(-9, -4, -4, 4) } }];
    expect(bySites(sites, { minAngle: 45 }, WEST_WALL)).toMatch(/^No site is in sight; at least \d+ are behind walls/);
  });

  test('explains an installed layout by its sensors, when there are no sites', () => {
    expect(reason([A, polar('B', 178)], { minAngle: 30 }, { sites: [] })).toContain('A and B, is 178° apart');
  });

  test('blames the heading of a pinned sensor', () => {
    const placement = [{ ...A, heading: 222, fixed: true }];
    expect(reason(placement, { minAngle: 45 }, CAMERAS, [B])).toContain('12° outside the view of A');
  });
});

test('a covered target names its pair', () => {
  expect(reason([A, polar('B', 100)], { minAngle: 45 })).toBe('The best pair, A and B, is 100° apart.');
});
