// A heat map has a few bands, and the rule's threshold is always an edge between two.
import type { Verdict } from '../../coverage/judge';
import { PIXEL_BANDS } from '../../coverage/pixel-density';
import { Rule } from '../../coverage/rule';
import { Sightings } from '../../sensing/sightings';
import { seenBy } from '../../sensing/serving';
import { DEGREE } from '../../geometry/point';
import { legibleUnit } from '../../plan/legible-unit';
import type { Scene } from '../../plan/scene';
import { roughly } from '../nice';
import type { Palette } from '../palette';
import { quantile, sampleOf, typicalRule } from '../typical';
import { limitsOf, measureFor, type HeatMetric } from './metrics';

export interface HeatScale {
  metric: HeatMetric;
  /** Values are in the plan's units. They are shown in `unit`, multiplied by `factor`. */
  unit: string;
  factor: number;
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

/** A limit within this share of a standard edge stands for it, as 62.5 px/m does for 62. */
const SAME_EDGE = 0.02;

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
  const measure = measureFor(scene, metric);
  const values = sampleOf(scene.targets.count)
    .map((target) => measure(seenBy(seen, scene, sensors, serving, target)))
    .filter((value) => value > 0 && value < Infinity);
  return quantile(values, metric === 'spread' ? 0.1 : 0.9);
}

type Bands = Pick<HeatScale, 'sign' | 'edges' | 'threshold'>;

/** With no limit, the edges start at `fallback`. */
function bandsOn(ladder: number[], sign: number, limit: number | undefined, fallback: number): Bands {
  const threshold = limit && limit < Infinity ? limit : undefined;
  const edges = threshold
    ? edgesAround(ladder, threshold, sign)
    : ladder.filter((edge) => sign * (edge - fallback) >= 0).slice(0, MOST_PASSING_EDGES);
  return { sign, threshold, edges };
}

const FINE_STEPS = [7, 5, 4, 3, 2.5, 2, 1.5, 1];
const COARSE_STEPS = [5, 3, 2, 1];

/** For a length or an area. Its edges are round in a unit that keeps them short. */
function measuredScale(scene: Scene, verdict: Verdict, metric: HeatMetric, limit?: number): HeatScale {
  const pivot = limit ?? poorValue(scene, verdict, metric) ?? scene.floor.metre;
  const { name, factor } = legibleUnit(pivot, scene.units, metric === 'uncertainty' ? 2 : 1);
  const sign = metric === 'spread' ? 1 : -1;
  const steps = metric === 'uncertainty' || metric === 'spread' ? COARSE_STEPS : FINE_STEPS;
  const ladder = fallingLadder(pivot * factor, steps).map((edge) => edge / factor);
  if (sign > 0) ladder.reverse();
  const fallback = ladder.findLast((edge) => sign * (pivot - edge) >= 0) ?? pivot;
  return { metric, unit: ` ${name}`, factor, ...bandsOn(ladder, sign, limit, fallback) };
}

export function heatScale(scene: Scene, verdict: Verdict, metric: HeatMetric): HeatScale {
  const rule = typicalRule(scene);
  const limit = limitsOf(rule).get(metric);
  const scale = (unit: string, bands: Bands): HeatScale => ({ metric, unit, factor: 1, ...bands });
  switch (metric) {
    case 'angle':
      return scale('°', bandsOn([15, 30, 45, 60, 70, 80], 1, limit, 30));
    case 'pixels': {
      const standard = PIXEL_BANDS.map(({ density }) => density);
      const apart = standard.filter((edge) => !limit || Math.abs(edge - limit) > SAME_EDGE * limit);
      const edges = [...apart, ...(limit ? [limit] : [])].sort((a, b) => a - b);
      return scale(' px/m', { sign: 1, threshold: limit, edges });
    }
    case 'gap':
      return scale('°', bandsOn([300, 270, 240, 210, 180, 150, 120, 100, 90, 75, 60, 45], -1, limit, 180));
    case 'dilution': {
      const ofPair = Math.SQRT2 / Math.sin(rule.minAngle * DEGREE);
      return scale('', bandsOn([20, 10, 5, 3, 2, 1.6, 1.3, 1.1, 0.9], -1, ofPair, 3));
    }
    case 'sensors': {
      const { needed } = new Rule(rule, scene.types, scene.floor.metre);
      const edges = [-2, -1, 0, 1, 2, 3, 4]
        .map((more) => needed + more)
        .filter((count) => count > 1 || count === needed);
      return scale('', { sign: 1, threshold: needed, edges });
    }
    default:
      return measuredScale(scene, verdict, metric, limit);
  }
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

export const formatHeat = ({ unit, factor }: HeatScale, value: number): string => `${roughly(value * factor)}${unit}`;
