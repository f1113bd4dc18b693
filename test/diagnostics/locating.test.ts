// Reasons and fixes under accuracy, gaps, spread and materials.
import { describe, expect, test } from 'vitest';
import { Explainer } from '../../src/diagnostics/explain';
import { coverageFixes } from '../../src/diagnostics/fixes';
import { locatingPlan, seeds } from '../support/random-plans';
import { applyFix, box, check, codesOf, polar } from './support';

const at = (bearings, height = 0, distance = 5) =>
  bearings.map((b, i) => polar('ABCDEFGH'[i], b, distance, { height }));
const SQUARE = [0, 90, 180, 270];
const RANGE = { rangeError: 0.1 };
const TIME = { arrivalError: 0.1 };
const horizontal = (limit, rest = {}) => ({ accuracy: { horizontal: limit }, ...rest });
const vertical = (limit) => ({ accuracy: { vertical: limit } });
/** Enough to cover the origin under any rule here, so that a miss is the placement's fault. */
const SPARE = Array.from({ length: 24 }, (_, i) => polar(`spare${i}`, 15 * i + 7, 1.5, { height: i % 2 ? 2 : 0 }));

const planOf = (type, sites, coverage, rest = {}) => ({
  sensors: { one: type },
  sites,
  targets: [[0, 0]],
  coverage,
  ...rest,
});

function reasonOf(plan) {
  const { scene, verdict } = check(plan);
  return new Explainer(scene, verdict).explain(0);
}

const reason = (type, placement, coverage, rest?) =>
  reasonOf(
    planOf(type, [...placement.map(({ id, at, height }) => ({ id, at, height })), ...SPARE], coverage, {
      placement,
      ...rest,
    }),
  );

const drywall = (...xs) => ({
  materials: { drywall: { loss: 3, rangeError: 0.3 } },
  floorplan: {
    material: 'drywall',
    walls: xs.map((x) => [
      [x, -9],
      [x, 9],
    ]),
  },
});

test.each([
  [
    TIME,
    at([0, 40, 80, 120]),
    horizontal(0.2),
    /^Horizontal error 0\.\d+ m, over 0.2 m: the target is outside its 4 anchors\.$/,
  ],
  [
    RANGE,
    at(SQUARE),
    horizontal(0.09),
    'Horizontal error 0.1 m, over 0.09 m: its 4 anchors are too few, or not accurate enough.',
  ],
  [
    RANGE,
    at([0, 170]),
    horizontal(0.3),
    'Horizontal error 0.81 m, over 0.3 m: its 2 anchors are nearly in line with the target.',
  ],
  [RANGE, at([0, 180]), horizontal(0.3), 'There is no position fix: its 2 anchors are in line with the target.'],
  [RANGE, at([0, 90], 8, 2), horizontal(0.3), /^Horizontal error 0.58 m, over 0.3 m: every anchor is steeply above/],
  [
    { bearingError: 2 },
    at([0, 90], 0, 10),
    horizontal(0.3),
    /grows with distance, and the nearest sensor is 10 m away\.$/,
  ],
  [
    RANGE,
    at(SQUARE, 0.4),
    vertical(0.3),
    "Height error 0.63 m, over 0.3 m: every anchor is within 0.4 m of the tag's height.",
  ],
  [RANGE, at(SQUARE), vertical(0.3), 'There is no fix on its height: every anchor is level with the tag.'],
  [TIME, at(SQUARE, 3), vertical(0.3), /^There is no fix on its height: .* times of arrival need high and low ones\.$/],
  [TIME, at([0, 90]), horizontal(0.3), 'Only 2 sensors serve it. The rule needs 3 for a fix.'],
  [
    RANGE,
    at([0, 90, 180]),
    horizontal(0.3, { survive: 1 }),
    'If B fails, there is no position fix: the 2 anchors left are in line with the target.',
  ],
  [RANGE, at(SQUARE), horizontal(0.11, { survive: 1 }), /^If A fails, the horizontal error is 0.12 m, over 0.11 m: /],
  [
    {},
    at([20, 90, 160]),
    { maxGap: 180 },
    'The target is outside its 3 sensors, with a gap of 220° towards the bottom of the plan, over 180°.',
  ],
  [
    {},
    at([0, 110, 250]),
    { maxGap: 120 },
    'Its 3 sensors leave a gap of 140° towards the left of the plan, over 120°.',
  ],
  [{}, at([0, 120, 240]), { maxGap: 180, survive: 1 }, /^If . fails, the target is outside the 2 sensors left/],
  [{}, at([0, 90]), { maxGap: 120 }, 'Only 2 sensors serve it. The rule needs 3 to surround it.'],
  [
    RANGE,
    [-4, 0, 4].map((x) => ({ at: [x, 3] })),
    { minSpread: 1 },
    /^Its 3 anchors stand in one line, so a fix may flip to the mirror point; .* 1 m\.$/,
  ],
  [RANGE, at([60, 90, 120]), { minSpread: 1 }, /^Its 3 anchors stand in a strip 0.67 m wide/],
  [
    RANGE,
    at(SQUARE),
    horizontal(0.3, { maxGap: 180 }),
    'Horizontal error 0.1 m, from its 4 anchors; the widest gap is 90°.',
  ],
  [RANGE, at(SQUARE), { minSpread: 1, survive: 1 }, 'The spread is 7.07 m. It stays covered after any 1 failure.'],
])('a reason, %#', (type, placement, coverage, expected) => {
  const found = reason(type, placement, coverage);
  if (typeof expected === 'string') expect(found).toBe(expected);
  else expect(found).toMatch(expected);
});

test('walls that shorten the range or add error are named', () => {
  const radio = { ...RANGE, range: 8, radio: true };
  expect(reason(radio, at([10, -10, 100]), horizontal(0.3), drywall(2, 3))).toBe(
    'Only 1 sensor serves it; A and B are out of range through 2 drywall walls.',
  );
  expect(reason(radio, at([0, 90, 270]), horizontal(0.3), drywall(2, 3))).toContain(
    'A is out of range through 2 drywall walls.',
  );
  expect(reason(radio, at([0, 90]), horizontal(0.3), drywall(2))).toBe(
    'Horizontal error 0.33 m, over 0.3 m: walls add error to 1 of its 2 anchors.',
  );
});

test('a type that measures nothing is named', () => {
  const placement = at([0, 90]).map((sensor, i) => ({ ...sensor, sensor: i ? 'beacon' : 'one' }));
  expect(reason(RANGE, placement, horizontal(0.3), { sensors: { one: RANGE, beacon: {} } })).toBe(
    'Only 1 sensor serves it; B is no help, as the catalogue gives no error for "beacon".',
  );
});

describe('a goal that the sites cannot meet', () => {
  function fixesFor(plan) {
    const { scene, verdict, problems } = check(plan);
    const fixes = coverageFixes(
      scene,
      verdict,
      problems.find(({ code }) => code === 'uncoverable'),
    );
    for (const fix of fixes) expect(check(applyFix(plan, fix)).verdict.counts.uncoverable, fix.title).toBe(0);
    return fixes;
  }

  test('height from level sites takes a site at another height, or a known height', () => {
    const plan = planOf(RANGE, at(SQUARE), { accuracy: { horizontal: 0.3, vertical: 0.3 } });
    expect(reasonOf(plan)).toBe('There is no fix on its height: every site is level with the target.');
    const [added, loosened] = fixesFor(plan);
    expect(added.values).toMatchObject([{ height: 2 }]);
    expect(loosened.value).toEqual({ horizontal: 0.3 });
  });

  test.each([
    [at([0, 30]), horizontal(0.2), 'Allow a horizontal error of 0.29 m'],
    [at(SQUARE, 0.4), vertical(0.3), 'Allow a height error of 0.63 m'],
    [
      at(SQUARE, 0.4),
      { accuracy: { horizontal: 0.09, vertical: 0.5 } },
      'Allow errors of 0.12 m horizontally and 0.67 m in height',
    ],
    [at([20, 90, 160]), { maxGap: 180 }, 'Raise maxGap to 220°'],
    [at([60, 90, 120]), { minSpread: 1 }, 'Lower minSpread to 0.66 m'],
  ])('takes more sites, or the least loosening: %#', (sites, coverage, title) => {
    const titles = fixesFor(planOf(RANGE, sites, coverage, { floorplan: { outline: box(-6, -6, 6, 6) } })).map(
      (fix) => fix.title,
    );
    expect(titles).toEqual([
      expect.stringMatching(/^Add /),
      `${title}, which the sites can reach`,
      `${title} for this target only`,
    ]);
  });

  test('is met from above, and not by a low site that almost touches the target', () => {
    expect(fixesFor(planOf(RANGE, at(SQUARE, 0.3), vertical(0.15)))[0].values).toMatchObject([{ height: 2 }]);
  });

  test('repeats a generator of sites at another height, for a whole grid of targets', () => {
    const plan = planOf(RANGE, [{ id: 'low', alongWalls: { spacing: 2 }, height: 1 }], vertical(0.2), {
      floorplan: { outline: box(0, 0, 10, 8) },
      targets: [{ grid: { spacing: 1 }, height: 1 }],
    });
    expect(fixesFor(plan)[0]).toMatchObject({
      title: 'Add the same sites 3 m above the floor, to make 80 targets coverable',
      values: [{ alongWalls: { spacing: 2 }, height: 3 }],
    });
  });

  test('is not met by a swarm of new sites', () => {
    expect(fixesFor(planOf(RANGE, at(SQUARE), horizontal(0.03))).map(({ kind }) => kind)).toEqual(['set', 'set']);
  });
});

test('maxError with more than two sensors hints at accuracy, and the change covers the target', () => {
  const plan = (coverage) => planOf(RANGE, at(SQUARE), { minAngle: 30, ...coverage }, { placement: at(SQUARE) });
  expect(codesOf(plan({ maxError: 0.2 }))).toEqual([]);
  expect(codesOf(plan({ maxError: 0.2, minSensors: 4 }))).toEqual(['hint pair-error']);
  const hint = check(plan({ maxError: 0.12 })).problems.find(({ code }) => code === 'pair-error');
  expect(hint.marked).toBe('"maxError"');
  expect(codesOf(applyFix(plan({ maxError: 0.12 }), hint.fixes[0]))).toEqual([]);
});

test('on random plans every target has a reason, and every fix makes its target coverable', () => {
  const offered = { append: 0, set: 0 };
  for (const seed of seeds(40)) {
    const plan = locatingPlan(seed, { siteCount: 5, targetCount: 3 });
    const { scene, verdict, problems } = check(plan);
    const explainer = new Explainer(scene, verdict);
    for (let target = 0; target < 3; target++) {
      expect(explainer.explain(target)).toMatch(
        /^[A-Za-z\d](?!.*(NaN|undefined|Infinity|∞| {2}| 0 (sit|anch|sens))).*\.$/,
      );
    }
    for (const problem of problems.filter(({ code }) => code === 'uncoverable')) {
      for (const fix of coverageFixes(scene, verdict, problem)) {
        offered[fix.kind]++;
        expect(check(applyFix(plan, fix)).verdict.status[problem.path[1]], `${seed}: ${fix.title}`).not.toBe(2);
      }
    }
  }
  expect(Math.min(offered.append, offered.set)).toBeGreaterThan(15);
});
