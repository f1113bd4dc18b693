import { describe, expect, test } from 'vitest';
import { MOST_MARKED } from '../../src/diagnostics/problems/groups';
import { applyFix, box, check, codesOf } from './support';

const CORNERS = box(1, 1, 9, 9);
const ROOM = {
  floorplan: { outline: box(0, 0, 10, 10) },
  sites: CORNERS,
  targets: [[5, 5]],
  coverage: { minAngle: 45 },
  placement: CORNERS.slice(0, 2),
};
const only = (plan) => {
  const problems = check(plan).problems.filter(({ code }) => code !== 'between-targets');
  expect(problems).toHaveLength(1);
  return problems[0];
};

describe('missed targets', () => {
  test('a covered plan has no problems', () => {
    expect(codesOf(ROOM)).toEqual([]);
  });

  test('a listed target is marked where it is written', () => {
    expect(only({ ...ROOM, targets: [[5, 5], { id: 'dock', at: [5, 1.2] }] })).toMatchObject({
      severity: 'warning',
      code: 'uncovered',
      marked: '{"id":"dock","at":[5,1.2]}',
      message: 'Target dock is uncovered. The best pair, S1 and S2, is 174° apart; the rule needs 45° to 135°.',
      fixes: [{ kind: 'solve' }],
    });
  });

  test('a generator gets one diagnostic, with both counts and a first place', () => {
    const plan = { ...ROOM, targets: [{ grid: { spacing: 0.25 } }], coverage: { minAngle: 45, range: 8 } };
    const { uncovered, uncoverable } = check(plan).verdict.counts;
    expect(uncoverable).toBeGreaterThan(1);
    const { message, marked } = only(plan);
    expect(marked).toBe('{"spacing":0.25}');
    expect(message).toContain(`${uncovered.toLocaleString('en-US')} of these 1,600 targets are uncovered`);
    expect(message).toMatch(
      new RegExp(`${uncoverable} of these 1,600 targets are uncoverable, starting with grid-\\d+ at \\(`),
    );
  });

  test.each([undefined, []])('with placement %j, one hint stands for the uncovered targets', (placement) => {
    const targets = [[5, 5], [5, 6], { at: [5, 7], coverage: { range: 1 } }];
    expect(codesOf({ ...ROOM, targets, placement }).sort()).toEqual(['hint no-placement', 'warning uncoverable']);
  });

  test('thousands are capped, and the last diagnostic counts the rest', () => {
    const targets = Array.from({ length: 3000 }, (_, i) => [2 + i / 500, 1.1]);
    const { problems } = check({ ...ROOM, targets });
    expect(problems).toHaveLength(MOST_MARKED + 1);
    expect(problems.at(-1)).toMatchObject({ code: 'more-problems', message: expect.stringContaining('2,500 more') });
  });

  test('a refusal is an error, not an exception', () => {
    const { problems, scene } = check({ ...ROOM, targets: [{ grid: { spacing: 1e-9 } }] });
    expect(problems).toMatchObject([{ severity: 'error', code: 'too-many-points', marked: '1e-9' }]);
    expect(scene).toBeUndefined();
  });
});

describe('where a point stands', () => {
  const floorplan = {
    ...ROOM.floorplan,
    holes: [box(4, 7, 6, 8)],
    walls: [
      [
        [0, 7],
        [2, 7],
      ],
    ],
  };
  const PLACES = [
    ['in-hole', [5, 7.5]],
    ['outside-outline', [12, 5]],
    ['on-wall', [1.5, 7]],
  ];

  test.each(PLACES)('%s is one warning for a site, a target or a sensor', (code, at) => {
    for (const [list, entry] of [
      ['sites', at],
      ['targets', at],
      ['placement', { at, fixed: true }],
    ]) {
      const plan = { ...ROOM, floorplan, [list]: [...ROOM[list], entry] };
      expect(only(plan)).toMatchObject({ severity: 'warning', code, marked: JSON.stringify(entry) });
      const ignored = codesOf({ ...plan, coverage: { minAngle: 10, lineOfSight: false } });
      expect(ignored).toEqual([]);
    }
  });

  test('a face, and the air above a low hole, are fine', () => {
    const low = { ...floorplan, holes: [{ points: box(4, 7, 6, 8), height: 1 }] };
    expect(
      codesOf({ ...ROOM, floorplan: low, sites: [...CORNERS, [0, 5], [4, 7.5], { at: [5, 7.5], height: 2 }] }),
    ).toEqual([]);
  });

  test('a path through a hole is reported once', () => {
    const path = {
      path: {
        points: [
          [3.2, 7.5],
          [6.7, 7.5],
        ],
        spacing: 0.5,
      },
    };
    expect(only({ ...ROOM, floorplan, sites: [...CORNERS, path] }).message).toContain(
      '4 of these 8 sites are inside a hole',
    );
    expect(only({ ...ROOM, floorplan, targets: [path], placement: CORNERS }).message).toMatch(
      /^4 of these 8 targets are uncoverable.*inside a hole/,
    );
  });
});

describe('the placement against the sites', () => {
  test('a sensor on no site gets a hint, which either fix clears', () => {
    const plan = {
      ...ROOM,
      placement: [
        [1, 1],
        [8, 2],
      ],
    };
    const problem = only(plan);
    expect(problem).toMatchObject({ severity: 'hint', code: 'off-site', marked: '[8,2]' });
    expect(problem.fixes.map((fix) => codesOf(applyFix(plan, fix)))).toEqual([[], []]);
  });

  test('it says why a site at the same place is not its own', () => {
    expect(only({ ...ROOM, placement: [[1, 1], { at: [9, 1], height: 3 }] }).message).toContain(
      'site S2 is at a height of 0 m',
    );
    expect(
      only({
        ...ROOM,
        placement: [
          [1, 1],
          [9, 1],
          [9, 1],
        ],
      }).message,
    ).toContain('site S2 already holds a sensor');
  });

  test('a missing fixed site is a warning only if its sensor cannot count', () => {
    const plan = { ...ROOM, sites: [...CORNERS, { at: [5, 9], fixed: true }] };
    expect(codesOf(plan)).toEqual(['hint fixed-site-missing']);
    const placement = ROOM.placement.map((at) => ({ at, sensor: 'a' }));
    expect(codesOf({ ...plan, sensors: { a: {}, b: {} }, placement })).toEqual(['warning fixed-site-missing']);
  });
});

describe('a generator that yields nothing', () => {
  test.each([
    [{ grid: { spacing: 50 } }, '"spacing" is too wide for an area of 10 m by 10 m'],
    [{ grid: { spacing: 1, clearance: 6 } }, '"clearance"'],
    [{ grid: { spacing: 1, within: box(20, 20, 30, 30) } }, '"within" holds no free floor'],
    [{ grid: { spacing: 1 }, exclude: [box(-1, -1, 11, 11)] }, '"exclude"'],
    [{ path: { points: box(2, 2, 3, 3), spacing: 1, exclude: [box(0, 0, 5, 5)] } }, '"exclude"'],
    [{ alongWalls: { spacing: 1, offset: 100 } }, '"offset"'],
  ])('%j says why', (generator, cause) => {
    expect(only({ ...ROOM, sites: [...CORNERS, generator] })).toMatchObject({
      severity: 'warning',
      code: 'empty-generator',
      message: expect.stringContaining(cause),
    });
  });

  test('with no floorplan there is nothing to follow or fill', () => {
    const open = { ...ROOM, floorplan: undefined };
    expect(only({ ...open, sites: [...CORNERS, { alongWalls: { spacing: 1 } }] }).message).toContain(
      'no outline, holes or walls',
    );
    const { problems } = check({ sites: [[0, 0]], targets: [{ grid: { spacing: 1 } }], coverage: ROOM.coverage });
    expect(problems[0].message).toContain('Draw an outline');
  });

  test('is an error only when no target is left', () => {
    const empty = { grid: { spacing: 50 } };
    expect(codesOf({ ...ROOM, targets: [empty] })).toEqual(['error empty-generator']);
    expect(codesOf({ ...ROOM, targets: [empty, [5, 5]] })).toEqual(['warning empty-generator']);
  });

  test('empty lists are hints, whose fixes give a plan to solve', () => {
    const plan = { ...ROOM, sites: [], targets: [], placement: undefined };
    expect(codesOf(plan)).toEqual(['hint no-sites', 'hint no-targets']);
    const fixes = check(plan).problems.flatMap((problem) => problem.fixes);
    expect(codesOf(fixes.reduce(applyFix, plan))).toEqual(['hint no-placement']);
  });
});

describe('a budget', () => {
  const priced = {
    ...ROOM,
    sensors: { cheap: { cost: 90.1 }, dear: { cost: 150 } },
    sites: CORNERS.map((at, i) => ({ at, cost: 10 * i })),
    placement: undefined,
  };
  const warnings = (plan) => check(plan).problems.filter(({ severity }) => severity === 'warning');

  test('too small for one pair says what to raise it to', () => {
    const plan = { ...priced, solver: { budget: 100 } };
    const [problem] = warnings(plan);
    expect(problem).toMatchObject({ code: 'budget-too-small', marked: '100' });
    expect(problem.message).toContain('Raise "budget" to 190.2 or more');
    expect(warnings(applyFix(plan, problem.fixes[0]))).toEqual([]);
  });

  test('counts mounted sensors as free, and the sensors that the rule needs', () => {
    const placement = [{ at: [1, 9], sensor: 'dear', fixed: true }];
    const codes = (plan) => warnings(plan).map(({ code }) => code);
    expect(codes({ ...priced, placement, solver: { budget: 100 } })).not.toContain('budget-too-small');
    expect(codes({ ...priced, coverage: { minAngle: 45, minSensors: 3 }, solver: { budget: 200 } })).toEqual([
      'budget-too-small',
    ]);
  });

  test('is held against the placement, by count for suppliers', () => {
    const plan = { ...ROOM, sites: CORNERS.map((at) => ({ at, cost: 5 })), placement: CORNERS };
    expect(only({ ...plan, solver: { budget: 10 } }).message).toContain('costs 20, which is over the budget of 10');
    expect(warnings({ ...plan, solver: { method: 'suppliers', budget: 4 } })).toEqual([]);
  });
});
