// From a reading of a sheet to all its walls: the doorways cut, the outer walls closed, and the partitions added.
import { simplified } from '../../../geometry/simplify';
import type { Point } from '../../../geometry/point';
import { pathLength } from '../drawing';
import { painted } from './bars';
import { buildingsOf, type Buildings } from './buildings';
import * as G from './grid';
import type { Grid } from './grid';
import { columnsOf } from './hollow';
import { doorwaysIn } from './joining';
import { partitionsOf, type Partitions } from './partitions';
import type { Reading } from './reading';
import { runsOf } from './skeleton';
import { isArmOf, isOnArc } from './swings';

/** Metres. */
const SHORTEST_LINE = 0.25;
/** Cells. */
const SLACK = 1.5;

export interface Found extends Reading {
  buildings?: Buildings;
  partitions?: Partitions;
  /** The thin lines, without the doors. They are the walls if those are single lines. */
  lines: Point[][];
}

function linesIn(mask: Grid, { survey: { swings }, metre }: Reading): Point[][] {
  const isDoor = (run: Point[]): boolean =>
    swings.some(
      (swing) =>
        isArmOf(swing, [run[0], run[run.length - 1]]) ||
        [run[0], run[run.length >> 1], run[run.length - 1]].every((point) => isOnArc(swing, point)),
    );
  return runsOf(mask)
    .filter((run) => pathLength(run) > SHORTEST_LINE * metre && !isDoor(run))
    .map((run) => simplified(run, SLACK));
}

export function findWalls(reading: Reading): Found {
  const { style, survey, metre, bars } = reading;
  const joined = G.both(survey.ink, survey.network);
  if (style === 'single') return { ...reading, lines: linesIn(joined, reading) };
  const opened = G.without(reading.walls, painted(joined, doorwaysIn(reading.walls, survey.faint, survey.swings)));
  const standing = style === 'hollow' ? G.either(opened, columnsOf(survey, reading.walls, metre)) : opened;
  const buildings = buildingsOf(standing, survey, metre, bars);
  const shell = G.either(buildings.walls, painted(joined, buildings.windows, 1));
  const partitions = partitionsOf(buildings.inside, shell, reading);
  const taken = G.grow(G.either(shell, painted(joined, partitions.taken)), 2);
  const lines = linesIn(G.without(G.both(joined, buildings.inside), taken), reading);
  return { ...reading, buildings, partitions, lines };
}
