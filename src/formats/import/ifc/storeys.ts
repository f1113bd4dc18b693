// A model's storeys, and which of them is meant.
import * as IFC from 'web-ifc';
import { ImportError } from '../import-error';
import { quoteNames } from '../layers';
import { numberOf, textOf, type Model } from './model';

/** Metres. A ground floor may lie a step or two below the datum. */
const GROUND = -0.6;

export interface Storey {
  id: number;
  name: string;
  /** Metres above the building's datum, and above the origin of the model's geometry. */
  elevation: number;
  floor: number;
  hasWalls: boolean;
  hasDoors: boolean;
}

/** From the lowest up. A model with none is one storey. */
export function storeysOf(model: Model): Storey[] {
  const scale = model.metresPerUnit();
  const within = model.related(IFC.IFCRELCONTAINEDINSPATIALSTRUCTURE, 'RelatedElements', 'RelatingStructure');
  const [walled, entered] = [IFC.IFCWALL, IFC.IFCDOOR].map(
    (type) => new Set(model.all(type).map((id) => within.get(id))),
  );
  const storeys = model.all(IFC.IFCBUILDINGSTOREY).map((id): Storey => {
    const { Name, LongName, Elevation, ObjectPlacement } = model.entity(id);
    const [stated, placed] = [numberOf(Elevation) * scale, model.heightOf(ObjectPlacement) * scale];
    return {
      id,
      name: textOf(Name) || textOf(LongName) || 'Storey',
      elevation: Number.isFinite(stated) ? stated : placed || 0,
      floor: Number.isFinite(placed) ? placed : stated || 0,
      hasWalls: walled.has(id),
      hasDoors: entered.has(id),
    };
  });
  if (storeys.length === 0) return [{ id: 0, name: 'Model', elevation: 0, floor: 0, hasWalls: true, hasDoors: true }];
  // Some programs place every storey at the building's origin, and state only its elevation.
  const unplaced = storeys.length > 1 && storeys.every(({ floor }) => floor === storeys[0].floor);
  const seen = new Map<string, number>();
  return storeys
    .map((storey) => (unplaced ? { ...storey, floor: storey.floor + storey.elevation } : storey))
    .sort((a, b) => a.floor - b.floor)
    .map((storey) => {
      const count = (seen.get(storey.name) ?? 0) + 1;
      seen.set(storey.name, count);
      return count > 1 ? { ...storey, name: `${storey.name} (${count})` } : storey;
    });
}

function groundOf(storeys: Storey[]): Storey {
  const kinds = [storeys.filter(({ hasDoors }) => hasDoors), storeys.filter(({ hasWalls }) => hasWalls), storeys];
  const used = kinds.find(({ length }) => length > 0) ?? storeys;
  return used.find(({ elevation }) => elevation > GROUND) ?? used[used.length - 1];
}

/** By its name; else by the number in its name; else counted from the ground floor, which is 0. */
export function chooseStorey(storeys: Storey[], level?: string): Storey {
  const ground = groundOf(storeys);
  if (level === undefined) return ground;
  const wanted = level.trim().toLowerCase();
  const number = /^[+-]?\d+$/.test(wanted) ? Number(wanted) : NaN;
  const storey =
    storeys.find(({ name }) => name.toLowerCase() === wanted) ??
    storeys.find(({ name }) => Number(/((?<!\w)-)?\d+/.exec(name)?.[0]) === number) ??
    storeys[storeys.indexOf(ground) + number];
  if (storey) return storey;
  throw new ImportError(
    `There is no storey "${level}". The storeys are ${quoteNames(storeys.map(({ name }) => name))}.`,
  );
}
