// Where the handles of the selection are, for both drawing and picking.
import { towards } from '../../src/drawing/painter';
import { midpoint } from '../../src/geometry/box';
import { DEGREE, distance, type Point } from '../../src/geometry/point';
import { canTilt, isDirectional } from '../../src/plan/scene';
import { edgesOf } from '../../src/plan/shapes';
import type { Item } from '../items';
import { shownSensors, state } from '../state';

/** In pixels. */
const HEADING_ARM = 46;
const ROOM_FOR_MIDPOINT = 40;

/** The tilt's handle slides along the heading, a pixel a degree: from straight down, here, out to straight up. */
const STRAIGHT_DOWN_ARM = HEADING_ARM + 18;

const armOfTilt = (tilt: number): number => STRAIGHT_DOWN_ARM + 90 - tilt;
export const tiltOfArm = (pixels: number): number => STRAIGHT_DOWN_ARM + 90 - pixels;

export interface Handle {
  item: Item;
  pixel: Point;
}

function handlesOf(item: Item): Handle[] {
  const { view, written } = state;
  const { index } = item;
  if (!written) return [];
  if (item.kind === 'sensor') {
    const sensor = shownSensors().at(index);
    if (!sensor || !isDirectional(written.scene.types[sensor.type])) return [];
    const handle = (kind: 'heading' | 'tilt', arm: number): Handle => ({
      item: { kind, index },
      pixel: towards(view.toPixels([sensor.x, sensor.y]), sensor.heading * DEGREE, arm),
    });
    const tilting = canTilt(written.scene.types[sensor.type]) ? [handle('tilt', armOfTilt(sensor.tilt))] : [];
    return [...tilting, handle('heading', HEADING_ARM)];
  }
  if (item.kind !== 'shape' && item.kind !== 'corner') return [];
  const shape = written.shapes[index];
  return [
    ...shape.points.map((point, corner): Handle => ({
      item: { kind: 'corner', index, corner },
      pixel: view.toPixels(point),
    })),
    ...edgesOf(shape)
      .filter(([, from, to]) => distance(from, to) * view.scale >= ROOM_FOR_MIDPOINT)
      .map(([corner, from, to]): Handle => {
        const pixel = view.toPixels(midpoint(from, to));
        return { item: { kind: 'midpoint', index, corner }, pixel };
      }),
  ];
}

export const selectionHandles = (): Handle[] => (state.selection.length === 1 ? handlesOf(state.selection[0]) : []);
