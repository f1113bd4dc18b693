// What a heat map can show, as a value for the sensors that serve one place.
import { leastOverPairs } from '../../coverage/best-of-pairs';
import { Gap } from '../../coverage/conditions/gap';
import { PairError } from '../../coverage/conditions/pair-error';
import { bearingUncertainty } from '../../coverage/conditions/pair-uncertainty';
import { narrowestStrip } from '../../coverage/conditions/spread';
import { Information } from '../../coverage/information';
import { DILUTION, PositionError, valueOf } from '../../coverage/measure';
import { densityFrom } from '../../coverage/pixel-density';
import type { Sightings } from '../../sensing/sightings';
import { DEGREE } from '../../geometry/point';
import { measuresPosition, type RuleSpec, type Scene } from '../../plan/scene';
import { typicalRule } from '../typical';

export const METRIC_NAMES = {
  horizontal: 'Horizontal error',
  vertical: 'Vertical error',
  pixels: 'Pixel density',
  angle: 'Best angle',
  sensors: 'Sensors in sight',
  dilution: 'Dilution of precision',
  uncertainty: 'Bearing uncertainty',
  error: 'Error of the best pair',
  gap: 'Widest gap',
  spread: 'Spread',
};

export type HeatMetric = keyof typeof METRIC_NAMES;
export const HEAT_METRICS = Object.keys(METRIC_NAMES) as HeatMetric[];

/** NaN where too few sensors are in sight for it to mean anything, or they give no fix. */
export type HeatMeasure = (seen: Sightings) => number;

function errorOfFix(error: PositionError): HeatMeasure {
  const sum = new Float64Array(error.size);
  return (seen) => {
    const value = valueOf(error, seen, sum);
    return value < Infinity ? value : NaN;
  };
}

export function measureFor(scene: Scene, metric: HeatMetric): HeatMeasure {
  const { types, floor } = scene;
  switch (metric) {
    case 'horizontal': {
      const solvesHeight = typicalRule(scene).accuracy?.vertical !== undefined;
      return errorOfFix(new PositionError(new Information(types, floor.metre, solvesHeight)));
    }
    case 'vertical':
      return errorOfFix(new PositionError(new Information(types, floor.metre, true), 0, 1));
    case 'pixels': {
      const { minSensors } = typicalRule(scene);
      return (seen) => densityFrom(seen, minSensors, types, floor.metre);
    }
    case 'angle':
      return (seen) => {
        const pair = seen.widestPair();
        return pair ? seen.angle(pair[0], pair[1]) / DEGREE : NaN;
      };
    case 'sensors':
      return (seen) => seen.count || NaN;
    case 'dilution':
      return (seen) => (seen.count < 2 ? NaN : valueOf(DILUTION, seen));
    case 'uncertainty':
      return (seen) => leastOverPairs(seen, (i, j) => bearingUncertainty(seen, i, j));
    case 'error': {
      const pair = new PairError(new Information(types, floor.metre), Infinity, floor.metre);
      return (seen) => leastOverPairs(seen, (i, j) => pair.errorOf(seen, i, j));
    }
    case 'gap': {
      const gap = new Gap(360, floor.metre);
      return (seen) => (seen.count < 2 ? NaN : gap.widest(seen).width / DEGREE);
    }
    case 'spread':
      return (seen) => (seen.count < 3 ? NaN : narrowestStrip(seen).width);
  }
}

/** The limits that a rule sets, from the one that says most about it. */
export function limitsOf(rule: RuleSpec): Map<HeatMetric, number> {
  const limits: [HeatMetric, number | undefined][] = [
    ['horizontal', rule.accuracy?.horizontal],
    ['vertical', rule.accuracy?.vertical],
    ['error', rule.maxError],
    ['uncertainty', rule.maxUncertainty],
    ['pixels', rule.minPixelDensity],
    ['gap', rule.maxGap === 360 ? undefined : rule.maxGap],
    ['spread', rule.minSpread],
    ['angle', rule.minAngle],
  ];
  return new Map(limits.flatMap(([metric, limit]) => (limit && limit < Infinity ? [[metric, limit]] : [])));
}

/** An error needs a sensor type that states its own. The gap and the spread are offered where a rule limits them. */
export const metricsFor = ({ types, rules }: Scene): HeatMetric[] =>
  HEAT_METRICS.filter((metric) => {
    if (metric === 'horizontal' || metric === 'vertical') return types.some(measuresPosition);
    if (metric === 'pixels') return types.some((type) => type.pixels);
    if (metric === 'error') return types.some((type) => type.rangeError ?? type.bearingError);
    return (metric !== 'gap' && metric !== 'spread') || rules.some((rule) => limitsOf(rule).has(metric));
  });

/** The metrics that say most about a plan's rule: the first that it limits, or both errors of `accuracy`. */
export function naturalMetrics(scene: Scene): HeatMetric[] {
  const offered = metricsFor(scene);
  const limited = [...limitsOf(typicalRule(scene)).keys()].filter((metric) => offered.includes(metric));
  return limited.length > 0 ? limited.filter((metric, i) => i === 0 || metric === 'vertical') : ['sensors'];
}
