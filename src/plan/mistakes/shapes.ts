// Polygons that cross themselves or enclose nothing.
import { selfCrossing, signedArea, tidyRing } from '../../geometry/polygon';
import { HAIR } from '../../geometry/tolerance';
import type { Plan, Units } from '../format';
import type { Problem } from '../problem';
import { shapesIn, type Shape } from '../shapes';
import { METRES_PER_UNIT } from '../units';
import { formatPoint } from '../words';
import { error } from './mistake';

const POLYGON_NAMES: Partial<Record<Shape['kind'], string>> = {
  outline: 'The outline',
  hole: 'This hole',
  area: '"within"',
  exclusion: 'This excluded area',
};

function shapeMistake({ kind, points, path }: Shape, units: Units): Problem | undefined {
  const name = POLYGON_NAMES[kind];
  if (!name) return undefined;
  const slack = HAIR / METRES_PER_UNIT[units];
  const ring = tidyRing(points, slack);
  const crossing = ring.length > 3 && selfCrossing(ring, slack);
  if (crossing) {
    const message = `${name} crosses itself at ${formatPoint(...crossing, units)}. List its corners in order round its edge.`;
    return error('self-crossing', message, path);
  }
  if (Math.abs(signedArea(ring)) > slack * slack) return undefined;
  const advice = kind === 'hole' ? ' For a thin obstacle, use "walls".' : '';
  return error('no-area', `${name} has no area: its corners lie on a line.${advice}`, path);
}

export function* shapeMistakes(plan: Partial<Plan>): Generator<Problem> {
  for (const shape of shapesIn(plan)) {
    const mistake = shapeMistake(shape, plan.units ?? 'm');
    if (mistake) yield mistake;
  }
}
