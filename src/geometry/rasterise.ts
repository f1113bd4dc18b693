// Shapes into bitmaps, a row at a time. Coordinates are in lattice steps, so the point (3, 2) is column 3 of row 2.
import type { Bitmap } from './bitmap';
import { addTo } from './groups';
import type { Point } from './point';

export function fillPolygon(bitmap: Bitmap, ring: Point[]): void {
  const crossings = new Map<number, number[]>();
  ring.forEach(([ax, ay], i) => {
    const [bx, by] = ring[(i + 1) % ring.length];
    const end = Math.min(bitmap.rows, Math.max(ay, by));
    for (let row = Math.max(0, Math.ceil(Math.min(ay, by))); row < end; row++) {
      const x = ax + ((row - ay) * (bx - ax)) / (by - ay);
      addTo(crossings, row, x);
    }
  });
  crossings.forEach((xs, row) => {
    xs.sort((a, b) => a - b);
    for (let i = 0; i < xs.length; i += 2) bitmap.fill(row, xs[i], xs[i + 1]);
  });
}

/** Fills the points within `radius` of a segment. */
export function fillCapsule(bitmap: Bitmap, [ax, ay]: Point, [bx, by]: Point, radius: number): void {
  const length = Math.hypot(bx - ax, by - ay) || 1;
  const nx = ((ay - by) / length) * radius;
  const ny = ((bx - ax) / length) * radius;
  const last = Math.min(bitmap.rows - 1, Math.max(ay, by) + radius);
  for (let row = Math.max(0, Math.ceil(Math.min(ay, by) - radius)); row <= last; row++) {
    // It is convex, so the row's ends lie on its two caps or its two sides.
    let from = Infinity;
    let to = -Infinity;
    for (let side = -1; side <= 1; side += 2) {
      const capX = side < 0 ? ax : bx;
      const half = Math.sqrt(radius * radius - (row - (side < 0 ? ay : by)) ** 2);
      if (capX - half < from) from = capX - half;
      if (capX + half > to) to = capX + half;
      const share = (row - ay - side * ny) / (by - ay);
      if (!(share >= 0 && share <= 1)) continue;
      from = Math.min(from, ax + side * nx + share * (bx - ax));
      to = Math.max(to, ax + side * nx + share * (bx - ax));
    }
    bitmap.fill(row, from, to);
  }
}
