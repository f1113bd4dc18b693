import { expect, test } from 'vitest';
import { Floor, Standing } from '../../src/geometry/floor';
import { Random } from '../../src/geometry/random';
import { shapesOf } from '../../src/plan/entries';
import { Lookout, Medium } from '../../src/sensing/medium';
import { toll } from '../support/oracle-physics';
import { rectangle, seeds } from '../support/random-plans';

const MATERIALS = {
  board: { loss: 3, rangeError: 0.25 },
  foam: { loss: 3 },
  brick: { loss: 10, rangeError: 0.5 },
  glass: { loss: 1, transparent: true },
  coated: { transparent: true, rangeError: 0.5 },
  steel: {},
};

function mediumOf(floorplan, isRadio = true) {
  const floor = new Floor(shapesOf(floorplan));
  return { floor, medium: new Medium({ floor, materials: new Map(Object.entries(MATERIALS)) }, isRadio) };
}

const charged = (passage) => passage && { loss: passage.loss, variance: passage.variance };
const wall = (material, ...numbers) => ({
  material,
  points: numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]])),
});
const hole = (material, x, y, width, depth, height?) => ({ material, points: rectangle(x, y, width, depth), height });
const U = { ...wall('board', 2, -1, 3, -1, 3, 1, 5, 1, 5, -1, 6, -1, 6, 2, 2, 2) };
const BLOCK = { holes: [hole('board', 2, -1, 2, 2)] };
const LOW = { holes: [hole('board', 2, -1, 2, 2, 1)] };

// What is in the way, the decibels or undefined for blocked, and the line if it is not from (0, 0) to (10, 0).
test.each([
  ['a joint of two walls, once', { walls: [wall('board', 5, -2, 5, 0), wall('board', 5, 0, 5, 2)] }, 3],
  ['a joint, at the lesser loss', { walls: [wall('brick', 5, -2, 5, 0), wall('board', 5, 0, 5, 2)] }, 3],
  ['a joint with steel, on the other side', { walls: [wall('steel', 5, -2, 5, 0), wall('brick', 5, 0, 5, 2)] }, 10],
  ['the bend of a wall, once', { walls: [wall('board', 4, -2, 5, 0, 4, 2)] }, 3],
  ['a tip that it grazes', { walls: [wall('board', 4, 2, 5, 0, 6, 2)] }, 0],
  ['a wall that it runs along', { walls: [wall('board', 2, 0, 6, 0)] }, 0],
  ['a zigzag, at each crossing', { walls: [wall('board', 2, -1, 3, 1, 4, -1, 5, 1)] }, 9],
  ['overlapping holes, each', { holes: [hole('board', 2, -1, 3, 2), hole('brick', 4, -2, 3, 4)] }, 13],
  ['a hole in a hole, each', { holes: [hole('board', 2, -2, 5, 4), hole('brick', 3, -1, 1, 2)] }, 13],
  ['a hole, for each passage', { holes: [U] }, 6],
  ['the seam of two holes', { holes: [hole('brick', 2, 0, 2, 1), hole('board', 2, -1, 2, 1)] }, 3],
  ['opposite corners of a hole', BLOCK, 3, [1, -2], [5, 2]],
  ['a low hole that it clears', LOW, 0, [0, 0, 2], [10, 0, 1]],
  ['a low hole that it leaves by the top', LOW, 3, [0, 0, 0], [6, 0, 2]],
  ['a low hole, to a point above it', LOW, 3, [0, 0, 0], [3.5, 0, 1.2]],
  ['a hole, away from its face', BLOCK, 0, [4, 0], [10, 0]],
  ['a hole, in from its face', BLOCK, 3, [2, 0], [10, 0]],
  ['a hole, from face to face', BLOCK, 3, [2, 0], [4, 0.5]],
  ['a hole, from a hair inside its face', BLOCK, 0, [3.9995, 0], [10, 0]],
  ['a low hole, from its face out of its top', LOW, 3, [2, 0, 0.5], [5, 0, 3]],
  ['a wall that it starts on', { walls: [wall('board', 0, -1, 0, 1)] }, 0],
  ['a hole that it starts in', BLOCK, undefined, [3, 0], [10, 0]],
  ['glass with no loss', { walls: [wall('coated', 5, -1, 5, 1)] }, undefined],
])('radio is charged for %s', (_, floorplan, loss, from = [0, 0], to = [10, 0]) => {
  for (const turn of [0, 0.3, 2, 4.5]) {
    const [c, s] = [Math.cos(turn), Math.sin(turn)];
    const move = ([x, y, ...z]) => [c * x - s * y + 1e6 * turn, s * x + c * y, ...z];
    const turned = JSON.parse(JSON.stringify(floorplan), (key, value) => (key === 'points' ? value.map(move) : value));
    const { floor, medium } = mediumOf(turned);
    const [p, q] = [from, to].map((end) => floor.locate(...move(end)));
    expect([medium.between(p, q)?.loss, medium.between(q, p)?.loss]).toEqual([loss, loss]);
  }
});

test('of two nudges with one loss, the one with less error is charged', () => {
  const { floor, medium } = mediumOf({ walls: [wall('board', 5, -2, 5, 0), wall('foam', 5, 0, 5, 2)] });
  const [p, q] = [floor.locate(0, 0), floor.locate(10, 0)];
  expect([medium.between(p, q).variance, medium.between(q, p).variance]).toEqual([0, 0]);
});

/** Whole-number floors, where nearly every line ties with something. */
function lattice(seed) {
  const random = new Random(seed);
  const at = () => random.below(11);
  const made = () => random.pick(Object.keys(MATERIALS));
  const height = () => random.pick([undefined, undefined, 1, 2]);
  const floorplan = {
    holes: Array.from({ length: 5 }, () =>
      hole(made(), at(), at(), 1 + random.below(3), 1 + random.below(3), height()),
    ),
    walls: Array.from({ length: 4 }, () => ({ ...wall(made(), at(), at(), at(), at()), height: height() })),
  };
  const radio = seed % 4 > 0;
  const { floor, medium } = mediumOf(floorplan, radio);
  const spots = Array.from({ length: 50 }, () =>
    floor.locate(random.below(25) / 2, random.below(25) / 2, 0.1 + 2.5 * random.next()),
  );
  return { floorplan, radio, floor, medium, spots };
}

test.each(seeds(20))('a lookout agrees with single lines, both ways, on a floor of ties: seed %i', (seed) => {
  const { medium, spots } = lattice(seed);
  const lookout = new Lookout(medium);
  const disagreements = spots.flatMap((eye) => {
    lookout.lookFrom(eye, seed % 2 ? Infinity : 18, 3);
    return spots.flatMap((spot) => {
      const ways = [lookout.passageTo(spot), medium.between(eye, spot), medium.between(spot, eye)].map(charged);
      return new Set(ways.map((way) => JSON.stringify(way))).size > 1 ? { eye, spot, ways } : [];
    });
  });
  expect(disagreements.slice(0, 1)).toEqual([]);
});

test.each(seeds(20))('a line is charged as the cheaper of its nudged copies, from faces too: seed %i', (seed) => {
  const { floorplan, radio, floor, medium, spots } = lattice(seed);
  const plan = { floorplan, materials: MATERIALS };
  /** A point on a face stands for one just off it. Corners and seams have no one such point. */
  function stepOff({ x, y, z, standing }) {
    if (standing === Standing.Free) return { x, y, z };
    const steps = [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ].map(([dx, dy]) => ({ x: x + 0.002 * dx, y: y + 0.002 * dy, z }));
    const free = steps.filter((step) => floor.locate(step.x, step.y, z).standing === Standing.Free);
    return (
      standing === Standing.OnFace &&
      free.length === 1 && { x: x + (free[0].x - x) * 1e-7, y: y + (free[0].y - y) * 1e-7, z }
    );
  }
  const ends = spots.filter(stepOff);
  const disagreements = ends.flatMap((p, i) =>
    ends.slice(0, i).flatMap((q) => {
      if (p.x === q.x && p.y === q.y) return [];
      const [a, b] = [p, q].map(stepOff);
      const [dx, dy] = [q.x - p.x, q.y - p.y];
      // An end on a face slides along it, so that the nudge does not bury it.
      const nudged = (end, spot, side) => {
        const [offX, offY] = [end.x !== spot.x, end.y !== spot.y];
        const step = offX && dx ? [0, side / dx] : offY && dy ? [-side / dy, 0] : [-side * dy, side * dx];
        return { at: [end.x + step[0], end.y + step[1]], height: end.z };
      };
      const [expected] = [1e-7, -1e-7]
        .flatMap((side) => toll(plan, { radio }, nudged(a, p, side), nudged(b, q, side)) ?? [])
        .sort((one, other) => one.loss - other.loss || one.variance - other.variance);
      const found = charged(medium.between(p, q));
      const runsAlongFace = (p.standing || q.standing) && (dx === 0 || dy === 0);
      return runsAlongFace || JSON.stringify(found) === JSON.stringify(expected)
        ? []
        : JSON.stringify({ p, q, found, expected, floorplan });
    }),
  );
  expect(disagreements.slice(0, 1)).toEqual([]);
});
