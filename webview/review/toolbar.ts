// The tools, and under them what to do with the one in hand.
import { distance } from '../../src/geometry/point';
import { formatLength } from '../../src/plan/words';
import { button, iconButton } from '../controls';
import { element, refill, type Child } from '../dom';
import { DISTANCE_ADVICE, readDistance } from '../typed';
import { fit } from './camera';
import { textInput } from './fields';
import { chooseScale, redo, state, undo, watch, type ToolName } from './state';
import { takeTool, TOOLS } from './tools';

function toolButton(name: ToolName): HTMLElement {
  const { label, key } = TOOLS[name];
  const control = button(label, () => takeTool(name));
  control.title = `${label} (${key.toUpperCase()})`;
  watch(['tool'], () => control.setAttribute('aria-pressed', `${state.tool === name}`));
  return control;
}

function historyButton(control: HTMLElement, steps: 'done' | 'undone'): HTMLElement {
  watch([steps], () => control.toggleAttribute('disabled', state[steps].length === 0));
  return control;
}

function distanceForm(): Child[] {
  const [from, to] = state.clicks;
  const fault = element('span', { class: 'bad', role: 'alert' });
  const input = textInput('Distance', submit);
  function submit(): void {
    const metres = readDistance(input.value, 'm');
    if (metres === undefined) return void (fault.textContent = DISTANCE_ADVICE);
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
  const tools = element(
    'div',
    { id: 'toolbar', class: 'actions' },
    ...(Object.keys(TOOLS) as ToolName[]).map(toolButton),
  );
  const others = [
    historyButton(iconButton('undo', 'Undo', undo), 'done'),
    historyButton(iconButton('redo', 'Redo', redo), 'undone'),
    iconButton('fit', 'Fit', fit, 'f'),
  ];
  return [tools, element('div', { id: 'under-tools' }, hint, ...others)];
}
