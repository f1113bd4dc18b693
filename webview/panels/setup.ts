// The panel that asks what is being installed. It holds no answers: it shows the text's, and edits the text.
import { PRESET_NAMES, presetIn, presetOf } from '../../src/plan/presets';
import { fit } from '../camera';
import { button, checkbox, dropdown, iconButton, textField } from '../controls';
import { element, refill } from '../dom';
import { ask, save, saved } from '../host';
import { sectionsOf, type Field, type Outcome, type Section } from '../setup/fields';
import { changesBetween, withPreset } from '../setup/revise';
import { state, update, watch } from '../state';
import { edit, whyLocked } from '../tools/tool';

export function showSetup(setup: boolean): void {
  update({ setup });
  save({ setup });
  // The drawing's room changes, and none of the floor should end up under the panel.
  fit();
}

/** Gives the reason if the plan can't take it. */
function write(outcome: Outcome): string {
  if (typeof outcome === 'string') return outcome;
  if (state.written) edit(state.written, changesBetween(state.written.scene.plan, outcome));
  return '';
}

/** A control that outlives edits, so that typing in one field is not swept away by the answer to the last. */
interface Row {
  node: HTMLElement;
  show(field: Field): void;
}

function rowFor(first: Field): Row {
  let field = first;
  let isTyping = false;
  const fault = element('p', { class: 'bad', role: 'alert' });
  function take(value?: string | boolean): void {
    isTyping = false;
    fault.textContent = write((field.take as (value: unknown) => Outcome)(value));
    if (fault.textContent && field.kind === 'tick') Object.assign(control, { checked: field.value });
  }
  // The toolkit also reports the changes that `show` makes.
  const choose = (value: string | boolean): unknown => 'value' in field && value !== field.value && take(value);
  function create(): HTMLElement {
    if (first.kind === 'button') return button(first.label, () => take());
    if (first.kind === 'tick') return checkbox(first.label, first.value, choose);
    if (first.kind === 'choice') return dropdown(first.label, first.options, first.value, choose);
    const input = textField(first.label, first.blank);
    input.addEventListener('input', () => (isTyping = true));
    input.addEventListener('change', () => take(input.value));
    return input;
  }
  const control = create();
  // Keys in a form are left to it.
  const node = element(
    first.kind === 'text' ? 'form' : 'div',
    { class: `row ${first.kind}${first.kind === 'text' && first.isWide ? ' wide' : ''}` },
    first.kind === 'choice' && element('span', {}, first.label),
    control,
    first.kind === 'text' && element('span', { class: 'facts' }, first.unit),
    fault,
  );
  node.addEventListener('submit', (event) => event.preventDefault());
  function show(next: Field): void {
    field = next;
    if (isTyping || next.kind === 'button') return;
    fault.textContent = '';
    if (next.kind === 'tick') Object.assign(control, { checked: next.value });
    else if (next !== first || next.kind === 'text') Object.assign(control, { value: next.value });
  }
  return { node, show };
}

function createFields(): HTMLElement {
  const holder = element('div');
  let rows: Row[] = [];
  function sectionFor({ title, note, fields }: Section): HTMLElement {
    const own = fields.map(rowFor);
    rows.push(...own);
    const parts = [note && element('p', { class: 'facts' }, note), ...own.map(({ node }) => node)];
    return element('fieldset', {}, element('legend', {}, title), ...parts);
  }
  watch(['written', 'setup', 'remark'], () => {
    if (!state.written || !state.setup) return;
    const sections = sectionsOf(state.written.scene);
    const shape = sections.map(({ title, fields }) => [title, fields.map((field) => ({ ...field, value: 0 }))]);
    refill(holder, shape, () => {
      rows = [];
      return sections.map(sectionFor);
    });
    sections.flatMap(({ fields }) => fields).forEach((field, i) => rows[i].show(field));
  });
  return holder;
}

function createPresets(): HTMLElement {
  const detail = element('p', { class: 'facts' });
  const choices = PRESET_NAMES.map((name) => {
    const { label, detail: title } = presetIn(name);
    const input = element('input', { type: 'radio', name: 'preset' });
    input.addEventListener('change', () => state.written && write(withPreset(state.written.scene, name)));
    return { name, input, node: element('label', { title }, input, label) };
  });
  watch(['written', 'remark'], () => {
    const chosen = state.written && presetOf(state.written.scene.plan);
    for (const { name, input } of choices) input.checked = name === chosen;
    detail.textContent = chosen ? presetIn(chosen).detail : 'This plan has a catalogue of its own.';
  });
  const title = element('legend', {}, 'What are you installing?');
  return element('fieldset', { id: 'presets' }, title, ...choices.map(({ node }) => node), detail);
}

function whyNotSolve(): string | undefined {
  const scene = state.written?.scene;
  if (!scene || whyLocked()) return whyLocked();
  if (scene.targets.count + scene.sites.count + scene.floor.edgeCount === 0) return 'Next, draw or import the floor.';
  if (scene.targets.count === 0) return 'Nothing is to be covered yet.';
  return scene.sites.count === 0 ? 'Sensors have nowhere to go yet.' : undefined;
}

export function createSetup(): HTMLElement {
  const questions = element('div', { class: 'questions' }, createPresets(), createFields());
  const lack = element('span', { class: 'facts' });
  function finish(): void {
    ask('solve');
    showSetup(false);
  }
  const solve = button('Solve', finish, 'primary');
  const close = iconButton('close', 'Close the set-up', () => showSetup(false));
  const panel = element(
    'aside',
    { id: 'setup', 'aria-label': 'Set-up' },
    element('div', { class: 'bar' }, element('b', {}, 'Set-up'), close),
    questions,
    element('div', { class: 'bar' }, lack, solve),
  );
  watch(['written', 'setup', 'invalid', 'progress', 'trial'], () => {
    const plan = state.written?.scene.plan;
    if (plan && state.setup === undefined) update({ setup: saved.setup ?? (!plan.sensors && !plan.placement?.length) });
    panel.hidden = !state.setup || !plan;
    questions.inert = whyLocked() !== undefined;
    lack.textContent = whyNotSolve() ?? '';
    solve.toggleAttribute('disabled', lack.textContent !== '');
  });
  // There is seldom room for both.
  watch(['tradeOff'], () => state.tradeOff && update({ setup: false }));
  return panel;
}
