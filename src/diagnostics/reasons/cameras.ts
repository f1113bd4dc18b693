// Why a camera that has a target in sight does not serve it, and how to aim it so that it does.
import { densityAt } from '../../coverage/pixel-density';
import { DEGREE, round, wrap } from '../../geometry/point';
import type { Place, Scene } from '../../plan/scene';
import { formatList } from '../../plan/words';
import type { Pose } from '../../sensing/sensing';
import { outsideView, viewOf } from '../../sensing/views';
import type { SeenFrom } from '../../sensing/views/seen-from';
import { headingTo, turnFrom, type Aim } from '../../sensing/views/view';
import { formatBeside, formatLimit } from '../figures';

/** A whole clause, given the camera's name. */
export type Clause = (name: string) => string;

/** Whole degrees: anticlockwise, and further down. */
export interface Adjustment {
  turn: number;
  dip: number;
}

const offsetOf = (pose: Pose, { x, y, z }: Place): [number, number, number] => [pose.x - x, pose.y - y, pose.z - z];

export const adjusted = ({ heading, tilt }: Aim, { turn, dip }: Adjustment): Aim => ({
  heading: turn === 0 ? heading : round(wrap(heading + turn, 360), 9),
  tilt: dip === 0 ? tilt : round(tilt + dip, 9),
});

/** The least tilt or turn that brings a place into a placed camera's view, or else both. A fixed tilt is kept. */
export function adjustmentFor({ types }: Scene, pose: Pose, place: Place): Adjustment | undefined {
  const type = types[pose.type];
  if (pose.heading === undefined) return undefined;
  const from = { heading: pose.heading, tilt: pose.tilt ?? type.tilt ?? 0 };
  const offset = offsetOf(pose, place);
  const works = (change: Adjustment): boolean => {
    const aim = adjusted(from, change);
    if (change.dip !== 0 && (type.tilt !== undefined || Math.abs(aim.tilt) > 90)) return false;
    return viewOf(type, aim)?.holds(...offset) ?? true;
  };
  const steps = Array.from({ length: 360 }, (_, i) => (i % 2 ? -1 : 1) * (1 + (i >> 1)));
  const facing = Math.round(turnFrom(from.heading, headingTo(offset[0], offset[1])));
  return [
    ...steps.flatMap((step) => [
      { turn: 0, dip: step },
      { turn: step, dip: 0 },
    ]),
    ...steps.map((dip) => ({ turn: facing, dip })),
  ].find(works);
}

/** "turn A 12° clockwise and tilt it 8° further down". */
export const describeAdjustment = ({ turn, dip }: Adjustment, name = 'it'): string =>
  formatList([
    ...(turn === 0 ? [] : [`turn ${name} ${Math.abs(turn)}° ${turn > 0 ? 'anticlockwise' : 'clockwise'}`]),
    ...(dip === 0 ? [] : [`tilt ${turn === 0 ? name : 'it'} ${Math.abs(dip)}° ${dip > 0 ? 'further down' : 'up'}`]),
  ]);

const viewOfName = (name: string): string => (name === 'it' ? 'its view' : `the view of ${name}`);

/** For a type with a lens. */
export function outOfView(scene: Scene, pose: Pose, place: Place): Clause {
  const type = scene.types[pose.type];
  const [dx, dy, dz] = offsetOf(pose, place);
  const lies = (isBelow: boolean, name: string): string =>
    isBelow && dz > 0 ? `in the blind spot below ${name}` : `${isBelow ? 'below' : 'above'} ${viewOfName(name)}`;
  return (name) => {
    const change = adjustmentFor(scene, pose, place);
    if (change) {
      const where = change.turn === 0 ? lies(change.dip > 0, name) : `outside ${viewOfName(name)}`;
      return `the target is ${where}: ${describeAdjustment(change)}`;
    }
    if (type.tilt === undefined) return `the target is outside ${viewOfName(name)}`;
    const tilt = pose.tilt ?? type.tilt;
    const isBelow = Math.atan2(dz, Math.hypot(dx, dy)) / DEGREE > tilt;
    return `the target is ${lies(isBelow, name)} at any heading, as "${type.name}" has a fixed tilt of ${formatLimit(tilt)}°`;
  };
}

export function tooFewPixels({ types, floor }: Scene, pose: Pose, place: Place, needed: number): Clause {
  const offset = offsetOf(pose, place);
  const density = formatBeside(densityAt(types[pose.type], Math.hypot(...offset), floor.metre), [needed], 0);
  const gets =
    pose.heading !== undefined && outsideView(types[pose.type], pose, ...offset) === 0 ? 'gets' : 'would get';
  return (name) => `the target ${gets} ${density} px/m from ${name}, and the rule needs ${formatLimit(needed)}`;
}

export function wrongSide(seenFrom: SeenFrom, within: number, pose: Pose, place: Place): Clause {
  const [dx, dy, dz] = offsetOf(pose, place);
  const angle = seenFrom.angle(dx, dy, dz) / DEGREE;
  const isSteep = Math.hypot(dx, dy) > 0 && seenFrom.holds(dx, dy, 0);
  const side = isSteep
    ? `too steeply from ${dz > 0 ? 'above' : 'below'}`
    : angle > 90
      ? 'from behind'
      : 'from the side';
  return (name) =>
    `the target is seen ${side} by ${name}, ${formatBeside(angle, [within], 0)}° off its front, and the rule allows ${formatLimit(within)}°`;
}
