// Which points of an area all the sites together could not cover.
import { countInTile, isEmptyTile, TILE } from '../../geometry/bitmap';
import { overlap } from '../../geometry/box';
import { groupBy } from '../../geometry/groups';
import type { Box } from '../../geometry/point';
import type { Area } from '../../plan/scene';
import { sensorOnSite } from '../../plan/sensors';
import { boxServed, footprintOf } from '../../sensing/footprint';
import type { Piece } from '../../sensing/within-view';
import type { Sensing } from '../../sensing/sensing';
import { Sightings } from '../../sensing/sightings';
import { bestChoice, canCover } from '../one-per-site';
import { rulesOf } from '../rule';
import { fewThatHelp, type SiteOptions } from '../site-options';
import { Settler, type Server } from './settle';
import { placeInTile, pointsIn, somePointIn, Tiles } from './tiles';

/** Up to this many points of a tile are looked at one by one, which is quicker than the footprints of all its sites. */
const FEW_POINTS = 40;

export class AreaOptions {
  private readonly settler: Settler;
  private readonly pinned: Tiles;
  /** The sites that showed some point to be coverable. They are tried first for the rest. */
  private readonly helpers: Tiles;
  private readonly isHelper = new Set<number>();
  private readonly boxes = new Map<number, Box>();
  private readonly footprints = new Map<number, Map<number, Piece[]>>();

  constructor(
    private readonly sensing: Sensing,
    private readonly area: Area,
    private readonly siteOptions: SiteOptions,
  ) {
    this.settler = new Settler(area, rulesOf(sensing.scene)[area.rule]);
    this.pinned = Tiles.of(sensing, area, siteOptions.pinned);
    this.helpers = new Tiles(area);
  }

  /** Of some points of a tile, the uncoverable ones. */
  uncoverableAmong(tile: number, points: Int32Array): Int32Array {
    const { settler, area, siteOptions } = this;
    const { rule } = settler;
    const optionsAt = (point: [number, number]): Sightings =>
      siteOptions.optionsFor(placeInTile(area, tile, point), new Sightings());
    let left = points;
    for (let called = true; called;) {
      left = settler.missedAmong(tile, left, [...this.pinned.at(tile), ...this.helpers.at(tile)]);
      if (isEmptyTile(left)) return left;
      const best = bestChoice(rule, optionsAt(somePointIn(left)));
      called =
        rule.covers(best) &&
        fewThatHelp(rule, best).filter((item) => this.call(best.site[item], best.type[item])).length > 0;
    }
    if (countInTile(left) > FEW_POINTS)
      return settler.missedAmong(tile, left, [...this.pinned.at(tile), ...this.everyOption(tile)]);
    for (const point of pointsIn(left)) if (canCover(rule, optionsAt(point))) left[point[1]] &= ~(1 << point[0]);
    return left;
  }

  /** Makes a helper of a site, unless it is one or is taken. */
  private call(site: number, type: number): boolean {
    if (site < 0 || this.siteOptions.occupied[site] || this.isHelper.has(site)) return false;
    this.isHelper.add(site);
    const sensor = { ...sensorOnSite(this.sensing.scene, site, type), heading: undefined };
    this.helpers.add(sensor, footprintOf(this.sensing, this.area, sensor));
    return true;
  }

  private everyOption(tile: number): Server[] {
    const { sensing, area, boxes, footprints } = this;
    const { sites, types } = sensing.scene;
    const [left, bottom] = area.points.cornerOf(tile);
    const [minX, minY, side] = [
      area.xs[left] - area.spacing,
      area.ys[bottom] - area.spacing,
      (TILE + 1) * area.spacing,
    ];
    const box = { minX, minY, maxX: minX + side, maxY: minY + side };
    const reach = Math.max(...types.map((_, type) => sensing.limits[area.rule].reach(type)));
    const free = sites.index.near(minX, minY, reach + side).filter((site) => !this.siteOptions.occupied[site]);
    return free.flatMap((site) =>
      sites.types(site).flatMap((type) => {
        const key = site * types.length + type;
        const pose = { x: sites.x[site], y: sites.y[site], z: sites.z[site], type, site };
        if (!boxes.has(key)) boxes.set(key, boxServed(sensing, area, pose));
        if (!overlap(box, boxes.get(key) as Box)) return [];
        if (!footprints.has(key))
          footprints.set(
            key,
            groupBy(footprintOf(sensing, area, pose), (piece) => piece.tile),
          );
        return (footprints.get(key)?.get(tile) ?? []).map((piece) => ({ pose, piece, used: false }));
      }),
    );
  }
}
