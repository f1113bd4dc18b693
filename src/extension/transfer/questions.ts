// What an import asks. Each question gives undefined when the user backs out.
import * as vscode from 'vscode';
import type { Layer } from '../../formats/import/drawing';
import type { PointListName } from '../../formats/import/options';
import { formatSize, UNIT_NAMES, type ScaleChoice, type ScaleDoubt } from '../../formats/import/scale';
import type { Units } from '../../plan/format';
import { METRES_PER_UNIT } from '../../plan/units';
import { plural } from '../../plan/words';
import { isPlan, nameOf } from '../documents';

async function choose<T>(
  title: string,
  placeHolder: string,
  items: (vscode.QuickPickItem & { value: T })[],
): Promise<T | undefined> {
  return (await vscode.window.showQuickPick(items, { title, placeHolder, ignoreFocusOut: true }))?.value;
}

export const askForList = (title: string): Promise<PointListName | undefined> =>
  choose<PointListName>(title, 'What are these points?', [
    { value: 'sites', label: 'Sites', detail: 'Places where a sensor may go' },
    { value: 'targets', label: 'Targets', detail: 'Places that must be covered' },
    {
      value: 'placement',
      label: 'Placement',
      detail: 'Sensors that are installed or chosen, to check. Replaces the placement.',
    },
  ]);

export const askForLevel = (
  title: string,
  { all, taken }: { all: string[]; taken: string },
): Promise<string | undefined> =>
  choose(
    title,
    'Which level?',
    [taken, ...all.filter((level) => level !== taken)].map((value) => ({
      value,
      label: /^-?\d/.test(value) ? `Level ${value}` : value,
    })),
  );

export function askForPage(
  title: string,
  { count, taken }: { count: number; taken: number },
): Promise<number | undefined> {
  const others = Array.from({ length: count }, (_, i) => i + 1).filter((page) => page !== taken);
  return choose(
    title,
    'Which page?',
    [taken, ...others].map((value) => ({ value, label: `Page ${value}` })),
  );
}

export async function askForLayers(title: string, layers: Layer[]): Promise<string[] | undefined> {
  const items = layers
    .toSorted((a, b) => Number(b.likely) - Number(a.likely))
    .map(({ name, shapes, likely }) => ({ label: name, description: plural(shapes, 'shape'), picked: likely }));
  const placeHolder = 'Tick the layers that block sight: walls, windows, columns, racks';
  const picked = await vscode.window.showQuickPick(items, {
    title,
    placeHolder,
    canPickMany: true,
    ignoreFocusOut: true,
  });
  return picked?.length ? picked.map(({ label }) => label) : undefined;
}

async function askForWidth(title: string): Promise<number | undefined> {
  // A comma before three digits could be a thousands separator.
  const read = (text: string): number =>
    Number(
      text
        .trim()
        .replace(/\s*m$/, '')
        .replace(/,(?!\d{3}$)/, '.'),
    );
  const text = await vscode.window.showInputBox({
    title,
    prompt: 'How wide is it from left to right, in metres?',
    ignoreFocusOut: true,
    validateInput: (typed) =>
      read(typed) > 0 && read(typed) < Infinity ? undefined : 'Type a number of metres, such as 12.5.',
  });
  return text === undefined ? undefined : read(text);
}

export async function askForScale(
  title: string,
  { reason, likely, size }: ScaleDoubt,
): Promise<ScaleChoice | undefined> {
  const units = (Object.keys(UNIT_NAMES) as Units[]).map((value) => ({
    value,
    label: `In ${UNIT_NAMES[value]}`,
    description: `${formatSize(size, METRES_PER_UNIT[value])}${value === likely ? ', the likely one' : ''}`,
  }));
  const answer = await choose<Units | 'width'>(title, reason, [
    ...units.filter(({ value }) => value === likely),
    { value: 'width', label: 'Scale to a known width…' },
    ...units.filter(({ value }) => value !== likely),
  ]);
  if (answer !== 'width') return answer && { units: answer };
  const width = await askForWidth(title);
  return width === undefined ? undefined : { width };
}

/** One of the open plans, with `first` ahead of the others, or a new one. Nothing is asked when none is open. */
export async function askForPlan(
  title: string,
  effect: string,
  first?: vscode.TextDocument,
): Promise<vscode.TextDocument | 'new' | undefined> {
  const open = new Set([...(first ? [first] : []), ...vscode.workspace.textDocuments.filter(isPlan)]);
  const plans = [...open].filter(
    ({ uri }) => vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== false && uri.scheme !== 'git',
  );
  if (plans.length === 0) return 'new';
  return choose<vscode.TextDocument | 'new'>(title, 'Where to?', [
    ...plans.map((value) => ({ value, label: `Into ${nameOf(value)}`, description: effect })),
    { value: 'new', label: 'As a new plan' },
  ]);
}
