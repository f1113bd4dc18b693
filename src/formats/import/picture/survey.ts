// What can be measured of a picture before any wall is known: its frame, its size, its pen and its doors.
import { blobsOf, maskOf, spanOf, type Blob } from './blobs';
import * as G from './grid';
import type { Grid } from './grid';
import type { Sheet } from './ink';
import { runsOf } from './skeleton';
import { doorWidthOf, findSwings, ofDoorSize, type Swing } from './swings';

/** Ink that joins up over less than this share of the plan is a letter, a dash or a piece of furniture. */
const SMALL = 0.07;
/**
 * A frame spans a share of the picture both ways, and what it holds has a share of its length of line. It lies clear
 * of the plan, and may lie askew, by shares of its own side.
 */
const FRAME = { span: 0.75, held: 0.8, clear: 0.06, askew: 0.015 };
/** No plan is more times as long as it is wide. */
const LONGEST = 10;
/** Cells. No swing is drawn heavier. */
const WIDEST_LINE = 9;

/** Lengths are in cells. */
export interface Survey extends Sheet {
  /** The faint ink that joins up. */
  network: Grid;
  /** The plan's longer side. */
  reach: number;
  /** The width of the fine lines. */
  pen: number;
  swings: Swing[];
  /** The usual radius of the swings, and how many have it. */
  door?: { width: number; count: number };
}

/** Whether a line runs along most of three sides of a blob's box. A scan may be askew, and may cut the fourth off. */
function isRectangle({ cells, left, top, width, height }: Blob, ink: Grid): boolean {
  const sides = [0, 1, 2, 3].map(() => new Set<number>());
  const near = FRAME.askew * Math.max(width, height);
  for (const cell of cells) {
    const [x, y] = [(cell % ink.width) - left, Math.floor(cell / ink.width) - top];
    [y, height - y, x, width - x].forEach((gap, side) => gap < near && sides[side].add(side < 2 ? x : y));
  }
  return sides.filter(({ size }, side) => size > 0.9 * (side < 2 ? width : height)).length >= 3;
}

/** The border of a sheet, with the title block that hangs on it. An outer wall has more to it than what it holds. */
function frameAmong(blobs: Blob[], ink: Grid): Blob[] {
  const large = blobs.filter((blob) => spanOf(blob) > SMALL * Math.max(ink.width, ink.height));
  const spans = ({ width, height }: Blob): boolean =>
    width > FRAME.span * ink.width && height > FRAME.span * ink.height;
  const outer = large.filter(spans).sort((a, b) => b.width * b.height - a.width * a.height);
  const frames: Blob[] = [];
  for (const frame of outer) {
    const rest = large.filter((blob) => blob !== frame && !frames.includes(blob));
    const [own, held] = [[frame], rest].map((some) => G.ridgesOf(maskOf(ink, some)).map(({ width }) => width));
    const isPlain = own.length < 2.5 * (frame.width + frame.height) + 2 * spanOf(frame);
    const isLight = G.quantile(own, 0.5) < 1.3 * G.quantile(held, 0.85) + 1;
    const holdsPlan = rest.some(
      (blob) => spanOf(blob) > 0.25 * spanOf(frame) && Math.min(blob.width, blob.height) > 0.1 * spanOf(frame),
    );
    if (!(isRectangle(frame, ink) && isPlain && isLight && holdsPlan && held.length > FRAME.held * own.length)) break;
    frames.push(frame);
  }
  // A line that runs close round the plan is the outer face of its wall.
  const plan = outer[frames.length];
  const hugs = (frame: Blob): boolean =>
    Math.max(frame.width - plan.width, frame.height - plan.height) < FRAME.clear * spanOf(frame);
  if (plan) return frames.filter((frame) => !hugs(frame));
  return frames;
}

function withoutFrame(sheet: Sheet): Sheet {
  const frames = frameAmong(blobsOf(sheet.faint), sheet.faint);
  if (frames.length === 0) return sheet;
  const frame = G.grow(maskOf(sheet.faint, frames), 1);
  const shades = G.gridOf(frame, (cell) => (frame.data[cell] ? 255 : sheet.shades.data[cell]));
  return { ...sheet, shades, ink: G.without(sheet.ink, frame), faint: G.without(sheet.faint, frame) };
}

export function surveyOf(framed: Sheet): Survey {
  const sheet = withoutFrame(framed);
  const { ink, faint } = sheet;
  const blobs = blobsOf(faint);
  // A rule across the sheet is no part of a plan.
  const reach = blobs.reduce(
    (most, blob) => Math.max(most, Math.min(spanOf(blob), LONGEST * Math.min(blob.width, blob.height))),
    1,
  );
  const network = maskOf(
    faint,
    blobs.filter((blob) => spanOf(blob) > SMALL * reach),
  );
  const pen = G.quantile(
    G.ridgesOf(ink).map(({ width }) => width),
    0.3,
  );
  const lines = G.without(network, G.widerThan(network, WIDEST_LINE));
  const swings = findSwings(runsOf(lines), faint, reach);
  const door = doorWidthOf(swings);
  return { ...sheet, network, reach, pen, swings: door ? ofDoorSize(swings, door.width) : swings, door };
}
