import { expect, test } from 'vitest';
import { selfCrossing, tidyRing } from '../../src/geometry/polygon';

const SLACK = 1e-6;
const crossingOf = (ring) => selfCrossing(tidyRing(ring, SLACK), SLACK);

test('every way of writing a ring gives one form', () => {
  const square = [
    [0, 0],
    [4, 0],
    [4, 4],
    [0, 4],
  ];
  expect(
    tidyRing(
      [
        [4, 4],
        [4, 2],
        [4, 0],
        [4, 0],
        [0, 0],
        [0, 4],
        [4, 4],
      ],
      SLACK,
    ),
  ).toEqual(square);
  expect(
    tidyRing(
      [
        [2, 0],
        [4, 0],
        [4, 4],
        [0, 4],
        [0, 0],
      ],
      SLACK,
    ),
  ).toEqual(square);
});

test('a bow tie crosses itself, whether or not a corner lies at the crossing', () => {
  expect(
    crossingOf([
      [0, 0],
      [4, 4],
      [4, 0],
      [0, 4],
    ]),
  ).toEqual([2, 2]);
  expect(
    crossingOf([
      [0, 0],
      [2, 2],
      [4, 5],
      [4, 0],
      [0, 4],
    ]),
  ).toEqual([2, 2]);
});

test('a ring may touch itself at a corner or along a slit', () => {
  expect(
    crossingOf([
      [0, 0],
      [4, 0],
      [2, 2],
      [4, 4],
      [0, 4],
      [2, 2],
    ]),
  ).toBeUndefined();
  const keyhole = [
    [0, 0],
    [9, 0],
    [9, 9],
    [0, 9],
    [0, 4],
    [3, 4],
    [3, 6],
    [6, 6],
    [6, 4],
    [3, 4],
    [0, 4],
  ];
  expect(crossingOf(keyhole)).toBeUndefined();
});
