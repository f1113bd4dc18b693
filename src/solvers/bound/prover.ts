// The lower bound. Any subset of the rows gives one, so it can be read off at any moment and only ever rises.
import type { Highs } from 'highs';
import { Random } from '../../geometry/random';
import { isDirectional, type Scene } from '../../plan/scene';
import { Layout } from '../covering/layout';
import { Model } from '../covering/model';
import { implies, type Row } from '../covering/constraints';
import { ExhaustiveSearch } from './exhaustive-search';
import { Incumbent } from './incumbent';
import { solvePart } from './integer-program';
import { Ledger } from './ledger';
import { RowPool, type Part } from './row-pool';
import { RankCuts, rankRow } from './rank-cuts';
import { activity, Relaxation } from './relaxation';
import { brokenRows, rowsBrokenAt } from './separate';

const FIRST_ROUNDS = 9;
const RELAXATION_STEPS = 120;
const MOST_ENTRIES = 12_000_000;
const ROWS_PER_CHECK = 24;
/** Exhaustion is hopeless for a part that needs more sensors than this. */
const MOST_EXHAUSTED = 24;
/** HiGHS gets nowhere with a part that has more entries than this for the time that it is given. */
const ENTRIES_PER_MS = 25;
/** A round of cuts grows sets from a row for each sensor, or from this many. */
const FEWEST_SEEDS = 10;
const FIRST_RANK = 4;
const MOST_EFFORT = 1e8;
const MOST_RANK = 16;
/** When fewer attempts than this find a cut, harder ones are tried. */
const GOOD_YIELD = 0.2;

/** The relaxation keeps a row with no price unless it is met by this much, and takes in one that is broken by this much. */
const SLACK_ROOM = 0.1;
const BREACH = 0.01;
/** Exhaustion tries the least whole number of sensors that is no more than this below what the relaxation spends. */
const EXHAUSTION_ROOM = 0.3;
const MOST_EXHAUSTED_ENTRIES = 1e8;
const FIRST_EFFORT = 1e6;
const EFFORT_GROWTH = 1.15;

const isPlain = (row: Row): boolean => !row.weights;

export class Prover {
  bound = 0;
  /** Whether every part's bound has met a valid layout, so that there is nothing left to prove. */
  finished = false;
  readonly incumbent: Incumbent;
  private readonly model: Model;
  private readonly random = new Random(1);
  private readonly pool: RowPool;
  private readonly ledger: Ledger;
  private readonly relaxation: Relaxation;
  private readonly cuts: RankCuts;
  private readonly scratch: Layout;
  private readonly targets: number[] = [];
  private deadline = 0;
  private rank = FIRST_RANK;
  private effort = FIRST_EFFORT;

  constructor(
    scene: Scene,
    private readonly onBound: (bound: number) => void,
  ) {
    // The widened views of a camera hold for the targets, which are points of any area, but not for the floor between.
    this.model = new Model(scene.types.some(isDirectional) ? { ...scene, areas: [] } : scene, true);
    const { columns } = this.model;
    this.incumbent = new Incumbent(this.model, this.random);
    const { layout } = this.incumbent;
    this.scratch = new Layout(this.model);
    this.scratch.setAside.set(layout.setAside);
    layout.setAside.forEach((aside, target) => aside || this.targets.push(target));
    this.pool = new RowPool(columns);
    this.ledger = new Ledger(this.pool);
    this.relaxation = new Relaxation(columns.cost);
    for (const { column } of layout.chosen) this.relaxation.x[column] = 0.5;
    this.cuts = new RankCuts(this.pool, this.relaxation.x, this.random);
  }

  get columnCount(): number {
    return this.model.columns.count;
  }

  /** Solves the linear relaxation over all rows, near enough. */
  relax(): void {
    for (let round = 0; round < FIRST_ROUNDS; round++) {
      const sample = round < 2 ? this.targets.filter((_, i) => i % 4 === round) : this.targets;
      if (this.separate(sample) === 0 && round >= 2) return;
    }
  }

  /** Adds the rows that the relaxation breaks at these targets, and returns how many there were. */
  separate(targets = this.targets): number {
    const rows = this.pool.entries > MOST_ENTRIES ? [] : brokenRows(this.scratch, this.relaxation.x, targets);
    this.pool.add(rows);
    this.reprice();
    return rows.length;
  }

  gatherRows(ms: number): void {
    if (this.pool.entries <= MOST_ENTRIES) this.pool.add(this.incumbent.gatherRows(ms));
  }

  /** Rounds of rank cuts, which grow in rank and effort as the easy ones run out. */
  cut(ms: number): void {
    const { relaxation, pool, random } = this;
    for (this.deadline = Date.now() + ms; !this.isLate();) {
      const open = new Set(this.openParts().map((part) => part.name));
      const seeds = relaxation.rows.filter(
        (row, i) => relaxation.y[i] > 0 && !row.weights && open.has(pool.partOf(row.columns[0])),
      );
      if (seeds.length === 0) return;
      const isCut = new Uint8Array(relaxation.x.length);
      const found: Row[] = [];
      let tries = 0;
      for (const seed of random.shuffle(seeds).slice(0, Math.max(FEWEST_SEEDS, this.incumbent.layout.chosen.size))) {
        if (this.isLate()) break;
        if (seed.columns.every((column) => isCut[column])) continue;
        tries++;
        const cut = this.cuts.around(seed, this.rank, this.effort, this.isLate);
        if (!cut) continue;
        found.push(...pool.add([cut]));
        for (const column of cut.columns) isCut[column] = 1;
      }
      this.reprice();
      if (found.length >= GOOD_YIELD * tries) continue;
      if (this.rank < MOST_RANK) this.rank++;
      this.effort = Math.min(MOST_EFFORT, EFFORT_GROWTH * this.effort);
    }
  }

  /** Tries to show by exhaustion that each small part needs one sensor more than the relaxation gives it. */
  exhaust(effort: number): void {
    for (const part of this.openParts()) {
      const rows = part.rows.filter(isPlain);
      const whole = rankRow(rows, 0);
      const count = Math.ceil(activity(whole, this.relaxation.x) - EXHAUSTION_ROOM);
      if (count > MOST_EXHAUSTED || count < 1 || whole.columns.length * rows.length > MOST_EXHAUSTED_ENTRIES) continue;
      for (let left = effort, known = rows; left > 0;) {
        const few = new ExhaustiveSearch(known);
        const answer = few.suffice(count, left);
        if (answer.kind === 'no') this.pool.add([{ ...whole, need: count + 1 }]);
        if (answer.kind !== 'yes') break;
        const more = this.rowsBrokenBy(answer.columns, whole.columns).filter(isPlain);
        // A row that reaches beyond the part has joined it to more, and the next attempt takes them together.
        if (!more.every((row) => implies(row, { ...whole, need: row.need }))) break;
        if (more.length === 0) break;
        known = known.concat(more);
        left -= few.work;
      }
    }
    this.reprice();
  }

  /** Gives HiGHS the parts that are small enough to hope for in this time. */
  solveParts(highs: Highs, ms: number): void {
    const { columns } = this.model;
    this.deadline = Date.now() + ms;
    for (const { name, entries } of this.openParts()) {
      while (entries <= ENTRIES_PER_MS * (ms + 100) && !this.isLate()) {
        const part = this.pool.partOf(name);
        const rows = this.pool.rows.filter((row) => this.pool.partOf(row.columns[0]) === part);
        const wanted = columns.below(this.incumbent.costsByPart(this.pool.partOf).get(part) ?? Infinity);
        const { bound, optimum } = solvePart(highs, columns, {
          rows,
          seconds: (this.deadline - Date.now()) / 1000 + 0.01,
          start: new Set(this.incumbent.columns),
          suffices: (reached) => this.ledger.roundUp(part, reached) > wanted,
        });
        this.record([[part, bound]]);
        if (!optimum || bound > wanted || this.rowsBrokenBy(optimum, rankRow(rows, 0).columns).length === 0) break;
      }
    }
  }

  private readonly isLate = (): boolean => Date.now() >= this.deadline;

  private record(bounds: Iterable<[number, number]>): void {
    const bound = this.ledger.record(bounds);
    if (bound > this.bound) this.onBound((this.bound = bound));
    this.finished = bound > this.model.columns.below(this.incumbent.cost);
  }

  /** Brings in the pool's rows that the relaxation breaks, and solves it again. */
  private reprice(): void {
    const { relaxation, pool, random } = this;
    relaxation.dropSlack(SLACK_ROOM);
    for (let pass = 0; pass < 2; pass++) {
      const priced = new Set(relaxation.rows);
      const broken = pool.rows.filter((row) => activity(row, relaxation.x) < row.need - BREACH && !priced.has(row));
      relaxation.add(random.shuffle(broken).slice(0, relaxation.x.length));
      relaxation.iterate(RELAXATION_STEPS);
      this.record(relaxation.bounds(pool.partOf));
    }
    this.cuts.reprice();
  }

  /** The parts whose bound is still below what the valid layout spends on them. */
  private openParts(): Part[] {
    this.record([]);
    const costs = this.incumbent.costsByPart(this.pool.partOf);
    return this.pool
      .parts()
      .filter(({ name }) => !(this.ledger.of(name) > this.model.columns.below(costs.get(name) ?? Infinity)));
  }

  /** Tries `chosen` in place of the valid layout's share of `part`, and adds some rows that this breaks. */
  private rowsBrokenBy(chosen: number[], part: Int32Array): Row[] {
    const { scratch, model } = this;
    const inPart = new Set(part);
    const sites = new Set<number>();
    const layout = [...chosen, ...this.incumbent.columns.filter((column) => !inPart.has(column))];
    scratch.become(
      layout
        .filter((column) => !sites.has(model.columns.site[column]) && sites.add(model.columns.site[column]))
        .map((column) => model.columns.choose(column)),
    );
    const rows: Row[] = [];
    for (const miss of scratch.misses(ROWS_PER_CHECK, this.random)) rows.push(...rowsBrokenAt(model, miss));
    return this.pool.add(rows);
  }
}
