// The sites, targets and rule that a new plan starts with, so that it solves at once. All lengths are in metres.
import { judge, Status } from '../../coverage/judge';
import { pointsOf } from '../../coverage/area/judge-area';
import { formatSize } from '../../diagnostics/figures';
import { polygonsAround } from '../../diagnostics/remedies/nooks';
import { cornersOf, longerSide, padded } from '../../geometry/box';
import { round, type Box, type Point } from '../../geometry/point';
import { signedArea } from '../../geometry/polygon';
import { buildScene } from '../../plan/build-scene';
import { shapesOf } from '../../plan/entries';
import type { AreaGenerator, Coverage, Floorplan, Plan, Polygon, SiteEntry, TargetEntry } from '../../plan/format';
import { DEFAULT_RESOLUTION_METRES } from '../../plan/generators/area';
import { formatNumber, plural } from '../../plan/words';
import { pathLength } from './drawing';
import type { ImportedFloor } from './floor-import';
import { boxOfFloor } from './floor/spaces';
import { sizeOf } from './size';

const MIN_ANGLE = 45;
const MOST_TARGETS = 6000;
const MOST_SITES = 6000;
const USUAL = { spacing: 0.5, offset: 0.15, clearance: 0.25, range: 15 };
/** More lost targets of the trial grid than this are no accident of the drawing, and are left for the diagnostics to explain. */
const MOST_NOOKS = 60;
/** Sites are tried out on a grid of targets, which is quick. The area is this many times finer. */
const POINTS_A_STEP = 10;

const NOWHERE: Box = { minX: 0, minY: 0, maxX: 0, maxY: 0 };

export interface Starter {
  sites: Plan['sites'];
  targets: TargetEntry[];
  coverage: Coverage;
  notes: string[];
}

/** The least of 0.1, 0.25, 0.5, 1, 2.5 and so on that is this much. */
function roundUp(length: number): number {
  const decade = 10 ** Math.floor(Math.log10(length));
  return Number(
    (decade * ([1, 1.5, 2, 2.5, 5].find((step) => step * decade >= length * (1 - 1e-9)) ?? 10)).toPrecision(2),
  );
}

/** The usual spacing, but finer on a small floor and coarser on a large one. */
const spacingFor = (area: number, side: number): number =>
  roundUp(Math.max(Math.sqrt(area / MOST_TARGETS), side / 1000, Math.min(USUAL.spacing, Math.sqrt(area) / 8)));

const rectangle = (box: Box, margin: number): Polygon =>
  cornersOf(padded(box, margin)).map(([x, y]): Point => [round(x, 6), round(y, 6)]);

/** Grids around listed points, on the open plane. */
export function starterAround(box: Box = NOWHERE): Starter {
  const { width, height } = sizeOf(box);
  const side = Math.max(width, height) || 4;
  const spacing = spacingFor(side * Math.max(Math.min(width, height), side / 4), side);
  const thin = Math.min(width, height) < 2 * spacing;
  return {
    sites: [{ grid: { spacing: 2 * spacing, within: rectangle(box, 4 * spacing) } }],
    targets: [{ grid: { spacing, within: rectangle(box, thin ? 2 * spacing : 0) } }],
    coverage: { minAngle: MIN_ANGLE },
    notes: [],
  };
}

/** The targets that all the sites together cannot cover, and how many there are in all. */
function tryOut(
  floorplan: Floorplan | undefined,
  { sites, targets, coverage }: Starter,
): { lost: Point[]; total: number } {
  const scene = buildScene({ floorplan, sites, targets, coverage } satisfies Plan);
  const { status } = judge(scene);
  const lost = [...status.keys()].filter((target) => status[target] === Status.Uncoverable);
  return { lost: lost.map((target) => [scene.targets.x[target], scene.targets.y[target]]), total: status.length };
}

/** The area that the trial grid stands for. With `hasOnlyNooks`, what the sites cannot cover of it is excluded. */
function asArea(trial: Starter & Pick<Plan, 'floorplan'>, hasOnlyNooks: boolean): Pick<Starter, 'targets' | 'notes'> {
  const { floorplan, sites, coverage } = trial;
  const { spacing = USUAL.spacing, ...shape } = trial.targets[0].grid ?? {};
  const resolution = round(spacing / POINTS_A_STEP, 9);
  const area: AreaGenerator = { ...(resolution !== DEFAULT_RESOLUTION_METRES && { resolution }), ...shape };
  const targets = [{ area }];
  if (!hasOnlyNooks) return { targets, notes: [] };
  const scene = buildScene({ floorplan, sites, targets, coverage });
  const nooks = judge(scene).areas.at(0)?.uncoverable ?? [];
  if (nooks.length === 0) return { targets, notes: [] };
  area.exclude = [...(area.exclude ?? []), ...polygonsAround(scene.areas[0], nooks)];
  const size = formatSize(pointsOf(nooks) * resolution ** 2, 'm');
  return {
    targets,
    notes: [`Excluded ${size} in ${plural(nooks.length, 'nook')} that no two sites see at that angle.`],
  };
}

function firstGuess({ floorplan, outdoors, halfPen }: ImportedFloor): Starter & { spacing: number; clearance: number } {
  const { outline, holes, walls } = shapesOf(floorplan);
  const box = boxOfFloor(floorplan) ?? NOWHERE;
  const side = longerSide(box);
  const closedOff = [...holes.map((hole) => hole.points), ...outdoors].reduce(
    (sum, ring) => sum + Math.abs(signedArea(ring)),
    0,
  );
  const area = outline
    ? Math.max(Math.abs(signedArea(outline)) - closedOff, Math.abs(signedArea(outline)) / 4)
    : side ** 2 / 2;
  const spacing = spacingFor(area, side);
  const small = Math.min(1, spacing / USUAL.spacing);
  const offset = Number(Math.max(USUAL.offset * small, halfPen + 0.1 * small).toPrecision(2));
  const clearance = Number((offset + (USUAL.clearance - USUAL.offset) * small).toPrecision(2));
  const faces = [...holes, ...walls, ...walls].reduce(
    (sum, { points }) => sum + pathLength(points),
    pathLength(outline ?? []),
  );
  // With no outline, walls serve only one side of most targets.
  const posts = outline
    ? []
    : [{ grid: { spacing: 4 * spacing, clearance, within: rectangle(box, side / 4 + 4 * spacing) } }];
  const exclude = outdoors.length > 0 ? { exclude: outdoors } : {};
  return {
    sites: [
      { alongWalls: { spacing: roundUp(Math.max(2 * spacing, faces / MOST_SITES)), offset, ...exclude } },
      ...posts,
    ],
    targets: [{ grid: { spacing, clearance, ...exclude, ...(!outline && { within: rectangle(box, side / 4) }) } }],
    coverage: { minAngle: MIN_ANGLE, range: Math.max(USUAL.range, 10 * spacing) },
    notes: [],
    spacing,
    clearance,
  };
}

/** Sites along the walls and an area, tried out and mended until all of it can be covered. */
export function starterFor(floor: ImportedFloor): Starter {
  const { spacing, clearance, ...starter } = firstGuess(floor);
  const { sites, targets, coverage, notes } = starter;
  const [{ grid = {} }] = targets;
  const range = coverage.range ?? USUAL.range;
  let { lost, total } = tryOut(floor.floorplan, starter);
  for (let tries = 0; total === 0 && tries < 3; tries++) {
    Object.assign(grid, { spacing: (grid.spacing ?? spacing) / 2, clearance: 0 });
    ({ lost, total } = tryOut(floor.floorplan, starter));
  }
  const added = ['sites along the walls, the whole floor as an area'];
  if (lost.length > 0) {
    const ceiling: SiteEntry = {
      id: 'ceiling',
      grid: { ...grid, spacing: Math.min(range / 3, 10 * spacing), clearance },
    };
    const still = tryOut(floor.floorplan, { ...starter, sites: [...sites, ceiling] }).lost;
    // A hall too wide to be served from its walls needs them, and a nook or two does not.
    if (lost.length - still.length > Math.max(2, total / 500)) {
      sites.push(ceiling);
      lost = still;
      added.push('sites on the ceiling for what the walls cannot serve');
    }
  }
  notes.push(
    `Added ${added.join(', ')}, and a rule of ${MIN_ANGLE}° within ${formatNumber(range)} m. Change them to suit your sensors.`,
  );
  const whole = asArea({ floorplan: floor.floorplan, ...starter }, lost.length <= MOST_NOOKS && lost.length < total);
  return { ...starter, targets: whole.targets, notes: [...notes, ...whole.notes] };
}

/** An area over the listed sites or sensors. Where they could cover a grid, what they leave of the area is nooks. */
export function areaAround(starter: Starter): Pick<Starter, 'targets' | 'notes'> {
  return asArea(starter, tryOut(undefined, starter).lost.length === 0);
}
