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

  const add = (e: number, x: number, y: number, spot?: Spot): void => {
    if (xs.length === MOST_POINTS) throw tooMany(list, e, generatorOf(entries[e]));
    xs.push(x);
    ys.push(y);
    spots.push(spot ?? floor.locate(x, y, entries[e].height));
  };
  const addGenerated = (e: number, entry: PointEntry, generator: GeneratorName): void => {
    const excluded = new Rings([...(entry.exclude ?? []), ...(entry[generator]?.exclude ?? [])]);
    const emit = (x: number, y: number, spot?: Spot): void => {
      if (!excluded.contains(x, y)) add(e, x, y, spot);
    };
    const reserve = (candidates: number, mostKept = false): void => {
      tried += candidates;
      if (!(tried <= MOST_CANDIDATES) || (mostKept && candidates > MOST_POINTS)) throw tooMany(list, e, generator);
    };
    generate(entry, expansion, { floor, units, z: entry.height ?? 0, reserve, emit });
  };
  entries.forEach((entry, e) => {
    firsts.push(xs.length);
    const generator = entry.at ? undefined : generatorOf(entry);
    if (generator) addGenerated(e, entry, generator);
    else if (entry.at) add(e, entry.at[0], entry.at[1]);
  });

  const entry = new Int32Array(xs.length);
  const z = new Float64Array(xs.length);
  firsts.forEach((first, e) => {
    for (let point = first; point < (firsts[e + 1] ?? xs.length); point++) {
      entry[point] = e;
      z[point] = entries[e].height ?? 0;
    }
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
