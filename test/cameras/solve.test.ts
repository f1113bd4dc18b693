import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { judge, Status } from '../../src/coverage/judge';
import { buildScene } from '../../src/plan/build-scene';
import { prove } from '../../src/solvers/bound';
import { settingsOf } from '../../src/solvers/settings';
import { solve } from '../../src/solvers/solve';
import { UNWATCHED } from '../../src/solvers/types';
import { covers, optimum } from '../support/oracle';
import { RAD } from '../support/oracle-physics';
import { CLI, hasShared, SHARED } from '../support/paths';
import { cameraPlan, randomCameras, seeds } from '../support/random-plans';

const highs = loadHighs();

test.each(seeds(40))("verdicts are the oracle's: seed %i", (seed) => {
  const plan = cameraPlan(seed, 9, 60);
  const placement = randomCameras(plan, seed);
  const { status } = judge(buildScene({ ...plan, placement }));
  expect([...status].map((own) => own === Status.Covered)).toEqual(
    plan.targets.map((target) => covers(plan, placement, target)),
  );
});

test.each(seeds(14))(
  'neither the cost nor the bound is above brute force over a grid of aims: seed %i',
  async (seed) => {
    const plan = cameraPlan(seed);
    const best = optimum(plan);
    let [bound, stages] = [0, 10];
    if (best.cost < Infinity) {
      const watcher = { bound: (found) => (bound = Math.max(bound, found)), matured() {}, enough: () => stages-- <= 0 };
      await prove(buildScene(plan), () => highs, watcher);
    }
    const result = solve(buildScene(plan), settingsOf(plan, { timeLimit: 1 }), {
      ...UNWATCHED,
      lowerBound: () => bound,
    });
    const covered = plan.targets.filter((target) => covers(plan, result.placement, target)).length;
    expect(result.targets.covered).toBe(covered);
    // The grid may miss an aim that makes one more target coverable, and then its cost is for less.
    const coverable = plan.targets.length - result.targets.uncoverable;
    expect(coverable).toBeGreaterThanOrEqual(best.coverable);
    if (best.cost === Infinity || coverable > best.coverable) return;
    expect(covered).toBe(coverable);
    expect(result.cost).toBeLessThanOrEqual(best.cost + 1e-9);
    expect(bound).toBeLessThanOrEqual(result.cost + 1e-9);
  },
);

test.each([
  ['a pinhole', { fieldOfView: 60, verticalFieldOfView: 40 }],
  ['a fisheye', { fieldOfView: 140, verticalFieldOfView: 60 }],
])('%s is centred on its targets', (_, camera) => {
  // A cross of targets, 12° each way from a heading of 70° and a tilt of 35°.
  const targets = [
    [58, 35],
    [82, 35],
    [70, 23],
    [70, 47],
  ].map(([heading, tilt]) =>
    // prettier-ignore
    [Math.cos, Math.sin].map((part) => (5 / Math.tan(tilt * RAD)) * part(heading * RAD)),
  );
  const plan = {
    sensors: { camera },
    sites: [{ at: [0, 0], height: 5 }],
    targets,
    coverage: { minAngle: 0, minSensors: 1 },
  };
  const [sensor] = solve(buildScene(plan), settingsOf(plan, { timeLimit: 1 })).placement;
  expect(Math.abs(sensor.heading - 70)).toBeLessThanOrEqual(3);
  expect(Math.abs(sensor.tilt - 35)).toBeLessThanOrEqual(1);
});

test.skipIf(!hasShared).each(['cctv-warehouse', 'stereo-office'])(
  'the independent judge passes the layout for %s',
  async (name) => {
    const outside = await import(pathToFileURL(join(SHARED, 'tools/judge-hardware.mjs')).href);
    const path = join(SHARED, 'bench-hardware', `${name}.sensorplan.json`);
    const result = JSON.parse(
      execFileSync(process.execPath, [CLI, 'solve', path, '--json', '--time-limit', '1'], { encoding: 'utf8' }),
    );
    expect(outside.judge(JSON.parse(readFileSync(path, 'utf8')), result.placement).missed).toBe(0);
  },
);
