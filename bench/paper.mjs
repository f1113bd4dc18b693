// The paper's methods, measured: the tables of docs/algorithms.md.
//
//   node bench/paper.mjs            sizes against the optimum, on seeded plans small enough to solve exactly
//   node bench/paper.mjs FOLDER     sizes and processor time, on each plan in a folder
import { rulesOf } from '../src/coverage/rule';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import loadHighs from 'highs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SUFFIX = '.sensorplan.json';
const METHODS = ['refine', 'refine-3r', 'suppliers', 'pair-greedy'];
const SEEDS = 10;

const scratch = mkdtempSync(join(tmpdir(), 'sensorplan-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

// The methods run in this process, so that their processor time can be read.
const EXPORTED = [
  'geometry/random',
  'sensing/sightings',
  'sensing/sensing',
  'plan/build-scene',
  'plan/read',
  'solvers/methods',
  'solvers/paper/refine',
  'solvers/paper/refine/rounds',
  'solvers/paper/refine-3r',
  'solvers/settings',
  'solvers/solve',
  'solvers/types',
];
await build({
  stdin: { contents: EXPORTED.map((file) => `export * from './src/${file}';`).join(''), resolveDir: ROOT },
  outfile: join(scratch, 'core.cjs'),
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  external: ['highs'],
});
const core = createRequire(import.meta.url)(join(scratch, 'core.cjs'));
const { Random, Sightings, Sensing, buildScene, readPlan, whyNot, settingsOf, solve } = core;
const { doubleWedges, refinementOf, relaxedRefinementOf, UNWATCHED } = core;

const REFINEMENTS = {
  refine: (scene, seed) => refinementOf(scene, new Random(seed), UNWATCHED),
  'refine-3r': (scene) => relaxedRefinementOf(scene, UNWATCHED),
};
const COLUMNS = METHODS.flatMap((method) => (method in REFINEMENTS ? [method, 'unpruned'] : method));

/** The sensors of the same rounds as the paper has them, with none ever dropped. */
function unprunedSize(refinement, rounds) {
  const sites = new Set(refinement.seed());
  for (const { angle } of rounds.slice(1)) {
    for (const site of refinement.hit(doubleWedges(refinement, [...sites], angle))) sites.add(site);
  }
  return sites.size;
}

function run(plan, method) {
  const settings = settingsOf(plan, { method });
  if (whyNot(plan, settings)) return undefined;
  const before = process.cpuUsage();
  const { placement, rounds } = solve(buildScene(plan), settings);
  const { user, system } = process.cpuUsage(before);
  const unpruned = rounds && unprunedSize(REFINEMENTS[method](buildScene(plan), settings.seed), rounds);
  return { sensors: placement.length, unpruned, seconds: (user + system) / 1e6 };
}

/** Up to 60°, sensors fail a target just when they fit in an arc narrower than α. HiGHS gets every such arc. */
function optimumOf(plan, highs) {
  const scene = buildScene(plan);
  const sensing = new Sensing(scene);
  const [rule] = rulesOf(scene);
  const sum = (sites) => sites.map((site) => `x${site}`).join(' + ');
  const rows = new Set();
  for (let target = 0; target < scene.targets.count; target++) {
    const seen = sensing.addSiteOptions(target, new Sightings());
    if (!rule.covers(seen)) continue;
    const sites = [...seen.site.subarray(0, seen.count)];
    rows.add(`${sum(sites.toSorted())} >= 2`);
    for (const first of sites.keys()) {
      const outside = sites.filter(
        (_, i) => (seen.bearing(i) - seen.bearing(first) + Math.PI) % Math.PI >= rule.pair.angle.radians,
      );
      rows.add(`${sum(outside.sort())} >= 1`);
    }
  }
  const all = [...plan.sites.keys()];
  const model = ['Minimize', sum(all), 'Subject To', ...rows, 'Binary', ...all.map((site) => `x${site}`), 'End'];
  const { Status, ObjectiveValue } = highs.solve(model.join('\n'), { output_flag: false });
  if (Status !== 'Optimal') throw new Error(`HiGHS ended with "${Status}".`);
  return Math.round(ObjectiveValue);
}

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

function printHead(cells) {
  printRow(cells);
  printRow(cells.map((_, i) => (i === 0 ? '---' : '--:')));
}

const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;

function seededPlan(seed, { walls = 0, ...coverage }) {
  const random = new Random(seed);
  const point = () => [30 * random.next(), 30 * random.next()];
  const wall = ([x, y], i) => [[x, y], i % 2 ? [x + 10, y] : [x, y + 10]];
  return {
    sites: Array.from({ length: 40 }, point),
    targets: Array.from({ length: 100 }, point),
    floorplan: { walls: Array.from({ length: walls }, point).map(wall) },
    coverage,
  };
}

async function againstTheOptimum() {
  const highs = await loadHighs();
  const problems = {
    'α-Ang, 60°': { minAngle: 60 },
    '(α,R)-AngDist, 45°, 10 m': { minAngle: 45, range: 10 },
    '(α,R)-AngDist, 0°, 6 m': { minAngle: 0, range: 6 },
    'α-ArtAng, 45°, 8 walls': { minAngle: 45, walls: 8 },
  };
  printHead(['problem', 'mean optimum', ...COLUMNS]);
  for (const [name, problem] of Object.entries(problems)) {
    const plans = Array.from({ length: SEEDS }, (_, seed) => seededPlan(seed + 1, problem));
    const optima = plans.map((plan) => optimumOf(plan, highs));
    const cells = METHODS.flatMap((method) => {
      const runs = plans.map((plan) => run(plan, method));
      return (method in REFINEMENTS ? ['sensors', 'unpruned'] : ['sensors']).map((size) => {
        const ratios = runs.map((ran, i) => ran?.[size] / optima[i]);
        return Number.isNaN(mean(ratios)) ? '' : `${mean(ratios).toFixed(2)} (${Math.max(...ratios).toFixed(2)})`;
      });
    });
    printRow([name, mean(optima).toFixed(1), ...cells]);
  }
}

function onFolder(folder) {
  printHead(['plan', 'sites', 'targets', ...COLUMNS]);
  for (const file of readdirSync(folder).filter((name) => name.endsWith(SUFFIX))) {
    const { plan } = readPlan(readFileSync(join(folder, file), 'utf8'));
    if (!plan) throw new Error(`${file} has errors: see "sensorplan check".`);
    const { sites, targets } = buildScene(plan);
    const cells = METHODS.flatMap((method) => {
      const ran = run(plan, method);
      const cell = ran ? `${ran.sensors} (${ran.seconds.toFixed(1)} s)` : '';
      return method in REFINEMENTS ? [cell, ran?.unpruned.toLocaleString('en') ?? ''] : cell;
    });
    printRow([file.slice(0, -SUFFIX.length), sites.count, targets.count, ...cells]);
  }
}

if (process.argv[2]) onFolder(process.argv[2]);
else await againstTheOptimum();
