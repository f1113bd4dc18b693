// What the import of a table asks. Each question gives undefined when the user backs out.
import * as vscode from 'vscode';
import type { PointListName } from '../../formats/import/options';
import type { ScaleDoubt } from '../../formats/import/scale';
import { formatSize } from '../../formats/import/size';
import type { Units } from '../../plan/format';
import { METRES_PER_UNIT, UNIT_NAMES } from '../../plan/units';
import { nameOf } from '../documents';
import { editablePlans } from './deliver';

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

export function askForUnits(title: string, { reason, likely, size }: ScaleDoubt): Promise<Units | undefined> {
  const units = (Object.keys(UNIT_NAMES) as Units[]).map((value) => ({
    value,
    label: `In ${UNIT_NAMES[value]}`,
    description: `${formatSize(size, METRES_PER_UNIT[value])}${value === likely ? ', the likely one' : ''}`,
  }));
  return choose(
    title,
    reason,
    units.toSorted((a, b) => Number(b.value === likely) - Number(a.value === likely)),
  );
}

/** One of the open plans, with `first` ahead of the others, or a new one. Nothing is asked when none is open. */
export async function askForPlan(
  title: string,
  effect: string,
  first?: vscode.TextDocument,
): Promise<vscode.TextDocument | 'new' | undefined> {
  const plans = editablePlans(first);
  if (plans.length === 0) return 'new';
  return choose<vscode.TextDocument | 'new'>(title, 'Where to?', [
    ...plans.map((value) => ({ value, label: `Into ${nameOf(value)}`, description: effect })),
    { value: 'new', label: 'As a new plan' },
  ]);
}
