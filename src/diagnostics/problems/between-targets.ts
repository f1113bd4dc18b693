// A grid promises nothing between its targets. This says how the placement does there.
import { Settler } from '../../coverage/area/settle';
import { Tiles } from '../../coverage/area/tiles';
import type { Verdict } from '../../coverage/judge';
import { rulesOf } from '../../coverage/rule';
import { countInTile } from '../../geometry/bitmap';
import { padded, sidesOf } from '../../geometry/box';
import { boxOf, type Box, type Point } from '../../geometry/point';
import { expand } from '../../plan/expand';
import { DEFAULT_RESOLUTION_METRES } from '../../plan/generators/area';
import { Refusal, type Problem } from '../../plan/problem';
import type { Area, Scene } from '../../plan/scene';
import { Sensing } from '../../sensing/sensing';
import { formatShare, formatSize } from '../figures';
import { entryOf, groupsOf, type Group } from './groups';

/** Points looked at in all. A larger floor is looked at more coarsely. */
const MOST_POINTS = 40_000;
const MOST_GRIDS = 8;
/** Coarse points are this much more than a whole number of spacings apart, so they do not fall in step with the grid. */
const OUT_OF_STEP = 0.382;

/** The floor that a grid stands for, as an area of up to `points` points. */
function areaOf(scene: Scene, { entry, first, total }: Group, points: number): Area | undefined {
  const { floor, units, targets } = scene;
  const { grid: { spacing = 0, ...shape } = {}, height, exclude } = entryOf(scene, 'targets', entry);
  const own = (): Point[] => Array.from({ length: total }, (_, i) => [targets.x[first + i], targets.y[first + i]]);
  const box = boxOf(shape.within ?? floor.shapes.outline ?? []) ?? padded(boxOf(own()) as Box, spacing / 2);
  const [width, depth] = sidesOf(box);
  const steps = Math.sqrt((width * depth) / points) / spacing;
  const coarse = spacing * (steps < OUT_OF_STEP ? steps : Math.ceil(steps - OUT_OF_STEP) + OUT_OF_STEP);
  const resolution = Math.max(coarse, Math.min(DEFAULT_RESOLUTION_METRES * floor.metre, spacing / 4));
  try {
    const expansion = { list: 'targets', floor, units, box, maxUncertainty: Infinity } as const;
    const lattice = expand([{ area: { ...shape, resolution }, height, exclude }], expansion).lattices.get(0);
    return lattice && { ...lattice, entry, z: height ?? 0, rule: targets.rule[first], weight: 0 };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Unlike a verdict, it does not ask what the sites could cover, which is the costly part. */
function countMissed(sensing: Sensing, area: Area, { sensors }: Verdict): number {
  const tiles = Tiles.of(sensing, area, sensors);
  const settler = new Settler(area, rulesOf(sensing.scene)[area.rule]);
  const missedIn = (tile: number): number =>
    countInTile(settler.missedAmong(tile, area.points.tile(tile), tiles.at(tile)));
  return area.points.filledTiles().reduce((missed, tile) => missed + missedIn(tile), 0);
}

export function betweenTargetsProblems(scene: Scene, verdict: Verdict): Problem[] {
  if (!scene.plan.placement?.length) return [];
  const isGrid = ({ entry }: Group): boolean => {
    const { grid, pairs } = entryOf(scene, 'targets', entry);
    return grid !== undefined && !pairs;
  };
  const grids = groupsOf(scene, 'targets', () => true)
    .filter(isGrid)
    .sort((a, b) => b.total - a.total)
    .slice(0, MOST_GRIDS);
  if (grids.length === 0) return [];
  const sensing = new Sensing(scene);
  return grids.flatMap((grid): Problem[] => {
    const area = areaOf(scene, grid, MOST_POINTS / grids.length);
    if (!area) return [];
    const missed = countMissed(sensing, area, verdict);
    const share = `About ${formatShare(1 - missed / area.count)} of the floor between these targets meets the rule`;
    const rest = missed > 0 ? `, and ${formatSize(missed * area.spacing ** 2, scene.units)} does not` : '';
    const path = ['targets', grid.entry, 'grid'];
    return [
      {
        severity: 'hint',
        code: 'between-targets',
        message: `${share}${rest}. A grid is checked only at its points; an "area" is the whole floor.`,
        path,
        onKey: true,
        fixes: [{ kind: 'rename', title: 'Turn the grid into an area', path, key: 'area', without: 'spacing' }],
      },
    ];
  });
}
