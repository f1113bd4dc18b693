// Once the scale is known, sizes tell what stands on the floor from what is only drawn on it.
import { Skipped, type Drawing, type Shape } from '../drawing';
import { findFurniture } from './furniture';
import { findLeaves } from './leaves';
import { strokesOf, withoutStrokes } from './linework';
import { withPatchesTold } from './patches';
import { findRulings } from './rulings';
import { ofDoorSize, withoutSwings, type Swing } from './swings';

export interface Standing {
  shapes: Shape[];
  /** How many doors were taken out of them. */
  swings: number;
  skipped: Skipped;
}

function withoutPaths(shapes: Shape[], gone: Set<Shape['paths'][number]>): Shape[] {
  return shapes.flatMap((shape) => {
    const paths = shape.paths.filter((path) => !gone.has(path));
    return paths.length === shape.paths.length ? [shape] : paths.length > 0 ? [{ ...shape, paths }] : [];
  });
}

/** `arcs` are what has the shape of a swing, among the shapes or on a layer of doors. */
export function standingOf(drawn: Shape[], arcs: Swing[], drawing: Drawing, metresPerUnit: number): Standing {
  const [metre, skipped] = [1 / metresPerUnit, new Skipped()];
  if (drawing.typed) return { shapes: drawn, swings: 0, skipped };
  const swings = ofDoorSize(arcs, metresPerUnit);
  const taken = new Set(drawn);
  const swung = swings.filter(({ strokes: [{ shape }] }) => taken.has(shape)).length;
  let shapes = withPatchesTold(withoutSwings(drawn, swings), metre);
  // A picture's reader has left all else out already.
  if (drawing.backdrop) return { shapes, swings: swung, skipped };

  const leaves = findLeaves(strokesOf(shapes), metre);
  shapes = withoutSwings(shapes, leaves);
  // Who adds a layer wants what is on it.
  const likely = new Set(drawing.layers.filter((layer) => layer.likely).map(({ name }) => name));
  const unasked = (): Shape[] => shapes.filter(({ layer }) => likely.has(layer));
  const furniture = findFurniture(unasked(), metre);
  shapes = withoutPaths(shapes, new Set(furniture.flat()));
  const rulings = findRulings(strokesOf(unasked()), metre);
  shapes = withoutStrokes(shapes, rulings);
  // A drawing of nothing else is meant, or is at the wrong scale.
  if (shapes.every(({ kind }) => kind === 'door')) return { shapes: withPatchesTold(drawn, metre), swings: 0, skipped };
  skipped.add('piece of furniture or symbol', 'pieces of furniture and symbols', furniture.length);
  skipped.add('line of stairs or hatching', 'lines of stairs and hatching', rulings.length);
  return { shapes, swings: swung + leaves.length, skipped };
}
