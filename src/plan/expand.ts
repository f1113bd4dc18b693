// Turns a list of points and generators into points.
import { BoxIndex } from '../geometry/box-index';
import type { Floor, Spot } from '../geometry/floor';
import { boxOf, type Box } from '../geometry/point';
import { Rings } from '../geometry/rings';
import { generatorOf, type GeneratorName, type PointEntry } from './entries';
import type { Units } from './format';
import { generateAlongWalls } from './generators/along-walls';
import type { Generation } from './generators/generator';
import { generateGrid } from './generators/grid';
import { generatePath } from './generators/path';
import { namePoints } from './ids';
import { MOST_CANDIDATES, MOST_POINTS } from './limits';
import { Refusal } from './problem';
import type { Points } from './scene';
import { formatNumber } from './words';

export interface Expansion {
  list: 'sites' | 'targets';
  floor: Floor;
  units: Units;
  /** What a grid with no `within` fills. */
  area?: Box;
  maxUncertainty: number;
}

function tooMany(list: string, entry: number, generator: GeneratorName | undefined): Refusal {
  const advice = generator ? 'Raise "spacing", or check "units".' : 'Split the floor into several plans.';
  const message = `This makes too many ${list}: the limit is ${formatNumber(MOST_POINTS)}. ${advice}`;
  return new Refusal('too-many-points', message, generator ? [list, entry, generator, 'spacing'] : [list, entry]);
}

function generate(entry: PointEntry, { area, maxUncertainty }: Expansion, generation: Generation): void {
  if (entry.path) generatePath(entry.path, generation);
  if (entry.alongWalls) generateAlongWalls(entry.alongWalls, generation);
  const box = entry.grid?.within ? boxOf(entry.grid.within) : area;
  if (entry.grid && box) generateGrid(entry.grid, box, maxUncertainty, generation);
}

export function expand(entries: PointEntry[], expansion: Expansion): Points {
  const { list, floor, units } = expansion;
  const xs: number[] = [];
  const ys: number[] = [];
  const spots: Spot[] = [];
  const firsts: number[] = [];
  let tried = 0;

  entries.forEach((entry, e) => {
    firsts.push(xs.length);
    const z = entry.height ?? 0;
    const generator = generatorOf(entry);
    const excluded = generator && new Rings([...(entry.exclude ?? []), ...(entry[generator]?.exclude ?? [])]);
    const emit = (x: number, y: number, spot?: Spot): void => {
      if (excluded?.contains(x, y)) return;
      if (xs.length === MOST_POINTS) throw tooMany(list, e, generator);
      xs.push(x);
      ys.push(y);
      spots.push(spot ?? floor.locate(x, y, z));
    };
    const reserve = (candidates: number, mostKept = false): void => {
      tried += candidates;
      if (!(tried <= MOST_CANDIDATES) || (mostKept && candidates > MOST_POINTS)) throw tooMany(list, e, generator);
    };
    if (entry.at) emit(...entry.at);
    else generate(entry, expansion, { floor, units, z, reserve, emit });
  });

  const entry = new Int32Array(xs.length);
  const z = new Float64Array(xs.length);
  firsts.forEach((first, e) => {
    const end = firsts[e + 1] ?? xs.length;
    entry.fill(e, first, end);
    z.fill(entries[e].height ?? 0, first, end);
  });
  let name: ReturnType<typeof namePoints> | undefined;
  return {
    count: xs.length,
    x: Float64Array.from(xs),
    y: Float64Array.from(ys),
    z,
    entry,
    spots,
    index: BoxIndex.ofPoints(xs, ys),
    id(point: number): string {
      name ??= namePoints(entries, list === 'sites' ? 'S' : 'T');
      return name(entry[point], point - firsts[entry[point]]);
    },
  };
}
