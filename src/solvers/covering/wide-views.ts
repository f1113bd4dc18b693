// Views that stand for every aim of a camera, for the bound: whatever a real camera sees, one of them holds.
import { bitCount } from '../../geometry/bitmap';
import { DEGREE, wrap } from '../../geometry/point';
import { isDirectional, type Sensor, type SensorType } from '../../plan/scene';
import type { Sensing } from '../../sensing/sensing';
import { lensOfType } from '../../sensing/views';
import { Cone } from '../../sensing/views/cone';
import type { Lens } from '../../sensing/views/lens';
import { headingTo, VIEW_SLACK, type View } from '../../sensing/views/view';

/** A camera has about this many views within one field of view. */
const PER_VIEW = 6;
/** It has fewer where they would make more columns than this. */
const MOST_COLUMNS = 60_000;
/** Up to this many sites × targets, a cone has a view for every heading that matters. */
const SMALL_PLAN = 20_000;
/** Past this many options × targets, cones are spaced evenly, with no look at the targets. */
const LARGE_PLAN = 6_000_000;
/** With no more headings that matter than this, all are kept. */
const ALL_KEPT = 16;
/** The tests of a target against a tilted view that may be spent in all, and the least and most degrees between views. */
const MOST_TESTS = 1.5e8;
const STEPS = { least: 1.5, most: 30 };

type Offset = [number, number, number];

/** The cone that holds a camera's view as its clockwise edge turns from one heading to another. */
const sweeping = (fieldOfView: number, from: number, to: number): Cone =>
  new Cone(Math.min(360, fieldOfView + (to - from) + 2 * VIEW_SLACK), (from + to + fieldOfView) / 2 + VIEW_SLACK);

/**
 * Any cone can turn anticlockwise until a target lies on its edge without losing one, so only those headings are
 * candidates, and of those only the ones whose targets no other holds. Those within `step` then share one wider cone.
 */
function conesOver(offsets: Offset[], fieldOfView: number, step: number): Cone[] {
  const towards = offsets.filter(([dx, dy]) => dx !== 0 || dy !== 0).map(([dx, dy]) => wrap(headingTo(dx, dy), 360));
  const bearings = new Float64Array(towards).sort();
  const count = bearings.length;
  const holds = (first: number, other: number): boolean =>
    bearings[other % count] + (other >= count ? 360 : 0) - bearings[first] <= fieldOfView + 2.5 * VIEW_SLACK;
  const ends: number[] = [];
  for (let first = 0, end = 0; first < count; first++) {
    for (end = Math.max(end, first + 1); end < first + count && holds(first, end);) end++;
    if (end === first + count) return [sweeping(fieldOfView, bearings[first], bearings[first])];
    ends.push(end);
  }
  const edges = bearings.filter((_, i) => ends[i] > (i > 0 ? ends[i - 1] : ends[count - 1] - count));
  if (edges.length === 0) return [new Cone(fieldOfView, 0)];

  const cones: Cone[] = [];
  for (let i = 0; i < edges.length;) {
    let next = i + 1;
    while (edges.length > ALL_KEPT && next + 1 < edges.length && edges[next + 1] - edges[i] <= step) next++;
    cones.push(sweeping(fieldOfView, edges[i], edges[next - 1]));
    i = next;
  }
  return cones;
}

/** Cones about `step` apart all round, which hold for any targets at all. */
function evenCones(fieldOfView: number, step: number): Cone[] {
  const count = fieldOfView + step >= 360 ? 1 : Math.ceil(360 / step);
  return Array.from({ length: count }, (_, i) => sweeping(fieldOfView, (360 * i) / count, (360 * (i + 1)) / count));
}

/** A view, and all that lies within an angle of it. */
class Widened implements View {
  private readonly sine: number;

  constructor(
    private readonly view: View,
    degrees: number,
  ) {
    this.sine = Math.sin(degrees * DEGREE) + 1e-9;
  }

  holds(dx: number, dy: number, dz: number): boolean {
    return this.depth(dx, dy, dz) >= 0;
  }

  depth(dx: number, dy: number, dz: number): number {
    return this.view.depth(dx, dy, dz) + this.sine * Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
}

/** A view for each cell of headings and tilts. No aim in a cell is turned farther from its middle than its half diagonal. */
function tiltedViews(lens: Lens, fixedTilt: number | undefined, step: number): View[] {
  const [headings, tilts] = [Math.ceil(360 / step), fixedTilt === undefined ? Math.ceil(180 / step) : 1];
  const halfDiagonal = Math.hypot(180 / headings, fixedTilt === undefined ? 90 / tilts : 0);
  return Array.from({ length: headings * tilts }, (_, cell) => {
    const tilt = fixedTilt ?? (180 * (Math.floor(cell / headings) + 0.5)) / tilts - 90;
    return new Widened(lens.viewAt({ heading: (360 * cell) / headings, tilt }), halfDiagonal);
  });
}

/** The views that hold a set of the targets which no other holds. */
function undominated(views: View[], offsets: Offset[]): View[] {
  const words = Math.ceil(offsets.length / 32);
  const flat = new Float64Array(offsets.flat());
  const sets = views.map((view) => {
    const bits = new Array<number>(words).fill(0);
    for (let i = 0; i < offsets.length; i++)
      if (view.holds(flat[3 * i], flat[3 * i + 1], flat[3 * i + 2])) bits[i >> 5] |= 1 << i;
    return { view, bits, size: bits.reduce((size, word) => size + bitCount(word), 0) };
  });
  const kept: typeof sets = [];
  for (const set of sets.filter(({ size }) => size > 0).sort((a, b) => b.size - a.size)) {
    if (!kept.some(({ bits }) => set.bits.every((word, at) => (word & ~bits[at]) === 0))) kept.push(set);
  }
  return kept.length > 0 ? kept.map(({ view }) => view) : [views[0]];
}

/** Gives the views for a camera on a site. They hold for the scene's targets, and not for the other points of an area. */
export function wideViews(sensing: Sensing): (sensor: Sensor) => View[] {
  const { sites, targets, types } = sensing.scene;
  const offsetsOf = ({ x, y, z, type, site }: Omit<Sensor, 'id' | 'pinned' | 'entry' | 'heading' | 'tilt'>): Offset[] =>
    [...sensing.targetsOf({ x, y, z, type, site })]
      .filter((target) => !sensing.limitsOf(target).listed)
      .map((target) => [x - targets.x[target], y - targets.y[target], z - targets.z[target]]);
  const cameras = Array.from(sites.x, (x, site) =>
    sites
      .types(site)
      .filter((type) => isDirectional(types[type]))
      .map((type) => ({ x, y: sites.y[site], z: sites.z[site], type, site })),
  ).flat();
  const turns = cameras.reduce((sum, { type }) => sum + 360 / types[type].fieldOfView, 0);
  const perView = Math.min(PER_VIEW, MOST_COLUMNS / turns);

  const tilted = cameras.filter(({ type }) => lensOfType(types[type]));
  const sample = tilted.filter((_, i) => i % Math.ceil(tilted.length / 32) === 0);
  const sightings =
    (tilted.length * sample.reduce((sum, camera) => sum + offsetsOf(camera).length + 32, 0)) / sample.length;
  const step = Math.min(STEPS.most, Math.max(STEPS.least, Math.sqrt((360 * 180 * sightings) / MOST_TESTS)));
  const forAnyTargets = (type: SensorType): View[] => {
    const lens = lensOfType(type);
    return lens
      ? tiltedViews(lens, type.tilt, step || STEPS.most)
      : evenCones(type.fieldOfView, type.fieldOfView / perView);
  };
  const even = types.map(forAnyTargets);

  return (sensor) => {
    const { fieldOfView } = types[sensor.type];
    if (lensOfType(types[sensor.type])) return undominated(even[sensor.type], offsetsOf(sensor));
    if (cameras.length * targets.count > LARGE_PLAN) return even[sensor.type];
    return conesOver(
      offsetsOf(sensor),
      fieldOfView,
      sites.count * targets.count <= SMALL_PLAN ? 0 : fieldOfView / perView,
    );
  };
}
