// Cuts a floor into detail sheets.
import { extentOf } from '../../../drawing/extent';
import { quantile, sampleOf } from '../../../drawing/typical';
import { sidesOf } from '../../../geometry/box';
import { BoxIndex } from '../../../geometry/box-index';
import { distance, type Box } from '../../../geometry/point';
import type { Scene } from '../../../plan/scene';
import type { Stop } from '../tour';

/** In pixels. With a heading, it fits within the margins of both A4 and Letter. Neighbours overlap by `rim`. */
export const SHEET = { width: 672, height: 790, rim: 44 };
/** Pixels to a metre: about 1:200 and 1:50 on paper. */
const SCALES = { least: 18, most: 72 };
/** The pixels wanted between a sensor and its nearest neighbour. A quarter of them may have less. */
const ROOM = 30;
const SAMPLE = 500;

export interface Tile<Sensor extends Stop> {
  /** As on a map: "B3" is the second column and the third row. */
  name: string;
  column: number;
  row: number;
  box: Box;
  sensors: Sensor[];
}

const letters = (column: number): string =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

function scaleFor(stops: Stop[], metre: number): number {
  // In one order, so that the sample is the same whatever the placement's.
  const list = stops.toSorted((a, b) => a.x - b.x || a.y - b.y);
  const index = new BoxIndex(list.length, (i) => [list[i].x, list[i].y, list[i].x, list[i].y]);
  const gaps = sampleOf(list.length, SAMPLE).map((i) => {
    const { x, y } = list[i];
    const [other] = index.nearest(x, y, 1, Infinity, (j) => list[j].x !== x || list[j].y !== y);
    return other === undefined ? Infinity : distance([x, y], [list[other].x, list[other].y]) / metre;
  });
  const tight = quantile(gaps, 0.25) ?? Infinity;
  return Math.min(SCALES.most, Math.max(SCALES.least, ROOM / tight)) / metre;
}

/** The tiles that hold a sensor, in reading order. A small floor is one tile. */
export function tilesOf<Sensor extends Stop>(scene: Scene, list: Sensor[]): Tile<Sensor>[] {
  if (list.length === 0) return [];
  const whole = extentOf(scene);
  const [across, down] = sidesOf(whole);
  const scale = scaleFor(list, scene.floor.metre);
  const columns = Math.ceil((across * scale) / (SHEET.width - 2 * SHEET.rim));
  const rows = Math.ceil((down * scale) / (SHEET.height - 2 * SHEET.rim));
  const [width, height] = [across / columns, down / rows];
  const tiles = new Map<string, Tile<Sensor>>();
  for (const sensor of list) {
    const column = Math.min(columns - 1, Math.floor((sensor.x - whole.minX) / width));
    const row = Math.min(rows - 1, Math.floor((whole.maxY - sensor.y) / height));
    const name = `${letters(column)}${row + 1}`;
    const [minX, maxY] = [whole.minX + column * width, whole.maxY - row * height];
    const box = { minX, minY: maxY - height, maxX: minX + width, maxY };
    if (!tiles.get(name)?.sensors.push(sensor)) tiles.set(name, { name, column, row, box, sensors: [sensor] });
  }
  return [...tiles.values()].sort((a, b) => a.row - b.row || a.column - b.column);
}
