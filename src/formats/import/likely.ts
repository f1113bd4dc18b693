// Which of a drawing's layers probably hold its walls: by name, and by what is drawn on them.
import { colord } from 'colord';
import { areaOfBox, overlap } from '../../geometry/box';
import { groupBy } from '../../geometry/groups';
import { signedArea } from '../../geometry/polygon';
import { isClosed, pathLength, type Shape } from './drawing';
import { namedForWalls, withoutClutter } from './layers';
import { meaningOf } from './names';
import { UNPAINTED } from './svg/paint';
import {
  awayFrom,
  boxOfShapes,
  encloses,
  indexOf,
  reachOf,
  strokesOf,
  totalLength,
  wallThickness,
  weightOf,
  type Stroke,
} from './meaning/linework';

/** Walls reach across this much of the drawing. Filled ones are this thin against their reach. */
export const LEAST_REACH = 0.4;
const MOST_THICKNESS = 0.04;
/** Against the drawing's reach: an icon has few lines longer than the first, and ends within the second meet. */
const [LONG, TOUCH] = [0.012, 0.004];
/** A pen under this share of the walls' pen draws something else. */
const LIGHT = 0.3;
const PALE = 0.75;
/** Named walls with this many lines that enclose a floor are believed, however much is drawn around them. */
const WHOLE_PLAN = 16;
const MOST_ENDS = 500;

function areFilledWalls(shapes: Shape[], wholeReach: number): boolean {
  let [area, perimeter] = [0, 0];
  for (const { paths } of shapes) {
    // Taking the other rings for gaps in the largest can only make a shape seem thinner, and pieces of wall are thin.
    const [largest = 0, ...others] = paths.map((path) => Math.abs(signedArea(path))).sort((a, b) => b - a);
    area += Math.abs(others.reduce((rest, gap) => rest - gap, largest));
    for (const path of paths) perimeter += pathLength(path);
  }
  const reach = reachOf(shapes);
  return reach > LEAST_REACH * wholeReach && perimeter > 4 * reach && (2 * area) / perimeter < MOST_THICKNESS * reach;
}

/** Icons and lettering are small curly shapes. */
function areIcons(shapes: Shape[], reach: number): boolean {
  const strokes = strokesOf(shapes);
  const long = strokes.filter(({ length }) => length > LONG * reach);
  const paths = shapes.flatMap((shape) => shape.paths);
  const isSmall = paths.every((path) => reachOf([{ ...shapes[0], paths: [path] }]) < reach / 8);
  return isSmall && strokes.length > 8 * paths.length && totalLength(long) < totalLength(strokes) / 4;
}

/** A grid is single lines that each run right across it, both ways, with no rim. */
function isGrid(shapes: Shape[]): boolean {
  const strokes = strokesOf(shapes);
  if (strokes.length < 5 || shapes.some(({ paths }) => paths.some((path) => path.length > 2))) return false;
  const reach = reachOf(shapes);
  const index = indexOf(strokes);
  const endsFree = (stroke: Stroke): boolean =>
    index
      .near(...stroke.to, TOUCH * reach)
      .every((i) => strokes[i] === stroke || awayFrom(stroke.to, strokes[i]) > TOUCH * reach);
  return strokes.every((stroke) => stroke.length > reach / 2) && strokes.slice(0, MOST_ENDS).every(endsFree);
}

/** Whether the walls end on these lines, as partitions do on the shell of their building. */
function completes(shell: Shape[], walls: Shape[]): boolean {
  const [reach, strokes] = [reachOf(shell), strokesOf(shell)];
  if (reachOf(walls) > 1.05 * reach || !encloses(strokes)) return false;
  const index = indexOf(strokes);
  const ends = walls
    .flatMap(({ paths }) =>
      paths.flatMap((path) => (isClosed(path) ? path.slice(1) : [path[0], path[path.length - 1]])),
    )
    .filter((_, i, all) => i % Math.ceil(all.length / MOST_ENDS) === 0);
  const met = ends.filter((end) =>
    index.near(...end, TOUCH * reach).some((i) => awayFrom(end, strokes[i]) < TOUCH * reach),
  );
  // Tiles and furniture touch walls too, but have far more line than a shell does.
  return met.length >= Math.max(2, ends.length / 10) && totalLength(strokes) < 12 * reach;
}

/** Whether these are lines in pairs that shut in a floor, in the same place as the named walls. */
function areMoreWalls(shapes: Shape[], walls: Shape[]): boolean {
  const [strokes, box, named] = [strokesOf(shapes), boxOfShapes(shapes), boxOfShapes(walls)];
  const isThere = box && named && areaOfBox(overlap(box, named)) > areaOfBox(named) / 2;
  return Boolean(isThere && strokes.length >= WHOLE_PLAN && encloses(strokes) && wallThickness(strokes));
}

const isPale = (shapes: Shape[]): boolean =>
  shapes.every(({ kind, colour }) => kind === 'line' && colour !== undefined && colord(colour).brightness() > PALE);

/** Those named for walls, with the shell that they stand in; else those of thin dark fills; else the heavy lines. */
export function likelyLayers(shapes: Shape[], names: string[]): string[] {
  const byLayer = groupBy(shapes, ({ layer }) => layer);
  const on = (...layers: string[]): Shape[] => layers.flatMap((name) => byLayer.get(name) ?? []);
  const unless = (layers: string[], test: (name: string) => boolean): string[] => {
    const kept = layers.filter((name) => !test(name));
    return kept.length > 0 ? kept : layers;
  };
  const doors = names.filter((name) => meaningOf(name) === 'door' && on(name).some(({ kind }) => kind === 'door'));
  const painted = withoutClutter(unless(names, (name) => name === UNPAINTED));
  const drawn = unless(painted, (name) => on(name).every(({ dashed }) => dashed));
  const wholeReach = reachOf(drawn.flatMap((name) => on(name)));
  const rest = unless(drawn, (name) =>
    meaningOf(name) === 'obstacle' ? false : areIcons(on(name), wholeReach) || (!meaningOf(name) && isGrid(on(name))),
  );

  const named = namedForWalls(rest);
  const walls = named.flatMap((name) => on(name));
  const strokes = strokesOf(walls);
  const [isShut, reach] = [encloses(strokes), reachOf(walls)];
  const shells = rest.filter(
    (name) =>
      named.length > 0 &&
      !meaningOf(name) &&
      (!isShut || reach < 0.7 * reachOf(on(name))) &&
      (completes(on(name), walls) || (!isShut && areMoreWalls(on(name), walls))),
  );
  if (shells.length > 0 || reach > LEAST_REACH * wholeReach || (isShut && strokes.length >= WHOLE_PLAN))
    return [...named, ...shells, ...doors];

  const solidsOn = (name: string): Shape[] => on(name).filter(({ kind }) => kind === 'solid');
  const filled = rest.filter((name) => areFilledWalls(solidsOn(name), wholeReach));
  if (filled.length > 0) return [...filled, ...doors];
  const weights = new Map(rest.map((name) => [name, weightOf(strokesOf(on(name)))]));
  const spanning = rest.filter((name) => reachOf(on(name)) > LEAST_REACH * wholeReach && encloses(strokesOf(on(name))));
  const heaviest = spanning.reduce((most, name) => Math.max(most, weights.get(name) ?? 0), 0);
  const hasDark = spanning.some((name) => !isPale(on(name)));
  const isFaint = (name: string): boolean =>
    !meaningOf(name) &&
    on(name).every(({ kind }) => kind === 'line') &&
    ((weights.get(name) ?? Infinity) < LIGHT * heaviest ||
      (heaviest > 0 && hasDark && isPale(on(name)) && (weights.get(name) ?? 0) < heaviest));
  return [...unless(rest, isFaint), ...doors];
}
