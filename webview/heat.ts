// Works the heat map out in slices between frames: roughly at first, then as finely as the screen can show.
import { extentOf } from '../src/drawing/extent';
import { affordableCells } from '../src/drawing/heat/budget';
import { HeatField, type HeatImage } from '../src/drawing/heat/field';
import { metricsFor, naturalMetrics, type HeatMetric } from '../src/drawing/heat/metrics';
import { heatScale, type HeatScale } from '../src/drawing/heat/scale';
import { memo } from '../src/drawing/memo';
import { rasterOver } from '../src/drawing/probe';
import type { Slices } from '../src/drawing/slices';
import { overlap, padded } from '../src/geometry/box';
import type { Box } from '../src/geometry/point';
import type { Scene, Sensor } from '../src/plan/scene';
import { Background } from './background';
import { shownSensors, state, update, watch } from './state';

/** For each raster, the most cells, and the smallest in pixels. */
const GRAINS = { rough: [16_000, 4], fine: [260_000, 1.5], whole: [40_000, 0] };
type Grain = keyof typeof GRAINS;
const VIEW_PAUSE_MS = 90;
const TRIAL_PAUSE_MS = 160;

/** With no outline, the open plane is shown a little beyond what the plan holds. */
const floorOf = memo((stage: Scene): Box => {
  const box = extentOf(stage);
  return stage.floor.shapes.outline ? box : padded(box, (box.maxX - box.minX + box.maxY - box.minY) / 60);
});

export function shownMetric(): HeatMetric | 'none' {
  const scene = state.written?.scene;
  if (!scene || state.metric === 'none') return 'none';
  return state.metric && metricsFor(scene).includes(state.metric) ? state.metric : naturalMetrics(scene)[0];
}

/** The rasters of one floor. Each remembers what it can between placements. */
class HeatMap {
  private readonly fields = new Map<Grain, HeatField>();
  private readonly cellsFor = memo((sensors: Sensor[]) => affordableCells(this.stage, sensors, floorOf(this.stage)));
  private whole?: HeatImage;
  private detail?: HeatImage;

  constructor(readonly stage: Scene) {}

  /** Only the part in view, in cells large enough to follow a drag. */
  *sketch(scale: HeatScale): Slices<void> {
    this.show(this.whole, yield* this.imageOf('rough', scale));
  }

  *refine(scale: HeatScale): Slices<void> {
    this.show(this.whole, yield* this.imageOf('fine', scale));
    this.show(yield* this.imageOf('whole', scale), this.detail);
    // Ready for the next drag.
    yield* this.imageOf('rough', scale);
  }

  private *imageOf(grain: Grain, scale: HeatScale): Slices<HeatImage | undefined> {
    const floor = floorOf(this.stage);
    const box = grain === 'whole' ? floor : overlap(floor, state.view.box);
    if (!box) return undefined;
    const [cells, pixels] = GRAINS[grain];
    const most = Math.min(
      cells,
      this.cellsFor(state.dragging ? (state.written?.verdict.sensors ?? []) : shownSensors()),
    );
    const raster = rasterOver(box, most, pixels / state.view.scale);
    const known = this.fields.get(grain);
    const field =
      known && JSON.stringify(known.raster) === JSON.stringify(raster) ? known : new HeatField(this.stage, raster);
    this.fields.set(grain, field);
    return yield* field.imageOf(shownSensors(), scale);
  }

  private show(whole?: HeatImage, detail?: HeatImage): void {
    [this.whole, this.detail] = [whole, detail];
    update({ heat: [whole, detail].filter((image) => image !== undefined) });
  }
}

function scaleToShow(): HeatScale | undefined {
  const metric = shownMetric();
  if (!state.written || metric === 'none' || shownSensors().length === 0) return undefined;
  const scale = heatScale(state.written.scene, state.written.verdict, metric);
  return JSON.stringify(scale) === JSON.stringify(state.heatScale) ? state.heatScale : scale;
}

/** `onBusy` hears when the work starts and ends. */
export function keepHeatMap(onBusy: (busy: boolean) => void): void {
  const background = new Background();
  let map: HeatMap | undefined;
  /** The sensors of the last sketch, and whether one is being made. */
  let sketched: Sensor[] | undefined;
  let sketching = false;

  function run(work: (map: HeatMap, scale: HeatScale) => Slices<void>, pause: number, then: () => void): void {
    const { written, heatScale: scale } = state;
    sketching = false;
    onBusy(scale !== undefined);
    if (!written || !scale) {
      map = undefined;
      background.stop();
      return update({ heat: [] });
    }
    if (map?.stage !== written.stage) map = new HeatMap(written.stage);
    background.start(work(map, scale), pause, then);
  }

  const refine = (pause: number): void =>
    run(
      (map, scale) => map.refine(scale),
      pause,
      () => onBusy(false),
    );

  function sketch(): void {
    sketched = shownSensors();
    run(
      (map, scale) => map.sketch(scale),
      0,
      () => (sketched === shownSensors() ? refine(state.trial ? TRIAL_PAUSE_MS : 0) : sketch()),
    );
    sketching = state.heatScale !== undefined;
  }

  watch(['written', 'metric', 'trial'], () => {
    const scale = scaleToShow();
    const sameMap = scale === state.heatScale && map?.stage === state.written?.stage;
    update({ heatScale: scale });
    // Changes can come faster than pictures, so a sketch is let finish: else none ever would.
    if (sameMap && sketching) return;
    if (sameMap && !state.dragging && (state.trial?.source ?? 'gesture') === 'gesture') refine(0);
    else sketch();
  });
  watch(['view'], () => (state.heat.length > 0 && !sketching ? refine(VIEW_PAUSE_MS) : sketch()));
}
