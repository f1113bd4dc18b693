// What a click on the drawing does.
import { overlap, boxAround } from '../../src/geometry/box';
import { boxOf, distance, type Point } from '../../src/geometry/point';
import { nearestAlong } from '../../src/geometry/segment';
import type { Correction } from '../../src/drawing/review-messages';
import { SLOP } from '../input/pixels';
import { choose, state, update, type ToolName } from './state';

/** Pixels. */
const SNAP = 7;

interface Tool {
  label: string;
  key: string;
  hint: string;
  /** What it makes of two clicks, or of a drag. */
  spans?: 'box' | 'line';
}

export const TOOLS: Record<ToolName, Tool> = {
  pan: {
    label: 'Look',
    key: 'v',
    hint: 'Drag to move, and scroll to zoom. Grey is the source, blue the floor and its walls, and green is glass.',
  },
  crop: { label: 'Crop', key: 'c', spans: 'box', hint: 'Drag a box round what to keep, or click two of its corners.' },
  scale: { label: 'Set the scale', key: 'r', hint: 'Click two points whose distance you know, far apart.' },
  wall: {
    label: 'Draw a wall',
    key: 'a',
    spans: 'line',
    hint: 'Click both ends of a wall that is missing, or of a gap in the outer wall.',
  },
  open: { label: 'Open a door', key: 'd', hint: 'Click a wall where it has a door.' },
  drop: { label: 'Drop a wall', key: 'w', hint: 'Click a wall or an obstacle that is not really there.' },
  clear: {
    label: 'Clear a box',
    key: 'e',
    spans: 'box',
    hint: 'Drag a box over clutter. All that is inside it goes, so keep off the walls.',
  },
  omit: { label: 'Leave a room out', key: 'x', hint: 'Click in a room that need not be covered.' },
};

export function takeTool(tool: ToolName): void {
  update({ tool, clicks: [] });
  document.getElementById('stage')?.focus();
}

function nearest(point: Point, places: Point[]): Point | undefined {
  let [best, reach]: [Point | undefined, number] = [undefined, SNAP / state.view.scale];
  for (const place of places) if (distance(place, point) < reach) [best, reach] = [place, distance(place, point)];
  return best;
}

const feetOn = (line: Point[], point: Point): Point[] =>
  line.slice(1).map(([bx, by], i) => {
    const [ax, ay] = line[i];
    const along = nearestAlong(...point, ax, ay, bx, by);
    return [ax + along * (bx - ax), ay + along * (by - ay)];
  });

/** The point at a pixel. A scale snaps to the floor's corners. A wall does too, or else runs level, and ends on a face. */
export function aimAt(pixel: Point): Point {
  const { view, tool, outcome, clicks } = state;
  const point = view.toPlan(pixel);
  if (tool !== 'scale' && tool !== 'wall') return point;
  const { outline = [], holes = [], walls = [] } = outcome?.floor ?? {};
  const rings = [outline, ...holes.map(({ points }) => points)].map((ring) => [...ring, ...ring.slice(0, 1)]);
  const lines = [...rings, ...walls.map(({ points }) => points)];
  const corner = nearest(point, lines.flat());
  if (corner || tool === 'scale') return corner ?? point;
  const level =
    nearest(
      point,
      clicks.flatMap(([x, y]): Point[] => [
        [x, point[1]],
        [point[0], y],
      ]),
    ) ?? point;
  return (
    nearest(
      level,
      lines.flatMap((line) => feetOn(line, level)),
    ) ?? level
  );
}

function pickPart([x, y]: Point): void {
  const near = boxAround(x, y, 1 / state.view.scale);
  const part = 1 + (state.outcome?.parts ?? []).findIndex((box) => overlap(box, near));
  if (part > 0 && part !== state.choices.part) choose({ part });
}

const correct = (correction: Correction): void =>
  choose({ corrections: [...(state.choices.corrections ?? []), correction] });

export function click(pixel: Point): void {
  const { tool, clicks, view, outcome } = state;
  const at = aimAt(pixel);
  if (!outcome) return;
  if (tool === 'pan') return pickPart(at);
  if (tool === 'open' || tool === 'drop' || tool === 'omit') return correct({ action: tool, at });
  if (clicks.length !== 1) return update({ clicks: [at] });
  const [from] = clicks;
  if (distance(from, at) * view.scale < SLOP) return;
  if (tool === 'scale') return update({ clicks: [from, at] });
  if (tool !== 'crop') return correct({ action: tool, at: from, to: at });
  choose({ crop: boxOf([from, at]), part: undefined });
  takeTool('pan');
}
