import { describe, expect, test } from 'vitest';
import { checkText } from '../../src/diagnostics/check';
import { editsFor } from '../../src/extension/preview/gestures';
import { buildScene } from '../../src/plan/build-scene';
import { applyEdits } from '../../src/plan/edit';
import { PRESET_NAMES, presetIn, presetOf } from '../../src/plan/presets';
import { settingsOf } from '../../src/solvers/settings';
import { solve } from '../../src/solvers/solve';
import { summarise } from '../../src/solvers/summary';
import { UNWATCHED } from '../../src/solvers/types';
import { sectionsOf } from '../../webview/setup/fields';
import { changesBetween, withPreset } from '../../webview/setup/revise';

// prettier-ignore
const FLOORS = {
  room: { outline: [[0, 0], [7, 0], [7, 5], [0, 5]] },
  // Three offices with doors, an open area and a column.
  office: {
    outline: [[0, 0], [12, 0], [12, 9], [0, 9]],
    holes: [[[7.8, 6.3], [8.2, 6.3], [8.2, 6.7], [7.8, 6.7]]],
    walls: [[[4, 0], [4, 4]], [[8, 0], [8, 4]], [[0, 4], [2.8, 4]], [[3.7, 4], [6.8, 4]], [[7.7, 4], [10.8, 4]], [[11.7, 4], [12, 4]]],
  },
};

const textOf = (more) =>
  `// mine\n${JSON.stringify({ sites: [], targets: [], coverage: { minAngle: 45 }, ...more }, null, 2)}`;
const planOf = (text) => checkText(text).checked.plan;
const sceneOf = (text) => buildScene(planOf(text));

/** As a gesture reaches the text. */
function revised(text, revise) {
  const scene = sceneOf(text);
  return applyEdits(text, editsFor(text, JSON.parse(JSON.stringify(changesBetween(scene.plan, revise(scene))))));
}
const choose = (text, name) => revised(text, (scene) => withPreset(scene, name));

describe.each(PRESET_NAMES)('%s', (name) => {
  test.each(Object.keys(FLOORS))('covers all of an ordinary %s, with no warning', (floor) => {
    const text = choose(textOf({ floorplan: FLOORS[floor] }), name);
    const { checked, problems } = checkText(text);
    expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('There is no placement yet')]);
    expect(presetOf(checked.plan)).toBe(name);
    const { targets } = solve(buildScene(checked.plan), settingsOf(checked.plan, { timeLimit: 0.05 }), UNWATCHED);
    expect(targets.total).toBeGreaterThan(10_000);
    expect(targets.covered).toBe(targets.total);
  });

  test('earns no warning on a floor that was imported with materials', () => {
    const floorplan = { ...FLOORS.office, material: 'concrete' };
    const { problems } = checkText(choose(textOf({ floorplan, materials: { concrete: { loss: 15 } } }), name));
    expect(problems.map(({ code }) => code)).toEqual(['no-placement']);
  });

  test('leaves no trace when another is chosen, and no error in a plan that named other types', () => {
    const small = textOf({ floorplan: FLOORS.room, targets: [[3, 3]] });
    expect(planOf(choose(choose(small, name), 'stereo'))).toEqual(planOf(choose(small, 'stereo')));
    const own = textOf({
      sensors: { dome: { fieldOfView: 90, verticalFieldOfView: 60, pixels: 2000, bearingError: 1 } },
      sites: [{ id: 'A', at: [0, 0], height: 4, sensors: ['dome'] }, { id: 'B', at: [5, 0] }], // prettier-ignore
      targets: [
        { at: [2, 2], coverage: { minPixelDensity: 60, maxError: 1, minAngle: 60, accuracy: { horizontal: 1 } } },
        { at: [3, 2], pairs: [['A', 'B']] },
      ],
      coverage: { minAngle: 45, survive: 1 },
      placement: [{ at: [0, 0], sensor: 'dome', heading: 40, tilt: 10, fixed: true }],
    });
    const text = choose(own, name);
    expect(text).toContain('// mine');
    expect(planOf(text)).toMatchObject({
      sites: [{ height: 4 }, { at: [5, 0] }],
      coverage: { survive: 1 },
      placement: [{ at: [0, 0], fixed: true }],
    });
  });
});

test("lengths are in the plan's units, and angles, prices and pixels are not converted", () => {
  expect(presetIn('ranging', 'mm')).toMatchObject({
    sensors: { anchor: { cost: 250, range: 25_000, rangeError: 100 } },
    coverage: { minSensors: 3, accuracy: { horizontal: 300 }, minSpread: 1000 },
    heights: { sites: 2600, targets: 1200 },
  });
  expect(presetIn('security', 'ft').sensors).toEqual(presetIn('security').sensors);
  expect(presetIn('security', 'ft').coverage.minPixelDensity).toBe(125);
});

test.each([
  ['Locate to within', '6 in', { coverage: { accuracy: { horizontal: 0.5 } } }],
  ['Locate to within', '0,25', { coverage: { accuracy: { horizontal: 0.25 } } }],
  ['Budget', '2000', { solver: { budget: 2000 } }],
  ['Name', 'DW 3000', { sensors: { 'DW 3000': { cost: 250 } } }],
  ['Mounting height', '10', { sites: [{ height: 10 }] }],
  ['Budget', '2,000', 'Type a number from 0.'],
  ['Range', '0', 'Type a number above 0.'],
  ['Range', '', 'Type a number above 0.'],
  ['Price', '3 m', 'Type a number from 0.'],
  ['Spares on each place', '1.5', 'Type a whole number from 0 up to 8.'],
])('%s takes "%s" in a plan in feet', (label, typed, expected) => {
  const scene = sceneOf(choose(textOf({ units: 'ft', floorplan: FLOORS.room, targets: [[3, 3]] }), 'ranging'));
  const field = sectionsOf(scene)
    .flatMap(({ fields }) => fields)
    .find((one) => one.label === label);
  expect({ outcome: field.take(typed) }).toMatchObject({ outcome: expected });
});

test('a result names the budget only if that limits it', () => {
  const plan = planOf(choose(textOf({ floorplan: FLOORS.office, targets: [{ grid: { spacing: 2 } }] }), 'stereo'));
  const headline = (budget) =>
    summarise(solve(buildScene(plan), settingsOf(plan, { budget, timeLimit: 0.1 })), plan, budget).headline;
  expect(headline(400)).toMatch(/covered.*, within the budget of 400$/);
  expect(headline(8000)).not.toContain('budget');
});

test('two fields that are changed before the first is answered both count', () => {
  const text = choose(textOf({ floorplan: FLOORS.room, targets: [[3, 3]] }), 'ranging');
  const scene = sceneOf(text);
  const fields = sectionsOf(scene).flatMap((section) => section.fields);
  const changes = Object.entries({ Price: '99', Range: '12' }).flatMap(([label, typed]) =>
    changesBetween(scene.plan, fields.find((field) => field.label === label).take(typed)),
  );
  expect(planOf(applyEdits(text, editsFor(text, changes))).sensors.anchor).toMatchObject({ cost: 99, range: 12 });
});

test('two fields that are filled in before the first is answered are both kept', () => {
  const text = textOf({ floorplan: FLOORS.room });
  const scene = sceneOf(text);
  const fields = sectionsOf(scene).flatMap((section) => section.fields);
  const changes = ['Project', 'Client'].flatMap((name) =>
    changesBetween(scene.plan, fields.find(({ label }) => label === name).take(`My ${name}`)),
  );
  expect(planOf(applyEdits(text, editsFor(text, changes))).report).toEqual({
    project: 'My Project',
    client: 'My Client',
  });
});
