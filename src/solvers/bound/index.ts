// How the prover's methods share its time. Each turn is longer than the last, so small plans are settled at once.
import type { Highs } from 'highs';
import type { Scene } from '../../plan/scene';
import type { Handed } from '../types';
import { Prover } from './prover';

const FIRST_TURN_MS = 150;
/** Each turn solves the relaxation again, so on a large floor a short one would do little else. */
const MS_PER_SITE = 0.1;
const LONGEST_TURN_MS = 6000;
/** What an exhaustive search does in about a millisecond. */
const WORK_PER_MS = 3e4;
/** The bound is young for this many turns. */
const YOUNG_TURNS = 4;
/** HiGHS settles a plan with so few columns in a moment, and is given all the time that it needs. */
const TINY_PLAN = 64;
const TINY_PLAN_MS = 3000;

export interface Watcher {
  bound(bound: number): void;
  /** Offers to search half of a very large floor, until a time by `Date.now` or until that gains little. */
  share?(improveFarHalf: (until: number) => Handed[]): void;
  matured(): void;
  /** Whether the bound is of no more use. */
  enough(): boolean;
}

/** Raises the bound until it is enough or can rise no more. If HiGHS fails, the other methods go on without it. */
export async function prove(scene: Scene, loadHighs: () => Promise<Highs>, watcher: Watcher): Promise<void> {
  const prover = new Prover(scene, watcher.bound);
  if (prover.incumbent.canShare) watcher.share?.((until) => prover.incumbent.improveFarHalf(until));
  prover.relax();
  let highs = prover.finished ? undefined : await loadHighs().catch(() => undefined);
  const withHighs = (ms: number): void => {
    try {
      if (highs) prover.solveParts(highs, prover.columnCount <= TINY_PLAN ? Math.max(ms, TINY_PLAN_MS) : ms);
    } catch {
      // Its memory is in no known state after an abort.
      highs = undefined;
    }
  };

  for (let turn = 0; ; turn++) {
    if (turn === YOUNG_TURNS) watcher.matured();
    const ms = Math.min(LONGEST_TURN_MS, Math.max(FIRST_TURN_MS, MS_PER_SITE * scene.sites.count) * 1.5 ** turn);
    const before = prover.bound;
    const stages = [
      () => prover.gatherRows(ms / 3),
      () => prover.cut(ms),
      () => prover.exhaust(WORK_PER_MS * FIRST_TURN_MS * 1.5 ** turn),
      () => withHighs(prover.bound > before ? ms / 5 : ms),
      () => turn % 2 === 1 && prover.separate(),
    ];
    for (const stage of stages) {
      if (prover.finished || watcher.enough()) return;
      stage();
    }
  }
}
