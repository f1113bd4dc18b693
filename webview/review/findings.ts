// What came in, and what may be wrong with it.
import type { ShownDoubt } from '../../src/drawing/review-messages';
import { padded } from '../../src/geometry/box';
import { boxOf } from '../../src/geometry/point';
import { UNIT_NAMES } from '../../src/plan/units';
import { button } from '../controls';
import { element, refill, type Child } from '../dom';
import { lookAt } from './camera';
import { chooseScale, state, watch } from './state';
import { takeTool, TOOLS } from './tools';

/** How much is shown around a doubt, in metres. */
const SURROUNDINGS = 6;

function remedies({ remedy, likely, at }: ShownDoubt, metresPerUnit: number): Child[] {
  const box = boxOf(at);
  const goTo = (label: string, selector: string): HTMLElement =>
    button(label, () => document.querySelector<HTMLElement>(selector)?.focus());
  return [
    likely && button(`Use ${UNIT_NAMES[likely]}`, () => chooseScale({ units: likely }), 'primary'),
    remedy === 'layers' && goTo('Choose layers', '#layers input'),
    remedy === 'part' && goTo('Choose a plan', '#part select'),
    remedy && remedy !== 'layers' && remedy !== 'part' && button(TOOLS[remedy].label, () => takeTool(remedy)),
    box && button('Show', () => lookAt(padded(box, SURROUNDINGS / metresPerUnit))),
  ];
}

export function createFindings(): HTMLElement[] {
  const summary = element('p', { id: 'summary', role: 'status' });
  const doubts = element('ul', { id: 'doubts', 'aria-label': 'Doubts' });
  watch(['outcome'], () => {
    const { outcome } = state;
    summary.textContent = outcome?.summary ?? '';
    summary.classList.toggle('bad', !outcome?.floor);
    refill(doubts, [outcome?.doubts, outcome?.metresPerUnit], () =>
      (outcome?.doubts ?? []).map((doubt) =>
        element(
          'li',
          {},
          doubt.message,
          element('div', { class: 'actions' }, ...remedies(doubt, outcome?.metresPerUnit ?? 1)),
        ),
      ),
    );
  });
  return [summary, doubts];
}
