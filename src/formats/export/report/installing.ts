// What goes up the ladder: the mounting list and the detail sheets.
import type { Scene } from '../../../plan/scene';
import { decimalsFor } from '../../../plan/units';
import type { Mounting } from '../mounting';
import { detailSheet, type SheetContent } from '../sheets/detail';
import type { Tile } from '../sheets/tiles';
import type { Measurements } from '../tape/measure';
import { describeAim, describePlace, tapeLength } from '../tape/words';
import { markup, Markup, section, table, type Column, type Content } from './markup';

/** A longer id may wrap. */
const SHORT_ID = 14;

const stacked = (lines: Content[]): Content => lines.map((line) => markup`<div>${line}</div>`);

function howToRead({ floor }: Scene, list: Mounting[]): Content {
  const sentences = [
    'The numbers run in walking order, a sheet at a time. North is the top of every sheet, and heights are above the floor. ',
    floor.edgeCount > 0 &&
      'Distances are to the middle of a sensor, so one that is just off a wall hangs on it. ' +
        'They are level, square to a wall or straight to a corner, and the sheets show them in red. ' +
        'As you face a wall, a corner is where another stands out towards you, and its edge is where it ends or turns away, as at a doorway. ',
    list.some(({ heading }) => heading !== undefined) &&
      'Left and right of straight out are as the sensor looks, with its back to the wall. A heading in brackets turns anticlockwise from east.',
  ];
  return markup`<p class="note">${sentences}</p>`;
}

/** `suffix` names the storey. */
export function mountingSection(
  { scene, list, measurements }: SheetContent,
  tiles: Tile<Mounting>[],
  suffix: string,
): Content {
  if (list.length === 0) return undefined;
  const { units } = scene;
  const sheets = new Map(tiles.flatMap(({ name, sensors }) => sensors.map((sensor) => [sensor, name] as const)));
  const measured = (row: Mounting): Measurements => measurements.get(row) as Measurements;
  const optional: (false | (Column & { cell(row: Mounting): Content }))[] = [
    { title: 'No.', kind: 'number', cell: ({ number }) => markup`<b>${String(number)}</b>` },
    tiles.length > 1 && { title: 'Sheet', kind: 'short', cell: (row) => sheets.get(row) },
    { title: 'Id', kind: list.every(({ id }) => id.length <= SHORT_ID) ? 'short' : undefined, cell: ({ id }) => id },
    list.some(({ sensor }) => sensor !== undefined) && { title: 'Type', cell: ({ sensor }) => sensor },
    scene.floor.edgeCount > 0 && { title: 'Where', cell: (row) => describePlace(row, measured(row), units) },
    list.some(({ z }) => z > 0) && { title: 'Height', kind: 'number', cell: ({ z }) => tapeLength(z, units) },
    list.some(({ heading }) => heading !== undefined) && {
      title: 'Aim',
      kind: 'short',
      cell: (row) => stacked(describeAim(row, measured(row))),
    },
    {
      title: `x, y (${units})`,
      kind: 'number',
      cell: ({ x, y }) => [x, y].map((value) => value.toFixed(decimalsFor(0.01, units))).join(', '),
    },
    { title: 'Done', kind: 'number', cell: ({ fixed }) => (fixed ? 'already' : markup`<span class="tick"></span>`) },
  ];
  const columns = optional.filter((column) => column !== false);
  const rows = list.toSorted((a, b) => a.number - b.number).map((row) => columns.map((column) => column.cell(row)));
  const noHeights = list.every(({ z }) => z === 0) && markup`<p class="note">The plan gives no mounting heights.</p>`;
  return section(`Mounting list${suffix}`, [howToRead(scene, list), noHeights, table(columns, rows)], 'page');
}

const SIDES = [
  ['West', -1, 0],
  ['North', 0, -1],
  ['East', 1, 0],
  ['South', 0, 1],
] as const;

export function sheetSections(content: SheetContent, tiles: Tile<Mounting>[], suffix: string): Content {
  const inWalkingOrder = tiles.toSorted((a, b) => a.sensors[0].number - b.sensors[0].number);
  return inWalkingOrder.map((tile) => {
    const beside = SIDES.map(([side, across, down]) => {
      const next = tiles.find(({ column, row }) => column === tile.column + across && row === tile.row + down);
      return next && ` ${side}: sheet ${next.name}.`;
    });
    const numbers = tile.sensors.map(({ number }) => number);
    const [first, last] = [Math.min(...numbers), Math.max(...numbers)];
    const note = markup`<p class="note">${first < last ? `Sensors ${first}–${last}` : `Sensor ${first}`}.${beside}</p>`;
    const title = tiles.length > 1 ? `Sheet ${tile.name}` : 'Mounting sheet';
    return section(title + suffix, [
      note,
      markup`<div class="sheet">${new Markup(detailSheet(content, tile, tiles.length > 1))}</div>`,
    ]);
  });
}
