import type { TargetCounts } from '../coverage/judge';
import type { WorstFigures } from '../coverage/worst';
import type { MethodName, PlacementEntry } from '../plan/format';
import type { Scene, Sensor } from '../plan/scene';

/** The plan's `solver` key, with flags laid over it and defaults filled in. */
export interface Settings {
  method: MethodName;
  seed: number;
  delta: number;
  /** Infinity searches until it stalls. */
  timeLimit?: number;
  budget?: number;
}

/** The rule that a method promises for every coverable target. `range` is null when unlimited. */
export interface Guarantee {
  minAngle: number;
  range: number | null;
}

/** One round of `refine`. Round 0 is the seed. */
export interface Round {
  /** The angle that the round promises, in degrees. */
  angle: number;
  added: number;
  dropped: number;
  placement: PlacementEntry[];
}

/** Why a method ended. */
export type Ending = 'done' | 'proof' | 'stalled' | 'limit' | 'cancelled';

/** What a method hands back. */
export interface Solution {
  /** Pinned sensors and those of fixed sites included. */
  sensors: Sensor[];
  ending: Ending;
  /** Left out when the method meets the plan's own rule. */
  guarantee?: Guarantee;
  /** The method could not, or under a budget need not, cover every coverable target. */
  partial?: boolean;
  /** The prover's bound is for layouts such as this: on the sites, and covering every coverable target. */
  bounded?: boolean;
  rounds?: Round[];
  /** For `suppliers`: the farthest that a target is from the last of the sensors that it needs. */
  radius?: number;
  /** Sentences for the user. */
  notes?: string[];
}

/** A sensor as it passes between threads. */
export type Handed = Pick<Sensor, 'site' | 'type'>;

/** A method's tie to whoever runs it. A method blocks its thread, so it polls. */
export interface Control {
  cancelled(): boolean;
  /** Names the work in hand, such as "Round 2 of 3". */
  stage(name: string): void;
  /** Tells of a new best layout. The function is not called when nobody is watching. */
  improved(sensors: () => Sensor[]): void;
  /** The best proven lower bound on the cost so far. */
  lowerBound(): number;
  /** Whether the bound is still in its first, quick stages, and so worth waiting for. */
  boundIsYoung?(): boolean;
  /** Whether the other thread is at work on the far half of the floor. */
  isSharing?(): boolean;
  /** Its sensors there, once, when it has done. */
  takeOver?(): Handed[] | undefined;
  /** When the user asked, by `Date.now`, so that setting up counts against a time limit. */
  startedAt?: number;
}

export const UNWATCHED: Control = { cancelled: () => false, stage() {}, improved() {}, lowerBound: () => 0 };

export type Method = (scene: Scene, settings: Settings, control: Control) => Solution;

export interface Progress {
  stage: string;
  seconds: number;
  /** The best layout so far, once there is one. */
  best?: { placement: PlacementEntry[]; cost: number };
  lowerBound: number | null;
}

/** A solution after it has been checked against the rule. This is what `solve --json` prints. */
export interface SolveResult {
  method: MethodName;
  /** Exactly as it goes into the plan. */
  placement: PlacementEntry[];
  /** False when the plan already holds this placement, so nothing need be written. */
  changed: boolean;
  cost: number;
  lowerBound: number | null;
  optimal: boolean;
  guarantee: Guarantee;
  /** Over the targets that meet the guarantee: the worst of their best angles, shortest usable reaches and limited figures. */
  reached: { worstAngle: number | null; longestDistance: number | null } & WorstFigures;
  /** By the plan's own rule. */
  targets: TargetCounts;
  /** The same for the areas alone, in square units. Null in a plan with none. */
  area: TargetCounts | null;
  /** In a plan with an area, the same for the targets that are not its points. */
  otherTargets?: TargetCounts;
  /** The weight of the covered targets, and of all. */
  weight: { covered: number; total: number };
  rounds?: Round[];
  radius?: number;
  ending: Ending;
  /** The time limit ended a search that had improved its layout in the last third of its time. */
  stillImproving: boolean;
  seconds: number;
  notes: string[];
}

/** A result that has yet to be given its bound, and whether one applies to it. */
export interface Unbounded {
  result: SolveResult;
  bounded: boolean;
}

/** The best layout found for one cost. */
export interface TradeOffPoint {
  cost: number;
  sensors: number;
  covered: number;
  /** In a plan with an area, the counts as a solve gives them. */
  area?: TargetCounts;
  otherTargets?: TargetCounts;
  /** The covered share of all the targets' weight, from 0 to 1. */
  share: number;
  placement: PlacementEntry[];
}

export interface TradeOff {
  /** By rising cost, each covering more than the one before. */
  points: TradeOffPoint[];
  totalTargets: number;
}

/** Work in another thread. `cancel` makes it finish early with the best that it has; `abort` drops it. */
export interface Job<Result> {
  /** Rejects with a `Refusal`, a `Stopped`, or an `Error` whose message is fit to show. */
  result: Promise<Result>;
  cancel(): void;
  abort(): void;
}

/** The job was aborted, or was cancelled before it had anything to give. */
export class Stopped extends Error {}
