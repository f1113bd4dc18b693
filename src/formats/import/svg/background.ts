import type { Shape } from '../drawing';
import { LEAST_REACH } from '../likely';
import { reachOf } from '../meaning/linework';
import type { Size } from '../size';

/** Whether the first shape is a rectangle that fills the page, has no edge, and lies behind a floor of its own. */
export function startsWithBackground([first, ...rest]: Shape[], page: Size): boolean {
  if (!first?.layer.startsWith('fill ') || first.pen !== undefined || first.paths.flat().length !== 5) return false;
  // Nothing would show on a background of its own dark colour.
  if (first.kind === 'solid' && rest.some(({ layer }) => layer === first.layer)) return false;
  const reach = Math.sqrt(page.width * page.height);
  return reach > 0 && reachOf([first]) > 0.999 * reach && reachOf(rest) > LEAST_REACH * reach;
}
