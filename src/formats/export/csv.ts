import Papa from 'papaparse';
import type { Scene } from '../../plan/scene';
import { columnsInUse, hasTilts, mountingList } from './mounting';

/** Text that a spreadsheet would run. It gets an apostrophe, as does text that would be taken for such on import. */
const FORMULA = /^'*[=+\-@\t\r]/;

export function mountingCsv(scene: Scene): string {
  const list = mountingList(scene);
  // Programs may read columns by their places, so newer ones go last.
  const columns = [
    'id',
    'x',
    'y',
    ...columnsInUse(list),
    'cost',
    'units',
    ...(hasTilts(list) ? (['tilt'] as const) : []),
    'number',
  ] as const;
  const rows = list.map((row) => columns.map((column) => (column === 'units' ? scene.units : row[column])));
  const text = `${Papa.unparse([[...columns], ...rows], { escapeFormulae: FORMULA })}\r\n`;
  // Without a byte-order mark, Excel reads UTF-8 as the local code page.
  return /[^\p{ASCII}]/u.test(text) ? `\uFEFF${text}` : text;
}
