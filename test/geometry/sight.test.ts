import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { judge } from '../../src/coverage/judge';
import { Floor, Standing } from '../../src/geometry/floor';
import { Random } from '../../src/geometry/random';
import { sees } from '../../src/geometry/sight-line';
import { Viewshed } from '../../src/geometry/viewshed';
import { buildScene } from '../../src/plan/build-scene';
import { shapesOf } from '../../src/plan/entries';
import cases from '../cli/fixtures/cases.json';
import { inSight } from '../support/oracle';
import { rectangle, seeds } from '../support/random-plans';

const isPoint = (value) => Array.isArray(value) && value.length === 2 && typeof value[0] === 'number';
const moved = (plan, move) => JSON.parse(JSON.stringify(plan), (_, value) => (isPoint(value) ? move(value) : value));
const floorOf = (floorplan) => new Floor(shapesOf(floorplan));

function clear(floorplan, from, to) {
  const floor = floorOf(floorplan);
  return sees(floor, floor.locate(...from), floor.locate(...to));
}

describe('ties hold under rotation, reflection, shift and change of units', () => {
  const motions = fc.record({
    turn: fc.double({ min: 0, max: 2 * Math.PI, noNaN: true }),
    flip: fc.constantFrom(1, -1),
    shift: fc.tuple(fc.integer({ min: -6e9, max: 6e9 }), fc.integer({ min: -6e9, max: 6e9 })),
    unit: fc.constantFrom(['m', 1], ['mm', 1000], ['ft', 1 / 0.3048]),
  });
  test.each(cases.filter((one) => one.check))('$name', ({ plan, check }) => {
    const property = fc.property(motions, ({ turn, flip, shift, unit: [units, scale] }) => {
      const [c, s] = [Math.cos(turn), Math.sin(turn)];
      const turned = moved(plan, ([x, y]) => [
        scale * (c * x - s * flip * y + shift[0] / 1000),
        scale * (s * x + c * flip * y + shift[1] / 1000),
      ]);
      for (const key of ['range', 'minRange']) if (key in plan.coverage) turned.coverage[key] *= scale;
      expect(judge(buildScene({ ...turned, units })).counts).toMatchObject(check);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

/** Whole-number floors, where nearly every sight line ties with something. */
function latticeFloor(random) {
  const at = () => random.below(11);
  const height = () => random.pick([undefined, undefined, 1, 2]);
  return {
    outline: [
      [0, 0],
      [12, 0],
      [12, 7],
      [8, 7],
      [8, 12],
      [0, 12],
    ],
    holes: Array.from({ length: 4 }, () => ({
      points: rectangle(at(), at(), 1 + random.below(2), 1 + random.below(2)),
      height: height(),
    })),
    walls: Array.from({ length: 4 }, () => ({
      points: [
        [at(), at()],
        [at(), at()],
      ],
      height: height(),
    })),
  };
}

test.each(seeds(25))('a view agrees with single sight lines, both ways, on a floor of ties: seed %i', (seed) => {
  const random = new Random(seed);
  const turn = seed % 2 ? 0 : random.next();
  const scale = seed % 5 ? 1 : 20;
  const move = ([x, y]) => [
    scale * (x * Math.cos(turn) - y * Math.sin(turn)),
    scale * (x * Math.sin(turn) + y * Math.cos(turn)),
  ];
  const floor = floorOf(moved(latticeFloor(random), move));
  const jitter = () => random.pick([0, 0, 0, 0.0004, -0.0004]) / scale;
  const spots = Array.from({ length: 90 }, () =>
    floor.locate(
      ...move([random.below(25) / 2 + jitter(), random.below(25) / 2 + jitter()]),
      random.pick([0, 0, 1.5, 3]),
    ),
  );
  const view = new Viewshed(floor);
  const disagreements = spots.flatMap((eye) => {
    view.lookFrom(eye, Infinity, 3);
    const { minX, minY, maxX, maxY } = view.box;
    const boxed = ({ x, y }) => x >= minX && x <= maxX && y >= minY && y <= maxY;
    const differs = (spot) => {
      const single = sees(floor, eye, spot);
      return single !== (!!view.clearSides(spot) && boxed(spot)) || single !== sees(floor, spot, eye);
    };
    return spots.filter(differs).map((spot) => [eye, spot]);
  });
  expect(disagreements).toEqual([]);
});

test.each(seeds(25))('a touching line is clear exactly when a nudged copy of it is: seed %i', (seed) => {
  const random = new Random(seed);
  const floorplan = latticeFloor(random);
  const floor = floorOf(floorplan);
  const spots = Array.from({ length: 60 }, () =>
    floor.locate(random.below(25) / 2, random.below(25) / 2, 0.1 + 2.5 * random.next()),
  );
  const free = spots.filter((spot) => spot.standing === Standing.Free);
  for (const [i, p] of free.entries()) {
    for (const q of free.slice(0, i).filter(({ x, y }) => x !== p.x || y !== p.y)) {
      const nudged = (side) =>
        [p, q].map(({ x, y, z }) => ({ at: [x + side * (p.y - q.y), y + side * (q.x - p.x)], height: z }));
      expect(sees(floor, p, q)).toBe([1e-7, -1e-7].some((side) => inSight(floorplan, ...nudged(side))));
    }
  }
});

describe('points on edges', () => {
  const outline = rectangle(0, 0, 10, 10);
  const counter = { outline, holes: [{ points: rectangle(4, 4, 2, 2), height: 1 }] };

  test('two points on one wall see each other along it, unless a partition meets it between them', () => {
    expect(clear({ outline }, [1, -0.0005], [9, 0])).toBe(true);
    expect(
      clear(
        {
          outline,
          walls: [
            [
              [5, 0],
              [5, 3],
            ],
          ],
        },
        [1, -0.0005],
        [9, 0],
      ),
    ).toBe(false);
  });

  test('opposite faces of a hole do not see each other', () => {
    expect(clear(counter, [4, 5], [6, 5])).toBe(false);
  });

  test('a point on a thin wall sees both sides', () => {
    const floorplan = {
      outline,
      walls: [
        [
          [5, 0],
          [5, 10],
        ],
      ],
    };
    expect([1, 9].map((x) => clear(floorplan, [5.0009, 5], [x, 5]))).toEqual([true, true]);
    expect(clear(floorplan, [5.002, 5], [1, 5])).toBe(false);
  });

  test('a line from the face of a low hole may not climb out through its top', () => {
    expect(clear(counter, [4, 5, 0.5], [9, 5, 4])).toBe(false);
    expect(clear(counter, [4, 5, 0.5], [1, 5, 4])).toBe(true);
    expect(clear(counter, [5, 5, 1], [9, 5, 4])).toBe(true);
  });
});
