// One measurement, in a process of its own so that its peak memory is its own. Reads a request, prints JSON.
import { readFileSync } from 'node:fs';
import { checkText } from '../src/diagnostics/check';
import { Sensing } from '../src/sensing/sensing';
import { whoServesWhom } from '../src/sensing/serving';
import { buildScene } from '../src/plan/build-scene';
import { printPlan } from '../src/plan/print';
import { readPlan } from '../src/plan/read';
import { sensorOnSite } from '../src/plan/sensors';
import { settingsOf } from '../src/solvers/settings';
import { startSolve } from '../src/solvers/threads/jobs';
import { solveTextbook } from './textbook.mjs';

const pointsOf = ({ x, y }) => Array.from(x, (_, i) => ({ at: [x[i], y[i]] }));

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const median = (runs, work) =>
  Array.from({ length: runs }, (_, run) => timed(() => work(run))).sort((a, b) => a - b)[runs >> 1];

async function solve(plan, { method, seconds, seed }) {
  const start = performance.now();
  const times = {};
  let least = Infinity;
  const onLayout = (cost) => {
    if (!(cost < least)) return;
    least = cost;
    times.best = (performance.now() - start) / 1000;
    times.first ??= times.best;
  };
  const result =
    method === 'textbook'
      ? await solveTextbook(buildScene(plan), seconds, onLayout)
      : await startSolve(
          { ...plan, placement: undefined },
          settingsOf(plan, { method, timeLimit: seconds, seed }),
          ({ best }) => onLayout(best?.cost),
        ).result;
  onLayout(result.cost);
  const { placement, cost, lowerBound, targets } = result;
  return {
    sensors: placement?.length ?? cost,
    cost,
    lowerBound,
    targets,
    ...times,
    total: (performance.now() - start) / 1000,
  };
}

async function sight(plan, { judgeUrl }) {
  const scene = buildScene(plan);
  const all = () =>
    whoServesWhom(
      new Sensing(scene),
      Array.from(scene.sites.x, (_, site) => sensorOnSite(scene, site)),
    );
  const ours = timed(all);
  const { edgesOf, sightings } = await import(judgeUrl);
  const [edges, sites] = [edgesOf(plan.floorplan), pointsOf(scene.sites)];
  const judge = timed(() =>
    pointsOf(scene.targets).forEach((target) => sightings(edges, plan.coverage, sites, target)),
  );
  return { ours, judge, sightings: all().sensor.length };
}

/** As the editor's worker does after a keystroke: the whole text is read and judged again. */
async function diagnostics(plan, { listed, placed }) {
  const { placement } = placed ? await startSolve(plan, settingsOf(plan, { timeLimit: 1 })).result : {};
  const { targets, areas } = buildScene(plan);
  const edited = { ...plan, ...(listed && { targets: pointsOf(targets).map(({ at }) => at) }) };
  const texts = Array.from({ length: 11 }, (_, run) =>
    printPlan({ ...edited, placement: placement?.toSpliced(run, 1) }),
  );
  const points = areas.reduce((sum, { count }) => sum + count, 0);
  return { targets: points || targets.count, ms: median(texts.length, (run) => checkText(texts[run])) };
}

const { kind, text, ...options } = JSON.parse(readFileSync(0, 'utf8'));
Promise.resolve(readPlan(text))
  .then(({ plan, problems }) =>
    plan ? { solve, sight, diagnostics }[kind](plan, options) : { failure: problems[0].message },
  )
  .catch((error) => ({ failure: error.problem ? 'does not apply' : String(error.message ?? error).split('. ')[0] }))
  .then((result) => console.log(JSON.stringify({ ...result, megabytes: process.resourceUsage().maxRSS / 1024 })));
