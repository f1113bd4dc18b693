// The units that a DXF's $INSUNITS may name.

const SURVEY_FOOT = 1200 / 3937;

/** In metres, by the value of $INSUNITS, from 1. */
// prettier-ignore
const LENGTHS = [
  0.0254, 0.3048, 1609.344, 0.001, 0.01, 1, 1000, 2.54e-8, 2.54e-5, 0.9144, 1e-10, 1e-9, 1e-6, 0.1, 10, 100, 1e9,
  1.495978707e11, 9.4607304725808e15, 3.085677581491e16, SURVEY_FOOT, SURVEY_FOOT / 12, 3 * SURVEY_FOOT, 5280 * SURVEY_FOOT,
];

/** A plan keeps its drawing's unit to twelve digits, and a survey foot differs from a foot in the sixth. */
const SAME = 1e-7;

export const metresOfUnitCode = (code: number): number | undefined => LENGTHS[code - 1];

/** 0, for "unitless", when no unit is this long. */
export const unitCodeOf = (metres: number): number =>
  LENGTHS.findIndex((length) => Math.abs(metres / length - 1) < SAME) + 1;
