import { withRules } from '../../coverage/rule';
import { Sightings } from '../../sensing/sightings';
import { Sensing, type Pose, type Served } from '../../sensing/sensing';
import { seenBy, whoServesWhom } from '../../sensing/serving';
import { BURIED, type Spot } from '../../geometry/floor';
import type { Scene, Sensor } from '../../plan/scene';
import { centresOf, keyOf, withTargetsAt, type Raster } from '../probe';
import type { Slices } from '../slices';
import { typicalHeight } from '../typical';
import { measureFor, type HeatMetric } from './metrics';
import { bandOf, type HeatScale } from './scale';

export interface HeatImage {
  raster: Raster;
  scale: HeatScale;
  /** For each cell, the metric or NaN, and its band. */
  values: Float32Array;
  bands: Uint8Array;
}

const CELLS_A_SLICE = 512;

/** Remembers what each sensor serves, so that moving one redoes only that one. */
class RememberingSensing extends Sensing {
  readonly known = new Map<string, Served>();

  override servedBy(sensor: Pose): Served {
    const cells = this.known.get(keyOf(sensor)) ?? super.servedBy(sensor);
    this.known.set(keyOf(sensor), cells);
    return cells;
  }
}

/** A heat map over one raster, whose cells the core takes for targets. */
export class HeatField {
  private sensing?: RememberingSensing;
  private ofPixels = false;
  private readonly spots: Spot[] = [];
  private readonly values: Float32Array;
  /** 1 for a cell whose value is out of date. */
  private readonly stale: Uint8Array;
  private metric?: HeatMetric;
  /** How many sensors stood at each mount when `stale` was last brought up to date. */
  private counted = new Map<string, number>();

  constructor(
    private readonly scene: Scene,
    readonly raster: Raster,
  ) {
    this.values = new Float32Array(raster.columns * raster.rows);
    this.stale = new Uint8Array(this.values.length);
  }

  *imageOf(sensors: Sensor[], scale: HeatScale): Slices<HeatImage> {
    // A map of pixels shows where there are too few, so for it they do not decide who serves.
    const ofPixels = scale.metric === 'pixels';
    if (!this.sensing || ofPixels !== this.ofPixels) {
      this.sensing = yield* this.locateCells(ofPixels);
      this.ofPixels = ofPixels;
      this.metric = undefined;
    }
    const { sensing } = this;
    for (const sensor of sensors) {
      if (sensing.known.has(keyOf(sensor))) continue;
      sensing.servedBy(sensor);
      yield;
    }
    this.markStale(sensing, sensors, scale.metric);
    const serving = whoServesWhom(sensing, sensors);
    const { values, stale } = this;
    const measure = measureFor(this.scene, scale.metric);
    const seen = new Sightings();
    const bands = new Uint8Array(values.length);
    for (let cell = 0; cell < values.length; cell++) {
      if (cell % CELLS_A_SLICE === 0) yield;
      if (stale[cell]) values[cell] = measure(seenBy(seen, sensing.scene, sensors, serving, cell));
      stale[cell] = 0;
      bands[cell] = bandOf(scale, values[cell]);
    }
    this.bleedIntoSolids(bands);
    return { raster: this.raster, scale, values: values.slice(), bands };
  }

  private *locateCells(ofPixels: boolean): Slices<RememberingSensing> {
    const { scene, spots } = this;
    const places = centresOf(this.raster);
    const z = typicalHeight(scene.targets);
    for (let cell = spots.length; cell < places.x.length; cell++) {
      spots.push(scene.floor.locate(places.x[cell], places.y[cell], z));
      if (cell % CELLS_A_SLICE === 0) yield;
    }
    const probed = withTargetsAt(scene, places, spots);
    return new RememberingSensing(ofPixels ? withRules(probed, () => ({ minPixelDensity: undefined })) : probed);
  }

  private markStale({ known }: RememberingSensing, sensors: Sensor[], metric: HeatMetric): void {
    if (metric !== this.metric) this.stale.fill(1);
    this.metric = metric;
    const counts = new Map<string, number>();
    for (const key of sensors.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
    for (const [key, cells] of known) {
      if (counts.get(key) !== this.counted.get(key)) for (const cell of cells.targets) this.stale[cell] = 1;
      if (!counts.has(key)) known.delete(key);
    }
    this.counted = counts;
  }

  /** A cell whose centre is in a solid takes a free neighbour's band, so that colour runs right up to the face. */
  private bleedIntoSolids(bands: Uint8Array): void {
    const { spots } = this;
    const { columns } = this.raster;
    const bandIfFree = (cell: number): number =>
      cell >= 0 && cell < spots.length && !(spots[cell].standing & BURIED) ? bands[cell] : 0;
    for (let cell = 0; cell < spots.length; cell++) {
      if (!(spots[cell].standing & BURIED)) continue;
      const beside = (cell % columns > 0 && bandIfFree(cell - 1)) || ((cell + 1) % columns > 0 && bandIfFree(cell + 1));
      bands[cell] = beside || bandIfFree(cell - columns) || bandIfFree(cell + columns);
    }
  }
}

/** The value at a point, or undefined off the image. */
export function heatAt({ raster, values }: HeatImage, x: number, y: number): number | undefined {
  const column = Math.floor((x - raster.minX) / raster.cell);
  const row = Math.floor((y - raster.minY) / raster.cell);
  return column >= 0 && column < raster.columns ? values[row * raster.columns + column] : undefined;
}
