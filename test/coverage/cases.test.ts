// Plans whose verdicts were worked out on paper.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge } from '../../src/coverage/judge';
import { checkText } from '../../src/diagnostics/check';
import { buildScene } from '../../src/plan/build-scene';
import { covers } from '../support/oracle';
import cameraCases from './fixtures/cases-cameras.json';
import cases from './fixtures/cases-accuracy.json';

const LENGTHS = ['height', 'range', 'rangeError', 'arrivalError', 'horizontal', 'vertical', 'minSpread'];

const motions = fc.record({
  turn: fc.double({ min: 0, max: 2 * Math.PI, noNaN: true }),
  flip: fc.constantFrom(1, -1),
  shift: fc.constantFrom([0, 0], [-31.7, 12.9], [512_345.678, 5_412_345.678]),
  unit: fc.constantFrom(['m', 1], ['cm', 100], ['mm', 1000], ['ft', 1 / 0.3048], ['in', 1 / 0.0254]),
});

function moved(plan, { turn, flip, shift, unit: [units, scale] }) {
  const [c, s] = [Math.cos(turn), Math.sin(turn)];
  const placement = plan.placement.map((sensor) => (sensor.at ? { heading: 0, ...sensor } : sensor));
  return JSON.parse(JSON.stringify({ ...plan, placement, units }), (key, value) => {
    if (LENGTHS.includes(key)) return value * scale;
    if (key === 'heading') return flip * value + (turn * 180) / Math.PI;
    if (typeof value[0] !== 'number') return value;
    const [x, y] = [value[0], flip * value[1]];
    return [scale * (c * x - s * y + shift[0]), scale * (s * x + c * y + shift[1])];
  });
}

test.each([...cases, ...cameraCases])('$name, in any units, rotation and place', ({ plan, check }) => {
  expect(checkText(JSON.stringify(plan)).checked.verdict.counts).toMatchObject(check);
  expect(Number(covers(plan, plan.placement, plan.targets[0]))).toBe(check.covered);
  const property = fc.property(motions, (motion) => {
    expect(judge(buildScene(moved(plan, motion))).counts).toMatchObject(check);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test.each([
  ['ranges from 8 m up', { rangeError: 0.1 }, 2, 8, 0.15, 0.58],
  ['bearings from 6 m up', { bearingError: 3 }, 1, 6, 0.1, 0.32],
])('maxError counts height: %s', (_, type, aside, height, maxError, error) => {
  const placement = [
    [aside, 0],
    [0, aside],
  ];
  const from = (up) =>
    checkText(
      JSON.stringify({
        sensors: { type },
        sites: placement.map((at) => ({ at, height: up })),
        targets: [[0, 0]],
        coverage: { minAngle: 30, maxError },
        placement,
      }),
    );
  expect(from(0).problems).toEqual([]);
  expect(from(height).problems).toMatchObject([
    { code: 'uncoverable', message: expect.stringContaining(`a predicted error of ${error} m`) },
  ]);
});
