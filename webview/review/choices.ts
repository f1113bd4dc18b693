// The storey or page, the plan of a sheet, the scale and the layers.
import type { Choices, Outcome } from '../../src/drawing/review-messages';
import { sidesOf } from '../../src/geometry/box';
import type { Units } from '../../src/plan/format';
import { UNIT_NAMES } from '../../src/plan/units';
import { formatNumber, plural } from '../../src/plan/words';
import { button } from '../controls';
import { element, refill, type Child } from '../dom';
import { DISTANCE_ADVICE, readDistance } from '../typed';
import { fit, lookAt } from './camera';
import { select, textInput } from './fields';
import { choose, chooseScale, state, update, watch } from './state';

const RATIOS = [20, 25, 48, 50, 96, 100, 125, 200, 250, 500, 1000];

/** What was chosen on one storey or page means nothing on another. */
const AFRESH: Choices = { layers: undefined, part: undefined, crop: undefined, corrections: undefined };

const numbered = (count: number, text: (number: number) => string): [string, string][] =>
  Array.from({ length: count }, (_, i) => [`${i + 1}`, text(i + 1)]);

function sheetFields({ levels, pages }: Outcome): Child[] {
  const { level = levels?.taken ?? '', page = pages?.taken } = state.choices;
  const storeys = (levels?.all ?? []).map((name): [string, string] => [name, name]);
  const sheets = numbered(pages?.count ?? 0, (number) => `${number} of ${pages?.count}`);
  return [
    storeys.length > 1 && select('Storey', storeys, level, (name) => choose({ ...AFRESH, level: name })),
    sheets.length > 1 &&
      select('Page', sheets, `${page}`, (number) =>
        choose({ ...AFRESH, measure: undefined, width: undefined, ratio: undefined, page: Number(number) }),
      ),
  ];
}

function partFields({ parts, metresPerUnit }: Outcome): Child[] {
  const { part, crop } = state.choices;
  const plans = numbered(Math.max(parts.length, part ?? 0), (number) => {
    const sides = parts[number - 1] && sidesOf(parts[number - 1]).map((side) => formatNumber(side * metresPerUnit, 1));
    return sides ? `${number}: ${sides.join(' × ')} m` : `${number}`;
  });
  function pick(number: string): void {
    const box = parts[Number(number) - 1];
    choose({ part: Number(number) || undefined });
    if (box) lookAt(box);
    else fit();
  }
  return [
    plans.length > 0 && select('Plan', [['', 'All of them'], ...plans], `${part ?? ''}`, pick),
    crop && button('Remove the crop', () => choose({ crop: undefined, part: undefined })),
  ];
}

function scaleFields({ measuredIn }: Outcome): Child[] {
  const { units, ratio, width, measure } = state.choices;
  const given = measure ? 'As measured' : width ? 'By its width' : undefined;
  const options: [string, string][] = [
    ['', 'As found'],
    ...(given ? [['given', given] as [string, string]] : []),
    ...(measuredIn === 'paper' ? RATIOS.map((each): [string, string] => [`${each}`, `1:${each}`]) : []),
    ...(measuredIn === 'pixels' ? [] : Object.entries(UNIT_NAMES)),
  ];
  function pick(value: string): void {
    if (value !== 'given')
      chooseScale(value in UNIT_NAMES ? { units: value as Units } : { ratio: Number(value) || undefined });
  }
  const fault = element('div', { class: 'bad', role: 'alert' });
  const input = textInput('Width', () => input.dispatchEvent(new Event('change')));
  input.addEventListener('change', () => {
    const metres = readDistance(input.value, 'm');
    const isBad = metres === undefined && input.value.trim() !== '';
    fault.textContent = isBad ? DISTANCE_ADVICE : '';
    if (!isBad && input.isConnected && metres !== state.choices.width) chooseScale({ width: metres });
  });
  input.placeholder = 'left to right, if known';
  input.value = width ? `${Number(width.toPrecision(8))} m` : '';
  return [
    select('Scale', options, given ? 'given' : `${units ?? ratio ?? ''}`, pick),
    element('label', { class: 'field' }, element('span', {}, 'Width'), input),
    fault,
  ];
}

const takenLayers = (): string[] =>
  state.choices.layers ?? (state.outcome?.layers ?? []).filter(({ taken }) => taken).map(({ name }) => name);

function layerRow({ name, shapes }: Outcome['layers'][number]): HTMLElement {
  const box = element('input', { type: 'checkbox', 'aria-label': name, value: name });
  box.addEventListener('change', () =>
    choose({ layers: [...takenLayers().filter((other) => other !== name), ...(box.checked ? [name] : [])] }),
  );
  const count = element('span', { class: 'quiet', title: plural(shapes, 'shape') }, formatNumber(shapes));
  const row = element('label', { class: 'layer', title: name }, box, element('span', {}, name), count);
  for (const type of ['pointerenter', 'focusin']) row.addEventListener(type, () => update({ pointedLayer: name }));
  for (const type of ['pointerleave', 'focusout'])
    row.addEventListener(type, () => update({ pointedLayer: undefined }));
  return row;
}

function layerList({ layers }: Outcome): Child[] {
  // A lone layer that is not taken, as a map's cells, is only there to be seen.
  if (layers.length < 2 && !state.choices.layers && state.outcome?.floor) return [];
  const rows = layers.toSorted((a, b) => Number(b.taken) - Number(a.taken)).map(layerRow);
  return [element('h2', {}, 'Layers and pens that block sight'), ...rows];
}

function noteList({ notes }: Outcome): Child[] {
  return notes.length > 0
    ? [element('h2', {}, 'Notes'), ...notes.map((note) => element('p', { class: 'quiet' }, note))]
    : [];
}

/** Is built again only when its key changes. */
function section(
  id: string,
  key: (outcome: Outcome, choices: Choices) => unknown,
  build: (outcome: Outcome) => Child[],
): HTMLElement {
  const part = element('section', { id });
  watch(['outcome', 'choices'], () => {
    const { outcome, choices } = state;
    if (outcome) refill(part, key(outcome, choices), () => build(outcome));
    for (const box of part.querySelectorAll<HTMLInputElement>('.layer input'))
      box.checked = takenLayers().includes(box.value);
  });
  return part;
}

export const createChoices = (): HTMLElement[] => [
  section('sheet', ({ levels, pages }, { level, page }) => [levels, pages, level, page], sheetFields),
  section('part', ({ parts, metresPerUnit }, { part, crop }) => [parts, metresPerUnit, part, crop], partFields),
  section(
    'scale',
    ({ measuredIn }, { units, ratio, width, measure }) => [measuredIn, units, ratio, width, measure],
    scaleFields,
  ),
  section('layers', ({ layers }) => layers.map(({ name, shapes }) => [name, shapes]), layerList),
  section('notes', ({ notes }) => notes, noteList),
];
