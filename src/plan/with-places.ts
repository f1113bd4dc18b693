import { BoxIndex } from '../geometry/box-index';
import type { Place, Scene } from './scene';

/** The scene with some places as its only targets, so that what works on targets works on the points of an area. */
export function withPlaces(scene: Scene, places: Place[], id: (place: Place) => string, entry = 0): Scene {
  const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) => Float64Array.from(places, (place) => place[axis]));
  const targets = {
    count: places.length,
    x,
    y,
    z,
    entry: new Int32Array(places.length).fill(entry),
    rule: Int32Array.from(places, ({ rule }) => rule),
    weight: new Float64Array(places.length).fill(1),
    spots: places.map(({ spot }) => spot),
    index: BoxIndex.ofPoints(x, y),
    id: (target: number) => id(places[target]),
  };
  return { ...scene, targets, areas: [] };
}
