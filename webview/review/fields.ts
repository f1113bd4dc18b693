// The form's fields. They are the browser's own, whose lists are not cut off by a column that scrolls.
import type { Units } from '../../src/plan/format';
import { METRES_PER_UNIT } from '../../src/plan/units';
import { element } from '../dom';

export function select(
  label: string,
  options: [value: string, text: string][],
  chosen: string,
  onChange: (value: string) => void,
): HTMLElement {
  const list = element(
    'select',
    { 'aria-label': label },
    ...options.map(([value, text]) => element('option', { value }, text)),
  );
  list.value = chosen;
  list.addEventListener('change', () => onChange(list.value));
  return element('label', { class: 'field' }, element('span', {}, label), list);
}

export function textInput(label: string, onEnter: () => void): HTMLInputElement {
  const input = element('input', { type: 'text', 'aria-label': label, spellcheck: 'false' });
  input.addEventListener('keydown', ({ key }) => key === 'Enter' && onEnter());
  return input;
}

export const LENGTH_ADVICE = 'Type a length above 0, such as 12.5, 900 mm or 40 ft.';

/** In metres. A comma before three digits could be a thousands separator, so it is not read. */
export function readLength(text: string): number | undefined {
  const [, number, units = 'm'] =
    /^(\d*\.?\d+|\d+,(?!\d{3}\b)\d+)\s*(mm|cm|m|ft|in)?$/.exec(text.trim().replace(/(?<=\d)(?=[a-z])/, ' ')) ?? [];
  const metres = Number(number?.replace(',', '.')) * METRES_PER_UNIT[units as Units];
  return metres > 0 && metres < Infinity ? metres : undefined;
}
