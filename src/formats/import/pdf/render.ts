// Paints part of a page as it prints, but for its text and its dashed lines.
import { colord } from 'colord';
import { sidesOf } from '../../../geometry/box';
import { addTo, groupBy } from '../../../geometry/groups';
import type { Box, Point } from '../../../geometry/point';
import { greyOf, tintOf, type Picture } from '../picture/decode';
import { blank } from '../picture/grid';
import { paintImage, type Decoded } from './images';
import type { Mark } from './marks';

/** Cells. Any thinner line would break up. */
const HAIRLINE = 1.3;

/** The strongest tint of a grey, and the shades of a line's ink and of what rubs it out. */
const [NEUTRAL, BLACK, WHITE] = [40, 128, 245];

type Paint = (row: number, from: number, to: number) => void;

/** Calls `paint` for each stretch of a row whose middles lie within the rings. */
function fill(rings: Point[][], nonZero: boolean, height: number, paint: Paint): void {
  const rows = new Map<number, Point[]>();
  for (const ring of rings) {
    ring.forEach(([ax, ay], i) => {
      const [bx, by] = ring[(i + 1) % ring.length];
      const last = Math.min(height, Math.ceil(Math.max(ay, by) - 0.5));
      for (let row = Math.max(0, Math.ceil(Math.min(ay, by) - 0.5)); row < last; row++)
        addTo(rows, row, [ax + ((row + 0.5 - ay) * (bx - ax)) / (by - ay), Math.sign(by - ay)]);
    });
  }
  for (const [row, crossings] of rows) {
    crossings.sort((p, q) => p[0] - q[0]);
    for (let i = 0, winding = 0; i < crossings.length - 1; i++) {
      winding += crossings[i][1];
      if (nonZero ? winding !== 0 : i % 2 === 0)
        paint(row, Math.round(crossings[i][0]), Math.round(crossings[i + 1][0]));
    }
  }
}

/** The rectangle that a square pen covers between two points. */
function strokeOf([ax, ay]: Point, [bx, by]: Point, width: number): Point[] {
  const half = width / 2 / (Math.hypot(bx - ax, by - ay) || Infinity);
  const [dx, dy] = [(bx - ax) * half, (by - ay) * half];
  return [
    [ax - dx - dy, ay - dy + dx],
    [bx + dx - dy, by + dy + dx],
    [bx + dx + dy, by + dy - dx],
    [ax - dx + dy, ay - dy - dx],
  ];
}

function paintMark({ grey, tint }: Picture, box: Box, zoom: number, mark: Mark, colour: number[]): void {
  const [shade, strength] = [greyOf(colour, 0), tintOf(colour, 0)];
  const isUnder = strength > NEUTRAL || (mark.pen !== undefined && shade < WHITE);
  const paint: Paint = (row, from, to) => {
    const end = row * grey.width + Math.min(grey.width, to);
    for (let cell = row * grey.width + Math.max(0, from); cell < end; cell++) {
      // Neither a colour nor a pale line breaks the grey or black line that it crosses.
      if (
        isUnder &&
        tint.data[cell] <= NEUTRAL &&
        grey.data[cell] < (mark.pen === undefined ? BLACK : Math.max(BLACK, shade))
      )
        continue;
      grey.data[cell] += mark.alpha * (shade - grey.data[cell]) + 0.5;
      tint.data[cell] += mark.alpha * (strength - tint.data[cell]) + 0.5;
    }
  };
  const paths = mark.paths.map((path) => path.map(([x, y]): Point => [(x - box.minX) * zoom, (box.maxY - y) * zoom]));
  if (mark.pen === undefined) return fill(paths, mark.nonZero ?? true, grey.height, paint);
  // A whole number of cells, so that one pen comes out equally wide everywhere.
  const width = Math.max(HAIRLINE, Math.round(mark.pen * zoom));
  const strokes = paths.flatMap((path) => path.slice(1).map((to, i) => strokeOf(path[i], to, width)));
  fill(strokes, true, grey.height, paint);
}

/** `zoom` is pixels to a point. */
export function render(marks: Mark[], images: Decoded[], box: Box, zoom: number): Picture {
  const [width, height] = sidesOf(box).map((side) => Math.ceil(side * zoom - 0.01) || 1);
  const picture = { grey: blank({ width, height }), tint: blank({ width, height }) };
  picture.grey.data.fill(255);
  const colours = new Map(
    [...new Set(marks.map(({ colour }) => colour))].map((colour) => [colour, Object.values(colord(colour).toRgb())]),
  );
  const over = groupBy(images, (image) => image.over);
  for (let i = 0; i <= marks.length; i++) {
    for (const image of over.get(i) ?? []) paintImage(picture, box, zoom, image);
    if (marks[i] && !marks[i].dashed) paintMark(picture, box, zoom, marks[i], colours.get(marks[i].colour) ?? []);
  }
  return picture;
}
