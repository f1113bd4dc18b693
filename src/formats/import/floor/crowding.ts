// Uniting lines takes time in proportion to how many lie together and cross, so those are counted first.
import { ImportError } from '../import-error';
import { MOST_CROSSINGS, MOST_EDGES, MOST_NEIGHBOURS, tooManyEdges } from '../limits';
import { METRE, type Segment } from './region';

const MOST_CELLS_ACROSS = 500;

const straddles = ([ax, ay, bx, by]: Segment, [px, py, qx, qy]: Segment): boolean =>
  ((bx - ax) * (py - ay) - (by - ay) * (px - ax)) * ((bx - ax) * (qy - ay) - (by - ay) * (qx - ax)) < 0;

/** `side` is the longer side of the segments' box. */
export function checkCrowding(segments: Segment[], side: number): void {
  if (segments.length > MOST_EDGES) throw tooManyEdges();
  const size = Math.max(METRE / 2, side / MOST_CELLS_ACROSS);
  const cells = new Map<number, number[]>();
  const lastMet = new Int32Array(segments.length).fill(-1);
  let [neighbours, crossings] = [0, 0];
  segments.forEach((segment, i) => {
    const [ax, ay, bx, by] = segment;
    const steps = Math.ceil(Math.hypot(bx - ax, by - ay) / size);
    for (let step = 0; step < steps; step++) {
      const t = (step + 0.5) / steps;
      const key =
        2 * MOST_CELLS_ACROSS * Math.floor((ax + t * (bx - ax)) / size) + Math.floor((ay + t * (by - ay)) / size);
      const cell = cells.get(key) ?? [];
      for (const j of cell) {
        if (lastMet[j] !== i && straddles(segment, segments[j]) && straddles(segments[j], segment)) crossings++;
        lastMet[j] = i;
      }
      neighbours += cell.push(i);
      cells.set(key, cell);
    }
    if (neighbours > MOST_NEIGHBOURS || crossings > MOST_CROSSINGS) {
      throw new ImportError('The lines are too dense to be walls. Choose fewer layers, or check the units.');
    }
  });
}
