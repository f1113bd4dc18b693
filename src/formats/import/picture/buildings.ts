// Sorts walls into buildings, closes each, and leaves what stands outside them: titles, legends and key plans.
import { simplified } from '../../../geometry/simplify';
import { distance, type Point } from '../../../geometry/point';
import { distanceToSegment, leftOf } from '../../../geometry/segment';
import { along, angleBetween, barBetween, barsAlong, painted, widthAt, type Bar } from './bars';
import { blobsOf, blobsWhere, maskOf, shareIn, spanOf, withPockets, type Blob } from './blobs';
import { facadeOf, type Opening } from './facade';
import * as G from './grid';
import type { Grid } from './grid';
import type { Survey } from './survey';

/** Metres. Walls are of one building across a gap of twice `gap`, or of twice `drawn` if a line crosses it. */
const JOINED = { gap: 0.65, drawn: 3 };
/** Metres. A smaller piece, such as a porch's post, does not draw the outer wall out to it. */
const LEAST_PIECE = 0.9;
/** A second building has this share of the first one's walls, and of its box. */
const LEAST_SHARE = 0.14;
/** Plans side by side, with nothing drawn between them, each have this share of the largest one's walls. */
const SIDE_BY_SIDE = 0.3;
const MOST_BUILDINGS = 6;
/** Metres. An opening that strays less from its chord is straight. */
const STRAIGHT = 0.2;
const WIDEST_DOOR = 1.7;

/** Metres: how far a window may be from the wall whose line it takes, how far to its side, and how thick that wall is. */
const WINDOW = { from: 4, aside: 0.07, widest: 0.7 };

export interface Buildings {
  walls: Grid;
  /** What closes the outer walls. */
  windows: Bar[];
  /** All within the outer walls, and they too. */
  inside: Grid;
  openings: Opening[];
  /** The way round each building. */
  rings: Point[][];
}

const boxArea = ({ width, height }: Blob): number => width * height;

function overlapOf(a: Blob, b: Blob): number {
  const across = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const down = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return (Math.max(0, across) * Math.max(0, down)) / Math.min(boxArea(a), boxArea(b));
}

/** The ground of each building, as some blobs, largest first. */
function groundsOf(walls: Grid, network: Grid, metre: number): Blob[][] {
  const drawn = G.either(G.grow(walls, 2), G.both(network, G.grow(walls, JOINED.drawn * metre)));
  const weigh = (mask: Grid): { blob: Blob; weight: number }[] =>
    blobsOf(mask)
      .map((blob) => ({ blob, weight: shareIn(blob, walls) * blob.cells.length }))
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => b.weight - a.weight);
  const apart = weigh(drawn);
  const plans = apart.filter(({ weight }) => weight > SIDE_BY_SIDE * apart[0].weight).map(({ blob }) => blob);
  const isPlan = (blob: Blob): boolean =>
    3 * Math.min(blob.width, blob.height) > spanOf(blob) &&
    plans.every((other) => other === blob || overlapOf(blob, other) === 0);
  const weighed =
    plans.length > 1 && plans.every(isPlan) ? apart : weigh(G.either(drawn, G.grow(walls, JOINED.gap * metre)));
  const grounds: Blob[][] = [];
  for (const { blob, weight } of weighed) {
    const ground = grounds.find(([first]) => overlapOf(first, blob) > 0.8);
    if (weight < (LEAST_SHARE / 3) * weighed[0].weight) break;
    if (ground) ground.push(blob);
    else if (weight > LEAST_SHARE * weighed[0].weight && boxArea(blob) > LEAST_SHARE * boxArea(weighed[0].blob))
      grounds.push([blob]);
  }
  return grounds.slice(0, MOST_BUILDINGS);
}

/** A window takes the line and the width of a wall that it goes on from. */
function inLine(window: Bar, walls: Bar[], metre: number): Bar {
  const offsetOf = (wall: Bar, point: Point): number => Math.abs(leftOf(point, wall.from, wall.to));
  const gapOf = (wall: Bar): number =>
    Math.min(...[window.from, window.to].map((end) => distanceToSegment(...end, ...wall.from, ...wall.to)));
  const [wall] = walls
    .filter(
      (wall) => wall.length > 2 * wall.width && wall.width < WINDOW.widest * metre && gapOf(wall) < WINDOW.from * metre,
    )
    .filter((wall) =>
      [window.from, window.to].every((end) => offsetOf(wall, end) < wall.width / 2 + WINDOW.aside * metre),
    )
    .filter((wall) => angleBetween(wall, window) < Math.PI / 5)
    .sort((a, b) => gapOf(a) - gapOf(b));
  if (!wall) return window;
  const [dx, dy] = [wall.to[0] - wall.from[0], wall.to[1] - wall.from[1]];
  const onWall = ([x, y]: Point): Point =>
    along(wall, ((x - wall.from[0]) * dx + (y - wall.from[1]) * dy) / wall.length ** 2);
  return barBetween(onWall(window.from), onWall(window.to), wall.width);
}

export function buildingsOf(drawn: Grid, { network, faint, swings }: Survey, metre: number, bars: Bar[]): Buildings {
  // A door closes the wall along its doorway, not round its swing.
  const arcs = painted(
    drawn,
    swings.flatMap(({ arc }) => barsAlong(simplified(arc, 1), 3)),
    2,
  );
  const lines = G.either(
    G.without(faint, arcs),
    painted(
      drawn,
      swings.flatMap(({ arms }) => arms),
    ),
  );
  const pieces = blobsWhere(drawn, (blob) => spanOf(blob) > LEAST_PIECE * metre);
  const facades = groundsOf(pieces, network, metre).map((ground) =>
    facadeOf(drawn, G.both(pieces, maskOf(drawn, ground)), lines, spanOf(ground[0])),
  );
  const rings = facades.map(({ ring }): Point[] => [...ring, ...ring.slice(0, 1)]);
  const openings = facades.flatMap((facade) => facade.openings);
  const windows = openings.flatMap(({ points }) => {
    const chord = distance(points[0], points[points.length - 1]);
    // The way across a doorway may have gone round the door.
    const slack = chord < WIDEST_DOOR * metre ? Infinity : Math.max(STRAIGHT * metre, 0.06 * chord);
    const pieces = barsAlong(simplified(points, slack), Math.max(3, widthAt(bars, 0.2)));
    return pieces.length === 1 ? inLine(pieces[0], bars, metre) : pieces;
  });
  const around = withPockets(
    painted(
      drawn,
      rings.flatMap((ring) => barsAlong(simplified(ring, 1), 4)),
      1,
    ),
  );
  const walls = blobsWhere(drawn, (blob) => shareIn(blob, around) > 0);
  return { walls, windows, inside: G.either(around, walls), openings, rings };
}
