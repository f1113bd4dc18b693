// Weighs a finished floor against the drawing that it came from, and says what may be wrong.
import type { Point } from '../../geometry/point';
import { formatList, formatNumber, plural } from '../../plan/words';
import type { Drawing, Shape } from './drawing';
import type { BuiltFloor } from './floor/build';
import type { Canvas } from './floor/canvas';
import * as R from './floor/region';
import { METRE, type Region } from './floor/region';
import { freeSpace, regionOf } from './floor/spaces';
import { quoteNames } from './layers';
import { areaOfBox, between, boxOfShapes, strokesOf, totalLength } from './meaning/linework';
import type { Selection } from './meaning/select';
import { meaningOf } from './names';
import type { Doubt } from './options';
import { formatSize, sizeOf } from './size';
import { withoutStrays } from './strays';

const LEAST_ROOM = 2 * METRE ** 2;
/** The layers taken should span this much of the area that a layer left out does. */
const LEAST_SPAN = 0.5;
/** A layer with fewer lines than this is a frame or a boundary. */
const FEW_LINES = 12;
/** The share of the walls, and of the doors, that may lie farther than `FRINGE` outside the outline. */
const MOST_OUTSIDE = { walls: 0.08, doors: 0.25 };
const FRINGE = 1.2 * METRE;
const MOST_SAMPLES = 2000;

export function doubtUnread({ unread }: Drawing, taken: string[]): Doubt[] {
  return [...(unread ?? [])]
    .filter(([layer]) => meaningOf(layer) === 'wall')
    .map(([layer, kinds]) => ({
      message: `The layer "${layer}" holds ${taken.includes(layer) ? 'some' : 'only'} things that cannot be read (${formatList([...kinds])}), so walls may be missing. In the CAD program, explode them to lines or export a plain 2D drawing.`,
    }));
}

function doubtSpan({ shapes, others }: Selection, metresPerUnit: number): Doubt[] {
  const box = boxOfShapes(shapes);
  const byLayer = new Map<string, Shape[]>();
  for (const shape of others) {
    if (!byLayer.has(shape.layer)) byLayer.set(shape.layer, []);
    byLayer.get(shape.layer)?.push(shape);
  }
  const wider = [...byLayer]
    .filter(([layer]) => meaningOf(layer) !== 'clutter')
    .filter(
      ([layer, on]) =>
        meaningOf(layer) !== undefined || strokesOf(on).length >= FEW_LINES || strokesOf(shapes).length < FEW_LINES,
    )
    .map(([layer, on]) => ({ layer, on: withoutStrays(on) }))
    .filter(({ on }) => areaOfBox(box) < LEAST_SPAN * areaOfBox(boxOfShapes(on)));
  if (wider.length === 0) return [];
  const [taken, left] = [box, boxOfShapes(wider.flatMap(({ on }) => on))].map((each) =>
    formatSize(sizeOf(each), metresPerUnit),
  );
  const names = quoteNames(wider.map(({ layer }) => layer));
  return [
    { message: `The layers taken span ${taken}, but what was left out on ${names} spans ${left}.`, remedy: 'layers' },
  ];
}

function doubtOutside(canvas: Canvas, ring: Region, { shapes, others }: Selection, metresPerUnit: number): Doubt[] {
  const near = R.grow(ring, FRINGE);
  const doors = others.filter(({ layer }) => meaningOf(layer) === 'door');
  for (const [what, drawn] of [
    ['walls', shapes],
    ['doors', doors],
  ] as const) {
    const strokes = strokesOf(drawn).filter((_, i, all) => i % Math.ceil(all.length / MOST_SAMPLES) === 0);
    const middles = strokes.map(({ from, to }) => between(from, to, 0.5).map((v) => v * metresPerUnit) as Point);
    const isOutside = canvas.path(middles).map((point) => !R.contains(near, point));
    const share = totalLength(strokes.filter((_, i) => isOutside[i])) / totalLength(strokes);
    if (!(share > MOST_OUTSIDE[what])) continue;
    const message = `${formatNumber(100 * share, 0)}% of the ${what} lie outside the outline, so part of the floor may be lost. Its outer walls or windows may be on another layer.`;
    return [{ message, remedy: 'layers', at: [middles[isOutside.indexOf(true)]] }];
  }
  return [];
}

function doubtSealed(canvas: Canvas, { floorplan, outdoors }: BuiltFloor, plans: number): Doubt[] {
  const spaces = R.partsOf(freeSpace(canvas, floorplan, outdoors)).filter((space) => R.areaOf(space) > LEAST_ROOM);
  const sealed = spaces.slice(plans);
  if (sealed.length === 0) return [];
  const share = formatNumber((100 * R.areaOf(sealed.flat())) / R.areaOf(spaces.flat()), 0);
  const [is, needs] = sealed.length === 1 ? ['has', 'it needs'] : ['have', 'each needs'];
  return [
    {
      message: `${plural(sealed.length, 'room')}, ${share}% of the floor, ${is} no door to the rest, so ${needs} its own sensors.`,
      remedy: 'open',
      at: canvas.line(sealed.map(R.pointWithin)),
    },
  ];
}

export function doubtFloor(
  canvas: Canvas,
  floor: BuiltFloor,
  selection: Selection,
  metresPerUnit: number,
  part?: number,
): Doubt[] {
  const plans = part === undefined ? selection.parts : [];
  const sizes = plans.slice(0, 8).map((box, i) => `${i + 1} is ${formatSize(sizeOf(box), metresPerUnit)}`);
  const several: Doubt = {
    message: `The drawing holds ${plans.length} separate plans or views, which came in as one floor. In reading order, ${formatList(sizes)}.`,
    remedy: 'part',
  };
  const { outline } = floor.floorplan;
  return [
    ...(plans.length > 0 ? [several] : []),
    ...doubtSpan(selection, metresPerUnit),
    ...(outline ? doubtOutside(canvas, regionOf(canvas, [outline]), selection, metresPerUnit) : []),
    ...doubtSealed(canvas, floor, Math.max(1, plans.length)),
  ];
}
