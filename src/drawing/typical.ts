// What most of a plan's points are like, from a sample of them.
import type { Points, Scene } from '../plan/scene';
import { memo } from './memo';

const SAMPLE = 101;

export const sampleOf = (count: number, most = SAMPLE): number[] =>
  Array.from({ length: Math.min(count, most) }, (_, i) => Math.floor((i * count) / Math.min(count, most)));

export const quantile = (values: number[], share: number): number | undefined =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];

function commonest(values: number[]): number | undefined {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return values.toSorted((a, b) => count(b) - count(a))[0];
}

export const typicalHeight = memo((points: Points) => commonest(sampleOf(points.count).map((i) => points.z[i])) ?? 0);

/** The distance from a point to its nearest neighbour. Infinity for a lone one. */
export const typicalSpacing = memo(({ count, x, y, index }: Points) => {
  const gaps = sampleOf(count).map((i) => {
    const [next] = index.nearest(x[i], y[i], 1, Infinity, (j) => x[j] !== x[i] || y[j] !== y[i]);
    return next === undefined ? Infinity : Math.hypot(x[next] - x[i], y[next] - y[i]);
  });
  return quantile(gaps, 0.5) ?? Infinity;
});

/** The rule for a place that holds no target: that of most targets. Listed pairs say nothing about other places. */
export const typicalRule = memo(({ rules, targets }: Scene) => {
  const used = sampleOf(targets.count).map((t) => targets.rule[t]);
  return rules[commonest(used.filter((rule) => !rules[rule].pairs)) ?? 0];
});
