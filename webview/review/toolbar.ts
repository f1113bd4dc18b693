// The tools, and under them what to do with the one in hand.
import { distance } from '../../src/geometry/point';
import { formatLength } from '../../src/plan/words';
import { button } from '../controls';
import { element, refill, type Child } from '../dom';
import { fit } from './camera';
import { LENGTH_ADVICE, readLength, textInput } from './fields';
import { chooseScale, redo, state, undo, watch, type ToolName } from './state';
import { takeTool, TOOLS } from './tools';

function toolButton(name: ToolName): HTMLElement {
  const { label, key } = TOOLS[name];
  const control = button(label, () => takeTool(name));
  control.title = `${label} (${key.toUpperCase()})`;
  watch(['tool'], () => control.setAttribute('aria-pressed', `${state.tool === name}`));
  return control;
}

function historyButton(label: string, step: () => void, steps: 'done' | 'undone'): HTMLElement {
  const control = button(label, step);
  watch([steps], () => control.toggleAttribute('disabled', state[steps].length === 0));
  return control;
}

function distanceForm(): Child[] {
  const [from, to] = state.clicks;
  const fault = element('span', { class: 'bad', role: 'alert' });
  const input = textInput('Distance', submit);
  function submit(): void {
    const metres = readLength(input.value);
    if (metres === undefined) return void (fault.textContent = LENGTH_ADVICE);
    chooseScale({ measure: { from, to, metres } });
    takeTool('pan');
  }
  input.placeholder = `now ${formatLength(distance(from, to) * (state.outcome?.metresPerUnit ?? 1), 'm')}`;
  queueMicrotask(() => input.focus());
  return ['How far apart are they?', input, button('Set', submit, 'primary'), fault];
}

export function createToolbar(): HTMLElement[] {
  const hint = element('div', { id: 'hint' });
  watch(['tool', 'clicks'], () => {
    const measured = state.clicks.length === 2 && state.clicks;
    refill(hint, [state.tool, measured], () => (measured ? distanceForm() : [TOOLS[state.tool].hint]));
  });
  const tools = element('div', { class: 'actions' }, ...(Object.keys(TOOLS) as ToolName[]).map(toolButton));
  const others = [historyButton('Undo', undo, 'done'), historyButton('Redo', redo, 'undone'), button('Fit', fit)];
  return [element('div', { id: 'toolbar' }, tools, element('div', { class: 'actions' }, ...others)), hint];
}
