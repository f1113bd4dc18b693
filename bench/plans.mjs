// The plans that are measured, as lists of [name, plan]: the project's own, and others' where they are at hand.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'jsonc-parser';
import { ROOT } from './builds.mjs';
import { campus, rectangle, warehouse } from './floors.mjs';

const SUFFIX = '.sensorplan.json';
export const SHARED = resolve(ROOT, process.env.SENSORPLAN_SHARED || '../shared');

const planAt = (path) => parse(readFileSync(path, 'utf8'));

export const plansIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(SUFFIX))
    .map((name) => [name.slice(0, -SUFFIX.length), planAt(join(folder, name))]);

export const outside = (folder) => (existsSync(join(SHARED, folder)) ? plansIn(join(SHARED, folder)) : []);

const library = planAt(join(ROOT, 'examples', `library${SUFFIX}`));
const yard = rectangle(0, 0, 60, 40);

/** Only what the release reads, so that both builds get the same plan. */
export const ownPlans = () => [
  [
    'library',
    {
      floorplan: library.floorplan,
      sites: [{ alongWalls: { spacing: 0.7 } }],
      targets: [{ grid: { spacing: 0.5, clearance: 0.3 } }],
      coverage: { minAngle: 40, range: 12 },
    },
  ],
  ['office block', campus(1, 1)],
  ['four blocks', campus(2, 2)],
  ['racks', warehouse(360)],
  [
    'yard',
    {
      sites: [{ grid: { spacing: 2.3, within: yard } }],
      targets: [{ grid: { spacing: 0.9, within: yard } }],
      coverage: { minAngle: 45, range: 12 },
    },
  ],
];

const asArea = ({ floorplan, coverage }) => ({
  floorplan,
  sites: [{ alongWalls: { spacing: 0.7 } }],
  targets: [{ area: { clearance: 0.3 } }],
  coverage,
});

/** The named floors as areas, in that order. */
export function wholeFloors(...names) {
  const floors = new Map([...ownPlans(), ['12 blocks', campus(4, 3)], ...outside('bench')]);
  return names.filter((name) => floors.has(name)).map((name) => [name, asArea(floors.get(name))]);
}

/** The same points for a build that has no areas. */
export const withEqualGrids = (plan) => ({
  ...plan,
  targets: plan.targets.map((entry) => {
    if (!entry.area) return entry;
    const { area, ...rest } = entry;
    const { resolution = 0.05, ...shape } = area;
    return { grid: { spacing: resolution, ...shape }, ...rest };
  }),
});

/** Open halls where each site sees most targets, under rules that are hard to start on. */
export const slowPlans = () => plansIn(join(ROOT, 'bench', 'plans'));

export const withTypes = (plan, names) => ({
  ...plan,
  sensors: Object.fromEntries(names.map((name) => [name, plan.sensors[name]])),
});

const placed = (floorplan, heights, targetHeight) => ({
  floorplan,
  sites: heights.map((height) => ({ alongWalls: { spacing: 1.5 * heights.length }, height })),
  targets: [{ grid: { spacing: 0.9, clearance: 0.5 }, height: targetHeight }],
});

export function accuracyPlans() {
  const [{ floorplan: racks }, { floorplan: block }] = [warehouse(360), campus(1, 1)];
  const anchor = (more) => ({ anchor: { range: 25, radio: true, ...more } });
  const drywalled = { ...block, walls: block.walls.map((points) => ({ points, material: 'drywall' })) };
  const overhead = (spacing, height, more) => [{ grid: { spacing, ...more }, height }];
  return Object.entries({
    'TDoA among racks': {
      ...placed(racks, [5], 1.5),
      sensors: anchor({ arrivalError: 0.1 }),
      coverage: { minSensors: 4, accuracy: { horizontal: 0.25 } },
    },
    'TDoA inside the hull': {
      sites: overhead(2.9, 6, { within: rectangle(0, 0, 80, 60) }),
      targets: [{ grid: { spacing: 1.4, within: rectangle(3, 3, 74, 54) }, height: 1 }],
      sensors: anchor({ arrivalError: 0.1 }),
      coverage: { minSensors: 4, maxGap: 180, accuracy: { horizontal: 0.15 } },
    },
    'ranging with height': {
      ...placed(library.floorplan, [0.3, 2.8], 1.2),
      sensors: anchor({ rangeError: 0.1, range: 20 }),
      coverage: { minSensors: 4, accuracy: { horizontal: 0.2, vertical: 0.3 } },
    },
    'ranging through drywall': {
      ...placed(drywalled, [2.6], 1.2),
      materials: { drywall: { loss: 3, rangeError: 0.1 } },
      sensors: anchor({ rangeError: 0.1, range: 20 }),
      coverage: { minSensors: 3, minSpread: 1, accuracy: { horizontal: 0.25 } },
    },
    'angle of arrival': {
      ...placed(block, [3], 1),
      sites: overhead(1.5, 3),
      sensors: { locator: { range: 12, bearingError: 4 } },
      coverage: { minSensors: 1, accuracy: { horizontal: 0.5 } },
    },
  });
}
