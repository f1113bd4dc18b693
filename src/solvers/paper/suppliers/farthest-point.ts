// The worst served point of the areas. The distance to a point's last supplier changes no faster than the point moves,
// so a tile's middle bounds the whole tile, and few tiles are opened.
import { placeInTile, pointsIn } from '../../../coverage/area/tiles';
import { TILE } from '../../../geometry/bitmap';
import type { Area, Place } from '../../../plan/scene';
import type { Control } from '../../types';
import { stopIfCancelled } from '../instance';
import { distanceBetween, type Vector } from '../point-set';

/** The distance to the last of the `multiplicity` nearest suppliers. */
function radiusAt(client: Vector, suppliers: Vector[], multiplicity: number): number {
  const nearest = new Array<number>(multiplicity).fill(Infinity);
  for (const supplier of suppliers) {
    let distance = distanceBetween(supplier, client);
    for (let i = 0; i < multiplicity; i++) if (distance < nearest[i]) [nearest[i], distance] = [distance, nearest[i]];
  }
  return nearest[multiplicity - 1];
}

/** Undefined when no point is served worse than `radius`. */
export function farthestPoint(
  areas: Area[],
  suppliers: Vector[],
  multiplicity: number,
  radius: number,
  control: Control,
): { place: Place; radius: number } | undefined {
  const tiles = areas.flatMap((area) =>
    area.points.filledTiles().map((tile) => {
      stopIfCancelled(control);
      const [left, bottom] = area.points.cornerOf(tile);
      const half = (TILE * area.spacing) / 2;
      const middle = [area.xs[left] + half, area.ys[bottom] + half, area.z];
      const spread = Math.SQRT2 * half + area.spacing;
      return { area, tile, middle, spread, most: radiusAt(middle, suppliers, multiplicity) + spread };
    }),
  );
  let worst: { place: Place; radius: number } | undefined;
  for (const { area, tile, middle, spread, most } of tiles.sort((a, b) => b.most - a.most || 0)) {
    if (most <= (worst?.radius ?? radius)) break;
    stopIfCancelled(control);
    const near = suppliers.filter((supplier) => distanceBetween(supplier, middle) <= most + spread);
    for (const point of pointsIn(area.points.tile(tile))) {
      const place = placeInTile(area, tile, point);
      const own = radiusAt([place.x, place.y, place.z], near, multiplicity);
      if (own > (worst?.radius ?? radius)) worst = { place, radius: own };
    }
  }
  return worst;
}
