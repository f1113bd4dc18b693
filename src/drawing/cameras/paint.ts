import type { Scene, Sensor } from '../../plan/scene';
import { linesOf, type Painter, type Trace } from '../painter';
import { footprintsOf } from './footprints';

export function paintFootprint(painter: Painter, trace: Trace, filled = true): void {
  const { sensor, weight } = painter.palette;
  if (filled) painter.draw({ fill: sensor, opacity: 0.05, evenOdd: true }, trace);
  painter.draw({ stroke: sensor, width: weight, opacity: 0.45 }, trace);
}

/** Unfilled, or it would pass for what the camera sees. */
export function paintBlindSpot(painter: Painter, trace: Trace, colour = painter.palette.sensor): void {
  painter.draw({ stroke: colour, width: 1.25 * painter.palette.weight, dash: [1.5, 3], opacity: 0.9 }, trace);
}

/** A fill would dull the colours of a heat map. */
export function paintFootprints(painter: Painter, scene: Scene, sensors: Sensor[], overHeat: boolean): void {
  for (const { seen, blind } of footprintsOf(scene, sensors)) {
    if (seen.length > 0) paintFootprint(painter, linesOf(painter.view, seen, true), !overHeat);
    if (blind.length > 0) paintBlindSpot(painter, linesOf(painter.view, blind, true));
  }
}
