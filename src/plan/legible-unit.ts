import type { Units } from './format';
import { METRES_PER_UNIT } from './units';

/** Each unit's length in metres. */
const METRIC = { m: 1, cm: 0.01, mm: 0.001, µm: 1e-6 };
const IMPERIAL = { ft: 0.3048, in: 0.0254, mil: 0.0000254 };
/** The plan's own unit is kept for figures within these. Any other is chosen to come nearest the ideal. */
const FIGURES = { least: 0.1, most: 1000, ideal: 5 };

/** A unit in which a length, or with `power` 2 an area, takes few digits. `factor` converts from the plan's units. */
export function legibleUnit(value: number, units: Units, power: 1 | 2 = 1): { name: string; factor: number } {
  const unit = ([name, metres]: [string, number]): { name: string; factor: number } => ({
    name: power === 2 ? `${name}²` : name,
    factor: (METRES_PER_UNIT[units] / metres) ** power,
  });
  if (value === 0 || (value >= FIGURES.least && value < FIGURES.most)) return unit([units, METRES_PER_UNIT[units]]);
  const awkwardness = ({ factor }: { factor: number }): number => Math.abs(Math.log((value * factor) / FIGURES.ideal));
  return Object.entries(units in METRIC ? METRIC : IMPERIAL)
    .map(unit)
    .reduce((best, other) => (awkwardness(other) < awkwardness(best) ? other : best));
}
