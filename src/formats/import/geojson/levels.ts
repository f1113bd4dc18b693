// Which storeys a feature is on.
import { isObject } from '../../../plan/print';
import { ImportError } from '../import-error';
import { quoteNames } from '../layers';
import type { Feature } from './features';

const LEVEL_KEYS = ['level', 'floor', 'level_id', 'levelid', 'floor_id', 'level_ids', 'storey', 'story', 'ordinal'];
const TALLEST = 300;

const tidy = (level: string): string =>
  level.trim() && Number.isFinite(Number(level)) ? String(Number(level)) : level.trim();

/** OpenStreetMap writes several levels as "0;1" or "0-3". */
function expand(value: unknown): string[] {
  const items = (Array.isArray(value) ? value : [value]).filter(
    (item) => typeof item === 'string' || typeof item === 'number',
  );
  return items
    .flatMap((item) => String(item).split(';').map(tidy))
    .flatMap((level) => {
      const [from, to] = /^(-?\d+)-(-?\d+)$/.exec(level)?.slice(1).map(Number) ?? [];
      return to > from && to - from < TALLEST
        ? Array.from({ length: to - from + 1 }, (_, i) => String(from + i))
        : [level];
    })
    .filter(Boolean);
}

const statedLevels = ({ properties }: Feature): string[] => [
  ...(LEVEL_KEYS.map((key) => expand(properties[key])).find((levels) => levels.length > 0) ?? []),
  ...expand(properties.repeat_on),
];

/** IMDF gives a level's ordinal on a feature of its own, and the others name that feature's id. */
function levelReader(features: Feature[]): (feature: Feature) => string[] {
  const ordinals = new Map(
    features
      .filter(
        ({ id, properties }) =>
          (typeof id === 'string' || typeof id === 'number') && properties.feature_type === 'level',
      )
      .map((level) => [String(level.id), expand(level.properties.ordinal)[0] ?? statedLevels(level)[0]]),
  );
  return (feature) => statedLevels(feature).map((level) => ordinals.get(level) ?? level);
}

/** The level that has this name, as IMDF and OpenStreetMap give one on its outline. */
function levelNamed(wanted: string, features: Feature[]): Feature | undefined {
  const namesOf = ({ properties }: Feature): unknown[] =>
    [properties.name, properties.short_name, properties['level:ref']].flatMap((name) =>
      isObject(name) ? Object.values(name) : name,
    );
  return features.find(
    (feature) =>
      [feature.properties.feature_type, feature.properties.indoor].includes('level') &&
      namesOf(feature).some((name) => typeof name === 'string' && name.toLowerCase() === wanted.trim().toLowerCase()),
  );
}

/** The features on a level, by default the one nearest the ground. One with no level is on them all. */
export function chooseLevel(
  features: Feature[],
  wanted?: string,
): { features: Feature[]; levels?: { all: string[]; taken: string } } {
  const levelsOf = levelReader(features);
  const drawn = features.filter((feature) => feature.form !== 'point');
  const all = [...new Set(drawn.flatMap(levelsOf))].sort(
    (a, b) => Number(a) - Number(b) || a.localeCompare(b, 'en', { numeric: true }),
  );
  const ground = all.find((level) => Number(level) >= 0) ?? all[0];
  const named = wanted === undefined ? undefined : levelNamed(wanted, drawn);
  const taken =
    wanted === undefined
      ? ground
      : (all.find((level) => level.toLowerCase() === tidy(wanted).toLowerCase()) ?? (named && levelsOf(named)[0]));
  if (taken === undefined) {
    if (wanted === undefined) return { features };
    throw new ImportError(
      `There is no level "${wanted}". ${all.length > 0 ? `The levels are ${quoteNames(all)}.` : 'This file names no levels.'}`,
    );
  }
  const isOn = (levels: string[]): boolean => levels.length === 0 || levels.includes(taken);
  return { features: features.filter((feature) => isOn(levelsOf(feature))), levels: { all, taken } };
}
