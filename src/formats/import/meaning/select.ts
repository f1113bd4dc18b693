// From all that is drawn to the lines of one plan: the chosen layers, within the crop or the part.
import { longerSide, padded } from '../../../geometry/box';
import type { Box } from '../../../geometry/point';
import { Clip, ringAround } from '../clip';
import { Skipped, type Drawing, type Shape } from '../drawing';
import { ImportError } from '../import-error';
import { chooseShapes } from '../layers';
import { meaningOf } from '../names';
import type { ImportOptions } from '../options';
import { withoutStrays } from '../strays';
import { strokesOf } from './linework';
import { findOpenPlans, findPlans, withoutFrame } from './sheet';

/** What lies this near a plan, against its side, is part of it. */
const FRINGE = 0.01;
/** The most lines that a sketch has. */
const SKETCH = 100;

export interface Selection {
  shapes: Shape[];
  /** What lies in the same place on the other layers. */
  others: Shape[];
  /** The chosen layers. */
  layers: string[];
  /** The separate plans of the sheet, if there are several. */
  parts: Box[];
  notes: string[];
  skipped: Skipped;
}

function cropped(shapes: Shape[], box: Box): Shape[] {
  const clip = new Clip([{ paths: [ringAround(box)] }]);
  return shapes.flatMap((shape) => clip.cut(shape) ?? []);
}

/** Dashes among a layer's walls are overhead, and lines among its doorways are the doors. A layer of nothing else is meant. */
function withoutAsides(shapes: Shape[], skipped: Skipped): Shape[] {
  const layersWith = (test: (shape: Shape) => boolean): Set<string> =>
    new Set(shapes.filter(test).map(({ layer }) => layer));
  const unbroken = layersWith(({ dashed }) => !dashed);
  const doorways = [...layersWith(({ kind }) => kind === 'door')].filter((name) => meaningOf(name) === 'door');
  const standing = shapes.filter(({ dashed, kind, layer }) => !(dashed && kind === 'line' && unbroken.has(layer)));
  skipped.add('dashed line', undefined, shapes.length - standing.length);
  return standing.filter(({ kind, layer }) => kind === 'door' || !doorways.includes(layer));
}

export function selectShapes(drawing: Drawing, options: ImportOptions): Selection {
  const { crop, part } = options;
  const { shapes: chosen, notes } = chooseShapes(drawing, options);
  const skipped = new Skipped();
  const without = (before: Shape[], after: Shape[], one: string, many: string): Shape[] => {
    skipped.add(one, many, before.length - after.length);
    return after;
  };
  if (crop && !(crop.maxX > crop.minX && crop.maxY > crop.minY)) throw new ImportError('The crop has no area.');
  let shapes = crop ? cropped(chosen, crop) : chosen;
  shapes = without(shapes, withoutStrays(shapes), 'stray shape far from the rest', 'stray shapes far from the rest');
  if (!drawing.typed) {
    shapes = withoutAsides(shapes, skipped);
    shapes = without(shapes, withoutFrame(shapes, drawing), "line on the page's edge", "lines on the page's edge");
  }
  const taken = new Set(chosen);
  const rest = drawing.shapes.filter((shape) => !taken.has(shape));
  const others = crop ? cropped(rest, crop) : rest;
  const shut = drawing.typed || drawing.origin ? undefined : findPlans(shapes);
  const plans = shut?.length === 0 ? findOpenPlans(shapes, others) : (shut ?? []);
  const count = Math.max(1, plans.length);
  if (part !== undefined && !(Number.isInteger(part) && part >= 1 && part <= count))
    throw new ImportError(
      `There is no part ${part}: the chosen layers hold ${count === 1 ? 'one plan' : `${count} plans`}.`,
    );
  // Beside a lone plan, a page has buttons and legends, and a model has spare parts. Beside a sketch, they may be walls.
  const isLone = plans.length === 1 && (drawing.page ?? strokesOf(shapes).length > SKETCH);
  const plan = isLone ? plans[0] : part && plans[part - 1];
  const within = plan ? padded(plan, FRINGE * longerSide(plan)) : undefined;
  if (within) shapes = without(shapes, cropped(shapes, within), 'shape outside the plan', 'shapes outside the plan');

  return {
    shapes,
    others: within && plans.length > 1 ? cropped(others, within) : others,
    layers: [...new Set(chosen.map(({ layer }) => layer))],
    parts: plans.length > 1 ? plans : [],
    notes: [...notes, ...(part && count > 1 ? [`Took part ${part} of ${count}.`] : [])],
    skipped,
  };
}
