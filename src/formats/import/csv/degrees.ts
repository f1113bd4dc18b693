// Longitudes and latitudes that a table calls x and y, as GIS programs do.
import { boxOf, type Point } from '../../../geometry/point';
import type { Columns } from './columns';
import { readNumber, unitIn, type DecimalMark } from './numbers';
import type { Table } from './table';

/** No list of sensors lies within 5 cm, and no site is wider than this in degrees. */
const WIDEST = 0.05;

/** The columns with x and y as longitude and latitude, if that is what their numbers must be. */
export function asDegrees({ columns, body }: Table, mark: DecimalMark): Columns | undefined {
  const { x, y, ...rest } = columns;
  if (!x || !y || x.units || columns.units || unitIn(body[0].cells[x.index] ?? '')) return undefined;
  const box = boxOf(body.map(({ cells }) => [x, y].map(({ index }) => readNumber(cells[index] ?? '', mark)) as Point));
  if (!box) return undefined;
  const spread = Math.max(box.maxX - box.minX, box.maxY - box.minY);
  const [across, up] = [Math.abs(box.minX), Math.abs(box.minY)];
  if (!(spread > 0 && spread < WIDEST) || Math.max(across, up) > 180 || Math.min(across, up) >= 90) return undefined;
  if (Math.max(across, up) < 1) return undefined;
  return up < 90 ? { ...rest, longitude: x, latitude: y } : { ...rest, longitude: y, latitude: x };
}
