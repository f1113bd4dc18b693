// Generators that yield nothing, and lists with nothing in them.
import { sidesOf } from '../../geometry/box';
import { boxOf, round } from '../../geometry/point';
import { generatorOf, type GeneratorName, type PointEntry } from '../../plan/entries';
import { expand } from '../../plan/expand';
import { Refusal, type Problem } from '../../plan/problem';
import type { Scene } from '../../plan/scene';
import { formatLength } from '../../plan/words';
import { capped, entryOf, type List } from './groups';

function yieldsAny({ floor, units, rules }: Scene, list: List, entry: PointEntry): boolean {
  try {
    return expand([entry], { list, floor, units, box: floor.box, maxUncertainty: rules[0].maxUncertainty }).count > 0;
  } catch (error) {
    if (error instanceof Refusal) return true;
    throw error;
  }
}

/** Finds the cause by dropping one restriction after another until the generator yields something. */
function whyEmpty(scene: Scene, list: List, entry: PointEntry, generator: GeneratorName): string {
  const { floor, units } = scene;
  const open = { height: entry.height, [generator]: { ...entry[generator], exclude: undefined } } as PointEntry;
  const excludes = Boolean(entry.exclude?.length || entry[generator]?.exclude?.length);
  if (excludes && yieldsAny(scene, list, open)) return '"exclude" removes every point';
  const { alongWalls } = open;
  const grid = open.grid ?? open.area;

  if (alongWalls) {
    if (floor.edgeCount === 0) return 'the plan has no outline, holes or walls to follow';
    if (floor.heights.every((top) => top < (entry.height ?? 0))) return 'every wall is lower than its "height"';
    return 'no free floor lies at its "offset" from a wall. Lower "offset", or check "units"';
  }
  if (grid?.clearance && yieldsAny(scene, list, { ...open, [generator]: { ...grid, clearance: 0 } })) {
    return 'every point is nearer to a wall than "clearance"';
  }
  const box = grid?.within ? boxOf(grid.within) : floor.shapes.outline && floor.box;
  if (!box) return 'with no outline, it fills only the box round what is drawn. Draw an outline, or give it "within"';
  const [width, depth] = sidesOf(box);
  const finer = { spacing: Math.max(width, depth) / 100, within: grid?.within };
  if (!yieldsAny(scene, list, { height: entry.height, grid: finer })) {
    return grid?.within ? '"within" holds no free floor' : 'holes fill the whole floor';
  }
  const size = `${formatLength(width, units)} by ${formatLength(depth, units)}`;
  return `"${generator === 'area' ? 'resolution' : 'spacing'}" is too wide for an area of ${size}. Lower it, or check "units"`;
}

function emptyGenerators(scene: Scene, list: List): Problem[] {
  const fruitful = new Uint8Array(scene.plan[list].length);
  for (const entry of scene[list].entry) fruitful[entry] = 1;
  return capped(
    [...fruitful.keys()].filter((e) => !fruitful[e]),
    (e): Problem => {
      const entry = entryOf(scene, list, e);
      const generator = generatorOf(entry) ?? 'grid';
      return {
        // A plan left with no targets would pass every check.
        severity: list === 'targets' && scene.targets.count === 0 ? 'error' : 'warning',
        code: 'empty-generator',
        message: `This "${generator}" ${generator === 'area' ? 'holds no floor' : `yields no ${list}`}: ${whyEmpty(scene, list, entry, generator)}.`,
        path: [list, e, generator],
        onKey: true,
      };
    },
    (left) => `${left.length} more generators yield no ${list}`,
  );
}

function emptyList({ plan, floor }: Scene, list: List): Problem[] {
  if (plan[list].length > 0) return [];
  const metres = (length: number): number => round(length * floor.metre, 1);
  const [what, title, entry] =
    list === 'sites'
      ? ['where a sensor may go', 'Add sites along the walls', { alongWalls: { spacing: metres(1) } }]
      : ['to locate', 'Cover the whole floor', { area: { clearance: metres(0.3) } }];
  return [
    {
      severity: 'hint',
      code: `no-${list}`,
      message: `There are no ${list} yet. List the points ${what}, or add a generator.`,
      path: [list],
      onKey: true,
      ...(floor.shapes.outline && { fixes: [{ kind: 'append', title, path: [list], values: [entry] }] }),
    },
  ];
}

export const emptyListProblems = (scene: Scene): Problem[] =>
  (['sites', 'targets'] as const).flatMap((list) => [...emptyList(scene, list), ...emptyGenerators(scene, list)]);
