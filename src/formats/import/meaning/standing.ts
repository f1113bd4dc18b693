// Once the scale is known, sizes tell what stands on the floor from what is only drawn on it.
import { groupBy } from '../../../geometry/groups';
import { Skipped, type Drawing, type Shape } from '../drawing';
import { isNoWall } from '../names';
import { findFurniture } from './furniture';
import { findLeaves } from './leaves';
import { strokesOf, totalLength, withoutStrokes } from './linework';
import { withPatchesTold } from './patches';
import { findRulings } from './rulings';
import { ofDoorSize, withoutSwings, type Swing } from './swings';

export interface Standing {
  shapes: Shape[];
  /** How many doors were taken out of them. */
  swings?: number;
  skipped: Skipped;
}

/** Metres. The gap for a narrower door would be filled as the inside of a wall. */
const NARROW = 0.6;
/** Pairs of lines that start in one square metre. Looking at more would take minutes. */
const MOST_PAIRS = 1e8;

function isTangled(shapes: Shape[], metre: number): boolean {
  const squares = groupBy(strokesOf(shapes), ({ from }) => from.map((value) => Math.floor(value / metre)).join());
  return [...squares.values()].reduce((sum, { length }) => sum + length ** 2, 0) > MOST_PAIRS;
}

function withoutPaths(shapes: Shape[], gone: Set<Shape['paths'][number]>): Shape[] {
  return shapes.flatMap((shape) => {
    const paths = shape.paths.filter((path) => !gone.has(path));
    return paths.length === shape.paths.length ? [shape] : paths.length > 0 ? [{ ...shape, paths }] : [];
  });
}

function withoutFittings(all: Shape[], keptLayers: string[], metre: number): Standing {
  const unasked = (shapes: Shape[]): Shape[] => shapes.filter(({ layer }) => !keptLayers.includes(layer));
  const furniture = findFurniture(unasked(all), metre);
  const shapes = withoutPaths(all, new Set(furniture.flat()));
  const rulings = findRulings(strokesOf(unasked(shapes)), metre);
  const skipped = new Skipped();
  skipped.add('piece of furniture or symbol', 'pieces of furniture and symbols', furniture.length);
  skipped.add('line of stairs or hatching', 'lines of stairs and hatching', rulings.length);
  return { shapes: withoutStrokes(shapes, rulings), skipped };
}

const lengthsOf = (shapes: Shape[]): Map<string, number> =>
  new Map([...groupBy(shapes, ({ layer }) => layer)].map(([layer, on]) => [layer, totalLength(strokesOf(on))]));

/** `arcs` are what has the shape of a swing, among the shapes or on a layer of doors. */
export function standingOf(drawn: Shape[], arcs: Swing[], drawing: Drawing, metresPerUnit: number): Standing {
  const [metre, skipped] = [1 / metresPerUnit, new Skipped()];
  if (drawing.typed) return { shapes: drawn, skipped };
  const swings = ofDoorSize(arcs, metresPerUnit);
  const taken = new Set(drawn);
  const swung = swings.filter(({ strokes: [{ shape }] }) => taken.has(shape)).length;
  let shapes = withPatchesTold(withoutSwings(drawn, swings, NARROW * metre), metre);
  // A picture's reader has left all else out already.
  if (drawing.backdrop || isTangled(shapes, metre)) return { shapes, swings: swung, skipped };

  const leaves = findLeaves(strokesOf(shapes), metre);
  shapes = withoutSwings(shapes, leaves);
  const cleaned = (asked: string[]): Standing => withoutFittings(shapes, asked, metre);
  // Who adds a layer of furniture wants it.
  const added = drawing.layers.filter(({ likely }) => !likely).map(({ name }) => name);
  const first = cleaned(added.filter(isNoWall));
  const [before, after] = [lengthsOf(shapes), lengthsOf(first.shapes)];
  const emptied = added.filter((name) => (after.get(name) ?? 0) < (before.get(name) ?? 0) / 2);
  const result = emptied.length > 0 ? cleaned([...emptied, ...added.filter(isNoWall)]) : first;
  // A drawing of nothing else is meant, or is at the wrong scale.
  if (result.shapes.every(({ kind }) => kind === 'door')) return { shapes: withPatchesTold(drawn, metre), skipped };
  return { ...result, swings: swung + leaves.length };
}
