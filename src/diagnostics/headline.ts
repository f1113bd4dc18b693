// The figures that sum a layout up: those that the rule limits, in words.
import type { Verdict } from '../coverage/judge';
import type { WorstFigures } from '../coverage/worst';
import type { Units } from '../plan/format';
import { legibleUnit } from '../plan/legible-unit';
import type { RuleSpec, Scene } from '../plan/scene';
import { formatAngle, formatLimit } from './figures';

export interface Headline {
  /** "worst horizontal error". */
  name: string;
  /** Undefined when no target has one. */
  value?: string;
  meaning: string;
}

interface Figure {
  key: keyof WorstFigures;
  name: string;
  meaning: string;
  isLimitedBy(rule: RuleSpec): boolean;
  format(value: number, units: Units): string;
}

/** Three figures, rounded up or down so as to claim no more than was reached. */
function rounded(value: number, way: 'up' | 'down'): string {
  if (value === 0) return '0';
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return formatLimit(step * (way === 'up' ? Math.ceil(value / step - 1e-3) : Math.floor(value / step + 1e-3)));
}

function measured(value: number, units: Units, way: 'up' | 'down', power: 1 | 2 = 1): string {
  const { name, factor } = legibleUnit(value, units, power);
  return `${rounded(value * factor, way)} ${name}`;
}

export const formatError = (error: number, units: Units): string => measured(error, units, 'up');

/** In the order in which they lead. */
const FIGURES: Figure[] = [
  {
    key: 'worstHorizontalError',
    name: 'worst horizontal error',
    meaning: 'The greatest predicted RMS error in plan, over the coverable targets that have a fix',
    isLimitedBy: ({ accuracy }) => accuracy?.horizontal !== undefined,
    format: formatError,
  },
  {
    key: 'worstVerticalError',
    name: 'worst vertical error',
    meaning: 'The greatest predicted RMS error in height, over the coverable targets that have a fix',
    isLimitedBy: ({ accuracy }) => accuracy?.vertical !== undefined,
    format: formatError,
  },
  {
    key: 'worstPairError',
    name: 'worst pair error',
    meaning: "The greatest predicted RMS error of a coverable target's best pair",
    isLimitedBy: ({ maxError }) => maxError < Infinity,
    format: formatError,
  },
  {
    key: 'worstUncertainty',
    name: 'worst uncertainty',
    meaning: "The greatest bearing uncertainty of a coverable target's best pair",
    isLimitedBy: ({ maxUncertainty }) => maxUncertainty < Infinity,
    format: (value, units) => measured(value, units, 'up', 2),
  },
  {
    key: 'worstPixelDensity',
    name: 'least pixel density',
    meaning: 'The fewest pixels across a metre, over the targets that enough cameras serve',
    isLimitedBy: ({ minPixelDensity }) => minPixelDensity !== undefined,
    format: (value) => `${rounded(value, 'down')} px/m`,
  },
  {
    key: 'worstGap',
    name: 'widest gap',
    meaning: 'The widest turn between neighbouring sensors, seen from a coverable target',
    isLimitedBy: ({ maxGap = 360 }) => maxGap < 360,
    format: (value) => `${rounded(value, 'up')}°`,
  },
  {
    key: 'worstSpread',
    name: 'narrowest spread',
    meaning: 'The narrowest strip that holds all the sensors of a coverable target',
    isLimitedBy: ({ minSpread = 0 }) => minSpread > 0,
    format: (value, units) => measured(value, units, 'down'),
  },
];

const angleHeadline = (worstAngle: number | null): Headline => ({
  name: 'worst angle',
  value: worstAngle === null ? undefined : formatAngle(worstAngle),
  meaning: "Of the covered targets' best pairs, the one farthest from a right angle",
});

function headlineOf({ key, name, meaning, format }: Figure, worst: WorstFigures, units: Units): Headline {
  const value = worst[key];
  return { name, meaning, value: value === null ? undefined : format(value, units) };
}

/** The first figure that a rule limits, or both errors of `accuracy`. Where the rules limit none, the worst angle. */
export function headlinesOf({ rules, units }: Scene, { worst, worstAngle }: Verdict): Headline[] {
  const limited = FIGURES.filter(({ isLimitedBy }) => rules.some((rule) => !rule.pairs && isLimitedBy(rule)));
  const leading = limited.filter(({ key }, i) => i === 0 || key === 'worstVerticalError');
  return leading.length > 0 ? leading.map((figure) => headlineOf(figure, worst, units)) : [angleHeadline(worstAngle)];
}

/** Every figure that a solve reached. The angle is left out where it is not limited and something else is. */
export function figuresReached(
  reached: WorstFigures & { worstAngle: number | null },
  units: Units,
  minAngle = 0,
): Headline[] {
  const limited = FIGURES.map((figure) => headlineOf(figure, reached, units)).filter(({ value }) => value);
  const hasAngle = reached.worstAngle !== null && (minAngle > 0 || limited.length === 0);
  return hasAngle ? [...limited, angleHeadline(reached.worstAngle)] : limited;
}
