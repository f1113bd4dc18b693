// Row-weighting local search (Gao, Yao, Weise and Li, 2015) on constraints that are made lazily. It swaps sensors within
// a cost limit and raises the weight of each constraint left broken. When no known one is broken, the real targets are
// checked, and either the layout is valid or they yield more.
import type { Random } from '../../geometry/random';
import type { Choice, Columns } from './columns';
import { implies, type Missed, type Row } from './constraints';
import type { Layout } from './layout';
import { Moves } from './moves';
import { RowTable } from './row-table';
import { Selection } from './selection';
import { WitnessTable } from './witness-table';

/** The size of either table, past which some of it is forgotten. */
const MOST_ENTRIES = 20_000_000;
/** This share is kept of the constraints that were ever left broken, and a third as much of the rest. */
const KEPT_SHARE = 0.6;
const ROWS_PER_CHECK = 20;
/** Neighbouring witnesses say much the same, and each slows every step. */
const WITNESSES_PER_CHECK = 3;
const ENTRIES_PER_CHECK = 50_000;
/** The clock is read after this much work. */
const WORK_PER_POLL = 10_000;
/** What else takes time, in entries of a row. */
const WORK = { sighting: 8, constraint: 2000, newEntry: 100, tile: 300 };

export class Search {
  readonly rows: RowTable;
  readonly witnesses: WitnessTable;
  /** The cost of the movable choices. */
  private cost = 0;
  private pollAt = 0;
  private readonly columns: Columns;
  private readonly selection: Selection;
  private readonly moves: Moves;
  /** Whether adding and taking off prices leaves no rounding behind. */
  private readonly costsAreWhole: boolean;
  /** The columns that may differ between `selection` and `layout`. */
  private readonly touched = new Set<number>();

  constructor(
    readonly layout: Layout,
    readonly random: Random,
    readonly outOfTime: () => boolean,
  ) {
    this.columns = layout.model.columns;
    this.selection = new Selection(this.columns);
    this.rows = new RowTable(this.selection);
    this.witnesses = new WitnessTable(this.selection);
    this.moves = new Moves(this.selection, this.rows, this.witnesses, random);
    this.costsAreWhole = this.columns.cost.every(Number.isInteger);
    for (const choice of layout.chosen) this.choose(choice);
    this.release([]);
  }

  /** The choices that may be dropped. The rest of the layout is held still. */
  get movable(): Choice[] {
    return [...this.moves.movable];
  }

  get step(): number {
    return this.moves.step;
  }

  /** A measure of time that is the same on every machine. */
  get work(): number {
    return this.layout.areas.reduce((work, area) => work + WORK.tile * area.work, this.selection.work);
  }

  /** Holds the layout still, but for these of its choices. */
  release(choices: Choice[]): void {
    this.moves.movable = [...choices];
    this.cost = this.columns.costOf(choices);
  }

  /** Replaces the movable choices. */
  moveTo(choices: Choice[]): void {
    const wanted = new Set(choices);
    for (const choice of this.movable) if (!wanted.has(choice)) this.drop(choice);
    for (const choice of choices) if (!this.selection.isChosen[choice.column]) this.choose(choice);
    this.release(choices);
    this.updateLayout();
  }

  /** Replaces the whole layout. */
  resetTo(choices: Choice[]): void {
    this.updateLayout();
    this.release([...this.layout.chosen]);
    this.moveTo(choices);
  }

  /** To be called when the layout has been changed by other hands. */
  catchUp(): void {
    const { layout, selection } = this;
    const held = selection.choices.filter((choice) => choice !== undefined);
    this.release(held.filter((choice) => !layout.chosen.has(choice)));
    this.moveTo([...layout.chosen].filter((choice) => selection.choices[choice.column] !== choice));
  }

  /** Looks for a valid layout whose movable choices cost at most `limit`. If it finds one, `layout` holds it. */
  seek(limit: number, steps: number): boolean {
    const { rows, witnesses, moves } = this;
    const isMet = (): boolean => rows.broken.length === 0 && witnesses.broken.length === 0;
    if (limit < 0) return false;
    while (this.cost > limit) this.drop(moves.leastMissed());
    for (let left = steps; ; left--) {
      if (isMet() && this.check()) return true;
      if (left <= 0 || this.mustStop()) return false;
      moves.step++;
      if (isMet()) continue;
      const choice = moves.mostHelpful(limit);
      if (choice) {
        const rival = moves.holder[this.columns.site[choice.column]];
        if (rival) this.drop(rival);
        this.choose(choice);
        while (this.cost > limit) this.drop(moves.leastMissed());
      }
      rows.raiseWeights();
      witnesses.raiseWeights();
    }
  }

  private mustStop(): boolean {
    if (this.work < this.pollAt) return false;
    if (this.outOfTime()) return true;
    this.pollAt = this.work + WORK_PER_POLL;
    return false;
  }

  private choose(choice: Choice): void {
    const { selection, moves, columns } = this;
    const { column } = choice;
    selection.choices[column] = moves.holder[columns.site[column]] = choice;
    selection.isChosen[column] = 1;
    selection.loss[column] = 0;
    this.rows.choose(column);
    this.witnesses.choose(column);
    moves.movable.push(choice);
    this.cost += columns.cost[column];
    this.touch(column);
  }

  private drop(choice: Choice): void {
    const { selection, moves, columns } = this;
    const { movable } = moves;
    const { column } = choice;
    this.rows.drop(column);
    this.witnesses.drop(column);
    selection.choices[column] = moves.holder[columns.site[column]] = undefined;
    selection.isChosen[column] = 0;
    movable[movable.indexOf(choice)] = movable[movable.length - 1];
    movable.pop();
    this.cost = this.costsAreWhole ? this.cost - columns.cost[column] : columns.costOf(movable);
    this.touch(column);
  }

  private touch(column: number): void {
    this.moves.movedAt[column] = this.moves.step;
    this.touched.add(column);
  }

  private updateLayout(): void {
    const { layout, selection, columns } = this;
    for (const column of this.touched) {
      const [had, wanted] = [layout.at(column), selection.choices[column]];
      if (had === wanted) continue;
      if (had) layout.remove(had);
      if (wanted) layout.add(wanted);
      selection.work += WORK.sighting * columns.targetsOf(column).length;
    }
    this.touched.clear();
  }

  /** Whether the layout is valid. If not, a few of the places that it fails yield constraints. */
  private check(): boolean {
    const { layout, rows, witnesses, random } = this;
    this.updateLayout();
    // Any come back if they are needed.
    const isKept = (weight: number): boolean => random.next() * (weight > 1 ? 1 : 3) < KEPT_SHARE;
    if (rows.entries > MOST_ENTRIES) rows.keep((row) => isKept(rows.weightOf(row)));
    if (witnesses.entries > MOST_ENTRIES) witnesses.keep(isKept);

    const found: Row[] = [];
    let entries = 0;
    let isValid = true;
    for (const miss of layout.misses(ROWS_PER_CHECK, random)) {
      isValid = false;
      const row = this.learnFrom(miss);
      if (row) found.push(row);
      this.selection.work += WORK.constraint + WORK.newEntry * (row?.columns.length ?? 0);
      if ((entries += row?.columns.length ?? 0) > ENTRIES_PER_CHECK || witnesses.broken.length >= WITNESSES_PER_CHECK)
        break;
    }
    const kept: Row[] = [];
    for (const row of found.sort((a, b) => a.columns.length - b.columns.length)) {
      if (!row.place && kept.some((other) => implies(other, row))) continue;
      kept.push(row);
      rows.add(row);
    }
    return isValid;
  }

  /** Adds a witness where a sum falls short. Gives a row where anything else does. */
  private learnFrom({ place, seen }: Missed): Row | undefined {
    const { target } = place;
    const { model, preference } = this.layout;
    const rule = model.rules[place.rule];
    const measure = target === undefined ? undefined : preference?.measureOf(target);
    if (preference && measure && rule.covers(seen)) {
      this.witnesses.addIfBroken(model.witnessAt(place, measure, () => preference.limitOf(target as number), 0));
      return undefined;
    }
    if (!rule.accuracy || seen.count < rule.needed || rule.failures(seen)[0]?.requirement !== rule.accuracy)
      return model.brokenRow(place, seen);
    // The witness picks the sensors to fail greedily, and may miss the fatal ones. A row never does.
    const isGraded = this.witnesses.addIfBroken(
      model.witnessAt(place, rule.accuracy.measure, () => 1, rule.spec.survive),
    );
    return isGraded ? undefined : model.brokenRow(place, seen);
  }
}
