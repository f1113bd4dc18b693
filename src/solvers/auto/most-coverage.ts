// When not every target can be had, for want of money or of sites, rows no longer say what is best. Simulated
// annealing over the same columns then covers the greatest weight, and among equals costs least.
import { DEGREE } from '../../geometry/point';
import type { Random } from '../../geometry/random';
import type { Choice } from '../covering/columns';
import { aimAt, promisingChoice } from '../covering/first-layout';
import type { Tally } from './tally';

const NEIGHBOURS = 16;
/** Each cycle cools by this factor. */
const COOLING = 40;
/** A cycle starts by accepting losses of about this share of what one sensor covers, if it has this many moves a sensor. */
const HEAT = 0.03;
const FULL_HEAT_MOVES = 500;
/** Where a draw from 0 to 1 falls decides a move. It drops a sensor, puts it back nearby, covers another target, or two of these. */
const DRAW = { dropsBelow: 0.9, replacesBelow: 0.7, coversFrom: 0.75 };
/** The share of replacements that go anywhere, and of added sensors that are picked blindly. */
const FAR_JUMPS = 0.1;
const BLIND_PICKS = 0.2;
const TRIES_FOR_UNCOVERED = 200;
/** Making a row, in targets looked at. */
const WORK_PER_ROW = 500;

interface Score {
  choices: Choice[];
  weight: number;
  cost: number;
}

export class MostCoverage {
  best: Score;
  /** The choices flipped by the move in hand. */
  private flipped: Choice[] = [];
  private readonly wanted: number[] = [];
  private readonly meanWeight: number;
  private readonly limit: number;

  constructor(
    private readonly tally: Tally,
    budget: number,
    private readonly random: Random,
  ) {
    const { setAside, model } = tally.layout;
    let total = 0;
    model.scene.targets.weight.forEach((weight, target) => {
      if (setAside[target] || weight === 0) return;
      this.wanted.push(target);
      total += weight;
    });
    this.meanWeight = total / this.wanted.length || 1;
    this.limit = model.columns.upTo(budget);
    if (this.wanted.length === 0) tally.become([]);
    this.shed([]);
    this.best = this.score();
  }

  /** Offers another starting point, such as the written placement. It wins a tie. */
  offer(choices: Choice[]): void {
    this.tally.become(choices);
    this.shed([]);
    const offered = this.score();
    if (!this.beats(this.best, offered)) this.best = offered;
    this.tally.become(this.best.choices);
  }

  /** One cycle from hot to cold, which ends at the best layout known. Whether that became better. */
  anneal(moves: number, outOfTime: () => boolean): boolean {
    const { tally, random } = this;
    const before = this.best;
    const sensors = Math.max(1, tally.layout.chosen.size);
    // A short cycle cannot recover from much heat.
    const heat =
      Math.min(1, moves / sensors / FULL_HEAT_MOVES) * Math.max(this.meanWeight, (HEAT * tally.weight) / sensors);
    for (let move = 0; move < moves && this.wanted.length > 0 && !outOfTime(); move++) {
      const { weight } = tally;
      const slack = -heat * COOLING ** (-move / moves) * Math.log(1 - random.next());
      this.flipped = [];
      if (this.move() && tally.weight >= weight - slack) {
        for (const choice of this.flipped) tally.forgetAround(choice);
        if (this.beats(tally, this.best)) this.best = this.score();
      } else for (const choice of this.flipped.reverse()) tally.flip(choice);
    }
    tally.become(this.best.choices);
    return this.best !== before;
  }

  private score(): Score {
    return { choices: [...this.tally.layout.chosen], weight: this.tally.weight, cost: this.tally.cost };
  }

  private beats(one: Omit<Score, 'choices'>, other: Score): boolean {
    const gain = one.weight - other.weight;
    const tie = Math.abs(gain) < 1e-7 * this.meanWeight;
    return tie ? one.cost <= this.tally.layout.model.columns.below(other.cost) : gain > 0;
  }

  private flip(choice: Choice): void {
    this.tally.flip(choice);
    this.flipped.push(choice);
  }

  private put(choice: Choice): void {
    const rival = this.tally.layout.rivalOf(choice.column);
    if (rival) this.flip(rival);
    if (rival !== choice) this.flip(choice);
  }

  /** Changes the layout a little. False if that cannot be paid for. */
  private move(): boolean {
    const { random } = this;
    const chosen = [...this.tally.layout.chosen];
    const draw = chosen.length === 0 ? 1 : random.next();
    if (draw < DRAW.dropsBelow) {
      const choice = random.pick(chosen);
      this.flip(choice);
      if (draw < DRAW.replacesBelow) this.put(this.choiceNear(choice));
    }
    if (draw >= DRAW.coversFrom) this.coverAnother();
    return this.shed(this.flipped);
  }

  private choiceNear({ sensor }: Choice): Choice {
    const { columns, scene } = this.tally.layout.model;
    const { random } = this;
    const site = scene.sites.index.nearest(sensor.x, sensor.y, 1 + random.below(NEIGHBOURS)).at(-1) as number;
    const options = columns.firstOf[site + 1] - columns.firstOf[site];
    const column =
      options === 0 || random.next() < FAR_JUMPS
        ? columns.lockedCount + random.below(columns.count - columns.lockedCount)
        : columns.firstOf[site] + random.below(options);
    // Most aims are far worse than the one that the camera had, so it keeps in view something of what it saw.
    const { fieldOfView, verticalFieldOfView = 0 } = scene.types[sensor.type];
    const turn = (sensor.heading + (random.next() - 0.5) * fieldOfView) * DEGREE;
    const drop = Math.max(-89, Math.min(89, sensor.tilt + (random.next() - 0.5) * verticalFieldOfView)) * DEGREE;
    const [x, y, z] = [
      columns.x[column] + Math.cos(turn),
      columns.y[column] + Math.sin(turn),
      columns.z[column] - Math.tan(drop),
    ];
    return this.aimed(column, { x, y, z });
  }

  /** Aimed to hold a place, and most of the uncovered weight. Chance in the weights lets any useful heading come up. */
  private aimed(column: number, place: { x: number; y: number; z: number }): Choice {
    const { layout, covered } = this.tally;
    const { columns, scene } = layout.model;
    if (!columns.aimable[column]) return columns.choose(column);
    const worthOf = (target: number): number =>
      layout.setAside[target] ? 0 : scene.targets.weight[target] * this.random.next() ** (covered[target] ? 8 : 2);
    return aimAt(layout, column, place, worthOf, this.random).choice;
  }

  private coverAnother(): void {
    const { tally, random } = this;
    const { layout } = tally;
    let target = random.pick(this.wanted);
    for (let tries = 0; tries < TRIES_FOR_UNCOVERED && tally.covered[target]; tries++)
      target = random.pick(this.wanted);
    const { place } = layout.missAt(target);
    for (let left = 2 * layout.model.ruleOf(target).needed; left > 0 && !tally.covered[target]; left--) {
      const seen = layout.seenBy(target);
      const { columns } = layout.model.brokenRow(place, seen);
      if (columns.length === 0) return;
      const choice =
        random.next() < BLIND_PICKS ? undefined : promisingChoice(layout, { place, seen }, columns, random);
      this.put(choice ?? this.aimed(random.pick(columns), place));
      tally.work += WORK_PER_ROW;
    }
  }

  private shed(spared: Choice[]): boolean {
    while (this.tally.cost > this.limit) {
      const choice = this.tally.leastUseful(spared);
      if (!choice) return false;
      this.flip(choice);
      if (spared !== this.flipped) this.tally.forgetAround(choice);
    }
    return true;
  }
}
