import { distance, round } from '../../geometry/point';
import { tidyLine } from '../../geometry/polygon';
import { LENGTH_SLACK } from '../../geometry/tolerance';
import type { Path } from '../format';
import { decimalsFor } from '../units';
import type { Generation } from './generator';

/** Every corner of the path, and points between them in equal steps of `spacing` or less. */
export function generatePath({ points, spacing }: Path, generation: Generation): void {
  const { hair } = generation.floor;
  const decimals = decimalsFor(LENGTH_SLACK, generation.units);
  const corners = tidyLine(points, hair);
  const steps = corners.slice(1).map((to, i) => Math.max(1, Math.ceil((distance(corners[i], to) - hair) / spacing)));
  generation.reserve(
    steps.reduce((sum, count) => sum + count, 1),
    true,
  );

  steps.forEach((count, i) => {
    const [[ax, ay], [bx, by]] = [corners[i], corners[i + 1]];
    for (let step = 0; step < count; step++) {
      const t = step / count;
      generation.emit(round(ax + t * (bx - ax), decimals), round(ay + t * (by - ay), decimals));
    }
  });
  const end = corners[corners.length - 1];
  if (corners.length === 1 || distance(corners[0], end) > hair) generation.emit(...end);
}
