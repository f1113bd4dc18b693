import { expect, test } from 'vitest';
import { formatAngle, formatShare } from '../../src/diagnostics/figures';
import { describeCost } from '../../src/solvers/summary';
import { describeCoverage } from '../../src/diagnostics/coverage-words';

test.each([
  [{ sensors: 59, cost: 59, lowerBound: 56 }, '59 sensors; no layout has fewer than 56'],
  [{ sensors: 1, cost: 1, lowerBound: 1, optimal: true }, '1 sensor; optimal'],
  [{ sensors: 9, cost: 1080, lowerBound: 990 }, '9 sensors, cost 1,080; no layout costs less than 990'],
  [{ sensors: 4, cost: 4, lowerBound: null }, '4 sensors'],
  [{ sensors: 4, cost: 4, lowerBound: 5 }, '4 sensors'],
])('%j reads "%s"', (figures, words) => {
  expect(describeCost(figures)).toBe(words);
});

test('a bound on a price is never given as a bound on the count', () => {
  const plan = { sites: [{ at: [0, 0], cost: 1.5 }] };
  expect(describeCost({ sensors: 4, cost: 4, lowerBound: 3 }, plan)).toContain('costs less than 3');
});

test('coverage short of all never reads as all', () => {
  expect([0, 0.29, 0.99999999, 1].map(formatShare)).toEqual(['0%', '29%', '99.9%', '100%']);
  expect(describeCoverage({ total: 1500, covered: 1497, uncovered: 1, uncoverable: 2 })).toBe(
    '1,497 of 1,500 targets covered, 1 uncovered, 2 uncoverable',
  );
});

test('an angle short of the rule never reads as the rule', () => {
  expect([44.96, 45 - 1e-7, 73.79].map(formatAngle)).toEqual(['44.9°', '45°', '73.7°']);
});
