// Turns a list of points and generators into points.
import { TILE } from '../geometry/bitmap';
import { BoxIndex } from '../geometry/box-index';
import type { Floor, Spot } from '../geometry/floor';
import { boxOf, type Box, type Point } from '../geometry/point';
import { Rings } from '../geometry/rings';
import { generatorOf, type GeneratorName, type PointEntry } from './entries';
import type { Units } from './format';
import { generateAlongWalls } from './generators/along-walls';
import { generateArea } from './generators/area';
import type { Generation } from './generators/generator';
import { generateGrid } from './generators/grid';
import { generatePath } from './generators/path';
import { namePoints } from './ids';
import { MOST_AREA_POINTS, MOST_CANDIDATES, MOST_POINTS } from './limits';
import { Refusal } from './problem';
import type { Lattice, Points } from './scene';
import { formatNumber } from './words';

export interface Expansion {
  list: 'sites' | 'targets';
  floor: Floor;
  units: Units;
  /** What a grid or an area with no `within` fills. */
  box?: Box;
  maxUncertainty: number;
}

function tooMany(list: string, entry: number, generator: GeneratorName | undefined): Refusal {
  const advice = generator ? 'Raise "spacing", or check "units".' : 'Split the floor into several plans.';
  const message = `This makes too many ${list}: the limit is ${formatNumber(MOST_POINTS)}. ${advice}`;
  return new Refusal('too-many-points', message, generator ? [list, entry, generator, 'spacing'] : [list, entry]);
}

function tooFine(entry: number): Refusal {
  const message = `This area is too large: the box around it may hold ${formatNumber(MOST_AREA_POINTS)} points. Raise "resolution", or check "units".`;
  return new Refusal('too-many-points', message, ['targets', entry, 'area']);
}

/** Emits an entry's points. For an area those are its samples, and it gives the whole. */
function generate(
  entry: PointEntry,
  excluded: Point[][],
  expansion: Expansion,
  generation: Generation,
): Lattice | undefined {
  const { path, alongWalls, grid, area } = entry;
  const within = (grid ?? area)?.within;
  const box = within ? boxOf(within) : expansion.box;
  if (path) generatePath(path, generation);
  if (alongWalls) generateAlongWalls(alongWalls, generation);
  if (grid && box) generateGrid(grid, box, expansion.maxUncertainty, generation);
  return area && box && generateArea(area, box, excluded, generation);
}

export function expand(entries: PointEntry[], expansion: Expansion): Points & { lattices: Map<number, Lattice> } {
  const { list, floor, units } = expansion;
  const xs: number[] = [];
  const ys: number[] = [];
  const spots: Spot[] = [];
  const firsts: number[] = [];
  const lattices = new Map<number, Lattice>();
  let [tried, bits] = [0, 0];

  const add = (e: number, x: number, y: number, spot?: Spot): void => {
    if (xs.length === MOST_POINTS) throw tooMany(list, e, generatorOf(entries[e]));
    xs.push(x);
    ys.push(y);
    spots.push(spot ?? floor.locate(x, y, entries[e].height));
  };
  const addGenerated = (e: number, entry: PointEntry, generator: GeneratorName): void => {
    const polygons = [...(entry.exclude ?? []), ...(entry[generator]?.exclude ?? [])];
    const excluded = new Rings(polygons);
    const emit = (x: number, y: number, spot?: Spot): void => {
      if (!excluded.contains(x, y)) add(e, x, y, spot);
    };
    const reserve = (candidates: number, mostKept = false): void => {
      tried += candidates;
      if (!(tried <= MOST_CANDIDATES) || (mostKept && candidates > MOST_POINTS)) throw tooMany(list, e, generator);
    };
    const reserveBits = (columns: number, rows: number): void => {
      bits += (columns + TILE) * (rows + TILE);
      if (!(bits <= MOST_AREA_POINTS)) throw tooFine(e);
    };
    const generation = { floor, units, z: entry.height ?? 0, reserve, reserveBits, emit };
    const lattice = generate(entry, polygons, expansion, generation);
    if (lattice) lattices.set(e, lattice);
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
    lattices,
    index: BoxIndex.ofPoints(xs, ys),
    id(point: number): string {
      name ??= namePoints(entries, list === 'sites' ? 'S' : 'T');
      return name(entry[point], point - firsts[entry[point]]);
    },
  };
}
