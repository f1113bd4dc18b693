// A valid layout in one pass over the targets, however large the floor.
import { valueOf } from '../../coverage/measure';
import type { Random } from '../../geometry/random';
import type { Place } from '../../plan/scene';
import { Wants } from './aiming';
import type { Choice } from './columns';
import type { Missed } from './constraints';
import type { Layout } from './layout';
import { Search } from './search';

const TRIES_PER_SENSOR = 4;
/** Where error decides, the tries are the best of this many. */
const WEIGHED_FOR_ERROR = 24;
/** A column's targets are judged by a sample of about this many. */
const TARGETS_SAMPLED = 64;
const AIMING_EFFORT = 2;
const UNTANGLING_STEPS = 4000;
/** Untangling goes on while each round leaves no more than this share of the uncovered targets. */
const UNTANGLING_PROGRESS = 0.8;

/** A column aimed to hold a place and as much as it can of what `worthOf` values, and what that is worth. */
export function aimAt(
  layout: Layout,
  column: number,
  place: Pick<Place, 'x' | 'y' | 'z'>,
  worthOf: (target: number) => number,
  random: Random,
): { choice: Choice; worth: number } {
  const { columns, scene, sensing } = layout.model;
  const [x, y, z] = [columns.x[column], columns.y[column], columns.z[column]];
  const wants = new Wants().around(columns.aimable[column], x - place.x, y - place.y, z - place.z);
  const targets = columns.targetsOf(column);
  const stride = 1 + Math.floor(targets.length / TARGETS_SAMPLED);
  for (let i = random.below(stride); i < targets.length; i += stride) {
    const worth = stride * worthOf(targets[i]);
    if (sensing.limitsOf(targets[i]).listed) wants.addAnyway(worth);
    else if (worth > 0)
      wants.add(
        x - scene.targets.x[targets[i]],
        y - scene.targets.y[targets[i]],
        z - scene.targets.z[targets[i]],
        worth,
      );
  }
  const aim = wants.best(random, AIMING_EFFORT);
  return { choice: columns.choose(column, aim), worth: Math.max(0, aim.worth) };
}

/** Of some columns that help a place, those that most lower its error. */
function mostInformative({ model }: Layout, { place, seen }: Missed, columns: number[]): number[] {
  const measure = model.rules[place.rule].accuracy?.measure;
  if (!measure) return columns;
  const trial = seen.only(seen.items());
  const errors = columns.map((column) => {
    trial.count = seen.count;
    model.sensing.addLink({ ...model.columns.choose(column).sensor, heading: undefined }, place, trial);
    return { column, error: valueOf(measure, trial) };
  });
  return errors.sort((a, b) => a.error - b.error || 0).map(({ column }) => column);
}

/** Of a few columns on free sites that help a place, the one that serves the most uncovered targets for its cost. */
export function promisingChoice(layout: Layout, miss: Missed, helpful: Int32Array, random: Random): Choice | undefined {
  const free = helpful.filter((column) => !layout.rivalOf(column));
  const drawn = Array.from({ length: Math.min(WEIGHED_FOR_ERROR, 2 * free.length) }, () => random.pick(free));
  let best: { choice?: Choice; worth: number } = { worth: -1 };
  for (const column of mostInformative(layout, miss, drawn).slice(0, TRIES_PER_SENSOR)) {
    const { choice, worth } = aimAt(
      layout,
      column,
      miss.place,
      (target) => Number(!layout.seemsCovered(target)),
      random,
    );
    const value = (1 + worth) / layout.model.columns.cost[column];
    if (value > best.worth) best = { choice, worth: value };
  }
  return best.choice;
}

/** Adds a sensor for a place that is missed. False if the sites that could help it all hold others. */
function help(layout: Layout, miss: Missed, random: Random): boolean {
  const choice = promisingChoice(layout, miss, layout.model.brokenRow(miss.place, miss.seen).columns, random);
  if (choice) layout.add(choice);
  return choice !== undefined;
}

function coverTarget(layout: Layout, target: number, random: Random): void {
  const { place } = layout.missAt(target);
  if (!layout.model.isCoverable(place)) layout.setAside[target] = 1;
  while (!layout.setAside[target] && !layout.covers(target)) {
    if (!help(layout, { place, seen: layout.seenBy(target) }, random)) return;
  }
}

/** The targets, and the tiles of areas, that are not covered. */
const countLeft = (layout: Layout): number =>
  layout.areas.reduce(
    (left, area) => left + area.suspectTiles().filter((tile) => area.missIn(tile)).length,
    layout.uncovered().length,
  );

/**
 * Where the first pass wanted two sensors on one site, searches at any cost for a layout that covers every target.
 * It goes on while it gains, whatever the clock says. False if it finds none.
 */
function untangle(layout: Layout, random: Random): boolean {
  let left = countLeft(layout);
  if (left === 0) return true;
  const search = new Search(layout, random, () => false);
  for (let best = [...layout.chosen]; ;) {
    search.release([...layout.chosen]);
    if (search.seek(Infinity, UNTANGLING_STEPS)) return true;
    search.moveTo(search.movable);
    if (countLeft(layout) > UNTANGLING_PROGRESS * left) {
      layout.become(best);
      return false;
    }
    [best, left] = [[...layout.chosen], countLeft(layout)];
  }
}

/** Drops the sensors that no target needs: the dearest first, and among equals the newest. */
export function prune(layout: Layout, mayGo: (choice: Choice) => boolean = () => true): void {
  const { cost } = layout.model.columns;
  for (const choice of [...layout.chosen].reverse().sort((a, b) => cost[b.column] - cost[a.column])) {
    if (mayGo(choice) && !layout.needs(choice)) layout.remove(choice);
  }
}

/** Covers every target that it can, and sets the uncoverable ones aside. False if it leaves some that are coverable. */
export function completeLayout(layout: Layout, random: Random): boolean {
  for (const target of [...layout.uncovered()]) if (!layout.covers(target)) coverTarget(layout, target, random);
  for (const area of layout.areas) {
    for (const tile of area.suspectTiles()) {
      for (let miss = area.missIn(tile); miss && help(layout, miss, random);) miss = area.missIn(tile);
    }
  }
  return untangle(layout, random);
}
