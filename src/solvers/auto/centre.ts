// Centres a camera on what it must see, so that an error in mounting it loses as little as can be.
import { DEGREE, round, wrap } from '../../geometry/point';
import type { SensorType } from '../../plan/scene';
import { lensOfType, viewOf } from '../../sensing/views';
import { headingTo, turnFrom, type Aim } from '../../sensing/views/view';

/** From a target to the camera. */
export type Offset = [number, number, number];

/** The size of an error in mounting, in degrees. A target this near an edge counts e times less than one on it. */
const MOUNTING_ERROR = 1;
const FIRST_STEP = 8;
const LAST_STEP = 0.02;
const DIRECTIONS = 12;
/** A rounder aim is taken unless it adds more than this to the logarithm of the risk. */
const ROUNDING_RISK = 0.5;
/** No more targets than this are weighed, though all must stay in view. */
const MOST_WEIGHED = 400;

/** The logarithm of how much lies near the edges of the view, or Infinity if any lies outside. */
function riskOf(type: SensorType, aim: Aim, offsets: Offset[]): number {
  const view = viewOf(type, aim);
  let sum = 0;
  for (const [dx, dy, dz] of offsets) {
    if (!view?.holds(dx, dy, dz)) return Infinity;
    const margin = view.depth(dx, dy, dz) / Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (margin >= 0) sum += Math.exp(-margin / (MOUNTING_ERROR * DEGREE));
  }
  return Math.log(sum + Number.MIN_VALUE);
}

function middleOfCone({ heading }: Aim, offsets: Offset[]): Aim {
  const turns = offsets
    .filter(([dx, dy]) => dx !== 0 || dy !== 0)
    .map(([dx, dy]) => turnFrom(heading, headingTo(dx, dy)));
  const [least, most] = [Math.min, Math.max].map((pick) => turns.reduce((a, b) => pick(a, b), turns[0] ?? 0));
  return { heading: heading + (least + most) / 2, tilt: 0 };
}

/** A pattern search, in heading and, unless the type fixes it, in tilt. */
function leastRisk(type: SensorType, start: Aim, offsets: Offset[]): Aim {
  const stride = Math.ceil(offsets.length / MOST_WEIGHED);
  const weighed = offsets.filter((_, i) => i % stride === 0);
  let [best, risk] = [start, riskOf(type, start, weighed)];
  for (let step = FIRST_STEP; step > LAST_STEP;) {
    const before = best;
    for (let i = 0; i < DIRECTIONS; i += type.tilt === undefined ? 1 : DIRECTIONS / 2) {
      const turn = (2 * Math.PI * i) / DIRECTIONS;
      const aim = {
        heading: best.heading + step * Math.cos(turn),
        tilt: type.tilt ?? best.tilt + step * Math.sin(turn),
      };
      const own = Math.abs(aim.tilt) <= 90 ? riskOf(type, aim, weighed) : Infinity;
      if (own < risk - 1e-9 && (stride === 1 || riskOf(type, aim, offsets) < Infinity)) [best, risk] = [aim, own];
    }
    if (best === before) step /= 2;
  }
  return best;
}

/** Aims that hold all the offsets, which `start` does, from the best and roundest down to `start` itself. */
export function* centredAims(type: SensorType, start: Aim, offsets: Offset[]): Generator<Aim> {
  const hasLens = lensOfType(type) !== undefined;
  const centred = hasLens ? leastRisk(type, start, offsets) : middleOfCone(start, offsets);
  // A round view that looks straight down is the same at every heading.
  const north = { ...centred, heading: 0 };
  const isSame = hasLens && Math.abs(riskOf(type, north, offsets) - riskOf(type, centred, offsets)) < 1e-6;
  for (const aim of [isSame ? north : centred, start]) {
    const most = hasLens ? riskOf(type, aim, offsets) + ROUNDING_RISK : Number.MAX_VALUE;
    for (let decimals = 0; decimals < 12; decimals++) {
      const rounded = {
        heading: round(wrap(aim.heading, 360), decimals) % 360,
        tilt: type.tilt ?? round(aim.tilt, decimals),
      };
      if (riskOf(type, rounded, offsets) <= Math.min(most, Number.MAX_VALUE)) yield rounded;
    }
  }
}
