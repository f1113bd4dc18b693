// Tells the walls among thin lines from doors and lettering.
import simplify from 'simplify-js';
import { DEGREE, distance, wrap, type Point } from '../../../geometry/point';
import { distanceToSegment } from '../../../geometry/segment';
import { pathLength } from '../drawing';

/** Cells. */
const SLACK = 1.5;
const CORNER = 40 * DEGREE;
/** How far an arc bows from its chord, for a turn of about 45° to 110°. */
const BOW = { least: 0.09, most: 0.27 };
/** Shares of the plan's longer side. */
const SWING = { least: 0.015, most: 0.2 };
const SHORTEST = 0.012;

const simplified = (line: Point[]): Point[] =>
  simplify(
    line.map(([x, y]) => ({ x, y })),
    SLACK,
    true,
  ).map(({ x, y }) => [x, y]);

const headingOf = (a: Point, b: Point): number => Math.atan2(b[1] - a[1], b[0] - a[0]);

/** Cuts a line at its corners. The turn is taken over some cells, as thinning rounds a corner off. */
function runsOf(line: Point[], over = 7): Point[][] {
  const turns = line.map((point, i) =>
    i < over || i >= line.length - over
      ? 0
      : Math.abs(
          wrap(headingOf(point, line[i + over]) - headingOf(line[i - over], point) + Math.PI, 2 * Math.PI) - Math.PI,
        ),
  );
  const cuts = [0];
  turns.forEach((turn, i) => {
    const isSharpest = turn > CORNER && turns.slice(i - over, i + over).every((other) => other <= turn);
    if (isSharpest && i - cuts[cuts.length - 1] >= over) cuts.push(i);
  });
  return cuts.map((from, i) => simplified(line.slice(from, (cuts[i + 1] ?? line.length) + 1)));
}

const endsOf = (run: Point[]): [Point, Point] => [run[0], run[run.length - 1]];

function isSwing(run: Point[], reach: number): boolean {
  const [a, b] = endsOf(run);
  const chord = distance(a, b);
  const bow = Math.max(...run.map((point) => distanceToSegment(...point, ...a, ...b))) / chord;
  return (
    run.length > 3 && bow > BOW.least && bow < BOW.most && chord > SWING.least * reach && chord < SWING.most * reach
  );
}

/** A leaf or a threshold runs from an end of the swing to its hinge, which is as far from the other end. */
function isLeafOf(swing: Point[], run: Point[]): boolean {
  const [tips, ends, length] = [endsOf(swing), endsOf(run), pathLength(run)];
  return [0, 1].some((i) =>
    [0, 1].some(
      (j) =>
        distance(tips[i], ends[j]) < 0.2 * length &&
        Math.abs(distance(tips[1 - i], ends[1 - j]) / length - 1) < 0.25 &&
        length < 1.3 * distance(...tips),
    ),
  );
}

/** `reach` is the plan's longer side. */
export function wallLines(lines: Point[][], reach: number): Point[][] {
  const long = lines.filter((line) => pathLength(line) > SHORTEST * reach);
  // A column's rim is cut by the wall that it touches, and is no swing.
  const isRound = (line: Point[]): boolean =>
    pathLength(line) > 2.5 * distance(...endsOf(line)) && pathLength(line) < (SWING.most * reach) / 2;
  const runs = long.filter((line) => !isRound(line)).flatMap((line) => runsOf(line));
  const swings = new Set(runs.filter((run) => isSwing(run, reach)));
  const isDoor = (run: Point[]): boolean => swings.has(run) || [...swings].some((swing) => isLeafOf(swing, run));
  return [...runs.filter((run) => !isDoor(run)), ...long.filter(isRound).map((line) => simplified(line))];
}
