// Doubts about the outline: it leaves walls out, runs where nothing is drawn, or follows lines that are no walls.
import { BoxIndex } from '../../../geometry/box-index';
import { distanceToSegment } from '../../../geometry/segment';
import { formatNumber, plural } from '../../../plan/words';
import * as R from '../floor/region';
import { METRE, type Path } from '../floor/region';
import { meaningOf } from '../names';
import type { Doubt } from '../options';
import { middleOf, type Weighing } from './weighing';

/** What lies farther than `FRINGE` outside the outline may be this share of the walls or the doors, or this much wall. */
const MOST_OUTSIDE = { walls: 0.08, doors: 0.25, length: 20 * METRE };
const FRINGE = 1.2 * METRE;
/** A double door is not this wide. A window or a gate that is has lines drawn this near the outline. */
const OPENING = { widest: 3 * METRE, near: 0.4 * METRE, step: 0.25 * METRE };
/** Among thick walls, this share of the outline may be single lines, as of windows or balconies. */
const MOST_THIN = 0.45;
/** Thick walls are a building of their own if they shut in this share of the outline. */
const LEAST_WALLED = 0.1;
const ALONG = 0.03 * METRE;

function doubtOutside({ canvas, outline, taken, others, linesOf }: Weighing): Doubt[] {
  const near = R.grow(outline, FRINGE);
  const doors = others.filter(({ layer }) => meaningOf(layer) === 'door');
  for (const [what, drawn] of [
    ['walls', taken],
    ['doors', doors],
  ] as const) {
    const lines = drawn.flatMap(linesOf);
    const outside = R.linesOutside(lines, near).sort((a, b) => R.lengthOf([b]) - R.lengthOf([a]));
    const share = R.lengthOf(outside) / R.lengthOf(lines);
    if (!(share > MOST_OUTSIDE[what] || (what === 'walls' && R.lengthOf(outside) > MOST_OUTSIDE.length))) continue;
    const message = `${formatNumber(Math.max(1, 100 * share), 0)}% of the ${what} lie outside the outline, so part of the floor may be lost. Its outer walls or windows may be on another layer.`;
    return [{ message, remedy: 'layers', at: canvas.line([middleOf(outside[0])]) }];
  }
  return [];
}

/** The stretches of some lines that have none of the others within reach. */
function stretchesClearOf(lines: Path[], others: Path[], reach: number): Path[] {
  const segments = R.segmentsOf(others);
  const index = new BoxIndex(segments.length, (i) => segments[i]);
  const stretches: Path[] = [[]];
  for (const [ax, ay, bx, by] of R.segmentsOf(lines)) {
    const steps = Math.ceil(Math.hypot(bx - ax, by - ay) / OPENING.step);
    for (let step = 0; step < steps; step++) {
      const [x, y] = [ax + ((bx - ax) * step) / steps, ay + ((by - ay) * step) / steps];
      const isNear = index.near(x, y, reach).some((i) => distanceToSegment(x, y, ...segments[i]) < reach);
      if (!isNear) stretches[stretches.length - 1].push({ x, y });
      else if (stretches[stretches.length - 1].length > 0) stretches.push([]);
    }
  }
  return stretches.filter(({ length }) => length > 1);
}

function doubtOpenings({ canvas, floor, outline, taken, drawn, linesOf }: Weighing): Doubt[] {
  // Between two buildings, the outline is not meant to follow anything.
  if (floor.isOutlineLoose) return [];
  const open = stretchesClearOf(R.edgesOf(outline), [...taken, ...drawn].flatMap(linesOf), OPENING.near).filter(
    (stretch) => R.lengthOf([stretch]) + 2 * OPENING.near > OPENING.widest,
  );
  if (open.length === 0) return [];
  const length = formatNumber((R.lengthOf(open) + 2 * OPENING.near * open.length) / canvas.scale, 0);
  return [
    {
      message: `In ${plural(open.length, 'place')}, ${length} m in all, the outline runs where nothing is drawn, so it may be wrong there.`,
      remedy: 'wall',
      at: canvas.line(open.map((stretch) => stretch[stretch.length >> 1])),
    },
  ];
}

function doubtThinEdge({ canvas, outline, solids, walls }: Weighing): Doubt[] {
  const edge = R.edgesOf(outline);
  const [unwalled, bare] = [R.edgesOf(solids), [...R.edgesOf(solids), ...walls]].map((lines) =>
    stretchesClearOf(edge, lines, ALONG),
  );
  if (R.lengthOf(unwalled) - R.lengthOf(bare) < MOST_THIN * R.lengthOf(edge)) return [];
  const closed = R.fillGaps(solids, OPENING.widest / 2);
  if (R.areaOf(R.enclosedBy(closed)) - R.areaOf(closed) < LEAST_WALLED * R.areaOf(outline)) return [];
  const [longest] = unwalled.sort((a, b) => b.length - a.length);
  return [
    {
      message:
        'The walls are thick, but much of the outline follows single lines. Those may be a frame, dimensions or the edge of the plot.',
      remedy: 'crop',
      at: canvas.line([longest[longest.length >> 1]]),
    },
  ];
}

export function doubtOutline(weighed: Weighing): Doubt[] {
  if (weighed.outline.length === 0) return [];
  return [
    ...doubtOutside(weighed),
    ...(weighed.isMapped ? [] : doubtOpenings(weighed)),
    ...(weighed.isMixed ? doubtThinEdge(weighed) : []),
  ];
}
