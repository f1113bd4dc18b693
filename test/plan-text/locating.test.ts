// Mistakes with accuracy, gaps and materials.
import { expect, test } from 'vitest';
import { readPlan } from '../../src/plan/read';
import { applyFix } from '../diagnostics/support';

const LINE = [
  [2, -1],
  [2, 1],
];
const ANCHOR = { range: 30, rangeError: 0.1, radio: true };
const SOUND = {
  sensors: { anchor: ANCHOR },
  materials: { drywall: { loss: 3 } },
  floorplan: { walls: [{ points: LINE, material: 'drywall' }] },
  sites: [[0, 0]],
  targets: [[1, 1]],
  coverage: { accuracy: { horizontal: 0.3 } },
};
const problemsOf = (plan) => readPlan(JSON.stringify(plan)).problems;
const type = (keys) => ({ sensors: { anchor: { ...ANCHOR, ...keys } } });
const TIMED = type({ rangeError: undefined, arrivalError: 0.1 });
const WITH_BEACON = { sensors: { anchor: ANCHOR, beacon: {} } };

test('the sound plan has no mistake', () => expect(problemsOf(SOUND)).toEqual([]));

// The change, then the problem's severity, code and place, its words, and whether it has a fix.
test.each([
  [type({ rangeError: undefined }), 'error no-errors-given coverage.accuracy', 'Give a type in "sensors"'],
  [
    { ...WITH_BEACON, sites: [{ at: [0, 0], sensors: ['beacon'] }] },
    'error no-errors-given coverage.accuracy',
    'allow only "beacon"',
  ],
  [
    {
      ...type({ rangeError: undefined }),
      coverage: { minAngle: 30 },
      targets: [{ at: [1, 1], coverage: SOUND.coverage }],
    },
    'error no-errors-given targets.0.coverage.accuracy',
    '"arrivalError"',
  ],
  [
    { ...TIMED, coverage: { minAngle: 30, maxError: 0.3 } },
    'error no-errors-given coverage.maxError',
    'Use "accuracy"',
    true,
  ],
  [{ coverage: { accuracy: {} } }, 'error missing-key coverage.accuracy', 'Give it "horizontal" or "vertical"'],
  [{ coverage: { accuracy: 0.3 } }, 'error wrong-type coverage.accuracy', '"accuracy" must be', true],
  [{ coverage: { accuracy: { z: 0.3 } } }, 'error unknown-key coverage.accuracy.z', 'Did you mean "vertical"?'],
  [{ coverage: { maxGap: '180°' } }, 'error wrong-type coverage.maxGap', 'in degrees', true],
  [{ coverage: { maxGap: 3.14 } }, 'warning wrong-unit coverage.maxGap', 'takes 115 sensors', true],
  [
    { coverage: { range: 5 }, ...type({ range: undefined }) },
    'error missing-key coverage',
    '"minAngle" is missing',
    true,
  ],
  [type({ arrivalError: 1e-9 }), 'warning wrong-unit sensors.anchor.arrivalError', 'travels 0.3 m', true],
  [WITH_BEACON, 'warning measures-nothing sensors.beacon', 'serves no target'],
  [type({ range: undefined }), 'warning radio-no-range sensors.anchor.radio', 'no "range"', true],
  [type({ radio: undefined }), 'warning no-radio materials.drywall.loss', '"radio": true', true],
  [{ floorplan: { walls: [LINE] } }, 'warning no-material sensors.anchor.radio', 'they all block it', true],
  [
    { floorplan: { material: 'dry wall' } },
    'error unknown-material floorplan.material',
    'Did you mean "drywall"?',
    true,
  ],
  [
    { floorplan: { holes: [{ points: [...LINE, [3, 0]], material: 'constructor' }] } },
    'error unknown-material floorplan.holes.0.material',
    '"materials" has "drywall".',
    true,
  ],
  [{ materials: undefined }, 'error unknown-material floorplan.walls.0.material', 'None is built in', true],
  [{ materials: { drywall: { loss: -3 } } }, 'error out-of-range materials.drywall.loss', 'minus sign', true],
  [{ materials: { drywall: { loss: '3 dB' } } }, 'error wrong-type materials.drywall.loss', 'in decibels', true],
  [{ materials: { drywall: { attenuation: 3 } } }, 'error unknown-key materials.drywall.attenuation', '"loss"?'],
])('%j is %s', (change, expected, words, isMended = false) => {
  const plan = { ...SOUND, ...change };
  const problems = problemsOf(plan);
  expect(problems.map(({ severity, code, path }) => `${severity} ${code} ${path.join('.')}`)).toEqual([expected]);
  expect(problems[0].message).toContain(words);
  if (isMended) expect(problemsOf(applyFix(plan, problems[0].fixes[0]))).toEqual([]);
});
