// A detail sheet: one tile of the floor, with its sensors' numbers and the tapes that place them.
import { extentOf } from '../../../drawing/extent';
import { Labels } from '../../../drawing/labels';
import { paintGround, paintWalls, type Walls } from '../../../drawing/paint-floor';
import { paintSensors } from '../../../drawing/paint-sensors';
import { textWidth, towards, tracePixels, type Painter, type Trace } from '../../../drawing/painter';
import { LIGHT } from '../../../drawing/palette';
import { paintScaleBar } from '../../../drawing/picture';
import { svgDocument } from '../../../drawing/svg';
import { SvgPainter } from '../../../drawing/svg-painter';
import { Viewport } from '../../../drawing/viewport';
import { cornersOf, midpoint, overlap, padded, sidesOf } from '../../../geometry/box';
import { boxOf, distance, type Box, type Point } from '../../../geometry/point';
import type { Scene } from '../../../plan/scene';
import type { Mounting } from '../mounting';
import type { Measurements } from '../tape/measure';
import { tapeLength } from '../tape/words';
import { boxAt, paintTags, Room } from './tags';
import { SHEET, type Tile } from './tiles';
import type { Underlay } from './underlay';

// In pixels.
const FOOT = 30;
const KEY_PLAN = { width: 240, height: 64, margin: 6 };
const FIGURE = 9;
const TICK = 3.5;
/** A tape along a wall is drawn this far into the room. */
const OFF_WALL = 10;
/** A shorter tape would be hidden by its sensor. */
const SHORTEST = 9;
const TAPE_COLOUR = '#b3261e';

function paintNorth(painter: Painter, x: number, y: number): void {
  const colour = painter.palette.text;
  const arrow: Point[] = [
    [x, y - 9],
    [x + 5, y + 7],
    [x, y + 3],
    [x - 5, y + 7],
  ];
  painter.draw({ fill: colour }, (pen) => tracePixels(pen, arrow, true));
  painter.text('Plan north', x - 10, y, { colour, align: 'end' });
}

/** The whole floor, small, with this sheet's part of it marked. */
function paintKeyPlan(painter: Painter, scene: Scene, tile: Box, left: number, top: number): void {
  const whole = extentOf(scene);
  const view = Viewport.fitting(whole, KEY_PLAN.width, KEY_PLAN.height, KEY_PLAN.margin);
  const ringOf =
    (corners: Point[]): Trace =>
    (pen) =>
      tracePixels(
        pen,
        corners.map(([x, y]) => [left + view.px(x), top + view.py(y)]),
        true,
      );
  const { floor, site, accent } = painter.palette;
  painter.draw({ fill: floor, stroke: site, width: 0.75 }, ringOf(scene.floor.shapes.outline ?? cornersOf(whole)));
  painter.draw({ fill: accent, stroke: accent, opacity: 0.4 }, ringOf(cornersOf(tile)));
}

interface Dimension {
  ends: [Point, Point];
  text: string;
}

function dimensionsOf({ view }: Painter, { scene, measurements }: SheetContent, tile: Tile<Mounting>): Dimension[] {
  const measured = tile.sensors.flatMap((sensor) => {
    const { tapes, bracket } = measurements.get(sensor) as Measurements;
    const from: Point = bracket ? tapes[0].to : [sensor.x, sensor.y];
    return tapes.slice(bracket ? 1 : 0).map((tape) => ({ ...tape, from, facing: bracket?.facing ?? [0, 0] }));
  });
  // Tapes from one corner along one wall lie side by side, the longest farthest out.
  const lanes = new Map<string, number>();
  return measured
    .filter(({ length }) => length * view.scale > SHORTEST)
    .sort((a, b) => a.length - b.length)
    .map(({ from, to, length, facing: [dx, dy] }) => {
      const corner = [...view.toPixels(to), dx, dy].map(Math.round).join();
      const lane = (lanes.get(corner) ?? 0) + 1;
      lanes.set(corner, lane);
      const pixel = ([x, y]: Point): Point => [view.px(x) - lane * OFF_WALL * dx, view.py(y) + lane * OFF_WALL * dy];
      return { ends: [pixel(from), pixel(to)], text: tapeLength(length, scene.units) };
    });
}

function paintDimensionLines(painter: Painter, dimensions: Dimension[]): void {
  painter.draw({ stroke: TAPE_COLOUR, width: 0.9 }, (pen) => {
    for (const { ends } of dimensions) {
      const across = Math.atan2(ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]);
      tracePixels(pen, ends);
      for (const end of ends) tracePixels(pen, [towards(end, across, TICK), towards(end, across, -TICK)]);
    }
  });
}

/** The list has every figure, so one that finds no room is left out. */
function paintFigures(painter: Painter, room: Room, dimensions: Dimension[]): void {
  for (const { ends, text } of dimensions) {
    const [x, y] = midpoint(...ends);
    const width = textWidth(text, FIGURE);
    const isLevel = Math.abs(ends[1][0] - ends[0][0]) > Math.abs(ends[1][1] - ends[0][1]);
    const place = [0, 1, -1]
      .map((side): Point => (isLevel ? [x, y + side * FIGURE] : [x + side * (width / 2 + TICK), y]))
      .slice(distance(...ends) > 1.5 * width ? 0 : 1)
      .find((middle) => room.isFree(boxAt(middle, width, FIGURE)));
    if (!place) continue;
    room.take(boxAt(place, width, FIGURE));
    painter.draw({ fill: painter.palette.paper }, (pen) =>
      pen.rect(place[0] - width / 2, place[1] - FIGURE / 2, width, FIGURE),
    );
    painter.text(text, ...place, { colour: TAPE_COLOUR, size: FIGURE, align: 'middle' });
  }
}

/** The floor without the holes and walls that lie off a sheet, which would make a long report many times larger. */
function shapesWithin({ floor, materials }: Scene, box: Box): Walls {
  const { outline, holes, walls } = floor.shapes;
  const shows = ({ points }: { points: Point[] }): boolean =>
    points.length > 0 && overlap(padded(boxOf(points) as Box, floor.metre), box) !== undefined;
  return {
    materials,
    floor: { metre: floor.metre, shapes: { outline, holes: holes.filter(shows), walls: walls.filter(shows) } },
  };
}

export interface SheetContent {
  scene: Scene;
  list: Mounting[];
  measurements: Map<Mounting, Measurements>;
  underlay?: Underlay;
}

export function detailSheet(content: SheetContent, tile: Tile<Mounting>, hasKeyPlan: boolean): string {
  const { scene, list, underlay } = content;
  const { width, rim } = SHEET;
  const [across, down] = sidesOf(tile.box);
  const height = Math.min(SHEET.height, Math.ceil((down / across) * (width - 2 * rim) + 2 * rim));
  const view = Viewport.fitting(tile.box, width, height, rim);
  const painter = new SvgPainter(view, LIGHT);
  const room = new Room(painter);
  const tags = list
    .map(({ number, x, y }) => ({ text: String(number), at: view.toPixels([x, y]) }))
    .filter(({ at }) => view.shows(...at));
  const dimensions = dimensionsOf(painter, content, tile);
  const frame = cornersOf({ minX: 0.5, minY: 0.5, maxX: width - 0.5, maxY: height - 0.5 });

  painter.clipped(
    (pen) => tracePixels(pen, frame, true),
    () => {
      paintGround(painter, scene);
      underlay?.paint(painter);
      paintWalls(painter, shapesWithin(scene, view.box));
      paintDimensionLines(painter, dimensions);
      paintSensors(painter, scene, scene.placement, new Labels(painter), false);
      const tapes = dimensions.map(({ ends }) => ends);
      paintTags(painter, room, tags, tapes);
      paintFigures(painter, room, dimensions);
    },
  );
  painter.draw({ stroke: LIGHT.site }, (pen) => tracePixels(pen, frame, true));
  paintScaleBar(painter, scene, 2, height + FOOT - 10);
  paintNorth(painter, width - 8, height + FOOT / 2);
  if (hasKeyPlan) paintKeyPlan(painter, scene, tile.box, (width - KEY_PLAN.width) / 2, height);
  return svgDocument(painter, `Sheet ${tile.name}`, height + (hasKeyPlan ? KEY_PLAN.height : FOOT));
}
