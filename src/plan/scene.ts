// A plan with its generators expanded and its defaults filled in. Lengths stay in the plan's units.
import type { Bitmap } from '../geometry/bitmap';
import type { BoxIndex } from '../geometry/box-index';
import type { Floor, Spot } from '../geometry/floor';
import type { Plan, Units } from './format';

export interface Points {
  count: number;
  x: Float64Array;
  y: Float64Array;
  /** Height above the floor. */
  z: Float64Array;
  /** The index of the entry in the plan's list that each point comes from. An entry's points are consecutive. */
  entry: Int32Array;
  spots: Spot[];
  index: BoxIndex;
  id(point: number): string;
}

export interface Sites extends Points {
  cost: Float64Array;
  fixed: Uint8Array;
  /** The indices of the sensor types that may go on a site. */
  types(site: number): number[];
}

export interface Targets extends Points {
  weight: Float64Array;
  /** An index into `Scene.rules`. */
  rule: Int32Array;
}

/** The points of a fine grid. Column c of row r is at `xs[c]`, `ys[r]`. */
export interface Lattice {
  xs: Float64Array;
  ys: Float64Array;
  spacing: number;
  points: Bitmap;
  count: number;
  /** Every this many columns and rows, its point is also among the targets, as a sample. */
  stride: number;
}

export interface Area extends Lattice {
  /** Its index in the plan's targets. */
  entry: number;
  z: number;
  /** An index into `Scene.rules`. */
  rule: number;
  /** Of one point. */
  weight: number;
}

/** Where a target is, or could be. */
export interface Place {
  x: number;
  y: number;
  z: number;
  spot: Spot;
  /** An index into `Scene.rules`. */
  rule: number;
  /** Its index among the targets, if it is one. */
  target?: number;
}

export const placeOf = ({ x, y, z, spots, rule }: Targets, target: number): Place => ({
  x: x[target],
  y: y[target],
  z: z[target],
  spot: spots[target],
  rule: rule[target],
  target,
});

export interface SensorType {
  /** Undefined for the one type of a plan with no catalogue. */
  name?: string;
  cost: number;
  range?: number;
  /** Degrees; 360 sees all round. */
  fieldOfView: number;
  /** Degrees. Without it the view is a cone in plan, and tilt means nothing. */
  verticalFieldOfView?: number;
  /** Degrees below the horizontal, where the mount fixes it. */
  tilt?: number;
  pixels?: number;
  rangeError?: number;
  arrivalError?: number;
  /** Degrees. */
  bearingError?: number;
  /** It passes through materials that have a `loss`. */
  radio?: boolean;
}

export interface Material {
  /** Decibels for each passage. Radio cannot pass without it. */
  loss?: number;
  /** Whether sensors other than radio pass. */
  transparent?: boolean;
  rangeError?: number;
}

/** A rule with its defaults filled in. A `range` or a limit on a pair that is not set is Infinity. */
export interface RuleSpec {
  /** Degrees. */
  minAngle: number;
  range: number;
  minRange: number;
  lineOfSight: boolean;
  minSensors: number;
  survive: number;
  maxUncertainty: number;
  maxError: number;
  accuracy?: { horizontal?: number; vertical?: number };
  /** Degrees. */
  maxGap?: number;
  minSpread?: number;
  /** Pixels a metre. */
  minPixelDensity?: number;
  seenFrom?: { heading: number; within: number };
  /** Site indices. When present, exactly these pairs cover the target, and only `survive` still applies. */
  pairs?: [number, number][];
}

export const heedsWalls = ({ lineOfSight, pairs }: RuleSpec): boolean => lineOfSight && !pairs;

export interface Sensor {
  id: string;
  x: number;
  y: number;
  z: number;
  /** An index into `Scene.types`. */
  type: number;
  /** Degrees. It means nothing for a type that sees all round. */
  heading: number;
  /** Degrees below the horizontal. It means nothing for a type with no `verticalFieldOfView`. */
  tilt: number;
  /** The site that it stands on, or -1. */
  site: number;
  /** Its entry says `fixed: true`. */
  pinned: boolean;
  /** Its index in the plan's placement, or -1 when it is not written there. */
  entry: number;
}

export interface Scene {
  plan: Plan;
  units: Units;
  floor: Floor;
  /** By the names that the floor's obstacles use. */
  materials: Map<string, Material>;
  /** Never empty. */
  types: SensorType[];
  /** The plan's own rule comes first. */
  rules: RuleSpec[];
  sites: Sites;
  /** The listed and generated points, and the samples of each area. */
  targets: Targets;
  /** Those that hold any point. */
  areas: Area[];
  /** The written placement, then the sensors of fixed sites that it leaves out. */
  placement: Sensor[];
}

/** Whether a target only stands for the area around it, and is not counted as one of its own. */
export const isSample = ({ areas, targets }: Scene, target: number): boolean =>
  areas.some(({ entry }) => entry === targets.entry[target]);

export const measuresPosition = (type: Pick<SensorType, 'rangeError' | 'arrivalError' | 'bearingError'>): boolean =>
  Boolean(type.rangeError ?? type.arrivalError ?? type.bearingError);

/** Degrees. A lens that is wider across is a fisheye. */
export const WIDEST_PINHOLE = 120;

export const isDirectional = (type: SensorType): boolean => type.fieldOfView < 360;

export const canTilt = (type: SensorType): boolean => type.verticalFieldOfView !== undefined && type.tilt === undefined;
