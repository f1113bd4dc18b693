// Labels that are never left out. Where there is no room beside a sensor, one stands off on a leader line.
import { shortened } from '../../../drawing/labels';
import { textWidth, towards, tracePixels, type Painter } from '../../../drawing/painter';
import { boxAround, overlap } from '../../../geometry/box';
import { addTo } from '../../../geometry/groups';
import { DEGREE, distance, type Box, type Point } from '../../../geometry/point';

// In pixels.
const SIZE = 11;
const HEIGHT = 14;
const MARK = 6;
const STEP = 9;
const RINGS = 12;
const CELL = 64;
const LONGEST = 36;
const BEARINGS = [45, 135, 315, 225, 90, 270, 0, 180, 22, 158, 338, 202, 68, 112, 292, 248];

/** The parts of a picture that are taken. */
export class Room {
  private readonly cells = new Map<number, Box[]>();

  constructor(private readonly painter: Painter) {}

  take(box: Box): void {
    for (const cell of this.cellsOf(box)) addTo(this.cells, cell, box);
  }

  takeMark([x, y]: Point): void {
    this.take(boxAround(x, y, MARK));
  }

  takeLine(from: Point, to: Point): void {
    const steps = Math.ceil(distance(from, to) / MARK);
    for (let i = 1; i <= steps; i++) {
      this.take(boxAround(from[0] + ((to[0] - from[0]) * i) / steps, from[1] + ((to[1] - from[1]) * i) / steps, 1));
    }
  }

  isFree(box: Box): boolean {
    const { view } = this.painter;
    if (!view.shows(box.minX, box.minY, -1) || !view.shows(box.maxX, box.maxY, -1)) return false;
    return this.cellsOf(box).every((cell) => !this.cells.get(cell)?.some((other) => overlap(box, other)));
  }

  private cellsOf({ minX, minY, maxX, maxY }: Box): number[] {
    const cells: number[] = [];
    for (let row = Math.floor(minY / CELL); row * CELL <= maxY; row++) {
      for (let column = Math.floor(minX / CELL); column * CELL <= maxX; column++) cells.push(row * 65536 + column);
    }
    return cells;
  }
}

export const boxAt = ([x, y]: Point, width: number, height: number): Box => ({
  minX: x - width / 2,
  minY: y - height / 2,
  maxX: x + width / 2,
  maxY: y + height / 2,
});

function placeFor(rooms: Room[], at: Point, width: number): Point {
  const place = (ring: number, degrees: number): Point => {
    const [x, y] = towards(at, degrees * DEGREE, MARK + 3 + ring * STEP);
    const lean = (part: number): number => Math.max(-1, Math.min(1, 2 * part));
    return [x + (lean(Math.cos(degrees * DEGREE)) * width) / 2, y - (lean(Math.sin(degrees * DEGREE)) * HEIGHT) / 2];
  };
  for (let ring = 0; ring < RINGS; ring++) {
    const free = BEARINGS.find((degrees) =>
      rooms.every((room) => room.isFree(boxAt(place(ring, degrees), width, HEIGHT))),
    );
    if (free !== undefined) return place(ring, free);
  }
  return place(0, BEARINGS[0]);
}

/** All in pixels. The tags keep off `lines`, and take their own places in `room`. */
export function paintTags(
  painter: Painter,
  room: Room,
  tags: { text: string; at: Point }[],
  lines: [Point, Point][] = [],
): void {
  const { sensor, paper } = painter.palette;
  for (const { at } of tags) room.takeMark(at);
  const offLines = new Room(painter);
  for (const line of lines) offLines.takeLine(...line);
  const placed = tags.map(({ text: whole, at }) => {
    const text = shortened(whole, LONGEST);
    const width = 1.1 * textWidth(text, SIZE) + 6;
    const middle = placeFor([room, offLines], at, width);
    room.take(boxAt(middle, width + 2, HEIGHT + 2));
    return { text, at, middle, width };
  });
  painter.draw({ stroke: sensor }, (pen) => placed.forEach(({ at, middle }) => tracePixels(pen, [at, middle])));
  painter.draw({ fill: paper, stroke: sensor, width: 0.8 }, (pen) => {
    for (const { middle, width } of placed) pen.rect(middle[0] - width / 2, middle[1] - HEIGHT / 2, width, HEIGHT);
  });
  for (const { text, middle } of placed) {
    painter.text(text, ...middle, { colour: sensor, size: SIZE, bold: true, align: 'middle' });
  }
}
