// Rows say almost nothing about a sum of information, so the search grades each witness by how far its sum falls short.
import { positionOf, type Witness } from './constraints';
import type { OnWorth, Selection } from './selection';

/** What failing at all counts for, beside a shortfall that runs from 0 to 1. */
const FAILING = 0.2;
/** One evaluation of a measure, in entries of a row. */
const WORK_PER_MEASURE = 4;

/** A witness, and how the selection stands against it. */
interface Graded extends Witness {
  weight: number;
  /** The positions in `columns` of the sensors that serve it. */
  held: number[];
  /** For each of those, how much more it would fall short without it. */
  losses: number[];
  /** The sum over those that are left after the worst failures. */
  sum: Float64Array;
  currentLimit: number;
  shortfall: number;
  /** Its place in `broken`, or -1. */
  brokenAt: number;
}

export class WitnessTable {
  witnesses: Graded[] = [];
  readonly broken: Graded[] = [];
  /** Numbers held in the witnesses' parts. */
  entries = 0;
  /** For each column, its witnesses, and its position in each. */
  private readonly witnessesOf: ({ witnesses: Graded[]; positions: number[] } | undefined)[];
  private readonly trial = new Float64Array(16);

  constructor(private readonly selection: Selection) {
    this.witnessesOf = new Array<undefined>(selection.columns.count).fill(undefined);
  }

  /** Adds a witness if the selection breaks it, and says whether it does. */
  addIfBroken({ columns, parts, measure, limit, survive, place }: Witness): boolean {
    const { selection } = this;
    const held: number[] = [];
    columns.forEach(
      (column, at) => (column < selection.columns.lockedCount || selection.counts(column, place)) && held.push(at),
    );
    const sum = new Float64Array(measure.size);
    const witness = {
      columns,
      parts,
      measure,
      limit,
      survive,
      place,
      weight: 1,
      held,
      losses: [],
      sum,
      currentLimit: limit(),
      shortfall: 0,
      brokenAt: -1,
    };
    this.grade(witness);
    if (witness.shortfall === 0) {
      this.shiftLosses(witness, -1);
      return false;
    }
    this.index(witness);
    return true;
  }

  /** Forgets the witnesses that do not pass. */
  keep(passes: (weight: number) => boolean): void {
    const all = this.witnesses;
    this.witnesses = [];
    this.witnessesOf.fill(undefined);
    this.entries = 0;
    for (const witness of all) {
      if (witness.shortfall > 0 || passes(witness.weight)) this.index(witness);
      else this.shiftLosses(witness, -witness.weight);
    }
  }

  /** To be called when a preference has moved its limits. */
  readLimits(): void {
    for (const witness of this.witnesses) {
      if (witness.limit() === witness.currentLimit) continue;
      witness.currentLimit = witness.limit();
      this.shiftLosses(witness, -witness.weight);
      this.grade(witness);
    }
  }

  /** To be called once the selection holds the column. */
  choose(column: number): void {
    const own = this.witnessesOf[column];
    for (let i = 0; own && i < own.witnesses.length; i++) {
      const witness = own.witnesses[i];
      if (!this.selection.counts(column, witness.place)) continue;
      this.shiftLosses(witness, -witness.weight);
      witness.held.push(own.positions[i]);
      this.grade(witness);
    }
  }

  drop(column: number): void {
    const own = this.witnessesOf[column];
    for (let i = 0; own && i < own.witnesses.length; i++) {
      const witness = own.witnesses[i];
      const { held } = witness;
      const at = held.indexOf(own.positions[i]);
      if (at < 0) continue;
      this.shiftLosses(witness, -witness.weight);
      held[at] = held[held.length - 1];
      held.pop();
      this.grade(witness);
    }
  }

  raiseWeights(): void {
    for (const witness of this.broken) {
      witness.weight++;
      this.shiftLosses(witness, 1);
    }
  }

  /** Tells what one column would be worth to each witness, in place of the chosen `rival` on its site or of none (-1). */
  tellWorth(column: number, rival: number, tell: OnWorth): void {
    const { trial, selection } = this;
    const own = rival < 0 ? undefined : this.witnessesOf[rival];
    for (const witness of this.broken) {
      const at = positionOf(witness.columns, column);
      if (at < 0 || (own && selection.counts(rival, witness.place) && positionOf(witness.columns, rival) >= 0))
        continue;
      const { sum, parts } = witness;
      for (let k = 0; k < sum.length; k++) trial[k] = sum[k] + parts[at * sum.length + k];
      tell(witness.place, witness.weight * (witness.shortfall - shortfallOf(witness, trial)));
    }
    selection.work += (8 + WORK_PER_MEASURE) * this.broken.length;
    for (let i = 0; own && i < own.witnesses.length; i++) {
      const witness = own.witnesses[i];
      const loss = witness.losses[witness.held.indexOf(own.positions[i])] ?? 0;
      const at = loss > 0 ? positionOf(witness.columns, column) : -1;
      if (at < 0) continue;
      const { sum, parts } = witness;
      for (let k = 0; k < sum.length; k++)
        trial[k] = sum[k] + parts[at * sum.length + k] - parts[own.positions[i] * sum.length + k];
      tell(witness.place, witness.weight * Math.max(0, witness.shortfall + loss - shortfallOf(witness, trial)));
    }
    selection.work += WORK_PER_MEASURE * (own?.witnesses.length ?? 0);
  }

  private index(witness: Graded): void {
    this.witnesses.push(witness);
    this.entries += witness.parts.length;
    witness.columns.forEach((column, at) => {
      const own = (this.witnessesOf[column] ??= { witnesses: [], positions: [] });
      own.witnesses.push(witness);
      own.positions.push(at);
    });
  }

  private shiftLosses({ held, losses, columns }: Graded, weight: number): void {
    const { loss } = this.selection;
    for (let i = 0; i < held.length; i++) if (losses[i] > 0) loss[columns[held[i]]] += weight * losses[i];
  }

  /** Sums afresh, so that no rounding builds up. The sensors to fail are picked greedily, and move to the end of `held`. */
  private grade(witness: Graded): void {
    const { held, losses, sum, parts } = witness;
    const size = sum.length;
    for (let k = 0; k < size; k++) {
      let total = 0;
      for (let i = 0; i < held.length; i++) total += parts[held[i] * size + k];
      sum[k] = total;
    }
    let left = held.length;
    while (left > 0 && held.length - left < witness.survive) {
      const worst = this.mostMissed(witness, left--);
      [held[worst], held[left]] = [held[left], held[worst]];
      for (let k = 0; k < size; k++) sum[k] -= parts[held[left] * size + k];
    }
    const shortfall = (witness.shortfall = left === 0 ? 1 + FAILING : shortfallOf(witness, sum));
    let most = 0;
    for (let i = 0; i < left; i++) {
      losses[i] = shortfallOf(witness, this.without(witness, i)) - shortfall;
      if (losses[i] > most) most = losses[i];
    }
    for (let i = left; i < held.length; i++) losses[i] = most;
    this.shiftLosses(witness, witness.weight);
    this.selection.work += WORK_PER_MEASURE * (held.length + 2) * (1 + witness.survive);
    if (shortfall > 0 !== witness.brokenAt >= 0) this.toggleBroken(witness);
  }

  private without({ held, sum, parts }: Graded, i: number): Float64Array {
    const { trial } = this;
    for (let k = 0, at = held[i] * sum.length; k < sum.length; k++) trial[k] = sum[k] - parts[at + k];
    return trial;
  }

  private mostMissed(witness: Graded, count: number): number {
    let [worst, most] = [0, -1];
    for (let i = 0; i < count; i++) {
      const square = witness.measure.square(this.without(witness, i));
      if (square > most) [worst, most] = [i, square];
    }
    return worst;
  }

  private toggleBroken(witness: Graded): void {
    const { broken } = this;
    if (witness.brokenAt < 0) {
      witness.brokenAt = broken.push(witness) - 1;
      return;
    }
    const last = broken.pop() as Graded;
    if (last !== witness) broken[(last.brokenAt = witness.brokenAt)] = last;
    witness.brokenAt = -1;
  }
}

function shortfallOf({ measure, currentLimit }: Graded, sum: Float64Array): number {
  const square = measure.square(sum);
  return square <= currentLimit ? 0 : FAILING + 1 - currentLimit / square;
}
