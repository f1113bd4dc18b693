// Tells how a sheet's walls are drawn: filled, as two lines, or as one.
import { along, lengthOf, shareOf, widthAt, type Bar } from './bars';
import { blobsWhere, fullness, shareIn, spanOf, type Blob } from './blobs';
import { filledWalls, heavyStrokes } from './filled';
import * as G from './grid';
import type { Grid } from './grid';
import { hollowsOf, hollowWalls, isLong, ofCommonWidths } from './hollow';
import type { Sheet } from './ink';
import { surveyOf, type Survey } from './survey';

/** The least length of a floor's walls, in longer sides. */
const LEAST_LENGTH = 1.3;
/** Metres: a door, a wall and a plan's longer side. */
const USUAL = { door: 0.78, wall: 0.17, side: 17 };
const SIDE = { least: 8, most: 90 };
/** Against the plan's longer side. A thinner stroke is a pen's, and tells nothing of the scale. */
const THINNEST = 0.003;
/** So many swings of one size settle the scale. */
const MANY_DOORS = 5;

/** Lengths are in cells. */
export interface Reading {
  style: 'filled' | 'hollow' | 'single';
  survey: Survey;
  /** A guess, good to about a third. */
  metre: number;
  /** The least width of two lines with paper between them. */
  heavy: number;
  walls: Grid;
  bars: Bar[];
  /** The hollow bars that are not filled walls, whether they were taken or not. */
  pairs: Bar[];
  /** The lines, with hatching filled. */
  hatched: Grid;
  /** The long bars, filled or hollow, whether they were taken or not. */
  long: Bar[];
  /** How much wall there is, for comparing readings. */
  length: number;
}

/** `stated` is by the sheet's own scale, which printing on other paper makes wrong. */
function metreOf({ door, reach }: Survey, filled: Bar[], stated = 0): number {
  const byDoors = door && door.count >= MANY_DOORS ? door.width / USUAL.door : undefined;
  const isStatedFair = reach > 0.5 * SIDE.least * stated && reach < 3 * SIDE.most * stated;
  if (isStatedFair && !(byDoors && byDoors > 1.4 * stated)) return stated;
  if (byDoors && door && reach < USUAL.side * Math.sqrt(door.count) * byDoors) return byDoors;
  const bySide = reach / USUAL.side;
  const width = widthAt(filled, 0.4);
  const byWall = lengthOf(filled) > LEAST_LENGTH * reach && width > THINNEST * reach ? width / USUAL.wall : bySide;
  const guess =
    door && door.count > 2 ? G.quantile([door.width / USUAL.door, byWall, bySide], 0.5) : Math.sqrt(byWall * bySide);
  return Math.min(reach / SIDE.least, Math.max(reach / SIDE.most, guess));
}

export function readingOf(sheet: Sheet, stated?: number): Reading {
  const survey = surveyOf(sheet);
  const strokes = heavyStrokes(survey);
  const metre = metreOf(survey, strokes.telling, stated);
  const heavy = 2 * survey.pen + 1.5 + Math.max(1, sheet.zoom) / 2;
  const hollows = hollowsOf(survey, heavy, metre, metre === stated || (survey.door?.count ?? 0) >= MANY_DOORS);
  const none = { walls: G.blank(sheet.ink), bars: [] };
  const filled = strokes.telling.length > 0 ? filledWalls(strokes, survey, metre) : none;
  const isFilled = (bar: Bar): boolean => shareOf((share) => G.isSet(filled.walls, along(bar, share))) > 0.5;
  const pairs = hollows.bars.filter((bar) => !isFilled(bar));
  const longPairs = ofCommonWidths(pairs, metre).filter((bar) => isLong(bar, metre));
  const [inFill, inPairs, least] = [lengthOf(strokes.telling), lengthOf(longPairs), LEAST_LENGTH * survey.reach];
  const long = [...filled.bars.filter((bar) => isLong(bar, metre)), ...longPairs];
  const common = { survey, metre, heavy, long, pairs, hatched: hollows.lines, length: inFill + inPairs };
  if (inFill > least && strokes.merit > inPairs) return { ...common, ...filled, style: 'filled' };
  if (inFill + inPairs < least) return { ...common, ...none, style: 'single', length: 0 };
  const { walls, bars } = hollowWalls(hollows, survey, metre);
  // Among hollow walls, what is filled is a pier or a column, or else a symbol.
  const isWall = (blob: Blob): boolean =>
    shareIn(blob, walls) > 0.1 || fullness(blob) > 0.75 || spanOf(blob) > 0.2 * survey.reach;
  return { ...common, walls: G.either(walls, blobsWhere(filled.walls, isWall)), bars, style: 'hollow' };
}
