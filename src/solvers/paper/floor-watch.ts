// Tells which points of a scene's areas some sites leave short of a rule, and whether a site can be spared.
import { AreaOptions } from '../../coverage/area/coverable';
import { Settler } from '../../coverage/area/settle';
import { placeInTile, somePointIn, Tiles } from '../../coverage/area/tiles';
import type { Rule } from '../../coverage/rule';
import { SiteOptions } from '../../coverage/site-options';
import { Bitmap, isEmptyTile, tileWithout } from '../../geometry/bitmap';
import type { Area, Place, Scene } from '../../plan/scene';
import { sensorOnSite } from '../../plan/sensors';
import { footprintOf } from '../../sensing/footprint';
import type { Sensing } from '../../sensing/sensing';
import type { Piece } from '../../sensing/within-view';
import type { Control } from '../types';
import { stopIfCancelled, WatchedSensing } from './instance';

/** The scene's areas, with only the points that the sites can cover under the plan's own rule. */
export function coverableAreas(scene: Scene, control: Control): Area[] {
  if (scene.areas.length === 0) return [];
  const sensing = new WatchedSensing(scene, control);
  const siteOptions = new SiteOptions(sensing);
  return scene.areas.map((area) => {
    const options = new AreaOptions(sensing, area, siteOptions);
    const points = new Bitmap(area.points.columns, area.points.rows);
    for (const tile of area.points.filledTiles()) {
      stopIfCancelled(control);
      const all = area.points.tile(tile);
      const hopeless = options.uncoverableAmong(tile, all.slice());
      points.tile(tile).set(tileWithout(all, hopeless));
    }
    return { ...area, points };
  });
}

interface Watched {
  area: Area;
  settler: Settler;
  tiles: Tiles;
  /** The footprint of each site that is held. */
  pieces: Map<number, Piece[]>;
  /** The tiles not yet seen to be covered. */
  open: number[];
}

export class FloorWatch {
  private readonly watched: Watched[];

  constructor(
    private readonly sensing: Sensing,
    areas: Area[],
    ruleOf: (area: Area) => Rule,
    private readonly control: Control,
  ) {
    this.watched = areas.map((area) => ({
      area,
      settler: new Settler(area, ruleOf(area)),
      tiles: new Tiles(area),
      pieces: new Map(),
      open: area.points.filledTiles(),
    }));
  }

  add(sites: number[]): void {
    for (const { area, tiles, pieces } of this.watched) {
      for (const site of sites) {
        if (pieces.has(site)) continue;
        stopIfCancelled(this.control);
        const sensor = sensorOnSite(this.sensing.scene, site);
        const footprint = footprintOf(this.sensing, area, sensor);
        pieces.set(site, footprint);
        tiles.add(sensor, footprint);
      }
    }
  }

  /** A missed point from each tile that has one. */
  missed(): Place[] {
    const places: Place[] = [];
    for (const own of this.watched) {
      const { area, settler, tiles } = own;
      own.open = own.open.filter((tile) => {
        stopIfCancelled(this.control);
        const missed = settler.missedAmong(tile, area.points.tile(tile), tiles.at(tile));
        return !isEmptyTile(missed) && places.push(placeInTile(area, tile, somePointIn(missed)));
      });
    }
    return places;
  }

  /** Once nothing is missed: takes a site out if every point can do without it, and says whether it did. */
  dropIfSpare(site: number): boolean {
    stopIfCancelled(this.control);
    const isSpare = this.watched.every(({ area, settler, tiles, pieces }) =>
      (pieces.get(site) ?? []).every((piece) => {
        const servers = tiles.at(piece.tile);
        if (!servers.some((server) => server.piece === piece && server.used)) return true;
        stopIfCancelled(this.control);
        const served = area.points.tile(piece.tile).map((word, row) => word & piece.words[piece.at + row]);
        const others = servers.filter(({ pose }) => pose.site !== site);
        return isEmptyTile(settler.missedAmong(piece.tile, served, others));
      }),
    );
    for (const { tiles, pieces } of isSpare ? this.watched : []) {
      for (const piece of pieces.get(site) ?? []) tiles.remove(site, piece);
      pieces.delete(site);
    }
    return isSpare;
  }
}
