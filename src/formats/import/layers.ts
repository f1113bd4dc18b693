import { groupBy } from '../../geometry/groups';
import { formatList, formatNumber } from '../../plan/words';
import type { Drawing, Layer, Shape } from './drawing';
import { ImportError } from './import-error';
import { isNoWall, meaningOf } from './names';
import type { ImportOptions } from './options';

const MOST_LISTED = 25;

/** The shapes' layers, in the order first drawn. `pick` names the likely ones. */
export function layersOf(shapes: Shape[], pick: (names: string[]) => string[]): Layer[] {
  const byLayer = groupBy(shapes, ({ layer }) => layer);
  const likely = new Set(pick([...byLayer.keys()]));
  return [...byLayer].map(([name, { length }]) => ({ name, shapes: length, likely: likely.has(name) }));
}

/** The layers named for walls, with those that complete them. Empty when none is named for walls. */
export function namedForWalls(names: string[]): string[] {
  if (!names.some((name) => meaningOf(name) === 'wall')) return [];
  return names.filter((name) => ['wall', 'window', 'obstacle', 'outline'].includes(meaningOf(name) ?? ''));
}

/** All but the layers named for something else, unless that leaves none. */
export function withoutClutter(names: string[]): string[] {
  const rest = names.filter((name) => !isNoWall(name));
  return rest.length > 0 ? rest : names;
}

export function quoteNames(names: string[]): string {
  const more = names.length > MOST_LISTED ? [`${formatNumber(names.length - MOST_LISTED)} more`] : [];
  return formatList([...names.slice(0, MOST_LISTED).map((name) => `"${name}"`), ...more]);
}

const keyOf = (name: string): string => name.normalize().trim().toLowerCase();

/** The shapes on the named layers, or on the likely ones, and a note of what that leaves out. */
export function chooseShapes(
  { shapes, layers }: Drawing,
  { layers: names, listedOnly }: ImportOptions,
): { shapes: Shape[]; notes: string[] } {
  const wanted = new Set(names?.map(keyOf));
  const likely = new Set(layers.filter((layer) => layer.likely).map((layer) => layer.name));
  const found = new Set<string>();
  const chosen = shapes.filter(({ layer, aliases = [] }) => {
    if (!names) return likely.has(layer);
    const matches = [layer, ...(listedOnly ? [] : aliases)].map(keyOf).filter((key) => wanted.has(key));
    for (const key of matches) found.add(key);
    return matches.length > 0;
  });
  const all = layers.map((layer) => layer.name);
  const unknown = names?.find((name) => !found.has(keyOf(name)));
  if (unknown !== undefined) {
    throw new ImportError(`Nothing is drawn on a layer "${unknown}". The layers are ${quoteNames(all)}.`);
  }
  const used = new Set(chosen.map((shape) => shape.layer));
  const left = all.filter((name) => !used.has(name));
  const took = names ?? [...used];
  const note = `Took the ${took.length === 1 ? 'layer' : 'layers'} ${quoteNames(took)}`;
  return { shapes: chosen, notes: [left.length > 0 ? `${note}, and left out ${quoteNames(left)}.` : `${note}.`] };
}
