// The parts list and the mounting list.
import { formatCost, formatLimit } from '../../../diagnostics/figures';
import type { Scene, SensorType } from '../../../plan/scene';
import { decimalsFor } from '../../../plan/units';
import { formatLength, formatNumber } from '../../../plan/words';
import { hasPrices } from '../../../solvers/summary';
import { columnsInUse, hasTilts, mountingList, type Mounting } from '../mounting';
import { markup, section, table, type Column, type Content } from './markup';

const costOf = (rows: Mounting[]): number => rows.reduce((sum, { cost }) => sum + cost, 0);

function specification(type: SensorType, units: string): string {
  const { radio, range, fieldOfView, verticalFieldOfView, tilt, pixels, rangeError, arrivalError, bearingError } = type;
  const high = verticalFieldOfView === undefined ? '' : ` × ${formatLimit(verticalFieldOfView)}°`;
  return [
    radio && 'radio',
    range && `${formatLimit(range)} ${units} range`,
    fieldOfView < 360 ? `${formatLimit(fieldOfView)}°${high} view` : 'sees all round',
    high && tilt !== undefined && `fixed tilt of ${formatLimit(tilt)}°`,
    pixels && `${formatLimit(pixels)} pixels across`,
    rangeError && `range error ${formatLimit(rangeError)} ${units}`,
    arrivalError && `arrival error ${formatLimit(arrivalError)} ${units} (TDoA)`,
    bearingError && `bearing error ${formatLimit(bearingError)}°`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function partsSection(scene: Scene): Content {
  const list = mountingList(scene);
  if (list.length === 0) return undefined;
  const bought = list.filter(({ fixed }) => !fixed);
  const rows: string[][] = [];
  let onSites = costOf(bought);
  for (const type of scene.types) {
    const count = bought.filter(({ sensor }) => sensor === type.name).length;
    const mounted = list.filter(({ sensor, fixed }) => fixed && sensor === type.name).length;
    const name = type.name ?? 'Sensor';
    const prices = type.name === undefined ? ['', ''] : [formatCost(type.cost), formatCost(count * type.cost)];
    if (count > 0) rows.push([name, specification(type, scene.units), formatNumber(count), ...prices]);
    if (mounted > 0) rows.push([name, 'already mounted', formatNumber(mounted), '', '0']);
    onSites -= count * type.cost;
  }
  if (hasPrices(scene.plan) && onSites > 1e-6)
    rows.push(['Mounting', "the sites' own costs", '', '', formatCost(onSites)]);

  const numbers = ['Quantity', 'Each', 'Cost'].map((title): Column => ({ title, kind: 'number' }));
  const total = ['Total', '', formatNumber(list.length), '', formatCost(costOf(list))];
  const used = <T>(cells: T[]): T[] => cells.slice(0, hasPrices(scene.plan) ? undefined : 3);
  return section(
    'Parts list',
    table(used([{ title: 'Part' }, { title: 'Details' }, ...numbers]), rows.map(used), used(total)),
  );
}

/** Tells an installer where to measure from. */
function axes({ floor: { box }, units }: Scene): string {
  if (!box) return 'In the drawing, x runs to the right and y up.';
  const span = (from: number, to: number): string => `from ${formatLength(from, units)} to ${formatLength(to, units)}`;
  return `Across the floor, x runs to the right ${span(box.minX, box.maxX)}, and y up ${span(box.minY, box.maxY)}.`;
}

export function mountingSection(scene: Scene): Content {
  const list = mountingList(scene);
  if (list.length === 0) return undefined;
  const { units } = scene;
  const inUse = columnsInUse(list);
  const length = (title: string, key: 'x' | 'y' | 'z'): Column & { cell(row: Mounting): string } => ({
    title: `${title} (${units})`,
    kind: 'number',
    cell: (row) => row[key].toFixed(decimalsFor(0.01, units)),
  });
  const optional: (false | (Column & { cell(row: Mounting): Content }))[] = [
    { title: 'Sensor', cell: ({ id }) => id },
    inUse.includes('sensor') && { title: 'Type', cell: ({ sensor }) => sensor },
    length('x', 'x'),
    length('y', 'y'),
    inUse.includes('z') && length('Height', 'z'),
    inUse.includes('heading') && {
      title: 'Heading',
      kind: 'number',
      cell: ({ heading }) => heading !== undefined && `${heading.toFixed(1)}°`,
    },
    hasTilts(list) && {
      title: 'Tilt',
      kind: 'number',
      cell: ({ tilt }) => tilt !== undefined && `${tilt.toFixed(1)}°`,
    },
    hasPrices(scene.plan) && { title: 'Cost', kind: 'number', cell: ({ cost }) => formatCost(cost) },
    { title: 'Mounted', kind: 'number', cell: ({ fixed }) => (fixed ? 'already' : markup`<span class="tick"></span>`) },
  ];
  const columns = optional.filter((column) => column !== false);
  const rows = list.map((row) => columns.map((column) => column.cell(row)));
  const headings = inUse.includes('heading') && ' Headings turn anticlockwise from +x, so 90° is up the page.';
  const tilts = hasTilts(list) && ' Tilts are below the horizontal, so 90° is straight down.';
  const note = markup`<p class="note">${axes(scene)}${headings}${tilts}</p>`;
  return section('Mounting list', [note, table(columns, rows)], false);
}
