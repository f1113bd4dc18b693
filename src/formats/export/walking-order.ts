// The order in which one person would visit the sensors: a sheet at a time, and within it a room at a time.
import { sees } from '../../geometry/sight-line';
import type { Scene, Sensor } from '../../plan/scene';
import { tilesOf } from './sheets/tiles';
import { shortTour, type Stop } from './tour';

/** What going round by a door is taken to add, in metres. Drawings often show doors shut, so no route is traced. */
const DETOUR = 12;

const topLeftFirst = (a: Sensor, b: Sensor): number =>
  a.x - a.y - (b.x - b.y) || a.x - b.x || a.z - b.z || (a.id < b.id ? -1 : 1);

function middleOf(stops: Stop[]): Stop {
  const mean = (axis: keyof Stop): number => stops.reduce((sum, stop) => sum + stop[axis], 0) / stops.length;
  return { x: mean('x'), y: mean('y') };
}

/** The number of each sensor of the placement, from 1 at the top left. The placement's own order does not count. */
export function walkingNumbers(scene: Scene): number[] {
  const { floor, placement } = scene;
  if (placement.length === 0) return [];
  const apart = (a: Stop, b: Stop): number => Math.hypot(a.x - b.x, a.y - b.y) / floor.metre;
  const all = placement
    .toSorted(topLeftFirst)
    .map((sensor) => ({ ...sensor, spot: floor.locate(sensor.x, sensor.y, sensor.z), sensor }));
  type Visit = (typeof all)[number];
  const walk = (a: Visit, b: Visit): number => apart(a, b) + (sees(floor, a.spot, b.spot) ? 0 : DETOUR);

  const sheets = tilesOf(scene, all).map(({ sensors }) => ({ ...middleOf(sensors), sensors }));
  const route = shortTour(
    sheets.sort((a, b) => topLeftFirst(a.sensors[0], b.sensors[0])),
    apart,
  );
  const tour = [all[0]];
  route.forEach(({ sensors }, i) => {
    const next = route.at(i + 1);
    const stops = [tour.pop() as Visit, ...sensors.filter((each) => each !== all[0])];
    tour.push(...shortTour(stops, walk, (last) => (next ? apart(last, next) : 0)));
  });
  const numbers = new Map(tour.map(({ sensor }, i) => [sensor, i + 1]));
  return placement.map((sensor) => numbers.get(sensor) as number);
}
