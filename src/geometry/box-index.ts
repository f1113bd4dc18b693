import Flatbush from 'flatbush';

/** A spatial index of segments or points, which may be empty. */
export class BoxIndex {
  private readonly tree?: Flatbush;
  private all?: number[];

  /** `ends` gives two opposite corners of each item's box. */
  constructor(count: number, ends: (item: number) => [number, number, number, number]) {
    if (count === 0) return;
    this.tree = new Flatbush(count);
    for (let item = 0; item < count; item++) {
      const [ax, ay, bx, by] = ends(item);
      this.tree.add(Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by));
    }
    this.tree.finish();
  }

  static ofPoints(x: ArrayLike<number>, y: ArrayLike<number>): BoxIndex {
    return new BoxIndex(x.length, (i) => [x[i], y[i], x[i], y[i]]);
  }

  inBox(minX: number, minY: number, maxX: number, maxY: number): readonly number[] {
    const { tree } = this;
    if (!tree) return [];
    const holdsAll = minX <= tree.minX && minY <= tree.minY && maxX >= tree.maxX && maxY >= tree.maxY;
    return holdsAll
      ? (this.all ??= Array.from({ length: tree.numItems }, (_, item) => item))
      : tree.search(minX, minY, maxX, maxY);
  }

  /** The items whose boxes meet the square of half-width `reach` around a point. */
  near(x: number, y: number, reach: number): readonly number[] {
    return this.inBox(x - reach, y - reach, x + reach, y + reach);
  }

  nearSegment(ax: number, ay: number, bx: number, by: number, reach: number): readonly number[] {
    const [minX, maxX] = ax < bx ? [ax, bx] : [bx, ax];
    const [minY, maxY] = ay < by ? [ay, by] : [by, ay];
    return this.inBox(minX - reach, minY - reach, maxX + reach, maxY + reach);
  }

  /** Up to `count` items, nearest first. */
  nearest(x: number, y: number, count: number, within = Infinity, accept?: (item: number) => boolean): number[] {
    return this.tree?.neighbors(x, y, count, within, accept) ?? [];
  }
}
