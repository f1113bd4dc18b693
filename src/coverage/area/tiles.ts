import { lowestBit, TILE } from '../../geometry/bitmap';
import { freeSpot } from '../../geometry/floor';
import type { Area, Place, Sensor } from '../../plan/scene';
import { footprintOf } from '../../sensing/footprint';
import { siteNumber } from '../../sensing/sightings';
import type { Piece } from '../../sensing/within-view';
import type { Pose, Sensing } from '../../sensing/sensing';
import type { Server } from './settle';

/** The servers of each tile of an area. */
export class Tiles {
  private readonly servers: (Server[] | undefined)[];

  constructor(area: Area) {
    this.servers = new Array<undefined>(area.points.tileCount).fill(undefined);
  }

  static of(sensing: Sensing, area: Area, sensors: Sensor[]): Tiles {
    const tiles = new Tiles(area);
    sensors.forEach((sensor, i) =>
      tiles.add({ ...sensor, site: siteNumber(sensor, i) }, footprintOf(sensing, area, sensor)),
    );
    return tiles;
  }

  at(tile: number): Server[] {
    return this.servers[tile] ?? [];
  }

  add({ x, y, z, type, site }: Pose, pieces: Piece[]): void {
    const pose = { x, y, z, type, site };
    for (const piece of pieces) (this.servers[piece.tile] ??= []).push({ pose, piece, used: false });
  }

  /** Takes out one piece of the sensor on a site, and says whether any point was found covered on the strength of it. */
  remove(site: number, piece: Piece): boolean {
    const servers = this.at(piece.tile);
    const at = servers.findIndex((server) => server.piece === piece && server.pose.site === site);
    return servers.splice(at, 1)[0].used === true;
  }
}

/** The points of a tile, each as its column and row in the tile. */
export function pointsIn(words: Int32Array): [number, number][] {
  const points: [number, number][] = [];
  for (let row = 0; row < TILE; row++) {
    for (let word = words[row]; word !== 0; word &= word - 1) points.push([lowestBit(word), row]);
  }
  return points;
}

/** One of the points of a tile, from its middle row. The tile must have some. */
export function somePointIn(words: Int32Array): [number, number] {
  const rows = [...words.keys()].filter((row) => words[row] !== 0);
  const row = rows[rows.length >> 1];
  return [row % 2 === 0 ? lowestBit(words[row]) : 31 - Math.clz32(words[row]), row];
}

export const placeAt = ({ xs, ys, z, rule }: Area, column: number, row: number): Place => ({
  x: xs[column],
  y: ys[row],
  z,
  spot: freeSpot(xs[column], ys[row], z),
  rule,
});

export function placeInTile(area: Area, tile: number, [column, row]: [number, number]): Place {
  const [left, bottom] = area.points.cornerOf(tile);
  return placeAt(area, left + column, bottom + row);
}
