import { lineAngle } from '../geometry/point';

const FEW = 24;
/** Typed arrays of up to 64 bytes are made on the heap, which is many times quicker. */
const FIRST_ROOM = 8;

/** `Sightings.site` for the sensor at an index of some list. One on no site gets a negative number of its own. */
export const siteNumber = ({ site }: { site: number }, index: number): number => (site < 0 ? -1 - index : site);

/** The sensors, or the options at sites, that serve one target. It is reused, since searches fill it very often. */
export class Sightings {
  count = 0;
  /** From the target to the sensor. */
  dx = new Float64Array(FIRST_ROOM);
  dy = new Float64Array(FIRST_ROOM);
  dz = new Float64Array(FIRST_ROOM);
  /** What the walls on the way add to the variance of a distance or a time of arrival. */
  variance = new Float64Array(FIRST_ROOM);
  type = new Int32Array(FIRST_ROOM);
  /** As `siteNumber` gives it. Options at one site are consecutive. */
  site = new Int32Array(FIRST_ROOM);
  /** The caller's own number for the item. */
  ref = new Int32Array(FIRST_ROOM);
  private sorting?: { own: Float64Array; bearings: Float64Array; order: Int32Array; starts: Int32Array };

  clear(): this {
    this.count = 0;
    return this;
  }

  add(dx: number, dy: number, dz: number, variance: number, type: number, site: number, ref: number): void {
    if (this.count === this.dx.length) this.grow();
    const i = this.count++;
    this.dx[i] = dx;
    this.dy[i] = dy;
    this.dz[i] = dz;
    this.variance[i] = variance;
    this.type[i] = type;
    this.site[i] = site;
    this.ref[i] = ref;
  }

  addFrom(other: Sightings, i: number): void {
    this.add(other.dx[i], other.dy[i], other.dz[i], other.variance[i], other.type[i], other.site[i], other.ref[i]);
  }

  items(): number[] {
    const items: number[] = [];
    for (let i = 0; i < this.count; i++) items.push(i);
    return items;
  }

  farthestFirst(): number[] {
    const items = this.items();
    const distances = items.map((item) => this.distance(item));
    return items.sort((a, b) => distances[b] - distances[a]);
  }

  /** In plan. */
  distance(i: number): number {
    return Math.sqrt(this.dx[i] * this.dx[i] + this.dy[i] * this.dy[i]);
  }

  /** The bearing as a line, in [0, π). */
  bearing(i: number): number {
    const angle = Math.atan(this.dy[i] / this.dx[i]) || 0;
    return angle >= 0 ? angle : angle + Math.PI < Math.PI ? angle + Math.PI : 0;
  }

  /** The angle between two items as lines, in [0, π/2]. */
  angle(i: number, j: number): number {
    return lineAngle(this.dx[i], this.dy[i], this.dx[j], this.dy[j]);
  }

  isFirstOfSite(i: number): boolean {
    return i === 0 || this.site[i] !== this.site[i - 1];
  }

  siteCount(): number {
    let sites = 0;
    for (let i = 0; i < this.count; i++) if (this.isFirstOfSite(i)) sites++;
    return sites;
  }

  /** A copy of some of the items. */
  only(items: number[]): Sightings {
    const some = new Sightings();
    for (const item of items) some.addFrom(this, item);
    return some;
  }

  without(sites: number[]): Sightings {
    return this.only(this.items().filter((item) => !sites.includes(this.site[item])));
  }

  /** The items in order of bearing, and those bearings, as the first `count` of each array. Valid until the next call. */
  byBearing(): { order: Int32Array; bearings: Float64Array } {
    const { count, dx, dy } = this;
    if (!this.sorting || this.sorting.own.length < count) {
      const [own, bearings] = [new Float64Array(dx.length), new Float64Array(dx.length)];
      this.sorting = { own, bearings, order: new Int32Array(dx.length), starts: new Int32Array(2 * dx.length + 2) };
    }
    // Buckets bring them nearly into order, which is several times faster than a sort with a comparator.
    const { own, bearings, order, starts } = this.sorting;
    const perRadian = (2 * count) / Math.PI;
    starts.fill(0, 0, 2 * count + 2);
    for (let i = 0; i < count; i++) {
      own[i] = i > 0 && dx[i] === dx[i - 1] && dy[i] === dy[i - 1] ? own[i - 1] : this.bearing(i);
      starts[((own[i] * perRadian) | 0) + 1]++;
    }
    for (let bucket = 1; bucket <= 2 * count; bucket++) starts[bucket] += starts[bucket - 1];
    for (let i = 0; i < count; i++) order[starts[(own[i] * perRadian) | 0]++] = i;
    for (let i = 0; i < count; i++) {
      const item = order[i];
      let at = i;
      for (; at > 0 && bearings[at - 1] > own[item]; at--) {
        order[at] = order[at - 1];
        bearings[at] = bearings[at - 1];
      }
      order[at] = item;
      bearings[at] = own[item];
    }
    return { order, bearings };
  }

  /** The two items, at different sites, that come nearest to a right angle. */
  widestPair(): [number, number] | undefined {
    const { count, dx, dy, site } = this;
    let [first, second, widest] = [-1, -1, -1];
    const offer = (i: number, j: number): void => {
      const cross = Math.abs(dx[i] * dy[j] - dy[i] * dx[j]);
      const width = cross / (cross + Math.abs(dx[i] * dx[j] + dy[i] * dy[j])) || 0;
      if (width <= widest || site[i] === site[j]) return;
      first = i;
      second = j;
      widest = width;
    };
    if (count <= FEW) {
      for (let i = 0; i < count; i++) for (let j = i + 1; j < count; j++) offer(i, j);
    } else {
      const { order, bearings } = this.byBearing();
      for (let i = 0, j = 0; i < count; i++) {
        while (j < count && bearings[j] < bearings[i] + Math.PI / 2) j++;
        offer(order[i], order[j - 1]);
        if (j < count) offer(order[i], order[j]);
      }
      offer(0, count - 1);
    }
    return first < 0 ? undefined : [Math.min(first, second), Math.max(first, second)];
  }

  private grow(): void {
    const longer = <T extends Float64Array | Int32Array>(items: T, room: T): T => (room.set(items), room);
    const size = 2 * this.count;
    this.dx = longer(this.dx, new Float64Array(size));
    this.dy = longer(this.dy, new Float64Array(size));
    this.dz = longer(this.dz, new Float64Array(size));
    this.variance = longer(this.variance, new Float64Array(size));
    this.type = longer(this.type, new Int32Array(size));
    this.site = longer(this.site, new Int32Array(size));
    this.ref = longer(this.ref, new Int32Array(size));
  }
}
