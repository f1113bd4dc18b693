import type { Point } from '../geometry/point';
import { textWidth, type Painter } from './painter';

const SIZE = 10;
const CELL = 6;
const LONGEST = 28;

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${[...text].slice(0, most - 1).join('')}…` : text;

/** Writes each label only where it covers nothing that has claimed the room before it. */
export class Labels {
  private readonly taken = new Set<number>();

  constructor(private readonly painter: Painter) {}

  claim([x, y]: Point, radius: number): void {
    for (const cell of this.cellsOf(x, y, 2 * radius, 2 * radius)) this.taken.add(cell);
  }

  centre(text: string, [x, y]: Point): boolean {
    const { view, palette } = this.painter;
    const width = textWidth(text, SIZE);
    const cells = this.cellsOf(x, y, width, SIZE);
    const fits = view.shows(x - width / 2, y, -2) && view.shows(x + width / 2, y, -2);
    if (!fits || cells.some((cell) => this.taken.has(cell))) return false;
    for (const cell of cells) this.taken.add(cell);
    this.painter.text(text, x, y, { colour: palette.text, halo: palette.paper, size: SIZE, align: 'middle' });
    return true;
  }

  /** Tries above, below, right and left of a mark. */
  beside(whole: string, [x, y]: Point, radius: number): void {
    const text = shortened(whole, LONGEST);
    const rise = radius + SIZE / 2 + CELL - 1;
    const run = radius + textWidth(text, SIZE) / 2 + CELL;
    const places: Point[] = [
      [x, y - rise],
      [x, y + rise],
      [x + run, y],
      [x - run, y],
    ];
    places.some((place) => this.centre(text, place));
  }

  private cellsOf(x: number, y: number, width: number, height: number): number[] {
    const cells: number[] = [];
    for (let row = Math.round((y - height / 2) / CELL); row < Math.round((y + height / 2) / CELL); row++) {
      for (let column = Math.round((x - width / 2) / CELL); column < Math.round((x + width / 2) / CELL); column++) {
        cells.push(row * 65536 + column);
      }
    }
    return cells;
  }
}
