// What a heat map can show, as a value for the sensors that serve one place.
import { PairError } from '../../coverage/conditions/pair-error';
import { bearingUncertainty } from '../../coverage/conditions/pair-uncertainty';
import { Information } from '../../coverage/information';
import { DILUTION, valueOf } from '../../coverage/measure';
import type { Sightings } from '../../sensing/sightings';
import { DEGREE } from '../../geometry/point';
import type { Scene, SensorType } from '../../plan/scene';
import { typicalRule } from '../typical';

export const HEAT_METRICS = ['angle', 'sensors', 'dilution', 'uncertainty', 'error'] as const;
export type HeatMetric = (typeof HEAT_METRICS)[number];

export const METRIC_NAMES: Record<HeatMetric, string> = {
  angle: 'Best angle',
  sensors: 'Sensors in sight',
  dilution: 'Dilution of precision',
  uncertainty: 'Bearing uncertainty',
  error: 'Predicted error',
};

/** Among more sensors than this, a place's best pair is sought among the nearest, and the widest pair. */
const NEAREST = 16;

function leastOverPairs(seen: Sightings, value: (i: number, j: number) => number): number {
  if (seen.count < 2) return NaN;
  const items: number[] = [];
  for (let i = 0; i < seen.count; i++) items.push(i);
  if (seen.count > NEAREST) {
    items.sort((a, b) => seen.distance(a) - seen.distance(b)).splice(NEAREST, Infinity, ...(seen.widestPair() ?? []));
  }
  let least = Infinity;
  for (let a = 0; a < items.length; a++) {
    for (let b = 0; b < a; b++) if (items[a] !== items[b]) least = Math.min(least, value(items[a], items[b]));
  }
  return least;
}

/** Each gives NaN where too few sensors are in sight for it to mean anything. */
export const MEASURES: Record<HeatMetric, (seen: Sightings, types: SensorType[]) => number> = {
  angle(seen) {
    const pair = seen.widestPair();
    return pair ? seen.angle(pair[0], pair[1]) / DEGREE : NaN;
  },
  sensors: (seen) => seen.count || NaN,
  dilution: (seen) => (seen.count < 2 ? NaN : valueOf(DILUTION, seen)),
  uncertainty: (seen) => leastOverPairs(seen, (i, j) => bearingUncertainty(seen, i, j)),
  error(seen, types) {
    const pair = new PairError(new Information(types, 1), Infinity, 1);
    return leastOverPairs(seen, (i, j) => pair.errorOf(seen, i, j));
  },
};

/** Predicted error needs a sensor type that states its own. */
export const metricsFor = ({ types }: Scene): HeatMetric[] =>
  HEAT_METRICS.filter((metric) => metric !== 'error' || types.some((type) => type.rangeError ?? type.bearingError));

/** The metric that says most about a plan's rule. */
export function naturalMetric(scene: Scene): HeatMetric {
  const { maxError, maxUncertainty, minAngle } = typicalRule(scene);
  if (maxError < Infinity) return 'error';
  if (maxUncertainty < Infinity) return 'uncertainty';
  return minAngle > 0 ? 'angle' : 'sensors';
}
