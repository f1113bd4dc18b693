// What the set-up asks, as data: each field's value in the plan, and the plan that a new value makes.
import type { List } from '../../src/diagnostics/problems/groups';
import { PIXEL_BANDS } from '../../src/coverage/pixel-density';
import type { CatalogueEntry, Coverage, Plan, ReportDetails } from '../../src/plan/format';
import { commonMaterials } from '../../src/plan/materials';
import type { Mount } from '../../src/plan/presets';
import type { Scene } from '../../src/plan/scene';
import { capitalised } from '../../src/plan/words';
import { readLength, readNumber } from '../typed';
import { mountOf, usualHeight } from './entries';
import { withCatalogue, withHeight, withMaterial, withMount } from './revise';

/** A string says why the value can't be taken. */
export type Outcome = Plan | string;

export type Field = { label: string } & (
  | { kind: 'text'; value: string; unit?: string; blank?: string; isWide?: boolean; take(text: string): Outcome }
  | { kind: 'choice'; value: string; options: [string, string][]; take(value: string): Outcome }
  | { kind: 'tick'; value: boolean; take(value: boolean): Outcome }
  | { kind: 'button'; take(): Outcome }
);

export interface Section {
  title: string;
  note?: string;
  fields: Field[];
}

interface Quantity {
  label: string;
  /** A length is in the plan's units, and may be typed in others. */
  unit?: 'length' | '°' | 'px';
  /** Left out, the number must be above 0. */
  least?: number;
  most?: number;
  whole?: boolean;
  /** What leaving it empty means, if it may be. */
  blank?: string;
}

const LARGEST = 1e12;
const NO_FLOOR = 'Draw or import the floor first.';

const unlessEmpty = <T extends object>(keys: T): T | undefined =>
  Object.values(keys).some((value) => value !== undefined) ? keys : undefined;

function numberField(
  scene: Scene,
  quantity: Quantity,
  value: number | undefined,
  set: (value?: number) => Outcome,
): Field {
  const { label, unit, least, most = LARGEST, whole, blank } = quantity;
  const span = `${least === undefined ? 'above 0' : `from ${least}`}${most < LARGEST ? ` up to ${most}` : ''}`;
  function take(text: string): Outcome {
    if (text.trim() === '' && blank) return set(undefined);
    const number = unit === 'length' ? readLength(text, scene.units) : readNumber(text, unit);
    const fits = number >= (least ?? Number.MIN_VALUE) && number <= most && (!whole || Number.isInteger(number));
    return fits ? set(number) : `Type a ${whole ? 'whole ' : ''}number ${span}.`;
  }
  return { kind: 'text', label, value: `${value ?? ''}`, unit: unit === 'length' ? scene.units : unit, blank, take };
}

const TYPE_FIGURES: [Exclude<keyof CatalogueEntry, 'radio'>, Quantity][] = [
  ['cost', { label: 'Price', least: 0 }],
  ['range', { label: 'Range', unit: 'length' }],
  ['rangeError', { label: 'Range error', unit: 'length' }],
  ['arrivalError', { label: 'Arrival error', unit: 'length' }],
  ['bearingError', { label: 'Bearing error', unit: '°', most: 90 }],
  ['fieldOfView', { label: 'View across', unit: '°', most: 359 }],
  ['verticalFieldOfView', { label: 'View up and down', unit: '°', most: 180 }],
  ['pixels', { label: 'Image width', unit: 'px', whole: true }],
];

function typeSections(scene: Scene): Section[] {
  const { plan } = scene;
  const types = Object.entries(plan.sensors ?? {});
  const listing = (list: typeof types, renamed?: Map<string, string>): Plan =>
    withCatalogue(plan, Object.fromEntries(list), renamed);
  const isTaken = (name: string): boolean => name === '__proto__' || types.some(([other]) => other === name);
  return types.map(([name, type], i) => {
    function rename(text: string): Outcome {
      const to = text.trim();
      if (to === '' || (to !== name && isTaken(to))) return 'Type a name that no other type has.';
      return listing(types.with(i, [to, type]), new Map([[name, to]]));
    }
    function copy(): Plan {
      let number = 2;
      while (isTaken(`${name} ${number}`)) number++;
      return listing([...types, [`${name} ${number}`, type]]);
    }
    const figures = TYPE_FIGURES.filter(([key]) => key === 'cost' || key in type).map(([key, quantity]) =>
      numberField(scene, quantity, type[key] ?? 1, (value) =>
        listing(types.with(i, [name, { ...type, [key]: value }])),
      ),
    );
    const fields: Field[] = [{ kind: 'text', label: 'Name', isWide: true, value: name, take: rename }, ...figures];
    if (types.length > 1) fields.push({ kind: 'button', label: 'Remove', take: () => listing(types.toSpliced(i, 1)) });
    if (i === types.length - 1) fields.push({ kind: 'button', label: 'Add a type', take: copy });
    const note = i === 0 ? "A preset's figures are generic: replace them from the data sheet." : undefined;
    return { title: types.length > 1 ? `Sensor type ${i + 1}` : 'Sensor type', note, fields };
  });
}

function goalFields(scene: Scene): Field[] {
  const { plan } = scene;
  const { accuracy, minPixelDensity, minAngle, maxError, range, minSensors = 2, survive = 0 } = plan.coverage;
  const ruled = (keys: Coverage): Plan => ({ ...plan, coverage: { ...plan.coverage, ...keys } });
  const fields: Field[] = [];
  const ask = (quantity: Quantity, value: number | undefined, keys: (value?: number) => Coverage): unknown =>
    fields.push(numberField(scene, quantity, value, (typed) => ruled(keys(typed))));
  if (accuracy) {
    const { horizontal, vertical } = accuracy;
    const across: Quantity = { label: 'Locate to within', unit: 'length', blank: vertical ? 'any' : undefined };
    const up: Quantity = { label: 'Height to within', unit: 'length', blank: horizontal ? 'known' : undefined };
    ask(across, horizontal, (value) => ({ accuracy: { ...accuracy, horizontal: value } }));
    ask(up, vertical, (value) => ({ accuracy: { ...accuracy, vertical: value } }));
  }
  if (maxError) ask({ label: 'Best pair to within', unit: 'length' }, maxError, (value) => ({ maxError: value }));
  if (minPixelDensity) {
    const options = PIXEL_BANDS.map(({ density, task }): [string, string] => [
      `${density}`,
      `${capitalised(task)} ${density < 125 ? 'a person' : 'a face'} (${density} px/m)`,
    ]);
    const value = `${minPixelDensity}`;
    if (!options.some(([known]) => known === value)) options.push([value, `${value} px/m`]);
    const take = (chosen: string): Plan => ruled({ minPixelDensity: Number(chosen) });
    fields.push({ kind: 'choice', label: 'Sharp enough to', value, options, take });
  }
  if (minAngle !== undefined && minSensors > 1)
    ask({ label: 'Least angle', unit: '°', least: 0, most: 90 }, minAngle, (value) => ({ minAngle: value }));
  if (!plan.sensors || range)
    ask({ label: 'Range', unit: 'length', blank: 'no limit' }, range, (value) => ({ range: value }));
  const least = minAngle || maxError || plan.coverage.maxUncertainty ? 2 : 1;
  ask({ label: 'Sensors on each place', least, most: 8, whole: true }, minSensors, (value) => ({ minSensors: value }));
  ask({ label: 'Spares on each place', least: 0, most: 8, whole: true, blank: '0' }, survive, (value) => ({
    survive: value || undefined,
  }));
  const withBudget = (budget?: number): Plan => ({ ...plan, solver: unlessEmpty({ ...plan.solver, budget }) });
  return [...fields, numberField(scene, { label: 'Budget', least: 0, blank: 'none' }, plan.solver?.budget, withBudget)];
}

function placeFields(scene: Scene): Field[] {
  const { plan, floor, materials, units } = scene;
  const mount = (label: string, where: Mount): Field => ({
    kind: 'tick',
    label,
    value: plan.sites.some((item) => mountOf(item) === where),
    take: (wanted) => (wanted && !floor.box ? NO_FLOOR : withMount(scene, where, wanted)),
  });
  const height = (label: string, list: List): Field =>
    numberField(scene, { label, unit: 'length', least: 0 }, usualHeight(scene, list), (value) =>
      plan[list].length === 0 ? `Add ${list} first.` : withHeight(plan, list, [usualHeight(scene, list)], value),
    );
  const names = [...new Set([...materials.keys(), ...commonMaterials(units).keys()])];
  return [
    mount('On the walls', 'walls'),
    mount('On the ceiling', 'ceiling'),
    height('Mounting height', 'sites'),
    height('Target height', 'targets'),
    {
      kind: 'choice',
      label: 'Inner walls and obstacles',
      value: `${names.findIndex((name) => name === plan.floorplan?.material)}`,
      options: [['-1', 'No material: blocks all'], ...names.map((name, i): [string, string] => [`${i}`, name])],
      take: (index) => withMaterial(plan, names[Number(index)]),
    },
  ];
}

const REPORT_LABELS: [keyof ReportDetails, string][] = [
  ['project', 'Project'],
  ['client', 'Client'],
  ['author', 'Author'],
  ['date', 'Date'],
  ['currency', 'Currency'],
];

const reportFields = ({ plan }: Scene): Field[] =>
  REPORT_LABELS.map(([key, label]) => ({
    kind: 'text',
    label,
    isWide: true,
    value: plan.report?.[key] ?? '',
    take: (text) => ({ ...plan, report: unlessEmpty({ ...plan.report, [key]: text.trim() || undefined }) }),
  }));

export const sectionsOf = (scene: Scene): Section[] => [
  { title: 'Goal', fields: goalFields(scene) },
  { title: 'Where sensors may go', fields: placeFields(scene) },
  ...typeSections(scene),
  { title: 'On the report', fields: reportFields(scene) },
];
