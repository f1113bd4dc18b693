// The prover's own valid layout. Its search finds the rows that decide whole layouts, which the relaxation never asks for,
// and its cost tells which parts have nothing left to prove.
import type { Random } from '../../geometry/random';
import type { Row } from '../covering/constraints';
import { completeLayout, prune } from '../covering/first-layout';
import { improveFarHalf, isWorthSharing } from '../covering/halves';
import { Layout } from '../covering/layout';
import type { Model } from '../covering/model';
import { Search } from '../covering/search';
import { improveDistrict } from '../covering/windows';
import type { Handed } from '../types';

export class Incumbent {
  readonly layout: Layout;
  /** Undefined when no valid layout was found. */
  private readonly search?: Search;
  private deadline = 0;
  private rowsTaken = 0;

  constructor(model: Model, random: Random) {
    this.layout = new Layout(model);
    const isValid = completeLayout(this.layout, random);
    prune(this.layout);
    if (isValid) this.search = new Search(this.layout, random, () => Date.now() >= this.deadline);
  }

  /** None when the layout is not valid. */
  get columns(): number[] {
    return this.search ? [...this.layout.chosen].map(({ column }) => column) : [];
  }

  get cost(): number {
    return this.search ? this.layout.model.columns.costOf(this.layout.chosen) : Infinity;
  }

  get canShare(): boolean {
    return this.search !== undefined && isWorthSharing(this.layout);
  }

  /** The sensors of the far half, after a search there until a time by `Date.now`. */
  improveFarHalf(until: number): Handed[] {
    this.deadline = until;
    return this.search ? improveFarHalf(this.search) : [];
  }

  /** Searches for a while, and gives the rows that it has not given before. */
  gatherRows(ms: number): Row[] {
    const { search } = this;
    if (!search || this.layout.chosen.size === 0) return [];
    for (this.deadline = Date.now() + ms; !search.outOfTime();) improveDistrict(search);
    const rows = search.rows.rows.slice(this.rowsTaken);
    this.rowsTaken = search.rows.rows.length;
    return rows;
  }

  costsByPart(partOf: (column: number) => number): Map<number, number> {
    const { cost } = this.layout.model.columns;
    const costs = new Map<number, number>();
    for (const column of this.columns) costs.set(partOf(column), (costs.get(partOf(column)) ?? 0) + cost[column]);
    return costs;
  }
}
