import { isDirectional, type Scene } from '../../plan/scene';
import { isMounted, placementCost } from '../../plan/sensors';
import { walkingNumbers } from './walking-order';

/** What an installer needs to know of one sensor, in the plan's units. */
export interface Mounting {
  /** Its place in the walking order, from 1. */
  number: number;
  id: string;
  x: number;
  y: number;
  z: number;
  /** Its type, when the plan has a catalogue. */
  sensor?: string;
  /** Only for a type that does not see all round. */
  heading?: number;
  fieldOfView?: number;
  /** Degrees below the horizontal. Only for a type with a vertical field of view. */
  tilt?: number;
  verticalFieldOfView?: number;
  /** Already mounted: pinned, or on a fixed site. */
  fixed: boolean;
  cost: number;
}

export function mountingList(scene: Scene): Mounting[] {
  const numbers = walkingNumbers(scene);
  return scene.placement.map((sensor, i) => {
    const { id, x, y, z, heading, tilt } = sensor;
    const type = scene.types[sensor.type];
    const { verticalFieldOfView } = type;
    return {
      ...{ id, x, y, z, sensor: type.name },
      ...(isDirectional(type) && { heading, fieldOfView: type.fieldOfView }),
      ...(verticalFieldOfView !== undefined && { tilt, verticalFieldOfView }),
      fixed: isMounted(scene, sensor),
      cost: placementCost(scene, [sensor]),
      number: numbers[i],
    };
  });
}

export const hasTilts = (list: Mounting[]): boolean => list.some(({ tilt }) => tilt !== undefined);

/** The optional columns that say something about these sensors. */
export const columnsInUse = (list: Mounting[]): ('z' | 'sensor' | 'heading' | 'fixed')[] =>
  (['z', 'sensor', 'heading', 'fixed'] as const).filter((column) =>
    list.some((row) => (column === 'z' || column === 'fixed' ? row[column] : row[column] !== undefined)),
  );
