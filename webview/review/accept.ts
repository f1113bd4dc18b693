// Where the floor goes: into a new plan, unless an open one is chosen.
import { button } from '../controls';
import { element, refill } from '../dom';
import { select, textInput } from './fields';
import { accept, cancel } from './host';
import { save, saved } from './saved';
import { state, watch } from './state';

export function createAccept(): HTMLElement {
  const where = element('div');
  const name = textInput('Name', submit);
  const nameField = element('label', { class: 'field' }, element('span', {}, 'Name'), name);
  const [step, effect] = [element('span', { class: 'quiet' }), element('p', { class: 'quiet' })];
  const refusal = element('p', { class: 'bad', role: 'alert' });
  const acceptButton = button('Accept', submit, 'primary');
  const chosenPlan = (): string => where.querySelector('select')?.value ?? '';

  function submit(): void {
    accept(chosenPlan() ? { plan: chosenPlan() } : { name: name.value });
  }
  function explain(): void {
    nameField.hidden = chosenPlan() !== '';
    effect.textContent = chosenPlan()
      ? 'Replaces its outline, holes, walls and image, as one edit that can be undone.'
      : `Writes ${name.value.trim()}.sensorplan.json in the folder ${state.destinations?.folder ?? ''}.`;
  }
  if (saved.name !== undefined) name.value = saved.name;
  name.addEventListener('input', () => {
    save({ name: name.value });
    explain();
  });
  watch(['destinations'], () => {
    const { plans = [], name: suggested = '' } = state.destinations ?? {};
    // Sets the default, which gives way to anything typed.
    name.defaultValue = suggested;
    const kept = plans.some(({ plan }) => plan === chosenPlan()) ? chosenPlan() : '';
    const options = plans.map(({ plan, name: file }): [string, string] => [plan, `Replace the floor of ${file}`]);
    refill(where, plans, () => [plans.length > 0 && select('Make', [['', 'A new plan'], ...options], kept, explain)]);
    explain();
  });
  watch(['step', 'refusal', 'outcome'], () => {
    step.textContent = state.step ? `${state.step}…` : '';
    refusal.textContent = state.refusal ?? '';
    acceptButton.toggleAttribute('disabled', !state.outcome?.floor);
  });
  document.addEventListener('keydown', ({ key, ctrlKey, metaKey, target }) => {
    if (key === 'Enter' && (ctrlKey || metaKey) && target !== name) submit();
  });
  const actions = element('div', { class: 'actions' }, acceptButton, button('Cancel', cancel), step);
  return element('footer', {}, where, nameField, effect, refusal, actions);
}
