// The quick step of a floor's import: which shapes stand on the floor, what they are made of, and at what scale.
import { longerSide } from '../../../geometry/box';
import type { Box } from '../../../geometry/point';
import type { Drawing, Shape } from '../drawing';
import { redrawn } from '../floor/redraw';
import { ImportError } from '../import-error';
import { MOST_EDGES, tooManyEdges } from '../limits';
import { materialsIn, meaningOf } from '../names';
import type { ImportOptions } from '../options';
import { chooseScale, type Scale } from '../scale';
import { sizeOf, type Size } from '../size';
import { evidenceOf } from './evidence';
import { boxOfShapes, strokesOf } from './linework';
import { selectShapes, type Selection } from './select';
import { standingOf } from './standing';
import { findSwings, withoutSwings } from './swings';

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
    if (!known.has(name)) known.set(name, materialsIn(name).at(0));
    return known.get(name);
  };
  return shapes.map((shape) => ({ ...shape, material: named(shape.material ?? '') ?? named(shape.layer) }));
}

export function interpret(drawing: Drawing, options: ImportOptions): Interpretation {
  const selection = selectShapes(drawing, options);
  const { shapes: drawn, others } = selection;
  const whole = boxOfShapes(drawn);
  if (!whole || longerSide(whole) === 0) {
    const where = options.crop ? 'within the crop' : 'here';
    throw new ImportError([`Nothing is drawn ${where} that could be a wall.`, ...drawing.skipped.notes()].join(' '));
  }
  if (drawn.reduce((sum, { paths }) => sum + paths.length, 0) > MOST_EDGES) throw tooManyEdges();
  const doorLayers = new Set(
    drawing.layers.filter(({ name, hasDoors }) => hasDoors ?? meaningOf(name) === 'door').map(({ name }) => name),
  );
  const doors = others.filter(({ layer }) => doorLayers.has(layer));
  const found = drawing.typed ? [] : findSwings([...drawn, ...doors]);
  const arcs = found.filter(({ radius }) => radius < WIDEST_DOOR * longerSide(whole));
  const sure = arcs.filter(({ isSure }) => isSure);

  // A door that opens outwards is no part of the building's width, and nor is whatever else turns out not to stand.
  const measured = (walls: Shape[]): Size =>
    sizeOf(boxOfShapes(redrawn(walls, options.corrections).filter(({ kind }) => kind !== 'door')) ?? whole);
  const walls = withoutSwings(drawn, sure).filter(({ kind }) => kind !== 'door');
  const evidence = drawing.origin ? {} : evidenceOf(strokesOf(walls), sure, longerSide(whole), drawing.labels);
  const { believed } = chooseScale({ ...evidence, size: measured(walls) }, drawing, options);
  const standing = standingOf(drawn, arcs, drawing, believed);
  const scale = chooseScale({ ...evidence, size: measured(standing.shapes) }, drawing, options);
  const shapes = redrawn(withMaterials(standing.shapes), options.corrections, scale.metresPerUnit);
  if (shapes.length === 0 && standing.shapes.length > 0)
    throw new ImportError('The cleared boxes leave nothing that could be a wall.');
  return {
    ...selection,
    shapes,
    box: boxOfShapes(shapes) ?? whole,
    scale,
    swings: standing.swings ?? 0,
    skipped: selection.skipped.and(standing.skipped),
  };
}
