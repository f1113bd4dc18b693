// npm run bench -- [FOLDER...] [--time-limit S] [--seed N] [--methods A,B] [--only SECTION,...]
// Prints the tables of docs/performance.md. A folder's plans are measured beside the project's own.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { campus, openPlain, warehouse } from './floors.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = join(ROOT, '.cache', 'bench');
const JUDGE = join(ROOT, '..', 'shared', 'tools', 'judge.mjs');
const SUFFIX = '.sensorplan.json';
/** Seconds past its limit after which a rival is stopped. */
const GRACE = 30;

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    'time-limit': { type: 'string', default: '10' },
    seed: { type: 'string', default: '1' },
    methods: { type: 'string', default: 'auto,refine,pair-greedy,textbook' },
    only: { type: 'string' },
  },
});
const seconds = Number(flags['time-limit']);
const env = { ...process.env, SENSORPLAN_DIST: DIST };
const script = (path) => execFileSync(process.execPath, [path], { cwd: ROOT, env, stdio: 'inherit' });

const plans = [
  ['library', readFileSync(join(ROOT, 'examples', `library${SUFFIX}`), 'utf8')],
  ['office block', JSON.stringify(campus(1, 1))],
  ...folders.flatMap((given) => {
    const folder = resolve(process.env.INIT_CWD ?? '.', given);
    const names = readdirSync(folder).filter((name) => name.endsWith(SUFFIX));
    return names.map((name) => [name.slice(0, -SUFFIX.length), readFileSync(join(folder, name), 'utf8')]);
  }),
];

function measure(kind, plan, options) {
  const text = typeof plan === 'string' ? plan : JSON.stringify(plan);
  const { stdout, error } = spawnSync(process.execPath, [join(DIST, 'measure.js')], {
    input: JSON.stringify({ kind, text, seconds, seed: Number(flags.seed), ...options }),
    encoding: 'utf8',
    timeout: 1000 * (seconds + GRACE),
  });
  const last = stdout.trim().split('\n').at(-1);
  return last.startsWith('{')
    ? JSON.parse(last)
    : { failure: error ? `stopped after ${seconds + GRACE} s` : 'crashed' };
}

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function heading(title, ...columns) {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
}

const SOLVE_COLUMNS = ['sensors', 'bound', 'first layout, s', 'best layout, s', 'in all, s', 'peak MB'];

function solveRow(labels, plan, method = 'auto') {
  const result = measure('solve', plan, { method });
  const { failure, sensors, lowerBound, first, best, total, megabytes } = result;
  if (failure) row(...labels, failure, '', '', '', '', megabytes?.toFixed(0) ?? '');
  else
    row(
      ...labels,
      sensors,
      lowerBound ?? '',
      ...[first, best, total].map((time) => time.toFixed(2)),
      megabytes.toFixed(0),
    );
  return result;
}

function compare(title, small, large) {
  heading(title, 'plan', ...SOLVE_COLUMNS);
  const [a, b] = [small, large].map(([name, plan]) => solveRow([name], plan));
  row('ratio', '', '', (b.first / a.first).toFixed(1), '', '', (b.megabytes / a.megabytes).toFixed(1));
}

const SECTIONS = {
  methods() {
    heading(`Methods, ${seconds} s`, 'plan', 'method', ...SOLVE_COLUMNS);
    for (const [name, text] of plans)
      for (const method of flags.methods.split(',')) solveRow([name, method], text, method);
  },
  scale() {
    compare('Ten times the floor', ['10 blocks', campus(5, 2, 2.9)], ['100 blocks', campus(10, 10, 2.9)]);
    solveRow(['open plain'], openPlain());
  },
  cameras: () => compare('Aimed cameras', ['warehouse, all round', warehouse(360)], ['warehouse, 90°', warehouse(90)]),
  sight() {
    if (!existsSync(JUDGE)) return console.log('\nWho sees whom: skipped, as there is no ../shared folder.');
    heading('Who sees whom', 'plan', 'sightings', 'ms', 'plain judge, ms', 'times faster');
    for (const [name, text] of plans) {
      const { sightings, ours, judge, failure } = measure('sight', text, { judgeUrl: pathToFileURL(JUDGE).href });
      row(name, ...(failure ? [failure] : [sightings, ours.toFixed(0), judge.toFixed(0), (judge / ours).toFixed(1)]));
    }
  },
  diagnostics() {
    heading('Diagnostics after an edit', 'targets', 'written as', 'placement', 'median ms');
    for (const [listed, placed] of [
      [false, true],
      [true, true],
      [false, false],
      [true, false],
    ]) {
      const { targets, ms } = measure('diagnostics', campus(7, 2), { listed, placed });
      row(targets, listed ? 'points' : 'a grid', placed ? 'one sensor short' : 'none', ms.toFixed(0));
    }
  },
  preview: () => script('bench/preview.mjs'),
  activation: () => script('bench/activation.mjs'),
};

script('scripts/build.mjs');
await build({
  entryPoints: [join(ROOT, 'bench', 'measure.mjs')],
  outdir: DIST,
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  alias: { highs: createRequire(import.meta.url).resolve('highs') },
});
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of flags.only?.split(',') ?? Object.keys(SECTIONS)) {
  if (!Object.hasOwn(SECTIONS, name))
    throw new Error(`No section "${name}". There are: ${Object.keys(SECTIONS).join(', ')}.`);
  console.log();
  SECTIONS[name]();
}
