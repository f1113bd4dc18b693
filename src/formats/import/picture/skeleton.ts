// The centre lines of thin strokes.
import { DEGREE, wrap, type Point } from '../../../geometry/point';
import { pointOf, type Grid } from './grid';

/** The turn is taken over some cells, as thinning rounds a corner off. */
const CORNER = { turn: 45 * DEGREE, over: 6 };

/** Clockwise from above. */
const ringOf = (width: number): number[] => [-width, 1 - width, 1, width + 1, width, width - 1, -1, -width - 1];

/** Peels cells from each side in turn, keeping the ends of lines and whatever holds two parts together. */
function thin({ width, data }: Grid): Uint8Array {
  const left = data.slice();
  const ring = ringOf(width);
  let cells: number[] = [];
  for (let cell = left.indexOf(1); cell >= 0; cell = left.indexOf(1, cell + 1)) cells.push(cell);
  const isSpare = (cell: number): boolean => {
    let [neighbours, parts] = [0, 0];
    for (let i = 0; i < 8; i += 2) {
      neighbours += left[cell + ring[i]] + left[cell + ring[i + 1]];
      if (!left[cell + ring[i]] && (left[cell + ring[i + 1]] || left[cell + ring[(i + 2) % 8]])) parts++;
    }
    return neighbours > 1 && parts === 1;
  };
  for (let before = Infinity; cells.length < before;) {
    before = cells.length;
    for (const side of [0, 4, 2, 6]) {
      for (const cell of cells.filter((cell) => left[cell] && !left[cell + ring[side]]))
        if (isSpare(cell)) left[cell] = 0;
    }
    cells = cells.filter((cell) => left[cell]);
  }
  return left;
}

/** Each line from an end or a junction to the next, and each loop, through the middles of its cells. */
function centreLines(mask: Grid): Point[][] {
  const left = thin(mask);
  const ring = ringOf(mask.width);
  const around = (cell: number): number[] => ring.map((step) => cell + step).filter((next) => left[next]);
  const followed = new Uint8Array(left.length);
  const lines: number[][] = [];
  const follow = (start: number, second: number): void => {
    const line = [start, second];
    for (let next = around(second); next.length === 2 && !followed[line[line.length - 1]];) {
      followed[line[line.length - 1]] = 1;
      line.push(next[0] === line[line.length - 2] ? next[1] : next[0]);
      next = around(line[line.length - 1]);
    }
    if (line.length > 2) lines.push(line);
  };
  for (const loops of [false, true]) {
    for (let cell = left.indexOf(1); cell >= 0; cell = left.indexOf(1, cell + 1)) {
      const next = around(cell);
      if (followed[cell] || (next.length === 2) !== loops) continue;
      followed[cell] = 1;
      for (const second of next) if (!followed[second]) follow(cell, second);
    }
  }
  return lines.map((line) => line.map((cell) => pointOf(mask, cell)));
}

const headingOf = (a: Point, b: Point): number => Math.atan2(b[1] - a[1], b[0] - a[0]);

function cutAtCorners(line: Point[]): Point[][] {
  const { over } = CORNER;
  const turnAt = (point: Point, i: number): number =>
    Math.abs(
      wrap(headingOf(point, line[i + over]) - headingOf(line[i - over], point) + Math.PI, 2 * Math.PI) - Math.PI,
    );
  const turns = line.map((point, i) => (i < over || i >= line.length - over ? 0 : turnAt(point, i)));
  const cuts = [0];
  turns.forEach((turn, i) => {
    const isSharpest = turn > CORNER.turn && turns.slice(i - over, i + over).every((other) => other <= turn);
    if (isSharpest && i - cuts[cuts.length - 1] >= over) cuts.push(i);
  });
  return cuts.map((from, i) => line.slice(from, (cuts[i + 1] ?? line.length) + 1));
}

/** The centre lines, each from a corner, an end or a junction to the next. */
export const runsOf = (mask: Grid): Point[][] => centreLines(mask).flatMap(cutAtCorners);
