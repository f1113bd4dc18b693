import { cornersOf, midpoint } from '../geometry/box';
import type { Floor, Obstacle } from '../geometry/floor';
import { boxOf, distance, type Box, type Point } from '../geometry/point';
import { Rings } from '../geometry/rings';
import type { Scene } from '../plan/scene';
import { edgesOf, isBuilt, shapesIn } from '../plan/shapes';
import { formatLength } from '../plan/words';
import type { Labels } from './labels';
import { colourOf, looksOf, paintMaterial, type Look } from './material-looks';
import { memo } from './memo';
import { linesOf, type Painter, type Style } from './painter';
import type { Palette } from './palette';

/** In pixels. */
const ROOM_FOR_HEIGHT = 44;

const isLow = ({ height }: Obstacle): boolean => height < Infinity;
const pointsOf = (obstacles: Obstacle[], low: boolean): Point[][] =>
  obstacles.filter((obstacle) => isLow(obstacle) === low).map(({ points }) => points);
const generatorShapes = memo((scene: Scene) => shapesIn(scene.plan).filter((shape) => !isBuilt(shape)));

export const hasLowObstacles = ({ floor: { shapes } }: Scene): boolean =>
  shapes.holes.some(isLow) || shapes.walls.some(isLow);

export const lowEdgeStyle = ({ wall, weight }: Palette): Style => ({ stroke: wall, width: weight, dash: [4, 3] });
export const lowFillStyle = ({ solid }: Palette): Style => ({ fill: solid, opacity: 0.55 });

export function paintGround(painter: Painter, { floor }: Scene): void {
  const { outline } = floor.shapes;
  if (outline) painter.draw({ fill: painter.palette.floor }, linesOf(painter.view, [outline], true));
}

const madeOf = (obstacles: Obstacle[], name?: string): Obstacle[] =>
  obstacles.filter(({ material }) => material === name);

function paintMadeOf(painter: Painter, look: Look, holes: Obstacle[], walls: Obstacle[], width: number): void {
  const { view, palette } = painter;
  for (const low of [true, false]) {
    const rings = pointsOf(holes, low);
    if (!low) painter.draw({ fill: palette.floor }, linesOf(view, rings, true));
    painter.draw({ fill: colourOf(painter, look), opacity: low ? 0.18 : 0.35 }, linesOf(view, rings, true));
    const lines = [...rings.map((ring) => [...ring, ...ring.slice(0, 1)]), ...pointsOf(walls, low)];
    const pixels = lines.map((line) => line.map((point) => view.toPixels(point)));
    paintMaterial(painter, look, pixels, width, low ? lowEdgeStyle(palette).dash : undefined);
  }
}

export type Walls = Pick<Scene, 'materials'> & { floor: Pick<Floor, 'shapes' | 'metre'> };

export function paintWalls(painter: Painter, { floor, materials }: Walls): void {
  const { view, palette } = painter;
  const { outline } = floor.shapes;
  const [holes, walls] = [madeOf(floor.shapes.holes), madeOf(floor.shapes.walls)];
  // About a partition's real thickness, within what stays legible.
  const width = palette.weight * Math.min(2.4, 0.65 + 0.07 * floor.metre * view.scale);
  const stroke = palette.wall;
  for (const [name, look] of looksOf(materials)) {
    paintMadeOf(painter, look, madeOf(floor.shapes.holes, name), madeOf(floor.shapes.walls, name), width);
  }
  const lowHoles = linesOf(view, pointsOf(holes, true), true);
  painter.draw(lowFillStyle(palette), lowHoles);
  painter.draw(lowEdgeStyle(palette), lowHoles);
  painter.draw({ ...lowEdgeStyle(palette), width }, linesOf(view, pointsOf(walls, true)));
  painter.draw({ fill: palette.solid, stroke, width: 0.6 * width }, linesOf(view, pointsOf(holes, false), true));
  painter.draw({ stroke, width }, linesOf(view, pointsOf(walls, false)));
  if (outline) painter.draw({ stroke, width: 1.4 * width }, linesOf(view, [outline], true));
}

/** The areas and paths that generators fill, and the areas that they leave out. */
export function paintAreas(painter: Painter, scene: Scene): void {
  const { view, palette } = painter;
  for (const { kind, path, points, closed } of generatorShapes(scene)) {
    const trace = linesOf(view, [points], closed);
    if (kind === 'exclusion' && path[0] === 'targets') painter.draw({ fill: palette.paper, opacity: 0.45 }, trace);
    painter.draw(
      { stroke: kind === 'exclusion' ? palette.site : palette.covered, dash: [1.5, 3.5], opacity: 0.8 },
      trace,
    );
  }
}

/** Where each low obstacle's height is written: in its middle, or on its longest edge if it has no middle. */
const heightMarks = memo((scene: Scene) =>
  shapesIn(scene.plan)
    .filter(isLow)
    .map((shape) => {
      const [, from, to] = edgesOf(shape).reduce((a, b) => (distance(b[1], b[2]) > distance(a[1], a[2]) ? b : a));
      const [low, , high] = cornersOf(boxOf(shape.points) as Box);
      const middle = midpoint(low, high);
      const at = shape.closed && new Rings([shape.points]).contains(...middle) ? middle : midpoint(from, to);
      return { at, size: distance(from, to), text: formatLength(shape.height, scene.units) };
    }),
);

export function labelHeights({ view }: Painter, scene: Scene, labels: Labels): void {
  for (const { at, size, text } of heightMarks(scene)) {
    if (size * view.scale >= ROOM_FOR_HEIGHT) labels.centre(text, view.toPixels(at));
  }
}
