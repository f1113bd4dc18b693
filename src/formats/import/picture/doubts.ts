// The wall finder's verdict on its own work.
import type { Point } from '../../../geometry/point';
import { plural } from '../../../plan/words';
import { pathLength, type ReadersDoubt as Doubt } from '../drawing';
import { along, lengthOf, widthAt } from './bars';
import { blobsOf, middleOf } from './blobs';
import * as G from './grid';
import type { Found } from './walls';

/** Metres. More of an outer wall than this with nothing drawn is no door. */
const WIDEST_BARE = 2.2;
/** Metres, and square metres. */
const BLOCK = { width: 1.1, area: 2.2 };
/** The share of the floor that is marked, past which walls may hide in it, and past which it is a photograph. */
const MARKED = { busy: 0.2, most: 0.36 };
/** The least share of the way round a building that is wall or line. */
const LEAST_DRAWN = 0.7;
/** The share of the long walls, and of the doors, that may lie outside the buildings, as fences and legends. */
const MOST_OUTSIDE = 0.25;
/** The least and the most of single lines, in longer sides. */
const LINES = { least: 1.5, most: 25 };

const CHECK = 'Compare the result with the drawing.';

const lengthAlong = (lines: Point[][]): number => lines.reduce((sum, line) => sum + pathLength(line), 0);

function markedShare({ buildings, survey }: Found): number {
  const floor = buildings && G.without(buildings.inside, G.grow(buildings.walls, 3));
  return floor ? G.countOf(G.both(floor, survey.faint)) / G.countOf(floor) : 0;
}

/** Why what was found is not worth correcting, if it is not. */
export function failureOf(found: Found): 'empty' | 'cluttered' | undefined {
  const { buildings, survey } = found;
  if (survey.reach < 0.2 * Math.max(survey.ink.width, survey.ink.height)) return 'empty';
  if (!buildings) {
    const length = lengthAlong(found.lines) / survey.reach;
    return length < LINES.least ? 'empty' : length > LINES.most ? 'cluttered' : undefined;
  }
  const bare = buildings.openings.reduce((sum, opening) => sum + opening.bare, 0);
  if (!(bare < (1 - LEAST_DRAWN) * lengthAlong(buildings.rings))) return 'empty';
  return markedShare(found) < MARKED.most ? undefined : 'cluttered';
}

/** Their places are in cells. */
export function doubtsOf(found: Found): Doubt[] {
  const { style, buildings, partitions, metre, bars, long } = found;
  if (!buildings || !partitions)
    return [
      { message: `The walls are single lines, so any other long line was taken for one too. ${CHECK}`, remedy: 'clear' },
    ];
  const at = (places: Point[], remedy: Doubt['remedy'], say: (count: number) => string): Doubt[] =>
    places.length > 0 ? [{ message: say(places.length), remedy, at: places }] : [];
  const blocks = blobsOf(G.widerThan(buildings.walls, Math.max(BLOCK.width * metre, 2.5 * widthAt(bars, 0.75)))).filter(
    ({ cells }) => cells.length > BLOCK.area * metre ** 2,
  );
  const gaps = buildings.openings.filter(({ bare }) => bare > WIDEST_BARE * metre);
  const outside = long.filter((bar) => !G.isSet(buildings.inside, along(bar, 0.5))).sort((a, b) => b.length - a.length);
  const { swings } = found.survey;
  const doors = swings.filter(
    ({ arms }) => !arms.some(({ from, to }) => [from, to].some((end) => G.isSet(buildings.inside, end))),
  );
  const lost = [
    ...(lengthOf(outside) > MOST_OUTSIDE * lengthOf(long) ? outside.slice(0, 3).map((bar) => along(bar, 0.5)) : []),
    ...(doors.length > Math.max(3, MOST_OUTSIDE * swings.length) ? doors.slice(0, 3).map(({ centre }) => centre) : []),
  ];
  const general =
    style === 'hollow'
      ? `The walls are not filled in, so furniture may have been taken for walls, or walls left out. ${CHECK}`
      : markedShare(found) > MARKED.busy &&
        `Much is drawn besides the walls, and may hide some or pass for them. ${CHECK}`;
  return [
    ...(general ? [{ message: general }] : []),
    ...at(
      partitions.doubted.map((bar) => along(bar, 0.5)),
      'layers',
      (count) =>
        `Left out ${plural(count, 'long line that may be a wall', 'long lines that may be walls')}, on the layer "possible walls".`,
    ),
    ...at(
      lost,
      'wall',
      () => `Much that looks like wall lies outside the outline, so part of the floor may be lost. ${CHECK}`,
    ),
    ...at(
      blocks.map(middleOf),
      'clear',
      (count) => `Took ${plural(count, 'large dark shape')} for solid. Clear any that is furniture or a label.`,
    ),
    ...at(
      gaps.map(({ points }) => points[points.length >> 1]),
      'wall',
      (count) => `No outer wall was found in ${plural(count, 'place')}, so the outline there is a guess. ${CHECK}`,
    ),
  ];
}
