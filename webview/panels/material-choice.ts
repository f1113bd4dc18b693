import { commonMaterials } from '../../src/plan/materials';
import type { Material } from '../../src/plan/scene';
import { dropdown } from '../controls';
import type { Child } from '../dom';
import { state } from '../state';
import { selectedObstacles, setMaterial } from '../tools/materials';
import type { Written } from '../written';

const MIXED = 'mixed';
const NONE = 'none';
/** Keeps a material's name apart from those two. */
const NAMED = ':';

const generic = (name: string, { loss }: Material): string =>
  `${name} (generic: ${loss === undefined ? 'blocks all' : `${loss} dB`})`;

/** What the list holds for the selection: the plan's materials, then the common ones that it lacks. */
export function materialOptions(written: Written): { options: [string, string][]; chosen: string } | undefined {
  const { materials, units, plan } = written.scene;
  const own = new Set(selectedObstacles(written).map(({ material }) => material));
  if (own.size === 0) return undefined;
  const [first] = own;
  const fallback = plan.floorplan?.material;
  const common = [...commonMaterials(units)].filter(([name]) => !materials.has(name));
  const options: [string, string][] = [
    [NONE, fallback === undefined ? 'No material: blocks all' : `The floorplan's: ${fallback}`],
    ...[...materials.keys()].map((name): [string, string] => [NAMED + name, name]),
    ...common.map(([name, material]): [string, string] => [NAMED + name, generic(name, material)]),
  ];
  if (own.size > 1) return { options: [[MIXED, 'Several materials'], ...options], chosen: MIXED };
  return { options, chosen: first === undefined ? NONE : NAMED + first };
}

export function materialChoice(written: Written): Child {
  const list = materialOptions(written);
  function choose(value: string): void {
    if (!state.written || value === MIXED) return;
    setMaterial(state.written, value === NONE ? undefined : value.slice(NAMED.length));
  }
  return list && dropdown('Material', list.options, list.chosen, choose);
}
