// The quick step of a floor's import: which shapes stand on the floor, what they are made of, and at what scale.
import type { Box } from '../../../geometry/point';
import type { Drawing, Shape } from '../drawing';
import { ImportError } from '../import-error';
import { materialOf, meaningOf } from '../names';
import type { ImportOptions } from '../options';
import { chooseScale, type Scale } from '../scale';
import { sizeOf } from '../size';
import { boxOfShapes, median, sideOf, strokesOf, wallThickness } from './linework';
import { selectShapes, type Selection } from './select';
import { doorWidth, findSwings, ofDoorSize, withoutSwings } from './swings';

/** A door is narrower than this share of its floor. A wider arc is a wall. */
const WIDEST_DOOR = 0.3;

export interface Interpretation extends Selection {
  /** Holds the shapes. */
  box: Box;
  scale: Scale;
  swings: number;
}

function withMaterials(shapes: Shape[]): Shape[] {
  const known = new Map<string, string | undefined>();
  const named = (name: string): string | undefined => {
    if (!known.has(name)) known.set(name, materialOf(name));
    return known.get(name);
  };
  return shapes.map((shape) => ({ ...shape, material: named(shape.material ?? '') ?? named(shape.layer) }));
}

export function interpret(drawing: Drawing, options: ImportOptions): Interpretation {
  const selection = selectShapes(drawing, options);
  const { shapes: drawn, others } = selection;
  const whole = boxOfShapes(drawn);
  if (!whole || sideOf(whole) === 0) {
    const where = options.crop ? 'within the crop' : 'here';
    throw new ImportError([`Nothing is drawn ${where} that could be a wall.`, ...drawing.skipped.notes()].join(' '));
  }
  const doorLayers = new Set(drawing.layers.map(({ name }) => name).filter((name) => meaningOf(name) === 'door'));
  const doors = others.filter(({ layer }) => doorLayers.has(layer));
  const found = drawing.typed ? [] : findSwings([...drawn, ...doors]);
  const candidates = found.filter(({ radius }) => radius < WIDEST_DOOR * sideOf(whole));

  // A door that opens outwards is no part of the building's width.
  const walls = withoutSwings(
    drawn,
    candidates.filter(({ hasLeaf }) => hasLeaf),
  ).filter(({ kind }) => kind !== 'door');
  const strokes = strokesOf(walls);
  const evidence = {
    size: sizeOf(boxOfShapes(walls) ?? whole),
    door: doorWidth(candidates),
    wall: drawing.origin ? undefined : wallThickness(strokes),
    pen: median(strokes.map(({ shape, length }) => [shape.pen ?? 0, length])),
  };
  const scale = chooseScale(evidence, drawing, options);
  const swings = ofDoorSize(candidates, scale.believed);
  const shapes = withMaterials(withoutSwings(drawn, swings));
  const taken = new Set(drawn);
  const count = swings.filter(({ strokes: [{ shape }] }) => taken.has(shape)).length;
  return { ...selection, shapes, box: boxOfShapes(shapes) ?? whole, scale, swings: count };
}
