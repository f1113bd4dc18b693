// Coverage against cost: from the cheapest full cover, the budget comes down step by step.
import type { Choice } from '../covering/columns';
import { judge } from '../../coverage/judge';
import { isSample, type Scene } from '../../plan/scene';
import { placementCost, readPlacement, writePlacement } from '../../plan/sensors';
import { coveredWeight } from '../result';
import type { Control, Settings, TradeOff, TradeOffPoint } from '../types';
import { MostCoverage } from './most-coverage';
import { Optimiser } from './optimiser';
import { finalSensors } from './sensors-of';
import { Layout } from '../covering/layout';
import { Tally } from './tally';

const FULL_COVER_SHARE = 0.35;
/** The budget falls by at least this share of the full cost, but for the first steps, where the curve is flattest. */
const LEAST_STEP = 1 / 40;
const FINE_STEPS = 10;
const CYCLES = [20, 100, 500];

function pointOf({ model }: Layout, choices: Choice[]): TradeOffPoint {
  const { scene, sensing } = model;
  const layout = new Layout(model);
  layout.become(choices);
  const placement = writePlacement(scene, finalSensors(layout));
  const sensors = readPlacement(scene, placement);
  const verdict = judge(scene, sensors, sensing);
  const { covered, total } = coveredWeight(scene, verdict);
  const cost = placementCost(scene, sensors);
  const { counts, area, otherTargets } = verdict;
  const sizes = area && { area, otherTargets };
  return { cost, sensors: sensors.length, covered: counts.covered, ...sizes, share: covered / total || 0, placement };
}

export function tradeOff(scene: Scene, settings: Settings, control: Control): TradeOff {
  control.stage('Covering every target');
  const optimiser = new Optimiser(scene, { ...settings, budget: undefined }, control);
  const { layout, clock, random } = optimiser;
  const { columns } = layout.model;
  const complete = optimiser.start();
  clock.allow(FULL_COVER_SHARE);
  if (complete) optimiser.cheapen(() => false, true);
  else optimiser.coverMost(Infinity, true);

  const points = [pointOf(layout, [...layout.chosen])];
  const tally = new Tally(layout);
  const step = LEAST_STEP * tally.cost;
  while (layout.chosen.size > 0 && tally.cost > 0 && !control.cancelled()) {
    const fine = Math.max(0, FINE_STEPS - points.length);
    const budget = Math.max(0, Math.min(columns.below(tally.cost), fine > 0 ? Infinity : tally.cost - step));
    control.stage(`Lowering the budget: ${Math.round(100 * (1 - budget / points[0].cost))}%`);
    clock.allow(1 / Math.min(layout.chosen.size, fine + 1 + budget / step));
    const annealer = new MostCoverage(tally, budget, random);
    for (const moves of CYCLES) annealer.anneal(moves * (layout.chosen.size + 1), clock.isUp);
    points.push(pointOf(layout, annealer.best.choices));
    if (annealer.best.weight < 1e-9 || budget === 0) break;
  }

  const rising: TradeOffPoint[] = [];
  for (const point of points.sort((a, b) => a.cost - b.cost || b.share - a.share)) {
    if (point.share > (rising.at(-1)?.share ?? 0)) rising.push(point);
  }
  const others = scene.targets.entry.filter((_, target) => !isSample(scene, target)).length;
  return { points: rising, totalTargets: scene.areas.reduce((sum, { count }) => sum + count, others) };
}
