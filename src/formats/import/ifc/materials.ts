// What an element is made of, from its materials or else from its name.
import * as IFC from 'web-ifc';
import { materialsIn } from '../names';
import { idsOf, textOf, type Model } from './model';

/** A wall of several layers goes by the first of these that it has: steel studs do not make a metal wall. */
const PRECEDENCE = ['concrete', 'brick', 'drywall', 'glass', 'wood', 'metal'];

/** The attributes that lead from a usage, a set or a layer towards the materials. */
const STEPS = `ForLayerSet MaterialLayers ForProfileSet MaterialProfiles MaterialConstituents Materials Material`.split(
  ' ',
);
const MOST_STEPS = 4;

function kindOf(names: string[]): string | undefined {
  const named = names.flatMap(materialsIn);
  return PRECEDENCE.find((material) => named.includes(material));
}

export function materialFinder(model: Model): (element: number) => string | undefined {
  const madeOf = model.related(IFC.IFCRELASSOCIATESMATERIAL, 'RelatedObjects', 'RelatingMaterial');
  const typeOf = model.related(IFC.IFCRELDEFINESBYTYPE, 'RelatedObjects', 'RelatingType');
  const namesIn = (id: number | undefined, depth = 0): string[] => {
    const entity = model.entity(id);
    const next = depth < MOST_STEPS ? STEPS.flatMap((step) => idsOf(entity[step])) : [];
    return [textOf(entity.Name), ...next.flatMap((inner) => namesIn(inner, depth + 1))];
  };
  return (element) => {
    const { Name, ObjectType } = model.entity(element);
    const materials = namesIn(madeOf.get(element) ?? madeOf.get(typeOf.get(element) ?? 0));
    return kindOf(materials) ?? kindOf([textOf(Name), textOf(ObjectType)]);
  };
}
