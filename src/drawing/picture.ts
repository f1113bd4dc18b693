// The whole drawing, layer by layer, for any back end.
import type { Verdict } from '../coverage/judge';
import type { Scene, Sensor } from '../plan/scene';
import { paintFootprints } from './cameras/paint';
import type { HeatImage } from './heat/field';
import { paintHeat } from './heat/paint';
import { Labels } from './labels';
import { niceBelow, roughly } from './nice';
import { labelHeights, paintAreas, paintGround, paintWalls } from './paint-floor';
import { paintPairs } from './paint-pairs';
import { paintPatches } from './paint-patches';
import { paintSites, paintTargets } from './paint-points';
import { paintSensors } from './paint-sensors';
import { tracePixels, type Painter } from './painter';

export type Layers = Record<'floorplan' | 'sites' | 'targets' | 'sensors' | 'pairs' | 'labels', boolean>;

export const ALL_LAYERS: Layers = {
  floorplan: true,
  sites: true,
  targets: true,
  sensors: true,
  pairs: true,
  labels: true,
};

export interface Picture {
  scene: Scene;
  verdict: Verdict;
  /** The verdict's own, or newer ones that have yet to be judged. */
  sensors: Sensor[];
  /** From coarse to fine. */
  heat: HeatImage[];
  layers: Layers;
  /** Paints what lies on the floor, under all else, and shows through the heat map. */
  underlay?: () => void;
  /** The caller labels the sensors itself. */
  unnamed?: boolean;
}

export function paintPicture(
  painter: Painter,
  { scene, verdict, sensors, heat, layers, underlay, unnamed }: Picture,
): void {
  const labels = new Labels(painter);
  if (layers.floorplan) paintGround(painter, scene);
  underlay?.();
  paintHeat(painter, scene, verdict, heat, underlay ? 0.65 : 1);
  if (layers.targets) {
    paintAreas(painter, scene);
    paintPatches(painter, scene, verdict, heat.length > 0);
    paintTargets(painter, scene, verdict, heat.length > 0);
  }
  if (layers.sensors) paintFootprints(painter, scene, sensors, heat.length > 0);
  if (layers.floorplan) paintWalls(painter, scene);
  if (layers.pairs && sensors === verdict.sensors) paintPairs(painter, scene, verdict);
  if (layers.sites) paintSites(painter, scene);
  if (layers.sensors) paintSensors(painter, scene, sensors, labels, layers.labels && !unnamed);
  if (layers.labels && layers.floorplan) labelHeights(painter, scene, labels);
}

const LONGEST_BAR = 120;

/** Its left end is at (x, y). */
export function paintScaleBar(painter: Painter, { units }: Scene, x: number, y: number): void {
  const { view, palette } = painter;
  const length = niceBelow(LONGEST_BAR / view.scale);
  const end = x + length * view.scale;
  for (const style of [
    { stroke: palette.paper, width: 4 },
    { stroke: palette.text, width: 1.5 },
  ]) {
    painter.draw(style, (pen) =>
      tracePixels(pen, [
        [x, y - 4],
        [x, y],
        [end, y],
        [end, y - 4],
      ]),
    );
  }
  painter.text(`${roughly(length)} ${units}`, end + 6, y - 3, { colour: palette.text, halo: palette.paper });
}
