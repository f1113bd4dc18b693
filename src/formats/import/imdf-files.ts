// IMDF keeps each type of feature in a file of its own, in a folder or a zip. This is light, for the editor's sake.

const DRAWN = /^(level|unit|opening|fixture|kiosk|footprint)s?\.(geo)?json$/i;
const OTHERS =
  /^(manifest|address|amenity|anchor|building|detail|geofence|occupant|relationship|section|venue)s?\.(geo)?json$/i;

/** The type of feature that a file of this name holds, if it is one that a floor is made from. */
export const featureTypeOf = (name: string): string | undefined => DRAWN.exec(name)?.[1].toLowerCase();

export const isImdfName = (name: string): boolean => DRAWN.test(name) || OTHERS.test(name);

/** Those of a folder's files that make its floors. None if it is not IMDF. */
export function imdfFilesAmong(names: string[]): string[] {
  const drawn = names.filter(featureTypeOf).sort();
  return drawn.some((name) => ['level', 'unit'].includes(featureTypeOf(name) ?? '')) ? drawn : [];
}

export const NOT_IMDF = 'This folder is not IMDF: it has no level.geojson or unit.geojson. Give the file to import.';
