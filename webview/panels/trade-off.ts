// Coverage against cost. Pointing at a layout shows it on the plan, and a click adopts it.
import { formatCost, formatShare, formatSize } from '../../src/diagnostics/figures';
import { niceBelow, roughly } from '../../src/drawing/nice';
import { placementCost } from '../../src/plan/sensors';
import { plural } from '../../src/plan/words';
import { budgetOf, describeCost } from '../../src/solvers/summary';
import type { TradeOffPoint } from '../../src/solvers/types';
import { iconButton, progressRing } from '../controls';
import { element, refill, svgElement } from '../dom';
import { ask, post } from '../host';
import { tryPlacement } from '../model';
import { state, watch } from '../state';

const HEIGHT = 150;
const INSET = { left: 42, right: 18, top: 10, bottom: 22 };

function describe(point: TradeOffPoint): string {
  const missed = point.area ? point.area.uncovered + point.area.uncoverable : 0;
  const floor = missed > 0 ? `, ${formatSize(missed, state.written?.scene.units ?? 'm')} missed` : '';
  return `${describeCost(point)}: ${formatShare(point.share)} covered${floor}`;
}

/** What the last stretch of coverage costs, which is what people come to this plot to learn. */
function moral(points: TradeOffPoint[]): string {
  const last = points[points.length - 1];
  const near = points.find(({ share }) => share >= last.share - 0.01 && share < last.share) ?? points.at(-2);
  if (!near) return 'Click a layout to adopt it.';
  const price = points.every(({ cost, sensors }) => cost === sensors)
    ? plural(last.cost - near.cost, 'sensor')
    : formatCost(last.cost - near.cost);
  return `The last ${roughly(100 * (last.share - near.share))}% costs ${price}. Click a layout to adopt it.`;
}

/** A line at the budget. One beyond the dearest layout is named at the plot's edge. */
function budgetMark(most: number, x: (cost: number) => number): SVGElement[] {
  const budget = state.written && budgetOf(state.written.scene.plan);
  if (budget === undefined) return [];
  const at = x(Math.min(budget, most));
  const [shift, anchor] = budget > most / 2 ? [-5, 'end'] : [5, 'start'];
  const place = { class: 'budget', x: at + shift, y: HEIGHT - INSET.bottom - 6, 'text-anchor': anchor };
  const label = svgElement('text', place, `budget ${formatCost(budget)}${budget > most ? ' →' : ''}`);
  const line = svgElement('path', { class: 'budget', d: `M${at} ${INSET.top}V${HEIGHT - INSET.bottom}` });
  return budget > most ? [label] : [line, label];
}

function plot(points: TradeOffPoint[], width: number, adopted: number, caption: HTMLElement): SVGElement {
  const most = points[points.length - 1].cost || 1;
  const x = (cost: number): number => INSET.left + (cost / most) * (width - INSET.left - INSET.right);
  const y = (share: number): number => INSET.top + (1 - share) * (HEIGHT - INSET.top - INSET.bottom);
  const step = Math.max(Number.isInteger(most) ? 1 : 0, niceBelow((130 * most) / width));
  const costs = Array.from({ length: Math.floor(most / step) + 1 }, (_, i) => i * step);
  const line = `M${points.map(({ cost, share }) => `${x(cost)} ${y(share)}`).join('L')}`;

  function preview(point?: TradeOffPoint): void {
    caption.textContent = point ? describe(point) : moral(points);
    tryPlacement('tradeOff', point?.placement);
  }

  const columns = points.map((point, i) => {
    const edge = (other?: TradeOffPoint, end = 0): number => (other ? x((other.cost + point.cost) / 2) : end);
    const [left, right] = [edge(points[i - 1]), edge(points[i + 1], width)];
    const column = svgElement(
      'g',
      {
        class: 'layout',
        role: 'button',
        tabindex: 0,
        'aria-label': describe(point),
        'aria-current': i === adopted ? 'true' : undefined,
      },
      svgElement('rect', { x: left, width: right - left, height: HEIGHT }),
      svgElement('path', { d: `M${x(point.cost)} ${y(point.share)}V${y(0)}` }),
      svgElement('circle', { cx: x(point.cost), cy: y(point.share), r: i === adopted ? 5 : 3.5 }),
    );
    const adopt = (): void => post({ type: 'adopt', point: i });
    for (const type of ['pointerenter', 'focus']) column.addEventListener(type, () => preview(point));
    for (const type of ['pointerleave', 'blur']) column.addEventListener(type, () => preview());
    column.addEventListener('click', adopt);
    column.addEventListener('keydown', ({ key }) => {
      if (key === 'Enter' || key === ' ') adopt();
      else if (key === 'ArrowLeft' || key === 'ArrowRight') columns[i + (key === 'ArrowLeft' ? -1 : 1)]?.focus();
    });
    return column;
  });
  preview();
  return svgElement(
    'svg',
    { width, height: HEIGHT },
    ...[0, 0.25, 0.5, 0.75, 1].flatMap((share) => [
      svgElement('path', { class: 'rule', d: `M${x(0)} ${y(share)}H${x(most)}` }),
      svgElement('text', { x: x(0) - 6, y: y(share) + 3.5, 'text-anchor': 'end' }, formatShare(share)),
    ]),
    ...costs.map((cost) =>
      svgElement(
        'text',
        { x: x(cost), y: HEIGHT - 7, 'text-anchor': 'middle' },
        cost === 0 ? 'cost 0' : formatCost(cost),
      ),
    ),
    svgElement('path', { class: 'under', d: `${line}V${y(0)}H${x(points[0].cost)}z` }),
    svgElement('path', { class: 'curve', d: line }),
    ...budgetMark(most, x),
    ...columns,
  );
}

export function createTradeOff(): HTMLElement {
  const caption = element('span', { role: 'status' });
  const chart = element('div', { class: 'chart' });
  const close = iconButton('close', 'Close the trade-off', () => ask('closeTradeOff'));
  const panel = element(
    'section',
    { id: 'trade-off', 'aria-label': 'Trade-off' },
    element('div', {}, element('b', {}, 'Coverage against cost'), caption, close),
    chart,
  );
  watch(['tradeOff', 'written', 'view'], () => {
    const { tradeOff, written, view } = state;
    const points = tradeOff?.tradeOff?.points;
    panel.hidden = !tradeOff;
    if (!points?.length || !written) {
      caption.textContent = points ? 'No layout covers any target.' : (tradeOff?.stage ?? '');
      return refill(chart, !points, () => [!points && progressRing()]);
    }
    const cost = placementCost(written.scene, written.verdict.sensors);
    const adopted = points.findIndex(
      (point) => point.cost === cost && point.covered === written.verdict.counts.covered,
    );
    refill(chart, [points.map(describe), view.width, adopted, budgetOf(written.scene.plan)], () => [
      plot(points, view.width, adopted, caption),
    ]);
  });
  return panel;
}
