// What people install, each as a catalogue, a rule and heights. The figures are generic, to be replaced from a data sheet.
import type { CatalogueEntry, Coverage, Plan, Units } from './format';
import { roughLength } from './units';

export type Mount = 'walls' | 'ceiling';

export interface Preset {
  label: string;
  detail: string;
  sensors?: Record<string, CatalogueEntry>;
  coverage: Coverage;
  heights?: { sites: number; targets: number };
  mount: Mount;
  /** The common material of walls that name none. */
  material?: string;
}

const UWB = { heights: { sites: 2.6, targets: 1.2 }, mount: 'walls', material: 'drywall' } as const;

// Cameras say that they are no radios, or a floor with materials would earn the warning that one was forgotten.
const IN_METRES = {
  ranging: {
    label: 'UWB by ranging',
    detail: 'Anchors measure their distance to a tag.',
    sensors: { anchor: { cost: 250, range: 25, rangeError: 0.1, radio: true } },
    coverage: { minSensors: 3, accuracy: { horizontal: 0.3 }, minSpread: 1 },
    ...UWB,
  },
  tdoa: {
    label: 'UWB by TDoA',
    detail: "Anchors compare the times at which a tag's signal arrives.",
    sensors: { anchor: { cost: 300, range: 25, arrivalError: 0.1, radio: true } },
    coverage: { minSensors: 4, accuracy: { horizontal: 0.3 }, minSpread: 1 },
    ...UWB,
  },
  locators: {
    label: 'Angle-of-arrival locators',
    detail: 'Locators on the ceiling measure the direction of a tag.',
    sensors: { locator: { cost: 320, range: 10, bearingError: 5, radio: true } },
    coverage: { minSensors: 1, accuracy: { horizontal: 1 } },
    heights: { sites: 2.7, targets: 1.2 },
    mount: 'ceiling',
    material: 'drywall',
  },
  security: {
    label: 'Security cameras',
    detail: 'One camera sees each place, with enough pixels.',
    sensors: {
      wide: { cost: 150, fieldOfView: 100, verticalFieldOfView: 68, pixels: 2688, radio: false },
      narrow: { cost: 180, fieldOfView: 45, verticalFieldOfView: 26, pixels: 2688, radio: false },
    },
    coverage: { minSensors: 1, minPixelDensity: 125 },
    heights: { sites: 2.6, targets: 1.6 },
    mount: 'walls',
  },
  stereo: {
    label: 'Stereo cameras',
    detail: 'Two cameras see each place, from well apart.',
    sensors: { camera: { cost: 120, range: 15, fieldOfView: 100, bearingError: 0.3, radio: false } },
    coverage: { minAngle: 30, accuracy: { horizontal: 0.15 } },
    heights: { sites: 2.6, targets: 1.1 },
    mount: 'walls',
  },
  motionCapture: {
    label: 'Motion-capture cameras',
    detail: 'Three cameras see each marker, and fix its height too.',
    sensors: { camera: { cost: 2400, range: 14, fieldOfView: 82, bearingError: 0.01, radio: false } },
    coverage: { minAngle: 30, minSensors: 3, accuracy: { horizontal: 0.002, vertical: 0.002 } },
    heights: { sites: 2.6, targets: 1 },
    mount: 'walls',
  },
  angle: {
    label: 'The plain angle rule',
    detail: 'Two sensors of any kind see each place, at a good angle.',
    coverage: { minAngle: 45, range: 15 },
    mount: 'walls',
  },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof IN_METRES;
export const PRESET_NAMES = Object.keys(IN_METRES) as PresetName[];

const LENGTHS = new Set('range rangeError arrivalError horizontal vertical minSpread sites targets'.split(' '));

export const presetIn = (name: PresetName, units: Units = 'm'): Preset =>
  JSON.parse(JSON.stringify(IN_METRES[name]), (key, value) => (LENGTHS.has(key) ? roughLength(value, units) : value));

/** The preset that a plan is a case of, whatever its figures. Undefined for a catalogue that is like none. */
export function presetOf({ sensors, coverage }: Plan): PresetName | undefined {
  if (!sensors) return 'angle';
  const types = Object.values(sensors);
  if (coverage.minPixelDensity) return 'security';
  if (types.every((type) => type.arrivalError)) return 'tdoa';
  if (types.every((type) => type.rangeError)) return 'ranging';
  if (!types.every((type) => type.bearingError)) return undefined;
  if (types.every(({ radio, fieldOfView = 360 }) => radio || fieldOfView === 360)) return 'locators';
  return coverage.accuracy?.vertical ? 'motionCapture' : 'stereo';
}
