// The textbook integer program, as a rival: x[s] places a sensor, and y[t, s] makes it the first of target t's pair.
import { ruleOf } from '../src/coverage/rule';
import { join } from 'node:path';
import loadHighs from 'highs';
import { Sightings } from '../src/sensing/sightings';
import { Sensing } from '../src/sensing/sensing';

function modelOf(scene) {
  const sensing = new Sensing(scene);
  const seen = new Sightings();
  const [starts, indices, values, rowLower] = [[0], [], [], []];
  const addRow = (lower, plus, minus = []) => {
    for (const column of plus) values[indices.push(column) - 1] = 1;
    for (const column of minus) values[indices.push(column) - 1] = -1;
    starts.push(indices.length);
    rowLower.push(lower);
  };
  let numCols = scene.sites.count;
  for (let target = 0; target < scene.targets.count; target++) {
    const rule = ruleOf(scene, target);
    if (!rule.covers(sensing.addSiteOptions(target, seen.clear()))) continue;
    const sites = [...seen.site.subarray(0, seen.count)];
    const firsts = sites.map(() => numCols++);
    addRow(1, firsts);
    addRow(rule.needed, sites);
    sites.forEach((site, i) => {
      addRow(0, [site], [firsts[i]]);
      addRow(
        0,
        sites.filter((_, j) => rule.pair.isGood(seen, i, j)),
        [firsts[i]],
      );
    });
  }
  const size = { numCols, numRows: rowLower.length };
  const colCost = new Float64Array(numCols);
  colCost.set(scene.sites.cost);
  return {
    ...size,
    colCost,
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    integrality: new Int32Array(numCols).fill(1),
    rowLower,
    rowUpper: rowLower.map(() => Infinity),
    matrix: { ...size, format: 'csr', starts, indices, values },
  };
}

export async function solveTextbook(scene, seconds, onLayout) {
  if (scene.plan.sensors || scene.rules.some((rule) => rule.survive > 0)) throw new Error('does not apply');
  const highs = await loadHighs({ locateFile: (file) => join(__dirname, file) });
  const model = highs.createModel(modelOf(scene));
  model.options.set({ output_flag: false, time_limit: seconds });
  model.run({
    [highs.constants.callbackType.mipImprovingSolution]: ({ data }) => void onLayout(data.mip_primal_bound),
  });
  const cost = model.getObjectiveValue();
  if (!(cost > 0 && cost < Infinity)) throw new Error('no layout in time');
  return { cost: Math.round(cost), lowerBound: Math.max(0, Math.ceil(model.info.get('mip_dual_bound') - 1e-6)) };
}
