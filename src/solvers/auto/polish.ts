// Among layouts of equal cost, prefers the one whose worst target is located best. The same search runs on the sensors
// around that target, with a limit below its error, and no other target may become worse than that or than it is.
import { preferenceUnder, type Measure } from '../../coverage/measure';
import type { Choice } from '../covering/columns';
import type { Preference } from '../covering/constraints';
import type { Layout } from '../covering/layout';
import type { Search } from '../covering/search';
import { nearest } from '../covering/windows';

const WINDOW = 12;
const STEPS = 400;
/** The share by which a squared error is asked to fall. It grows after a success, and shrinks after a failure. */
const FALL = { first: 0.2, least: 0.002, most: 0.4 };
/** A target with no fix at all is asked to come within this many times the worst of the rest, squared. */
const FIRST_FIX = 1e4;
/** After this many such targets could not be helped, the others like them are left. */
const MOST_UNFIXED = 3;

class WorstFirst implements Preference {
  /** The target in hand, and the limit asked of it. */
  focus = -1;
  level = Infinity;
  readonly squares: Float64Array;
  /** 1 for a target that nothing more is tried for. */
  readonly settled: Uint8Array;
  private readonly measures: (Measure | undefined)[];

  constructor(private readonly layout: Layout) {
    const { rules, types, floor, targets } = layout.model.scene;
    this.measures = rules.map((spec) => preferenceUnder(spec, types, floor.metre));
    this.squares = new Float64Array(targets.count);
    this.settled = new Uint8Array(targets.count);
    for (let target = 0; target < targets.count; target++) this.measure(target);
  }

  measureOf(target: number): Measure | undefined {
    return this.measures[this.layout.model.scene.targets.rule[target]];
  }

  limitOf(target: number): number {
    return target === this.focus ? this.level : Math.max(this.level, this.squares[target] * (1 + 1e-9));
  }

  measure(target: number): void {
    const measure = this.measureOf(target);
    if (measure && !this.layout.setAside[target]) this.squares[target] = this.layout.squareOf(measure, target);
  }

  /** The worst target that is not settled and is under a ceiling, or -1. */
  worst(ceiling: number): number {
    const { squares, settled } = this;
    let [worst, most] = [-1, 0];
    for (let target = 0; target < squares.length; target++) {
      if (squares[target] <= most || squares[target] > ceiling || settled[target]) continue;
      worst = target;
      most = squares[target];
    }
    return worst;
  }
}

/** Whether the sensors around the target in hand can meet the limits. If not, they are put back. */
function attempt(search: Search, preference: WorstFirst, held: Set<Choice>): boolean {
  const { layout } = search;
  const { columns, scene } = layout.model;
  const { focus } = preference;
  const free = [...layout.chosen].filter((choice) => !held.has(choice));
  const window = nearest(columns, free, scene.targets.x[focus], scene.targets.y[focus], WINDOW);
  search.witnesses.readLimits();
  layout.suspect(focus);
  search.release(window);
  if (!search.seek(columns.upTo(columns.costOf(window)), STEPS)) {
    search.moveTo(window);
    return false;
  }
  const after = search.movable;
  const changed = [...window.filter((one) => !after.includes(one)), ...after.filter((one) => !window.includes(one))];
  for (const choice of changed) for (const target of columns.servedBy(choice).targets) preference.measure(target);
  return true;
}

/** `held` are sensors that must stay where they are. */
export function polish(search: Search, held: Set<Choice>): void {
  const { layout } = search;
  const { columns } = layout.model;
  if (search.outOfTime() || [...layout.chosen].every((choice) => held.has(choice))) return;
  const preference = (layout.preference = new WorstFirst(layout));
  for (let fall = FALL.first, unfixed = 0; !search.outOfTime();) {
    const target = preference.worst(unfixed < MOST_UNFIXED ? Infinity : Number.MAX_VALUE);
    if (target < 0) break;
    const hasFix = preference.squares[target] < Infinity;
    const level = hasFix
      ? preference.squares[target] * (1 - fall)
      : FIRST_FIX * (preference.squares[preference.worst(Number.MAX_VALUE)] ?? 1);
    Object.assign(preference, { focus: target, level });
    if (attempt(search, preference, held)) fall = Math.min(FALL.most, 1.5 * fall);
    else if (!hasFix) {
      preference.settled[target] = 1;
      unfixed++;
    } else if ((fall /= 4) < FALL.least) {
      // Its sensors can do no better for it, so it stays the worst of their targets.
      const serving = [...layout.seenBy(target).ref.subarray(0, layout.seenBy(target).count)];
      for (const column of serving) for (const other of columns.targetsOf(column)) preference.settled[other] = 1;
      fall = FALL.first;
    }
  }
  Object.assign(preference, { focus: -1, level: Infinity });
  search.witnesses.readLimits();
  layout.preference = undefined;
}
