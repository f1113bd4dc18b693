// The only module that knows the toolkit. It is archived upstream, so replacing it should touch nothing else.
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
  vsCodeProgressRing,
  vsCodeTextField,
  type Checkbox,
  type Dropdown,
  type TextField,
} from '@vscode/webview-ui-toolkit';
import { customElement } from './dom';
import { icon, type IconName } from './icons';

provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeCheckbox(),
  vsCodeDropdown(),
  vsCodeOption(),
  vsCodeProgressRing(),
  vsCodeTextField(),
);

function clickable(control: HTMLElement, onClick: () => unknown): HTMLElement {
  control.addEventListener('click', () => control.hasAttribute('disabled') || onClick());
  return control;
}

export const button = (
  label: string,
  onClick: () => unknown,
  appearance: 'primary' | 'secondary' = 'secondary',
): HTMLElement => clickable(customElement('vscode-button', { appearance }, label), onClick);

/** `key` is its shortcut, for the tooltip. */
export function iconButton(name: IconName, label: string, onClick: () => unknown, key?: string): HTMLElement {
  const title = key ? `${label} (${key.toUpperCase()})` : label;
  return clickable(
    customElement('vscode-button', { appearance: 'icon', 'aria-label': label, title }, icon(name)),
    onClick,
  );
}

export function checkbox(label: string, checked: boolean, onChange: (checked: boolean) => void): HTMLElement {
  const box = customElement<Checkbox>('vscode-checkbox', { checked: checked ? '' : undefined }, label);
  box.addEventListener('change', () => onChange(box.checked));
  return box;
}

export function dropdown<Value extends string>(
  label: string,
  options: [Value, string][],
  chosen: Value,
  onChange: (value: Value) => void,
): HTMLElement {
  const items = options.map(([value, text]) =>
    customElement('vscode-option', { value, selected: value === chosen ? '' : undefined }, text),
  );
  const list = customElement<Dropdown>('vscode-dropdown', { 'aria-label': label, title: label }, ...items);
  list.addEventListener('change', () => onChange(list.value as Value));
  return list;
}

export const textField = (label: string, placeholder?: string): HTMLElement & { value: string } =>
  customElement<TextField>('vscode-text-field', { size: 8, placeholder }, label);

export const progressRing = (): HTMLElement => customElement('vscode-progress-ring', { 'aria-hidden': 'true' });
