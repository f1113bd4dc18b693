// A sensor's place and aim, for someone who stands in the room. North is the top of the sheet.
import { DEGREE, wrap, type Point } from '../../../geometry/point';
import type { Units } from '../../../plan/format';
import { decimalsFor, METRES_PER_UNIT } from '../../../plan/units';
import type { Mounting } from '../mounting';
import type { Bracket, Measurements, Tape } from './measure';
import { minus, TOUCHING } from './surroundings';

const COMPASS = ['east', 'north-east', 'north', 'north-west', 'west', 'south-west', 'south', 'south-east'];

const headingOf = ([x, y]: Point): number => Math.atan2(y, x) / DEGREE;
const compass = (heading: number): string => COMPASS[wrap(Math.round(heading / 45), 8)];
/** From one heading to another, in degrees to the left. */
const turn = (from: number, to: number): number => wrap(to - from + 180, 360) - 180;

/** As a tape shows it: to the centimetre, or in feet and inches to the half inch. */
export function tapeLength(length: number, units: Units): string {
  if (units !== 'ft') return `${length.toFixed(decimalsFor(0.01, units))}\u00a0${units}`;
  const halves = Math.round(24 * length);
  return `${Math.floor(halves / 24)}\u00a0ft\u00a0${Math.floor((halves % 24) / 2)}${halves % 2 ? '½' : ''}\u00a0in`;
}

const isNil = ({ length }: Tape, units: Units): boolean => length * METRES_PER_UNIT[units] <= TOUCHING;

function onWall([out, along]: Tape[], { facing, eitherFace }: Bracket, units: Units): string {
  const wall = `the ${out.landmark}${eitherFace ? ' (either face)' : ''}`;
  const hung = isNil(out, units) ? `on ${wall}` : `${tapeLength(out.length, units)} off ${wall}`;
  const opening = `As you face ${compass(headingOf(facing))}: ${hung}`;
  if (!along) return `${opening}.`;
  const corner = along.landmark === 'edge' ? 'its edge' : `the ${along.landmark}`;
  if (isNil(along, units)) return `${opening}, right at ${corner}.`;
  const side = turn(headingOf(facing), headingOf(minus(along.to, out.to))) > 0 ? 'left' : 'right';
  return `${opening}, ${tapeLength(along.length, units)} from ${corner} on your ${side}.`;
}

export function describePlace({ x, y }: Mounting, { tapes, bracket }: Measurements, units: Units): string {
  if (bracket) return onWall(tapes, bracket, units);
  if (tapes.length === 0) return 'No wall is within reach: use its coordinates.';
  const parts = tapes.map(
    ({ to, length, landmark }) =>
      `${tapeLength(length, units)} from the ${landmark} to the ${compass(headingOf(minus(to, [x, y])))}`,
  );
  return `${parts.join(', and ')}.`;
}

/** A line for each thing that is known of its aim. None for a sensor that sees all round. */
export function describeAim({ heading, tilt }: Mounting, { bracket }: Measurements): string[] {
  const lines: string[] = [];
  if (heading !== undefined) {
    lines.push(`${compass(heading)} (${heading.toFixed(1)}°)`);
    const left = bracket && Math.round(turn(headingOf(bracket.facing) + 180, heading));
    if (left === 0) lines.push('straight out');
    else if (left !== undefined) lines.push(`${Math.abs(left)}° ${left > 0 ? 'left' : 'right'} of straight out`);
  }
  if (tilt !== undefined)
    lines.push(tilt === 0 ? 'level' : `${Math.abs(tilt).toFixed(1)}° ${tilt > 0 ? 'down' : 'up'}`);
  return lines;
}
