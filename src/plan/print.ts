// Values as strict JSON, laid out for people: an entry a line, and corners filling their lines.
import type { Plan } from './format';

export interface Style {
  lineEnd: string;
  /** One level of indentation. */
  step: string;
}

/** Where a value goes. */
export interface TextPlace {
  style: Style;
  /** The indentation of the line that it starts on. */
  indent: string;
  /** Its key, unless it is in a list. */
  key?: string;
}

export const PLAIN_STYLE: Style = { lineEnd: '\n', step: '  ' };
export const LINE_WIDTH = 120;

export const PLAN_KEYS: string[] = [
  '$schema',
  'version',
  'name',
  'report',
  'units',
  'source',
  'floorplan',
  'materials',
  'sensors',
  'sites',
  'targets',
  'coverage',
  'solver',
  'placement',
] satisfies (keyof Plan)[];

export const ONE_A_LINE = new Set(['floorplan', 'holes', 'walls', 'sensors', 'sites', 'targets', 'placement']);

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const membersOf = (object: object): [string, unknown][] =>
  Object.entries(object).filter(([, value]) => value !== undefined);

const isPoint = (value: unknown): boolean => Array.isArray(value) && typeof value[0] === 'number';

export function printInline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(printInline).join(', ')}]`;
  if (!isObject(value)) return JSON.stringify(value ?? null);
  const members = membersOf(value).map(([key, member]) => `${JSON.stringify(key)}: ${printInline(member)}`);
  return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`;
}

export function fill(items: string[], width: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + item.length + 3 <= width) lines[last] += `, ${item}`;
    else lines.push(item);
  }
  return lines;
}

/** Whether the items of this key's value take a line each, however short they are. */
const takesLines = (key: string | undefined, items: unknown[]): boolean =>
  ONE_A_LINE.has(key ?? '') && items.some((item) => typeof item === 'object');

export const printMember = (key: string, value: unknown, place: TextPlace): string =>
  `${JSON.stringify(key)}: ${printValue(value, { ...place, key })}`;

/** An item of the list under `place.key`. A sensor always takes one line. */
export const printItem = (item: unknown, { style, indent, key }: TextPlace): string =>
  key === 'placement' ? printInline(item) : printValue(item, { style, indent });

function printLines(value: object, { style, indent, key }: TextPlace): string {
  const inner = { style, indent: indent + style.step, key };
  const block = (open: string, lines: string[], close: string): string =>
    [open, lines.map((line) => inner.indent + line).join(`,${style.lineEnd}`), indent + close].join(style.lineEnd);
  if (!Array.isArray(value)) {
    const members = membersOf(value).map(([name, member]) => printMember(name, member, inner));
    return block('{', members, '}');
  }
  const items = value.map((item) => printItem(item, inner));
  const corners = !takesLines(key, value) && value.every(isPoint);
  return block('[', corners ? fill(items, LINE_WIDTH - inner.indent.length) : items, ']');
}

export function printValue(value: unknown, place: TextPlace): string {
  if (typeof value !== 'object' || value === null || isPoint(value)) return printInline(value);
  const items = Object.values(value).filter((item) => item !== undefined);
  if (takesLines(place.key, items)) return printLines(value, place);
  const inline = printInline(value);
  const before = place.indent.length + (place.key === undefined ? 0 : place.key.length + 4);
  return items.length === 0 || before + inline.length < LINE_WIDTH ? inline : printLines(value, place);
}

export function printPlan(plan: Plan): string {
  const ordered = membersOf(plan).sort(([a], [b]) => PLAN_KEYS.indexOf(a) - PLAN_KEYS.indexOf(b));
  return `${printLines(Object.fromEntries(ordered), { style: PLAIN_STYLE, indent: '' })}\n`;
}
