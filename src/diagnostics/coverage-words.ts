// How much is covered, in words: targets by their number, and areas by their size.
import type { TargetCounts } from '../coverage/judge';
import type { Units } from '../plan/format';
import { formatList, formatNumber, plural } from '../plan/words';
import { formatSize, formatSizeOutOf } from './figures';

/** What a verdict, a check and a solve all have. */
export interface AreaCounts {
  area?: TargetCounts | null;
  otherTargets?: TargetCounts;
}

/** "160 m² and 2 targets", for one of the four counts. */
export function describeAmount(
  key: keyof TargetCounts,
  counts: TargetCounts,
  { area, otherTargets }: AreaCounts,
  units: Units,
): string {
  const others = area ? (otherTargets?.[key] ?? 0) : counts[key];
  const hasFloor = area && counts[key] > others;
  return formatList([
    ...(hasFloor ? [formatSize(area[key], units)] : []),
    ...(others > 0 || !hasFloor ? [plural(others, 'target')] : []),
  ]);
}

/** "158.2 of 160 m² and 1 of 2 targets". */
export function describeCovered(counts: TargetCounts, { area, otherTargets }: AreaCounts, units: Units): string {
  const others = area ? otherTargets : counts;
  return formatList([
    ...(area ? [formatSizeOutOf(area.covered, area.total, units)] : []),
    ...(others?.total ? [`${formatNumber(others.covered)} of ${plural(others.total, 'target')}`] : []),
  ]);
}

/** "All 160 m² covered" or "36 of 40 targets covered, 3 uncovered, 1 uncoverable". */
export function describeCoverage(counts: TargetCounts, areas: AreaCounts = {}, units: Units = 'm'): string {
  const { total, covered } = counts;
  if (total === 0) return 'No targets';
  if (covered === total) return `${total > 1 ? 'All ' : ''}${describeAmount('total', counts, areas, units)} covered`;
  const missed = (['uncovered', 'uncoverable'] as const)
    .filter((key) => counts[key] > 0)
    .map((key) => `${areas.area ? describeAmount(key, counts, areas, units) : formatNumber(counts[key])} ${key}`);
  return [`${describeCovered(counts, areas, units)} covered`, ...missed].join(', ');
}

/** Of the floor, where there are areas. It is 1 only when nothing at all is missed. */
export function shareCovered(counts: TargetCounts, { area }: AreaCounts): number {
  const share = counts.covered / counts.total;
  return area && area.covered < area.total ? area.covered / area.total : share;
}
