// A heat map has a few bands, and the rule's threshold is always an edge between two.
import type { Verdict } from '../../coverage/judge';
import { Sightings } from '../../sensing/sightings';
import { seenBy } from '../../sensing/serving';
import { DEGREE } from '../../geometry/point';
import type { Scene } from '../../plan/scene';
import { roughly } from '../nice';
import type { Palette } from '../palette';
import { quantile, sampleOf, typicalRule } from '../typical';
import { MEASURES, type HeatMetric } from './metrics';

export interface HeatScale {
  metric: HeatMetric;
  unit: string;
  /** The values that part the bands, from worst to best. */
  edges: number[];
  /** 1 when more is better, and -1 when less is. */
  sign: number;
  /** The rule's limit, if it sets one on this metric. */
  threshold?: number;
}

const MOST_FAILING_EDGES = 2;
const MOST_PASSING_EDGES = 4;
/** Edges nearer the threshold than this share of it would make a band too thin to see. */
const LEAST_GAP = 0.13;

/** Takes edges from `ladder`, which runs from worst to best, on both sides of a pivot. */
function edgesAround(ladder: number[], pivot: number, sign: number): number[] {
  const lead = (edge: number): number => (sign * (edge - pivot)) / pivot;
  return [
    ...ladder.filter((edge) => lead(edge) < -LEAST_GAP).slice(-MOST_FAILING_EDGES),
    pivot,
    ...ladder.filter((edge) => lead(edge) > LEAST_GAP).slice(0, MOST_PASSING_EDGES),
  ];
}

/** Round numbers that fall from well above a value to well below it. */
function fallingLadder(value: number, steps: number[]): number[] {
  const exponent = Math.floor(Math.log10(value));
  return [1, 0, -1, -2].flatMap((shift) => steps.map((step) => Number(`${step}e${exponent + shift}`)));
}

/** A value that most targets do better than, for a scale that has no threshold to go by. */
function poorValue(scene: Scene, { sensors, serving }: Verdict, metric: HeatMetric): number | undefined {
  const seen = new Sightings();
  const values = sampleOf(scene.targets.count)
    .map((target) => MEASURES[metric](seenBy(seen, scene, sensors, serving, target), scene.types))
    .filter((value) => value > 0 && value < Infinity);
  return quantile(values, 0.9);
}

export function heatScale(scene: Scene, verdict: Verdict, metric: HeatMetric): HeatScale {
  const rule = typicalRule(scene);
  const scale = (unit: string, sign: number, ladder: number[], limit: number, fallback: number): HeatScale => {
    const threshold = limit > 0 && limit < Infinity ? limit : undefined;
    const edges = threshold
      ? edgesAround(ladder, threshold, sign)
      : ladder.filter((edge) => sign * (edge - fallback) >= 0).slice(0, MOST_PASSING_EDGES);
    return { metric, unit, sign, threshold, edges };
  };
  if (metric === 'angle') return scale('°', 1, [15, 30, 45, 60, 70, 80], rule.minAngle, 30);
  if (metric === 'dilution') {
    return scale('', -1, [20, 10, 5, 3, 2, 1.6, 1.3, 1.1, 0.9], Math.SQRT2 / Math.sin(rule.minAngle * DEGREE), 3);
  }
  if (metric === 'sensors') {
    const needed = rule.minSensors + rule.survive;
    const edges = [-2, -1, 0, 1, 2, 3, 4].map((more) => needed + more).filter((count) => count > 1 || count === needed);
    return { metric, unit: '', sign: 1, threshold: needed, edges };
  }
  const [unit, limit, steps] =
    metric === 'error'
      ? [scene.units, rule.maxError, [7, 5, 4, 3, 2.5, 2, 1.5, 1]]
      : [`${scene.units}²`, rule.maxUncertainty, [5, 3, 2, 1]];
  const pivot = limit < Infinity ? limit : (poorValue(scene, verdict, metric) ?? scene.floor.metre);
  const ladder = fallingLadder(pivot, steps);
  return scale(` ${unit}`, -1, ladder, limit, ladder.findLast((edge) => edge >= pivot) ?? pivot);
}

/** 0 for no value, then 1 for the worst band and upwards. A value on an edge is in the better band. */
export function bandOf({ edges, sign }: HeatScale, value: number): number {
  if (Number.isNaN(value)) return 0;
  let band = 1;
  while (band <= edges.length && sign * (value - edges[band - 1]) >= -1e-7 * edges[band - 1]) band++;
  return band;
}

/** The colour of each band, from the worst. */
export function bandColours({ edges, threshold }: HeatScale, { failing, passing }: Palette): string[] {
  const fails = threshold === undefined ? 0 : edges.indexOf(threshold) + 1;
  const spread = (ramp: string[], count: number): string[] =>
    Array.from({ length: count }, (_, i) => ramp[Math.round((ramp.length - 1) * (count > 1 ? i / (count - 1) : 0.5))]);
  return [...spread(failing, fails), ...spread(passing, edges.length + 1 - fails)];
}

export const formatHeat = ({ unit }: HeatScale, value: number): string => `${roughly(value)}${unit}`;
