// What one sensor does for the areas.
import { Settler } from '../coverage/area/settle';
import { Tiles } from '../coverage/area/tiles';
import { rulesOf } from '../coverage/rule';
import { outlineOf } from '../diagnostics/patches';
import { Bitmap, countInTile, TILE } from '../geometry/bitmap';
import { overlap } from '../geometry/box';
import type { Point } from '../geometry/point';
import type { Scene, Sensor } from '../plan/scene';
import { boxServed } from '../sensing/footprint';
import { Sensing } from '../sensing/sensing';

export interface FloorServed {
  /** In square units. */
  served: number;
  /** What is covered now and would not be without it. */
  needy: number;
  needyOutline: Point[][];
}

export function floorServedBy(scene: Scene, sensors: Sensor[], sensor: Sensor): FloorServed {
  const sensing = new Sensing(scene);
  const found: FloorServed = { served: 0, needy: 0, needyOutline: [] };
  for (const area of scene.areas) {
    const box = boxServed(sensing, area, sensor);
    const near = sensors.filter((other) => other !== sensor && overlap(box, boxServed(sensing, area, other)));
    // With the sensor last, the others have the same numbers in both.
    const [alone, others, all] = [[sensor], near, [...near, sensor]].map((some) => Tiles.of(sensing, area, some));
    const settler = new Settler(area, rulesOf(scene)[area.rule]);
    const needy = new Bitmap(area.points.columns, area.points.rows);
    for (let tile = 0; tile < needy.tileCount; tile++) {
      if (alone.at(tile).length === 0) continue;
      const served = new Int32Array(TILE);
      for (const { piece } of alone.at(tile))
        area.points.tile(tile).forEach((word, row) => (served[row] |= word & piece.words[piece.at + row]));
      const lost = settler.missedAmong(tile, served, others.at(tile));
      const lostAnyway = settler.missedAmong(tile, lost, all.at(tile));
      needy.tile(tile).set(lost.map((word, row) => word & ~lostAnyway[row]));
      found.served += countInTile(served) * area.spacing ** 2;
      found.needy += countInTile(needy.tile(tile)) * area.spacing ** 2;
    }
    found.needyOutline = found.needyOutline.concat(outlineOf(area, needy.runs()));
  }
  return found;
}
