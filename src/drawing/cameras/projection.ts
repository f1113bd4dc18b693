// From a place in a camera's image to a direction in the plan.
import { DEGREE } from '../../geometry/point';
import { WIDEST_PINHOLE, type SensorType } from '../../plan/scene';
import type { Aim } from '../../sensing/views/view';

export type Vector = [number, number, number];

/** Turns how far ahead, right and up into x, y and z. */
export function directionsOf({ heading, tilt }: Aim): (own: Vector) => Vector {
  const [cosH, sinH] = [Math.cos(heading * DEGREE), Math.sin(heading * DEGREE)];
  const [cosT, sinT] = [Math.cos(tilt * DEGREE), Math.sin(tilt * DEGREE)];
  return ([ahead, right, up]) => {
    const level = ahead * cosT + up * sinT;
    return [level * cosH + right * sinH, level * sinH - right * cosH, up * cosT - ahead * sinT];
  };
}

export interface Projection {
  /** The image's height over its width. */
  shape: number;
  /** How far ahead, right and up. The image runs from -1 to 1 both ways. Undefined outside a fisheye's ellipse. */
  rayAt(across: number, up: number): Vector | undefined;
}

export function projectionOf({ fieldOfView, verticalFieldOfView = fieldOfView }: SensorType): Projection {
  const halves = [fieldOfView, verticalFieldOfView].map((angle) => (angle / 2) * DEGREE);
  const isFlat = fieldOfView <= WIDEST_PINHOLE;
  const [width, height] = isFlat ? halves.map(Math.tan) : halves;
  return {
    shape: height / width,
    rayAt(across, up) {
      const [x, y] = [across * width, up * height];
      if (isFlat) return [1, x, y];
      if (across * across + up * up > 1) return undefined;
      const offAxis = Math.sqrt(x * x + y * y);
      const scale = offAxis === 0 ? 0 : Math.sin(offAxis) / offAxis;
      return [Math.cos(offAxis), scale * x, scale * y];
    },
  };
}
