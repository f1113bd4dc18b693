// The parts list, of one storey or of several.
import { formatLimit } from '../../../diagnostics/figures';
import type { Scene, SensorType } from '../../../plan/scene';
import { exactSum, isMounted, placementCost, roundCost } from '../../../plan/sensors';
import { formatNumber } from '../../../plan/words';
import { hasPrices } from '../../../solvers/summary';
import { section, table, type Column, type Content } from './markup';
import { formatMoney } from './money';

interface Part {
  name: string;
  details: string;
  count: number;
  /** Undefined where there is no price. */
  each?: number;
  mounted?: boolean;
}

function specification(type: SensorType, units: string): string {
  const { radio, range, fieldOfView, verticalFieldOfView, tilt, pixels, rangeError, arrivalError, bearingError } = type;
  const high = verticalFieldOfView === undefined ? '' : ` × ${formatLimit(verticalFieldOfView)}°`;
  return [
    radio && 'radio',
    range && `${formatLimit(range)} ${units} range`,
    fieldOfView < 360 ? `${formatLimit(fieldOfView)}°${high} view` : 'sees all round',
    high && tilt !== undefined && `fixed tilt of ${formatLimit(tilt)}°`,
    pixels && `${formatLimit(pixels)} pixels across`,
    rangeError && `range error ${formatLimit(rangeError)} ${units}`,
    arrivalError && `arrival error ${formatLimit(arrivalError)} ${units} (TDoA)`,
    bearingError && `bearing error ${formatLimit(bearingError)}°`,
  ]
    .filter(Boolean)
    .join(', ');
}

function partsOf(scene: Scene): Part[] {
  return scene.types.flatMap((type, index) => {
    const all = scene.placement.filter((sensor) => sensor.type === index);
    const mounted = all.filter((sensor) => isMounted(scene, sensor)).length;
    const name = type.name ?? 'Sensor';
    const each = type.name === undefined ? undefined : type.cost;
    return [
      { name, details: specification(type, scene.units), count: all.length - mounted, each },
      { name, details: 'already mounted', count: mounted, mounted: true },
    ].filter(({ count }) => count > 0);
  });
}

/** Storeys share a line only where the name, the details and the price all agree. */
function merged(parts: Part[]): Part[] {
  const lines = new Map<string, Part>();
  for (const part of parts) {
    const key = JSON.stringify([part.name, part.details, part.each]);
    lines.set(key, { ...part, count: part.count + (lines.get(key)?.count ?? 0) });
  }
  return [...lines.values()];
}

/** A plan with no prices counts its sensors as its cost, which is no money. */
export const costOfAll = (scenes: Scene[]): number =>
  roundCost(exactSum(scenes, (scene) => (hasPrices(scene.plan) ? placementCost(scene, scene.placement) : 0)));

export function partsSection(scenes: Scene[], currency?: string): Content {
  const parts = merged(scenes.flatMap(partsOf));
  if (parts.length === 0) return undefined;
  const money = (cost?: number): string => (cost === undefined ? '' : formatMoney(cost, currency));
  const costOf = ({ count, each, mounted }: Part): number | undefined => (mounted ? 0 : each && count * each);
  const rows = parts.map((part) => [
    part.name,
    part.details,
    formatNumber(part.count),
    money(part.each),
    money(costOf(part)),
  ]);
  const cost = costOfAll(scenes);
  const onSites = cost - exactSum(parts, (part) => costOf(part) ?? 0);
  if (onSites > 1e-6) rows.push(['Mounting', "the sites' own costs", '', '', money(onSites)]);

  const numbers = ['Quantity', 'Each', 'Cost'].map((title): Column => ({ title, kind: 'number' }));
  const total = ['Total', '', formatNumber(exactSum(parts, ({ count }) => count)), '', money(cost)];
  const priced = scenes.some(({ plan }) => hasPrices(plan));
  const used = <T>(cells: T[]): T[] => cells.slice(0, priced ? undefined : 3);
  return section(
    'Parts list',
    table(used([{ title: 'Part' }, { title: 'Details' }, ...numbers]), rows.map(used), used(total)),
  );
}
