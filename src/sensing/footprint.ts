// The points of an area that one sensor serves, as bits. Shadows and ranges are cut a row at a time, and a point that is
// within rounding of any of their edges is put to `reaches`, so the answer is exactly that for a listed target.
import { Bitmap, lowestBit, TILE } from '../geometry/bitmap';
import { boxAround } from '../geometry/box';
import { BURIED, freeSpot, Standing, type Spot } from '../geometry/floor';
import type { Box } from '../geometry/point';
import { signedArea } from '../geometry/polygon';
import type { Area } from '../plan/scene';
import type { Limits } from './limits';
import type { Lookout } from './medium';
import { reaches, type Pose, type Sensing } from './sensing';
import { DOUBT, Shadow, type Window } from './shadow';
import { viewOf } from './views';
import { withinView, type Piece } from './within-view';

/** A window's points, by the variance that walls add on the way to them. */
class Layers extends Map<number, Bitmap> {
  constructor(private readonly window: Window) {
    super();
  }

  of(variance: number): Bitmap {
    // Sums of the same variances may differ in their last digits.
    const key = variance === 0 ? 0 : Number(variance.toPrecision(12));
    if (!this.has(key)) this.set(key, new Bitmap(this.window.columns, this.window.rows));
    return this.get(key) as Bitmap;
  }
}

/** Holds every point of an area that a sensor might serve. Leaves its lookout looking from it. */
export function boxServed(sensing: Sensing, area: Area, { x, y, z, type }: Pose): Box {
  const limits = sensing.limits[area.rule];
  const lookout = sensing.lookouts[type].lookFrom(sensing.scene.floor.locate(x, y, z), limits.reach(type), area.z);
  return limits.heedsWalls
    ? { ...lookout.box }
    : boxAround(x, y, Math.min(limits.reach(type), Number.MAX_VALUE) * 1.001);
}

function markDoubt(doubt: Bitmap, row: number, { from, to, mayFrom, mayTo }: Shadow): void {
  if (from > to) return doubt.fill(row, mayFrom, mayTo);
  if (mayFrom < from) doubt.fill(row, mayFrom, from - 1);
  if (mayTo > to) doubt.fill(row, to + 1, mayTo);
}

/** The shadows of the passable edges, each with its toll. A hole is charged at the faces by which a rising line goes in. */
function tollShadows(
  { medium, passable }: Lookout,
  eye: Spot,
  window: Window,
): { shadow: Shadow; loss: number; variance: number }[] {
  const floor = medium.passable;
  if (!floor || !passable) return [];
  return passable.edgesInView().flatMap((edge) => {
    const obstacle = floor.obstacleOf(edge);
    const shadow = new Shadow(floor, edge, eye, window);
    const isHole = obstacle < floor.shapes.holes.length;
    const facesEye = isHole && shadow.eyeIsLeft !== signedArea(floor.obstacles[obstacle].points) > 0;
    // The other faces cost nothing, but a line that grazes them is still in doubt.
    return {
      shadow,
      ...(!isHole || facesEye === eye.z < window.z ? medium.tolls[obstacle] : { loss: 0, variance: 0 }),
    };
  });
}

/** Fills each layer with the points that are in range, once the walls on the way have taken their tolls. */
function fillInRange(
  layers: Layers,
  doubt: Bitmap,
  pose: Pose,
  limits: Limits,
  tolls: ReturnType<typeof tollShadows>,
  window: Window,
  margin: number,
): void {
  const { columns, rows, spacing } = window;
  const [middle, dz] = [(pose.x - window.x) / spacing, pose.z - window.z];
  const [losses, variances] = [new Float64Array(columns + 1), new Float64Array(columns + 1)];
  const changes = new Int32Array(Math.ceil((columns + 1) / 32));
  const known = new Map<number, number>();
  for (let row = 0; row < rows; row++) {
    const dy = window.y + row * spacing - pose.y;
    const chord = (radius: number): number => Math.sqrt(Math.max(0, radius) ** 2 - dz * dz - dy * dy) / spacing;
    const fillRun = (from: number, to: number, loss: number, variance: number): void => {
      if (!known.has(loss)) known.set(loss, limits.reach(pose.type, Math.max(0, loss)));
      const reach = known.get(loss) as number;
      const may = chord(reach + margin);
      if (!(middle + may >= from && middle - may <= to)) return;
      const sure = chord(reach - margin) || 0;
      layers
        .of(variance > 1e-9 * margin * margin ? variance : 0)
        .fill(row, Math.max(from, middle - sure), Math.min(to, middle + sure));
      doubt.fill(row, Math.max(from, middle - may), Math.min(to, middle - sure));
      doubt.fill(row, Math.max(from, middle + sure), Math.min(to, middle + may));
    };
    for (const { shadow, loss, variance } of tolls) {
      if (row < shadow.firstRow || row > shadow.lastRow || !shadow.cut(row)) continue;
      markDoubt(doubt, row, shadow);
      if (shadow.from > shadow.to) continue;
      const [from, end] = [shadow.from, shadow.to + 1];
      losses[from] += loss;
      losses[end] -= loss;
      variances[from] += variance;
      variances[end] -= variance;
      changes[from >> 5] |= 1 << from;
      changes[end >> 5] |= 1 << end;
    }
    let [from, loss, variance] = [0, 0, 0];
    for (let at = 0; at < changes.length; changes[at++] = 0) {
      for (let word = changes[at]; word !== 0; word &= word - 1) {
        const column = 32 * at + lowestBit(word);
        if (column > from) fillRun(from, column - 1, loss, variance);
        from = column;
        loss = Math.round((loss + losses[column]) * 1e9) / 1e9;
        variance = Math.abs(variance + variances[column]) > 1e-9 * variance ? variance + variances[column] : 0;
        losses[column] = variances[column] = 0;
      }
    }
    if (from < columns) fillRun(from, columns - 1, loss, variance);
  }
}

/** Marks the points that are too near, and those in doubt of it or straight below the sensor. */
function markTooNear(out: Bitmap, doubt: Bitmap, pose: Pose, minRange: number, window: Window, margin: number): void {
  const { spacing } = window;
  const [column, middleRow] = [(pose.x - window.x) / spacing, (pose.y - window.y) / spacing];
  const flat = (radius: number): number =>
    Math.sqrt(Math.max(0, radius) ** 2 - (pose.z - window.z) ** 2) / spacing || 0;
  const [sure, may] = [flat(minRange - margin), Math.max(flat(minRange + margin), margin / spacing)];
  for (let row = Math.max(0, Math.ceil(middleRow - may)); row < window.rows && row <= middleRow + may; row++) {
    const [inner, outer] = [sure, may].map((radius) => Math.sqrt(radius ** 2 - (row - middleRow) ** 2));
    if (inner > 0) out.fill(row, column - inner, column + inner);
    doubt.fill(row, column - outer, column + outer);
  }
}

/** What a sensor would serve if it saw in every direction. */
export function unaimedFootprint(sensing: Sensing, area: Area, pose: Pose): Piece[] {
  const { floor } = sensing.scene;
  const { xs, ys, spacing, points, z } = area;
  const limits = sensing.limits[area.rule];
  const eye = floor.locate(pose.x, pose.y, pose.z);
  if (limits.missAfar(pose.type, 0, 0, pose.z - z) || (limits.heedsWalls && eye.standing & BURIED)) return [];
  const box = boxServed(sensing, area, pose);
  const lookout = sensing.lookouts[pose.type];
  const span = (from: number, to: number, along: Float64Array): [number, number] => {
    const first = Math.max(0, Math.floor((from - along[0]) / spacing / TILE) * TILE);
    return [first, Math.min(along.length, Math.ceil((to - along[0]) / spacing) + 1) - first];
  };
  const [[left, columns], [bottom, rows]] = [span(box.minX, box.maxX, xs), span(box.minY, box.maxY, ys)];
  if (columns <= 0 || rows <= 0) return [];
  const window = { x: xs[left], y: ys[bottom], spacing, columns, rows, z };
  const fromEye = { ...window, x: window.x - eye.x, y: window.y - eye.y };
  const [layers, out, doubt] = [new Layers(window), new Bitmap(columns, rows), new Bitmap(columns, rows)];
  const margin = DOUBT * floor.hair;

  fillInRange(layers, doubt, pose, limits, limits.heedsWalls ? tollShadows(lookout, eye, fromEye) : [], window, margin);
  markTooNear(out, doubt, pose, limits.spec.minRange, window, margin);
  for (const edge of limits.heedsWalls ? lookout.opaque.edgesInView() : []) {
    const shadow = new Shadow(lookout.medium.opaque, edge, eye, fromEye);
    for (let row = shadow.firstRow; row <= shadow.lastRow; row++) {
      if (!shadow.cut(row)) continue;
      out.fill(row, shadow.from, shadow.to);
      markDoubt(doubt, row, shadow);
    }
  }
  // A line that climbs from the face of a hole may be inside it with no edge to show for that.
  const climbsInside =
    limits.heedsWalls &&
    eye.standing & Standing.OnFace &&
    eye.z < z &&
    (eye.faceTop <= z + floor.hair || lookout.passable);
  for (let row = 0; climbsInside && row < rows; row++) doubt.fill(row, 0, columns);

  const tileOf = (own: number): number =>
    (bottom / TILE + Math.floor(own / out.tileColumns)) * points.tileColumns + left / TILE + (own % out.tileColumns);
  for (let own = 0; own < out.tileCount; own++) {
    for (let row = 0, at = tileOf(own) * TILE; row < TILE; row++)
      out.words[own * TILE + row] |= ~points.words[at + row];
  }
  doubt.subtract(out);
  for (const layer of layers.values()) for (const cut of [out, doubt]) layer.subtract(cut);
  doubt.forEach((column, row) => {
    const [x, y] = [xs[left + column], ys[bottom + row]];
    const link = reaches(limits, pose.type, pose.x - x, pose.y - y, pose.z - z, lookout, freeSpot(x, y, z));
    if (typeof link !== 'string') layers.of(link.variance).fill(row, column, column);
  });

  const pieces = [...layers].flatMap(([variance, layer]) => {
    const kept = layer.filledTiles();
    const words = new Int32Array(kept.length * TILE);
    return kept.map((own, i) => {
      for (let row = 0; row < TILE; row++) words[i * TILE + row] = layer.words[own * TILE + row];
      return { tile: tileOf(own), variance, words, at: i * TILE };
    });
  });
  return withinView(pieces, area, pose, limits.seenFrom);
}

export const footprintOf = (sensing: Sensing, area: Area, pose: Pose): Piece[] =>
  withinView(unaimedFootprint(sensing, area, pose), area, pose, viewOf(sensing.scene.types[pose.type], pose));
