// Steps through the rounds of `refine`.
import { formatAngle } from '../../src/diagnostics/figures';
import { formatNumber, plural } from '../../src/plan/words';
import type { Round } from '../../src/solvers/types';
import { iconButton } from '../controls';
import { element } from '../dom';
import { tryPlacement } from '../model';
import { state, watch } from '../state';

function caption(rounds: Round[], shown: number): string {
  const { angle, added, dropped, placement } = rounds[shown];
  const sensors = plural(placement.length, 'sensor');
  if (shown === 0) return `Seed: ${sensors}`;
  const change = `${formatNumber(added)} added, ${formatNumber(dropped)} dropped`;
  return `Round ${shown} of ${rounds.length - 1}: at least ${formatAngle(angle)} with ${sensors} (${change})`;
}

export function createRounds(): HTMLElement {
  let shown = 0;
  const text = element('span', { role: 'status' });
  const previous = iconButton('previous', 'Previous round', () => show(shown - 1));
  const next = iconButton('next', 'Next round', () => show(shown + 1));
  const bar = element('div', { id: 'rounds', role: 'group', 'aria-label': 'Rounds' }, previous, next, text);

  /** The last round is the plan's own placement. */
  function show(round: number): void {
    const rounds = state.written?.rounds ?? [];
    bar.hidden = rounds.length < 2;
    if (bar.hidden) return;
    shown = Math.max(0, Math.min(rounds.length - 1, round));
    text.textContent = caption(rounds, shown);
    previous.classList.toggle('idle', shown === 0);
    next.classList.toggle('idle', shown === rounds.length - 1);
    tryPlacement('round', shown < rounds.length - 1 ? rounds[shown].placement : undefined);
  }

  watch(['written'], () => show(Infinity));
  return bar;
}
