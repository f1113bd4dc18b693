// Polygons that cross themselves or enclose nothing.
import { selfCrossing, signedArea, tidyRing } from '../../geometry/polygon';
import { HAIR } from '../../geometry/tolerance';
import { GENERATORS } from '../entries';
import type { Plan, Polygon, Units } from '../format';
import type { JsonPath, Problem } from '../problem';
import { METRES_PER_UNIT } from '../units';
import { formatPoint } from '../words';
import { entriesOf } from './entries';
import { error } from './mistake';

type Shape = [name: string, corners: Polygon, path: JsonPath];

function* shapesIn(plan: Partial<Plan>): Generator<Shape> {
  const { outline, holes = [] } = plan.floorplan ?? {};
  if (outline) yield ['The outline', outline, ['floorplan', 'outline']];
  for (const [index, hole] of holes.entries()) {
    const path = ['floorplan', 'holes', index];
    if (hole) yield Array.isArray(hole) ? ['This hole', hole, path] : ['This hole', hole.points, [...path, 'points']];
  }
  const excluded = (polygons: Polygon[], path: JsonPath): Shape[] =>
    polygons.map((polygon, index) => ['This excluded area', polygon, [...path, 'exclude', index]]);
  for (const list of ['sites', 'targets'] as const) {
    for (const [entry, path] of entriesOf(plan, list)) {
      if (entry.at) continue;
      if (entry.grid?.within) yield ['"within"', entry.grid.within, [...path, 'grid', 'within']];
      yield* excluded(entry.exclude ?? [], path);
      for (const name of GENERATORS) yield* excluded(entry[name]?.exclude ?? [], [...path, name]);
    }
  }
}

function shapeMistake([name, corners, path]: Shape, units: Units): Problem | undefined {
  const slack = HAIR / METRES_PER_UNIT[units];
  const ring = tidyRing(corners, slack);
  const crossing = ring.length > 3 && selfCrossing(ring, slack);
  if (crossing) {
    const message = `${name} crosses itself at ${formatPoint(...crossing, units)}. List its corners in order round its edge.`;
    return error('self-crossing', message, path);
  }
  if (Math.abs(signedArea(ring)) > slack * slack) return undefined;
  const advice = path[1] === 'holes' ? ' For a thin obstacle, use "walls".' : '';
  return error('no-area', `${name} has no area: its corners lie on a line.${advice}`, path);
}

export function* shapeMistakes(plan: Partial<Plan>): Generator<Problem> {
  for (const shape of shapesIn(plan)) {
    const mistake = shapeMistake(shape, plan.units ?? 'm');
    if (mistake) yield mistake;
  }
}
