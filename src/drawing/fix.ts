// How one place is located: the sensors that serve it, the walls on the way, and the error to expect.
import { covarianceOf, errorEllipse } from '../coverage/covariance';
import { Information } from '../coverage/information';
import { BURIED } from '../geometry/floor';
import type { Point } from '../geometry/point';
import type { Place, Scene, Sensor } from '../plan/scene';
import { mediumOf } from '../sensing/medium';
import type { Sensing } from '../sensing/sensing';
import { Sightings } from '../sensing/sightings';
import { typicalHeight, typicalRule } from './typical';

export interface Link {
  sensor: Sensor;
  /** Each passage through a wall or a hole. */
  through: { at: Point; material: string }[];
}

export interface Fix {
  place: Place;
  links: Link[];
  /** Undefined where the sensors give no fix. `vertical` is there when the place's rule solves for height. */
  error?: { horizontal: number; vertical?: number; ellipse: ReturnType<typeof errorEllipse> };
}

/** A typical target, were it to stand here. Undefined in a solid or off the floor. */
export function placeAt(scene: Scene, [x, y]: Point): Place | undefined {
  const z = typicalHeight(scene.targets);
  const spot = scene.floor.locate(x, y, z);
  return spot.standing & BURIED ? undefined : { x, y, z, spot, rule: scene.rules.indexOf(typicalRule(scene)) };
}

function errorOf({ types, floor, rules }: Scene, { rule }: Place, seen: Sightings): Fix['error'] {
  const information = new Information(types, floor.metre, rules[rule].accuracy?.vertical !== undefined);
  const { horizontal, vertical } = information.errors(seen);
  const covariance = horizontal < Infinity && !rules[rule].pairs && covarianceOf(information.sumOf(seen));
  if (!covariance) return undefined;
  return { horizontal, vertical: information.solvesHeight ? vertical : undefined, ellipse: errorEllipse(covariance) };
}

export function fixAt(sensing: Sensing, sensors: Sensor[], place: Place): Fix {
  const { scene } = sensing;
  const seen = new Sightings();
  const links = sensors.flatMap((sensor, index): Link[] => {
    const passage = sensing.link(sensor, place);
    if (typeof passage === 'string') return [];
    const { x, y, z, type } = sensor;
    seen.add(x - place.x, y - place.y, z - place.z, passage.variance, type, index, index);
    const through = passage.crossings.map(({ obstacle, share }) => ({
      at: [x + share * (place.x - x), y + share * (place.y - y)] as Point,
      material: mediumOf(scene, type).passable?.obstacles[obstacle].material ?? '',
    }));
    return [{ sensor, through }];
  });
  return { place, links, error: errorOf(scene, place, seen) };
}
