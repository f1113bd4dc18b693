import type { ErrorObject } from 'ajv';
import type { Plan } from '../format';
import { isObject } from '../print';

/**
 * What can still be checked of a plan that breaks the schema. Each list item with an error is left as a gap, so that
 * the others keep their paths.
 */
export function soundPart(plan: unknown, errors: ErrorObject[]): Partial<Plan> {
  if (!isObject(plan)) return {};
  const faulty = new Set<string>();
  for (const { instancePath } of errors) {
    faulty.add(/^\/(floorplan\/(holes\/\d+|\w+)|\w+(\/\d+)?)/.exec(instancePath)?.[1] ?? '');
  }
  const sound = (value: unknown, pointer: string): unknown => (faulty.has(pointer) ? undefined : value);
  const soundItems = (list: unknown, pointer: string): unknown[] =>
    Array.isArray(list) ? list.map((item, index) => sound(item, `${pointer}/${index}`)) : [];
  const { outline, holes } = isObject(plan.floorplan) ? plan.floorplan : ({} as Record<string, unknown>);
  return {
    units: sound(plan.units, 'units'),
    floorplan: { outline: sound(outline, 'floorplan/outline'), holes: soundItems(holes, 'floorplan/holes') },
    sites: soundItems(plan.sites, 'sites'),
    targets: soundItems(plan.targets, 'targets'),
    placement: soundItems(plan.placement, 'placement'),
  } as Partial<Plan>;
}
