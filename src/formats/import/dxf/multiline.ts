// The lines of an MLINE, less the cuts that MLEDIT makes for doors and junctions.
import { distance, type Point } from '../../../geometry/point';
import type { Groups } from './groups';

const MOST_LINES = 16;
const CLOSED = 2;

/** Where one of the lines passes a vertex, and how far from there it starts, stops, starts again and so on. */
interface Station {
  at: Point;
  marks: number[];
}

function stationsOf(vertex: Groups): Station[] {
  const [[x, y], [dx, dy]] = [vertex.point(11), vertex.point(13)];
  return vertex.split(74).map((line) => {
    const [alongMitre = 0, start = 0, ...breaks] = line.numbers(41);
    return { at: [x + dx * alongMitre, y + dy * alongMitre], marks: [start, ...breaks.map((far) => start + far)] };
  });
}

function piecesThrough(stations: Station[]): Point[][] {
  const pieces: Point[][] = [];
  stations.slice(1).forEach(({ at: to }, i) => {
    const { at: from, marks } = stations[i];
    const length = distance(from, to);
    const pointAt = (far: number): Point =>
      far >= length ? to : [from[0] + ((to[0] - from[0]) * far) / length, from[1] + ((to[1] - from[1]) * far) / length];
    for (let mark = 0; mark < marks.length && length > 0; mark += 2) {
      const [start, stop] = [marks[mark], Math.min(marks[mark + 1] ?? length, length)];
      if (stop <= start) continue;
      const last = pieces.at(-1);
      if (start === 0 && last?.at(-1) === from) last.push(pointAt(stop));
      else pieces.push([pointAt(start), pointAt(stop)]);
    }
  });
  return pieces;
}

export function multilinePaths(groups: Groups): Point[][] {
  const vertices = groups.split(11).map(stationsOf);
  const run = groups.number(71) & CLOSED ? [...vertices, ...vertices.slice(0, 1)] : vertices;
  return (run[0] ?? [])
    .slice(0, MOST_LINES)
    .flatMap((_, line) => piecesThrough(run.flatMap((stations) => stations.slice(line, line + 1))));
}
