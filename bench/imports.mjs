// Times `sensorplan import` on three drawings of some 22,000 loose lines each.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, SCRATCH } from './builds.mjs';
import { range, rectangle } from './floors.mjs';
import { heading, row } from './table.mjs';

const [ROOM, WALL, HATCH] = [4, 0.2, 0.13];

const sidesOf = (ring) => ring.map((corner, i) => [corner, ring[(i + 1) % ring.length]]);

/** A room's south wall, with its door, and its west wall, as boxes that overlap at the corners. */
const wallsOf = (x, y) => [
  [x - 0.15, y - WALL / 2, 1.5, WALL],
  [x + 2.3, y - WALL / 2, 1.9, WALL],
  [x - WALL / 2, y - 0.15, WALL, 3.1],
];

const hatchOf = ([x, y, width, depth]) =>
  range(Math.floor((Math.max(width, depth) - WALL) / HATCH) + 1).flatMap((i) => {
    const [a, b, c, d] = rectangle(...(width > depth ? [x + i * HATCH, y] : [x, y + i * HATCH]), WALL, WALL);
    return [
      [a, c],
      [b, d],
    ];
  });

/** Four round things that overlap, in the middle of a room. */
const clutterOf = (x, y) =>
  rectangle(x + 1.7, y + 1.7, 0.4, 0.3).flatMap(([cx, cy]) =>
    sidesOf(range(20).map((i) => [cx + 0.3 * Math.cos((i * Math.PI) / 10), cy + 0.3 * Math.sin((i * Math.PI) / 10)])),
  );

function rooms(across, deep, turn, more = () => []) {
  const lines = range(across * deep).flatMap((i) => {
    const [x, y] = [ROOM * (i % across), ROOM * Math.floor(i / across)];
    return [...wallsOf(x, y).flatMap((box) => sidesOf(rectangle(...box))), ...more(x, y)];
  });
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return [...lines, ...sidesOf(rectangle(-0.3, -0.3, ROOM * across + 0.6, ROOM * deep + 0.6))].map((line) =>
    line.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]),
  );
}

const dxfOf = (lines) =>
  [
    [0, 'SECTION', 2, 'ENTITIES'],
    ...lines.map(([[ax, ay], [bx, by]]) => [0, 'LINE', 8, 'walls', 10, ax, 20, ay, 11, bx, 21, by]),
    [0, 'ENDSEC', 0, 'EOF', ''],
  ]
    .flat()
    .join('\n');

const DRAWINGS = {
  '216 rooms, hatched walls': rooms(18, 12, 0, (x, y) => wallsOf(x, y).flatMap(hatchOf)),
  '240 rooms, turned and cluttered': rooms(20, 12, 0.3, clutterOf),
  '1,840 rooms, turned': rooms(46, 40, 0.3),
};

const [cli, file] = [join(process.env.SENSORPLAN_DIST ?? join(ROOT, 'dist'), 'cli.js'), join(SCRATCH, 'floor.dxf')];
heading('Import', 'drawing', 'edges', 'in all, s');
for (const [name, lines] of Object.entries(DRAWINGS)) {
  writeFileSync(file, dxfOf(lines));
  const start = performance.now();
  execFileSync(process.execPath, [cli, 'import', file, '--units=m'], { stdio: 'ignore' });
  row(name, lines.length.toLocaleString('en'), ((performance.now() - start) / 1000).toFixed(1));
}
