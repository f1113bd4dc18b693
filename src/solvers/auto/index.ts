// The method `auto`: the cheapest layout that meets the whole rule or, failing that, the one that covers most.
import { judge } from '../../coverage/judge';
import type { Scene } from '../../plan/scene';
import { plural } from '../../plan/words';
import type { Ending, Method, Solution } from '../types';
import type { Layout } from '../covering/layout';
import { Optimiser } from './optimiser';
import { finalSensors } from './sensors-of';

/** Under a budget, this share of the time goes to seeing whether every target can be had within it. */
const FULL_COVER_SHARE = 0.3;
/** With too few sites, this share goes to covering the most, and the rest to doing that cheaply. */
const MOST_COVERAGE_SHARE = 0.7;

/** Gives up on the targets that are still uncovered, and says why. */
function setAsideRest({ layout }: Optimiser): string[] {
  const left = [...layout.uncovered()];
  for (const target of left) layout.setAside[target] = 1;
  const inAreas = layout.areas.filter((area) => area.setAsideMissed()).length > 0;
  if (left.length === 0 && !inAreas) return [];
  const what = inAreas
    ? 'Some coverable floor is left out'
    : `${plural(left.length, 'coverable target is', 'coverable targets are')} left out, ${layout.model.scene.targets.id(left[0])} among them`;
  return [
    `${what}: a site holds one sensor, ` +
      'and no choice of types and headings was found that serves them all at once. Add sites, list a site twice to ' +
      'allow two sensors there, or use a type with a wider view.',
  ];
}

/** A fixed site that takes several types, and that the placement leaves out, gets whichever suits the layout. */
function guessedTypes({ sites, placement }: Scene): string[] {
  const written = new Set(placement.map(({ site }) => site));
  const open = [...sites.fixed.keys()].filter(
    (site) => sites.fixed[site] && !written.has(site) && sites.types(site).length > 1,
  );
  if (open.length === 0) return [];
  return [
    `The plan does not say which type is mounted on ${plural(open.length, 'fixed site')}, ${sites.id(open[0])}${open.length > 1 ? ' among them' : ''}, ` +
      'so the solve chose, at no cost. Give such a site "sensors" with the one type that is there.',
  ];
}

/** The search moves a written sensor exactly onto its site. That alone is no reason to touch the plan. */
function isAsGoodAsWritten({ chosen, model }: Layout): boolean {
  const { scene, sensing, columns } = model;
  const moved = columns.written.some(({ sensor }) => sensor.entry < 0);
  if (!moved || scene.placement.some(({ site, pinned }) => site < 0 && !pinned)) return false;
  const fixedAreHeld = scene.sites.fixed.every((fixed, site) => !fixed || scene.placement.some((s) => s.site === site));
  const noDearer = columns.costOf(columns.written) <= columns.upTo(columns.costOf(chosen));
  return fixedAreHeld && noDearer && judge(scene, scene.placement, sensing).counts.uncovered === 0;
}

export const auto: Method = (scene, settings, control) => {
  control.stage('Finding a first layout');
  const optimiser = new Optimiser(scene, settings, control);
  const { layout, clock } = optimiser;
  const { columns } = layout.model;
  const budget = settings.budget ?? Infinity;
  const affordable = (cost: number): boolean => cost <= columns.upTo(budget);
  const solution = (ending: Ending, more: Partial<Solution>): Solution => ({
    sensors: finalSensors(layout),
    ending,
    ...more,
    notes: [...(more.notes ?? []), ...guessedTypes(scene)],
  });

  const complete = optimiser.start();
  control.stage('Searching');
  if (complete && !affordable(optimiser.cost)) {
    clock.allow(FULL_COVER_SHARE);
    optimiser.cheapen(affordable, true);
  }
  if (complete ? !affordable(optimiser.cost) : budget < Infinity) {
    clock.allow(1);
    return solution(optimiser.coverMost(budget), { partial: true });
  }
  if (!complete) {
    clock.allow(MOST_COVERAGE_SHARE);
    optimiser.coverMost(Infinity);
  }

  const notes = setAsideRest(optimiser);
  const bounded = notes.length === 0 && budget === Infinity;
  clock.allow(1);
  const ending = optimiser.cheapen((cost) => bounded && control.lowerBound() > columns.below(cost));
  optimiser.tidy();
  const asWritten = notes.length === 0 && isAsGoodAsWritten(layout);
  // A sensor up to a millimetre off its site may do what no layout on the sites can.
  const beatsSites = asWritten && columns.costOf(columns.written) <= columns.below(optimiser.cost);
  return solution(ending, {
    ...(asWritten && { sensors: scene.placement }),
    notes,
    partial: notes.length > 0,
    bounded: bounded && !beatsSites,
  });
};
