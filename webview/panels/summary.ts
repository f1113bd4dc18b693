import { describeCoverage, shareCovered } from '../../src/diagnostics/coverage-words';
import { formatCost, formatShare } from '../../src/diagnostics/figures';
import { headlinesOf } from '../../src/diagnostics/headline';
import { placementCost } from '../../src/plan/sensors';
import { formatNumber, plural } from '../../src/plan/words';
import { budgetOf, coversAll, isProvenOptimal } from '../../src/solvers/summary';
import { button, iconButton, progressRing } from '../controls';
import { element, refill } from '../dom';
import { ask } from '../host';
import { shownSensors, state, watch } from '../state';

interface Figure {
  value: string;
  label: string;
  title: string;
  mood?: 'good' | 'bad';
}

/** Why the figures are not those of the text, or of the sensors shown. */
function whyStale(): string | undefined {
  if (state.invalid) return 'Out of date';
  // A solve's figures are plainly on the move, and must stay legible.
  const isBehind = !state.progress && state.verdict && state.verdict.sensors !== shownSensors();
  return state.stale || isBehind ? 'Checking…' : undefined;
}

function figures(): Figure[] {
  const { written, verdict, progress } = state;
  if (!written || !verdict) return [];
  const sensors = shownSensors();
  const { total, covered, uncoverable } = verdict.counts;
  const cost = placementCost(written.scene, sensors);
  const bound = progress?.lowerBound ?? written.lowerBound;
  const budget = budgetOf(written.scene.plan);
  const optimal = !whyStale() && coversAll(verdict.counts) && isProvenOptimal(verdict, cost, bound);
  return [
    {
      value: formatNumber(sensors.length),
      label: sensors.length === 1 ? 'sensor' : 'sensors',
      title: `On ${plural(written.scene.sites.count, 'site')}`,
    },
    { value: formatCost(cost), label: 'cost', title: 'Pinned sensors and those on fixed sites cost nothing' },
    budget !== undefined && bound === undefined
      ? {
          value: formatCost(budget),
          label: 'budget',
          title: 'A solve covers the most that it can for this cost or less',
          mood: cost > budget ? 'bad' : undefined,
        }
      : {
          value: bound === undefined ? '–' : formatCost(bound),
          label: optimal ? 'bound: optimal' : 'lower bound',
          title: 'No layout that covers every coverable target costs less. A solve proves it.',
        },
    {
      value: total === 0 ? '–' : formatShare(shareCovered(verdict.counts, verdict)),
      label: 'covered',
      title: describeCoverage(verdict.counts, verdict, written.scene.units),
      mood:
        total === 0 || (sensors.length === 0 && uncoverable < total) ? undefined : covered === total ? 'good' : 'bad',
    },
    ...headlinesOf(written.scene, verdict).map(({ value = '–', name, meaning }) => ({
      value,
      label: name,
      title: meaning,
    })),
  ];
}

export function createSummary(): HTMLElement {
  const summary = element('div', { id: 'summary', role: 'group', 'aria-label': 'Summary' });
  const name = element('div', { id: 'name' });
  const actions = element('div', { class: 'actions' });
  watch(['written', 'verdict', 'trial', 'progress', 'stale', 'invalid'], () => {
    const stale = state.written && whyStale();
    name.title = name.textContent = state.written?.scene.plan.name ?? '';
    summary.classList.toggle('stale', stale !== undefined);
    summary.setAttribute('data-stale', stale ?? '');
    summary.setAttribute('aria-busy', `${stale !== undefined && !state.invalid}`);
    const shown = figures();
    refill(summary, shown, () =>
      shown.flatMap(({ value, label, title, mood }) => [
        element('div', { title, class: mood }, element('b', {}, value), ' ', label),
        ' ',
      ]),
    );
    const solving = state.progress !== undefined;
    refill(actions, solving, () =>
      solving
        ? [progressRing(), 'Solving', button('Stop', () => ask('stop'))]
        : [
            iconButton('tradeOff', 'Show trade-off', () => ask('showTradeOff')),
            iconButton('export', 'Export', () => ask('export')),
            button('Solve', () => ask('solve'), 'primary'),
          ],
    );
  });
  return element('header', {}, summary, name, actions);
}
