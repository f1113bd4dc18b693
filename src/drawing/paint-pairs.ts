// A pair is drawn as its two sight lines to one target that it covers, so no line runs through a wall that blocks it.
import { Status, type Verdict } from '../coverage/judge';
import { ruleOf } from '../coverage/rule';
import { addTo } from '../geometry/groups';
import type { Point } from '../geometry/point';
import type { Scene } from '../plan/scene';
import { memo } from './memo';
import { linesOf, type Painter, type Style } from './painter';
import type { Palette } from './palette';

/** With so few targets, each one's pair is drawn. */
const FEW_TARGETS = 24;
/** In pixels: the room that a drawn pair keeps to itself, and the shortest that is worth drawing. */
const ROOM = 90;
const SHORTEST = 26;
const MOST_LINES_A_SENSOR = 2;

export interface DrawnPair {
  sensors: [number, number];
  target: number;
}

/** Each pair that is some covered target's best, with the middlemost such target. The busiest pair comes first. */
const rankedPairs = memo((verdict: Verdict) =>
  memo((scene: Scene): DrawnPair[] => {
    const { count, x, y } = scene.targets;
    const groups = new Map<number, number[]>();
    for (let t = 0; t < count; t++) {
      if (verdict.status[t] !== Status.Covered || verdict.pair[2 * t] < 0 || !ruleOf(scene, t).isAboutPairs) continue;
      const key = count <= FEW_TARGETS ? t : verdict.pair[2 * t] * verdict.sensors.length + verdict.pair[2 * t + 1];
      addTo(groups, key, t);
    }
    return [...groups.values()]
      .sort((a, b) => b.length - a.length)
      .map((group) => {
        const mean = (values: Float64Array): number => group.reduce((sum, t) => sum + values[t], 0) / group.length;
        const [midX, midY] = [mean(x), mean(y)];
        const away = (t: number): number => (x[t] - midX) ** 2 + (y[t] - midY) ** 2;
        const target = group.reduce((best, t) => (away(t) < away(best) ? t : best));
        return { sensors: [verdict.pair[2 * target], verdict.pair[2 * target + 1]], target };
      });
  }),
);

/** The pairs to draw at a scale. The choice ignores where the view is, so that panning changes nothing. */
export function choosePairs(scene: Scene, verdict: Verdict, scale: number): DrawnPair[] {
  const ranked = rankedPairs(verdict)(scene);
  const { count, x, y } = scene.targets;
  if (count <= FEW_TARGETS) return ranked;
  const cell = 2 ** Math.round(Math.log2(ROOM / scale));
  const taken = new Set<number>();
  const lines = new Uint8Array(verdict.sensors.length);
  return ranked.filter(({ sensors, target }) => {
    if (sensors.some((s) => lines[s] >= MOST_LINES_A_SENSOR)) return false;
    const key = Math.floor((x[target] - x[0]) / cell) * 2 ** 26 + Math.floor((y[target] - y[0]) / cell);
    const length = (s: number): number =>
      Math.hypot(verdict.sensors[s].x - x[target], verdict.sensors[s].y - y[target]);
    if (taken.has(key) || Math.min(...sensors.map(length)) * scale < SHORTEST) return false;
    taken.add(key);
    for (const s of sensors) lines[s]++;
    return true;
  });
}

export const pairStyle = ({ pair, weight }: Palette): Style => ({
  stroke: pair,
  width: weight,
  opacity: 0.45 * weight,
});

export function paintPairs(painter: Painter, scene: Scene, verdict: Verdict): void {
  const { view, palette } = painter;
  const { x, y } = scene.targets;
  const at = (sensor: number): Point => [verdict.sensors[sensor].x, verdict.sensors[sensor].y];
  const lines = choosePairs(scene, verdict, view.scale).map(({ sensors: [a, b], target }): Point[] => [
    at(a),
    [x[target], y[target]],
    at(b),
  ]);
  painter.draw(pairStyle(palette), linesOf(view, lines));
  painter.draw({ fill: palette.pair, opacity: 0.8 }, (pen) => {
    for (const [, apex] of lines) pen.circle(...view.toPixels(apex), 2);
  });
}
