// The form's fields. They are the browser's own, whose lists are not cut off by a column that scrolls.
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
