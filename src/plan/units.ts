import type { Units } from './format';

export const METRES_PER_UNIT: Record<Units, number> = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 };

export const UNIT_NAMES: Record<Units, string> = {
  m: 'metres',
  cm: 'centimetres',
  mm: 'millimetres',
  ft: 'feet',
  in: 'inches',
};

/** How many decimals write a length to `metres` or finer. */
export const decimalsFor = (metres: number, units: Units): number =>
  Math.max(0, Math.ceil(Math.log10(METRES_PER_UNIT[units] / metres) - 1e-9));

/** A generic length in some units, to two figures. */
export const roughLength = (metres: number, units: Units): number =>
  Number((metres / METRES_PER_UNIT[units]).toPrecision(2));
