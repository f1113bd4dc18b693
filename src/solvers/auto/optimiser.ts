// The stages that `auto` and the trade-off are made of.
import type { Choice } from '../covering/columns';
import { Random } from '../../geometry/random';
import type { Scene, Sensor } from '../../plan/scene';
import type { Control, Ending, Handed, Settings } from '../types';
import { Clock } from './clock';
import { completeLayout, prune } from '../covering/first-layout';
import { farHalf } from '../covering/halves';
import { Layout } from '../covering/layout';
import { Model } from '../covering/model';
import { MostCoverage } from './most-coverage';
import { Search } from '../covering/search';
import { sensorsOf } from './sensors-of';
import { improveRepairs, restoreWritten } from './small-diff';
import { Tally } from './tally';
import { polish } from './polish';
import { improveDistrict } from '../covering/windows';

// A search has stalled when it has done this much since it last improved. Work is counted, not timed, so a slow
// machine gets as good a layout. A unit of the search's work takes about 5 ns, and one of the tally's about 20 ns.
const PATIENCE_PER_SENSOR = 1.2e7;
const PATIENCE_STEPS_PER_COLUMN = 1000;
/** A camera's column stands for about this many. */
const HEADINGS = 4;
const ANNEALING_PATIENCE = 4e7;
const ANNEALING_MOVES_PER_COLUMN = 400;

export class Optimiser {
  readonly layout: Layout;
  readonly clock: Clock;
  readonly random: Random;
  /** The cheapest layout nearest to the written placement. The search itself drifts on from it. */
  private anchor: Choice[] = [];
  private search?: Search;
  private farHalf?: (sensor: Sensor) => boolean;
  private readonly budget: number;

  constructor(
    scene: Scene,
    settings: Settings,
    private readonly control: Control,
  ) {
    this.clock = new Clock(settings, control);
    this.budget = settings.budget ?? Infinity;
    this.random = new Random(settings.seed);
    this.layout = new Layout(new Model(scene));
  }

  get cost(): number {
    return this.layout.model.columns.costOf(this.layout.chosen);
  }

  /** Makes a first layout from the written one, however short the time. False if it leaves coverable targets. */
  start(): boolean {
    const { layout } = this;
    layout.become(layout.model.columns.written);
    const complete = completeLayout(layout, this.random);
    this.clock.reserveCheck();
    if (!complete) return false;
    prune(layout);
    this.announce();
    return true;
  }

  /** Lowers the cost of covering the targets that are not set aside, until `enough` or the clock says stop. */
  cheapen(enough: (cost: number) => boolean, mayStall = this.clock.mayStall): Ending {
    const { layout, clock, control } = this;
    const { columns } = layout.model;
    const search = (this.search ??= new Search(layout, this.random, clock.isUp));
    if (columns.written.length > 0) improveRepairs(search);
    this.anchor = [...layout.chosen];

    const headings = columns.anyAimable ? HEADINGS : 1;
    let [cost, work, step] = [this.cost, search.work, search.step];
    while (cost !== 0 && !enough(cost)) {
      if (clock.isUp()) return this.interruption();
      const handed = control.takeOver?.();
      const among = control.isSharing?.() ? (sensor: Sensor) => !this.isFar(sensor) : undefined;
      if (handed ? this.adopt(search, handed) : improveDistrict(search, among)) {
        [cost, work, step] = [this.cost, search.work, search.step];
        this.announce();
        // Putting written sensors back is a promise, and keeps its time.
        if (columns.written.length === 0) clock.rewardGain();
      }
      const idle =
        search.work - work > PATIENCE_PER_SENSOR * (layout.chosen.size + 5) ||
        search.step - step > PATIENCE_STEPS_PER_COLUMN * columns.count * headings;
      if (mayStall && idle && !control.boundIsYoung?.()) return 'stalled';
    }
    return 'proof';
  }

  /** After `cheapen`: at the same cost, changes less of the written placement and lowers the worst error. */
  tidy(): void {
    const { layout, search } = this;
    const { columns } = layout.model;
    if (!search) return;
    this.clock.allowTidying();
    if (columns.written.length > 0 && this.cost > columns.below(columns.costOf(this.anchor)))
      search.resetTo(this.anchor);
    restoreWritten(search);
    polish(search, new Set(columns.written));
    // Only a free sensor can be spare by now, and one that is written may stay.
    prune(layout, ({ column, sensor }) => columns.cost[column] === 0 && sensor.entry < 0);
    if (columns.written.every((choice) => layout.chosen.has(choice) || columns.cost[choice.column] === 0)) {
      for (const choice of columns.written) if (!layout.rivalOf(choice.column)) layout.add(choice);
    }
  }

  /** Covers the greatest weight that a budget allows. */
  coverMost(budget: number, mayStall = this.clock.mayStall): Ending {
    const { layout, clock } = this;
    const { columns } = layout.model;
    this.search = undefined;
    const tally = new Tally(layout);
    const annealer = new MostCoverage(tally, budget, this.random);
    if (columns.written.length > 0) annealer.offer(columns.written);
    this.announce();
    let [work, idleMoves] = [tally.work, 0];
    for (let moves = 20 * (layout.chosen.size + 5); !clock.isUp();) {
      idleMoves += moves;
      if (annealer.anneal(moves, clock.isUp)) {
        [work, idleMoves] = [tally.work, 0];
        this.announce();
      }
      const idle =
        tally.work - work > ANNEALING_PATIENCE ||
        idleMoves > ANNEALING_MOVES_PER_COLUMN * (columns.count * (columns.anyAimable ? HEADINGS : 1) + 20);
      if (mayStall && idle) return 'stalled';
      moves = Math.min(2 * moves, 2000 * (layout.chosen.size + 1));
    }
    return this.interruption();
  }

  private isFar(sensor: Sensor): boolean {
    return (this.farHalf ??= farHalf(this.layout.model.scene))(sensor);
  }

  /** Puts the other thread's sensors in place of the far half, and mends the seam. Whether that was cheaper. */
  private adopt(search: Search, handed: Handed[]): boolean {
    const { layout } = this;
    const { columns } = layout.model;
    const [before, cost] = [[...layout.chosen], this.cost];
    const far = handed.map(({ site, type }) => columns.choose(columns.type.indexOf(type, columns.firstOf[site])));
    const joined = [...before.filter(({ sensor }) => !this.isFar(sensor)), ...far];
    layout.become(joined);
    const isComplete = completeLayout(layout, this.random);
    prune(layout);
    const isCheaper = isComplete && this.cost < cost;
    if (!isCheaper) layout.become(before);
    search.catchUp();
    return isCheaper;
  }

  private interruption(): Ending {
    return this.control.cancelled() ? 'cancelled' : 'limit';
  }

  private announce(): void {
    if (this.cost <= this.layout.model.columns.upTo(this.budget)) this.control.improved(() => sensorsOf(this.layout));
  }
}
