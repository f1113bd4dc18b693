// Where the traced picture lies in the plan.
import { DEFAULT_SCALE } from '../src/drawing/image';
import type { Box } from '../src/geometry/point';
import { state } from './state';

export function imageScale(): number {
  const scene = state.written?.scene;
  return scene?.plan.floorplan?.image?.scale ?? DEFAULT_SCALE * (scene?.floor.metre ?? 1);
}

export function imageBox(): Box | undefined {
  const { image, imageShift: [dx, dy] = [0, 0] } = state;
  const entry = state.written?.scene.plan.floorplan?.image;
  if (!image || !entry) return undefined;
  const [x, y] = entry.at ?? [0, 0];
  const scale = imageScale();
  return { minX: x + dx, minY: y + dy, maxX: x + dx + image.width * scale, maxY: y + dy + image.height * scale };
}
