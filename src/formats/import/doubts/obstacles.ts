// Doubts about what stands on the floor: solids and lines that are unlike its walls, and rooms with no way in.
import { formatNumber, plural } from '../../../plan/words';
import * as R from '../floor/region';
import { METRE, type Region } from '../floor/region';
import { freeSpace } from '../floor/spaces';
import type { Doubt } from '../options';
import { middleOf, type Weighing } from './weighing';

const LEAST_ROOM = 2 * METRE ** 2;
/** A solid this large and this wide might have been a room, with its walls. */
const ROOM = { area: 4 * METRE ** 2, width: 1.7 * METRE };
/** One this large and this wide, and so many times as wide as the walls, might be furniture or stairs. */
const BULK = { area: 0.7 * METRE ** 2, width: 0.55 * METRE, walls: 2 };
/** Thin lines are odd among thick walls if they are this long, and come to this much, but under this share of the faces. */
const ODD = { length: 0.5 * METRE, total: 2 * METRE, share: 0.25 };
/** A window is drawn this near the outline. */
const RIM = 0.5 * METRE;

function doubtBulk({ canvas, solids, taken, linesOf, isMixed }: Weighing): Doubt[] {
  if (solids.length === 0) return [];
  const width = Math.min(ROOM.width, Math.max(BULK.width, BULK.walls * R.meanWidth(solids)));
  const least = isMixed ? { ...BULK, width } : ROOM;
  const wide = R.partsOf(R.dropSlivers(solids, least.width)).filter((part) => R.areaOf(part) > least.area);
  // What the file itself fills is meant to be solid.
  const filled = wide.length > 0 ? taken.filter(({ kind }) => kind === 'solid').map(linesOf) : [];
  const bulky = wide.filter((part) => !filled.some((rings) => R.contains(rings, R.pointWithin(part))));
  if (bulky.length === 0) return [];
  const area = formatNumber(R.areaOf(bulky.flat()) / canvas.scale ** 2, 1);
  const maybe = isMixed ? 'furniture, stairs or a small room' : 'a small room, and not a rack or a shaft';
  return [
    {
      message: `Filled ${plural(bulky.length, 'space')} too thick for a wall, ${area} m² in all. ${bulky.length > 1 ? 'Each' : 'It'} may be ${maybe}.`,
      remedy: isMixed ? 'clear' : 'drop',
      at: canvas.line(bulky.map(R.pointWithin)),
    },
  ];
}

function doubtThinLines({ canvas, outline, solids, walls }: Weighing): Doubt[] {
  const inner = R.grow(outline, -RIM);
  const odd = walls.filter((wall) => R.lengthOf([wall]) > ODD.length && R.contains(inner, middleOf(wall)));
  const length = R.lengthOf(odd);
  if (length < ODD.total || length > ODD.share * R.lengthOf(R.edgesOf(solids))) return [];
  return [
    {
      message: `The walls are thick, but ${plural(odd.length, 'single line')} also came in. ${odd.length > 1 ? 'Each' : 'It'} may be furniture, a door or a mark on the floor.`,
      remedy: 'drop',
      at: canvas.line(odd.map(middleOf)),
    },
  ];
}

/** Each of the `plans` has a main space. */
function doubtSealed({ canvas, floor }: Weighing, plans: number): Doubt[] {
  const isRoom = (space: Region): boolean => R.areaOf(space) > LEAST_ROOM;
  const spaces = R.partsOf(freeSpace(canvas, floor.floorplan, floor.outdoors)).filter(isRoom);
  const sealed = spaces.slice(plans);
  if (sealed.length === 0) return [];
  const share = formatNumber(Math.max(1, (100 * R.areaOf(sealed.flat())) / R.areaOf(spaces.flat())), 0);
  const [is, needs] = sealed.length === 1 ? ['has', 'it needs'] : ['have', 'each needs'];
  return [
    {
      message: `${plural(sealed.length, 'room or suite', 'rooms or suites')}, ${share}% of the floor, ${is} no door to the rest, so ${needs} its own sensors.`,
      remedy: 'open',
      at: canvas.line(sealed.map(R.pointWithin)),
    },
  ];
}

export const doubtObstacles = (weighed: Weighing, plans: number): Doubt[] => [
  ...(weighed.isMapped ? [] : doubtBulk(weighed)),
  ...(weighed.isMixed ? doubtThinLines(weighed) : []),
  ...doubtSealed(weighed, plans),
];
