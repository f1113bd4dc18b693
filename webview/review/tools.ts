// What a click on the drawing does.
import { overlap, boxAround } from '../../src/geometry/box';
import { boxOf, distance, type Point } from '../../src/geometry/point';
import { choose, state, update, type ToolName } from './state';

/** Pixels. */
const SNAP = 7;
const LEAST_STROKE = 4;

export const TOOLS: Record<ToolName, { label: string; key: string; hint: string }> = {
  pan: {
    label: 'Look',
    key: 'v',
    hint: 'Drag to move, and scroll to zoom. Grey is the source, and colour is the floor.',
  },
  crop: { label: 'Crop', key: 'c', hint: 'Drag a box round what to keep, or click two of its corners.' },
  scale: { label: 'Set the scale', key: 'r', hint: 'Click two points whose distance you know, far apart.' },
  open: { label: 'Open a door', key: 'd', hint: 'Click a wall where it has a door.' },
  drop: { label: 'Drop a wall', key: 'w', hint: 'Click a wall or an obstacle that is not really there.' },
  omit: { label: 'Leave a room out', key: 'x', hint: 'Click in a room that need not be covered.' },
};

export function takeTool(tool: ToolName): void {
  update({ tool, clicks: [] });
  document.getElementById('stage')?.focus();
}

/** The point at a pixel. A scale is measured from the floor's own corner, if one is near. */
export function aimAt(pixel: Point): Point {
  const { view, tool, outcome } = state;
  const point = view.toPlan(pixel);
  if (tool !== 'scale' || !outcome?.floor) return point;
  const { outline, holes, walls } = outcome.floor;
  let [nearest, reach] = [point, SNAP / view.scale];
  for (const { points } of [{ points: outline }, ...holes, ...walls]) {
    for (const corner of points)
      if (distance(corner, point) < reach) [nearest, reach] = [corner, distance(corner, point)];
  }
  return nearest;
}

function pickPart([x, y]: Point): void {
  const near = boxAround(x, y, 1 / state.view.scale);
  const part = 1 + (state.outcome?.parts ?? []).findIndex((box) => overlap(box, near));
  if (part > 0 && part !== state.choices.part) choose({ part });
}

export function click(pixel: Point): void {
  const { tool, clicks, choices, view, outcome } = state;
  const at = aimAt(pixel);
  if (!outcome) return;
  if (tool === 'pan') return pickPart(at);
  if (tool !== 'crop' && tool !== 'scale') {
    return choose({ corrections: [...(choices.corrections ?? []), { action: tool, at }] });
  }
  if (clicks.length !== 1) return update({ clicks: [at] });
  if (distance(clicks[0], at) * view.scale < LEAST_STROKE) return;
  if (tool === 'scale') return update({ clicks: [clicks[0], at] });
  choose({ crop: boxOf([clicks[0], at]), part: undefined });
  takeTool('pan');
}
