import { formatError } from '../../src/diagnostics/headline';
import type { Fix } from '../../src/drawing/fix';
import { measuresPosition, type Scene } from '../../src/plan/scene';
import { formatList, formatNumber, plural } from '../../src/plan/words';

/** "Horizontal error 0.21 m, vertical 0.4 m, from all 5 sensors." */
export function describeError({ units, types, rules }: Scene, { error, links, place }: Fix): string {
  if (links.length === 0 || rules[place.rule].pairs || !types.some(measuresPosition)) return '';
  const sensors = plural(links.length, 'sensor');
  if (!error) return `No fix from ${sensors}.`;
  const vertical = error.vertical === undefined ? '' : `, vertical ${formatError(error.vertical, units)},`;
  return `Horizontal error ${formatError(error.horizontal, units)}${vertical} from ${sensors}.`;
}

/** "2 of 5 lines pass through drywall and glass." */
export function describeWalls({ links }: Fix): string {
  const count = links.filter(({ through }) => through.length > 0).length;
  if (count === 0) return '';
  const materials = new Set(links.flatMap(({ through }) => through.map(({ material }) => material)));
  const verb = count === 1 ? 'passes' : 'pass';
  return `${formatNumber(count)} of ${plural(links.length, 'line')} ${verb} through ${formatList([...materials])}.`;
}
