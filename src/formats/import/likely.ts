// Which of a drawing's layers probably hold its walls.
import { boxOf } from '../../geometry/point';
import { signedArea } from '../../geometry/polygon';
import { pathLength, type Shape } from './drawing';
import { namedForWalls, withoutClutter } from './layers';
import { meaningOf } from './names';
import { UNPAINTED } from './svg/paint';

/** Filled walls reach across this much of the drawing, and are this thin against their reach. */
export const LEAST_REACH = 0.4;
const MOST_THICKNESS = 0.04;

export function reachOf(shapes: Shape[]): number {
  const box = boxOf(shapes.flatMap((shape) => shape.paths.flat()));
  return box ? Math.sqrt((box.maxX - box.minX) * (box.maxY - box.minY)) : 0;
}

function areFilledWalls(shapes: Shape[], wholeReach: number): boolean {
  let [area, perimeter] = [0, 0];
  for (const { paths } of shapes) {
    // Taking the other rings for gaps in the largest can only make a shape seem thinner, and pieces of wall are thin.
    const [largest = 0, ...others] = paths.map((path) => Math.abs(signedArea(path))).sort((a, b) => b - a);
    area += Math.abs(others.reduce((rest, gap) => rest - gap, largest));
    for (const path of paths) perimeter += pathLength(path);
  }
  const reach = reachOf(shapes);
  return reach > LEAST_REACH * wholeReach && perimeter > 4 * reach && (2 * area) / perimeter < MOST_THICKNESS * reach;
}

/** Those named for walls, if they span a floor; else those of thin dark fills; else all that may be walls. */
export function likelyLayers(shapes: Shape[], names: string[]): string[] {
  const byLayer = new Map(names.map((name): [string, Shape[]] => [name, []]));
  for (const shape of shapes) byLayer.get(shape.layer)?.push(shape);
  const ofKind = (name: string, kind: string): Shape[] =>
    byLayer.get(name)?.filter((shape) => shape.kind === kind) ?? [];
  const doors = names.filter(
    (name) => meaningOf(name) === 'door' && ofKind(name, 'door').length === byLayer.get(name)?.length,
  );
  const named = namedForWalls(names);

  const rest = withoutClutter(names.length > 1 ? names.filter((name) => name !== UNPAINTED) : names);
  const reachOn = (layers: string[]): number => reachOf(layers.flatMap((name) => byLayer.get(name) ?? []));
  const wholeReach = reachOn(rest);
  if (reachOn(named) > LEAST_REACH * wholeReach) return [...named, ...doors];
  const filled = rest.filter((name) => areFilledWalls(ofKind(name, 'solid'), wholeReach));
  return [...(filled.length > 0 ? filled : rest), ...doors];
}
