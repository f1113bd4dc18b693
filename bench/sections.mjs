// The tables of docs/performance.md. Each section takes the run's builds and options.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './builds.mjs';
import { campus, openPlain, warehouse } from './floors.mjs';
import { accuracyPlans, outside, ownPlans, SHARED, slowPlans, wholeFloors, withTypes } from './plans.mjs';
import { command, measure } from './processes.mjs';
import { heading, row, table } from './table.mjs';

const PROGRESS = ['sensors', 'bound', 'first layout, s', 'best layout, s', 'in all, s', 'peak MB'];
const OUTCOME = ['sensors', 'cost', 'bound', 'bound, %', 'uncovered', 'in all, s', 'peak MB'];
const SUBSETS = [['c2', 'c9'], ['c0'], ['c9'], ['c19'], ['c0', 'c10', 'c19'], ['c4', 'c8', 'c12', 'c16']];
const INTERRUPTS_AFTER = [1, 4];

const campuses = () => [
  ['10 blocks', campus(5, 2, 2.9)],
  ['100 blocks', campus(10, 10, 2.9)],
];
const wholes = () => wholeFloors('library', 'office block', 'racks', 'flat', 'office', 'hotel', 'warehouse');
const hardware = (hasCameras) =>
  outside('bench-hardware').filter(([, { coverage }]) => 'minPixelDensity' in coverage === hasCameras);

/** Solves each plan with each build. Gives a list of results for each build. */
async function solveEach({ builds, limit, seed, pick }, title, plans, wanted, columns = OUTCOME) {
  const [seconds, picked] = [limit(wanted), pick(plans)];
  const results = builds.map(() => []);
  if (picked.length === 0) return results;
  const print = table(`${title}, ${seconds} s`, ['plan', 'build'], columns);
  for (const [name, plan] of picked) {
    for (const [i, build] of builds.entries())
      results[i].push(print([name, build.name], await command(build, 'solve', plan, { seconds, seed })));
  }
  return results;
}

async function withTotals(run, title, plans, seconds) {
  const results = await solveEach(run, title, plans, seconds, ['sensors', 'bound', 'in all, s']);
  results.forEach((all, i) => {
    const sum = (key) => all.reduce((total, result) => total + (result[key] ?? 0), 0);
    const sensors = all.some(({ failure }) => failure) ? 'incomplete' : sum('sensors');
    if (all.length > 0) row('total', run.builds[i].name, sensors, sum('lowerBound'), sum('total').toFixed(2));
  });
}

function compare({ builds, limit, seed, pick }, title, plans) {
  const print = table(title, ['plan', 'build'], PROGRESS);
  for (const build of builds) {
    const [a, b] = pick(plans).map(([name, plan]) =>
      print([name, build.name], measure(build, 'solve', plan, { method: 'auto', seconds: limit(10), seed })),
    );
    const ratio = (key) => (b[key] / a[key]).toFixed(1);
    if (b) row('ratio', build.name, '', '', ratio('first'), '', '', ratio('megabytes'));
  }
}

/** For what the release cannot do at all. */
const alone = (run) => ({ ...run, builds: run.builds.slice(0, 1) });

function script({ builds: [{ dist }] }, path) {
  const env = { ...process.env, SENSORPLAN_DIST: dist };
  console.log();
  execFileSync(process.execPath, [path], { cwd: ROOT, env, stdio: 'inherit' });
}

export const SECTIONS = {
  areas: (run) => solveEach(run, 'Whole floors at 5 cm', wholes(), 10, ['targets', 'uncoverable', ...OUTCOME]),

  async check({ builds, limit, seed, pick }) {
    const print = table('Check of a large area', ['plan', 'build'], ['targets', 'sensors', 'in all, s', 'peak MB']);
    for (const [name, plan] of pick(wholeFloors('12 blocks', 'airport'))) {
      const { placement, failure } = await command(builds[0], 'solve', plan, { seconds: limit(10), seed });
      for (const build of builds)
        print([name, build.name], failure ? { failure } : await command(build, 'check', { ...plan, placement }));
    }
  },

  diagnostics({ builds, pick }) {
    const labels = ['plan', 'written as', 'placement', 'build'];
    const print = table('Diagnostics after an edit', labels, ['targets', 'median ms']);
    const plans = [
      ...wholeFloors('office block', 'clinic').map(([name, plan]) => [name, plan, 'an area']),
      ...['a grid', 'points'].map((form) => ['14 blocks', campus(7, 2), form]),
    ];
    for (const [name, plan, form] of pick(plans)) {
      for (const placed of [true, false]) {
        for (const build of builds) {
          const result = measure(build, 'diagnostics', plan, { listed: form === 'points', placed });
          print([name, form, placed ? 'one sensor short' : 'none', build.name], result);
        }
      }
    }
  },

  async plans(run) {
    for (const seconds of new Set([2, 10].map(run.limit))) {
      await withTotals(run, "The project's plans", ownPlans(), seconds);
      await withTotals(run, 'Outside plans', outside('bench'), seconds);
      await withTotals(run, 'The plans given', run.given, seconds);
    }
  },

  async campus(run) {
    for (const seconds of new Set([10, 60].map(run.limit)))
      await solveEach(run, 'The campus', campuses().slice(1), seconds);
  },

  async scale(run) {
    compare(run, 'Ten times the floor', campuses());
    await solveEach(run, 'No walls and no range', [['open plain', openPlain()]], 10);
  },

  slow: (run) => solveEach(run, 'Plans that are slow to start', slowPlans(), 2),

  async catalogue(run) {
    const plan = new Map(slowPlans()).get('slow-many-types');
    const plans = [['all 20 types', plan], ...SUBSETS.map((names) => [names.join(' '), withTypes(plan, names)])];
    const results = await solveEach(run, 'A catalogue against its subsets', plans, 10);
    results.forEach(([whole, ...subsets], i) => {
      const rivals = subsets.filter(({ targets }) => targets?.covered >= whole.targets?.covered);
      const ratio = whole?.cost / Math.min(...rivals.map(({ cost }) => cost));
      if (ratio) row('all over the best subset', run.builds[i].name, '', ratio.toFixed(3), '', '', '', '', '');
    });
  },

  async cancel({ builds, limit, seed, pick }) {
    const print = table('Cancel', ['plan', 'Ctrl-C at, s', 'build'], ['sensors', 'after Ctrl-C, s']);
    const plans = [...slowPlans(), campuses()[1], ...wholeFloors('racks', '12 blocks', 'warehouse', 'airport')];
    for (const [name, plan] of pick(plans)) {
      for (const interruptAfter of new Set(INTERRUPTS_AFTER.map(limit))) {
        for (const build of builds) {
          const result = await command(build, 'solve', plan, { seconds: 60, seed, interruptAfter });
          print([name, interruptAfter, build.name], result);
        }
      }
    }
  },

  async paper({ builds, limit, seed, pick }) {
    const columns = ['sensors', 'in all, s', 'peak MB', 'after Ctrl-C, s'];
    const print = table("The paper's methods on whole floors", ['plan', 'method'], columns);
    for (const [name, plan] of pick([...wholes(), ...wholeFloors('12 blocks', 'airport')])) {
      for (const method of ['refine', 'pair-greedy']) {
        const whole = await command(builds[0], 'solve', plan, { method, seed, seconds: limit(10) });
        const { wait } = await command(builds[0], 'solve', plan, { method, seed, interruptAfter: 0.7 * whole.total });
        print([name, method], { ...whole, wait });
      }
    }
  },

  accuracy: (run) =>
    solveEach(alone(run), 'Accuracy', [...accuracyPlans(), ...hardware(false)], 10, ['uncoverable', ...OUTCOME]),

  async cameras(run) {
    compare(run, 'Aimed cameras', [
      ['racks, all round', warehouse(360)],
      ['racks, 90°', warehouse(90)],
    ]);
    await solveEach(alone(run), 'Cameras by pixel density', hardware(true), 10);
  },

  methods({ builds: [build], limit, seed, pick, methods, given }) {
    const print = table(`Methods, ${limit(10)} s`, ['plan', 'method'], PROGRESS);
    for (const [name, plan] of pick([...ownPlans().slice(0, 2), ...outside('bench'), ...given])) {
      for (const method of methods)
        print([name, method], measure(build, 'solve', plan, { method, seconds: limit(10), seed }));
    }
  },

  sight({ builds: [build], pick }) {
    const judge = join(SHARED, 'tools', 'judge.mjs');
    if (!existsSync(judge)) return console.log('\nWho sees whom: skipped, as it needs the outside judge.');
    heading('Who sees whom', 'plan', 'sightings', 'ms', 'plain judge, ms', 'times faster');
    for (const [name, plan] of pick(outside('bench'))) {
      const { failure, sightings, ...ms } = measure(build, 'sight', plan, { judgeUrl: pathToFileURL(judge).href });
      if (failure) row(name, failure);
      else row(name, sightings, ms.ours.toFixed(0), ms.judge.toFixed(0), (ms.judge / ms.ours).toFixed(1));
    }
  },

  imports: (run) => script(run, 'bench/imports.mjs'),
  preview: (run) => script(run, 'bench/preview.mjs'),
  activation: (run) => script(run, 'bench/activation.mjs'),
};
