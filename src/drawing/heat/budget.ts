import { Sensing } from '../../sensing/sensing';
import { BURIED } from '../../geometry/floor';
import type { Box } from '../../geometry/point';
import type { Scene, Sensor } from '../../plan/scene';
import { centresOf, rasterOver, withTargetsAt } from '../probe';
import { sampleOf } from '../typical';

const MOST_SIGHTINGS = 4_000_000;
const SAMPLE = { cells: 400, sensors: 48 };
const FEWEST_CELLS = 256;

/**
 * How many cells a heat map can afford, which is fewer where very many sensors serve each place. It is a power of two,
 * so that a small change to the placement seldom changes the raster.
 */
export function affordableCells(scene: Scene, sensors: Sensor[], box: Box): number {
  const probed = withTargetsAt(scene, centresOf(rasterOver(box, SAMPLE.cells)));
  const sensing = new Sensing(probed);
  const sample = sampleOf(sensors.length, SAMPLE.sensors);
  const served = sample.reduce((sum, sensor) => sum + sensing.targetsOf(sensors[sensor]).length, 0);
  const free = probed.targets.spots.filter(({ standing }) => !(standing & BURIED)).length;
  const sensorsAPlace = ((served / free) * sensors.length) / sample.length || 1;
  return Math.max(FEWEST_CELLS, 2 ** Math.round(Math.log2(MOST_SIGHTINGS / sensorsAPlace)));
}
