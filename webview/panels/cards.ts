// Two cards over the drawing: one for what is pointed at, and one for the selection, with what can be done to it.
import { formatNumber } from '../../src/plan/words';
import { button, dropdown, iconButton } from '../controls';
import { element, refill, type Child } from '../dom';
import { entryOfPoint, isSame, type Item } from '../items';
import { shownSensors, state, update, watch } from '../state';
import type { Written } from '../written';
import { deleteItems, selectedSensors, togglePin } from '../tools/selection';
import { changeSensors, retyped } from '../tools/sensors';
import { whyLocked } from '../tools/tool';
import { describe, describePlace, type Description } from './describe';
import { materialChoice, materialOptions } from './material-choice';

function descriptionParts(description?: Description): Child[] {
  if (!description) return [];
  const { title, tag, facts, text } = description;
  return [
    element(
      'div',
      {},
      element('b', {}, title),
      ' ',
      tag && element('span', { class: `tag ${tag}` }, tag),
      ' ',
      element('span', { class: 'facts' }, facts.join(' · ')),
    ),
    Boolean(text) && element('p', {}, text),
  ];
}

export function createHoverCard(): HTMLElement {
  const card = element('div', { id: 'hover', class: 'card', role: 'status' });
  watch(['hover', 'insights', 'verdict', 'selection', 'pointer', 'tool', 'dragging'], () => {
    const { hover, selection } = state;
    const description =
      hover && !(selection.length === 1 && isSame(hover, selection[0])) ? describe([hover]) : describePlace();
    refill(card, description, () => descriptionParts(description));
  });
  // It keeps to the half of the drawing that the pointer is not in.
  watch(['pointer'], () =>
    card.classList.toggle('low', (state.pointer?.pixel[1] ?? Infinity) < Math.min(190, state.view.height / 2)),
  );
  return card;
}

/** Runs on the plan as it is when the button is pressed, not as it was when the button was made. */
const onPlan = (action: (written: Written) => void) => (): unknown => state.written && action(state.written);

function typeChoice({ scene }: Written, index: number): Child {
  const { site, type } = shownSensors()[index];
  const allowed = site < 0 ? [...scene.types.keys()] : scene.sites.types(site);
  const options = allowed.map((one): [string, string] => [`${one}`, scene.types[one].name ?? '']);
  const choose = (value: string): unknown =>
    onPlan((written) => changeSensors(written, [index], (sensor) => retyped(written.scene, sensor, Number(value))))();
  return options.length > 1 && dropdown('Sensor type', options, `${type}`, choose);
}

function deleteAll({ scene }: Written, item: Item): Child {
  if (item.kind !== 'point' || entryOfPoint(scene, item.list, item.index).at) return false;
  const { entry } = scene[item.list];
  const index = entry[item.index];
  const count = entry.lastIndexOf(index) - entry.indexOf(index) + 1;
  return button(
    `Delete all ${formatNumber(count)}`,
    onPlan((written) => deleteItems(written, [{ kind: 'generator', list: item.list, index }])),
  );
}

function actionsFor(written: Written): Child[] {
  const { selection } = state;
  const sensors = selectedSensors().filter((index) => shownSensors()[index].entry >= 0);
  return [
    selection.length === 1 && sensors.length === 1 && typeChoice(written, sensors[0]),
    materialChoice(written),
    sensors.length > 0 &&
      button(sensors.every((index) => shownSensors()[index].pinned) ? 'Unpin' : 'Pin', onPlan(togglePin)),
    button('Delete', onPlan(deleteItems)),
    selection.length === 1 && deleteAll(written, selection[0]),
  ];
}

export function createSelectionCard(): HTMLElement {
  const words = element('div', { role: 'status' });
  const actions = element('div', { class: 'actions' });
  const close = iconButton('close', 'Clear the selection', () => update({ selection: [] }));
  const card = element('div', { id: 'selection', class: 'card' }, words, actions, close);
  watch(['selection', 'insights', 'verdict', 'trial', 'invalid', 'progress', 'dragging'], () => {
    const { written, selection, dragging } = state;
    const description = describe(selection);
    card.hidden = !description;
    card.classList.toggle('idle', dragging);
    refill(words, description, () => descriptionParts(description));
    const editable = written && description && !whyLocked() ? written : undefined;
    const sensors = selectedSensors().map((index) => [shownSensors()[index].pinned, shownSensors()[index].type]);
    refill(actions, editable && [selection, sensors, materialOptions(editable)], () =>
      editable ? actionsFor(editable) : [],
    );
  });
  // It goes to the top when the selection is made where it would be.
  watch(['selection'], () => card.classList.toggle('high', (state.pointer?.pixel[1] ?? 0) > state.view.height - 170));
  return card;
}
