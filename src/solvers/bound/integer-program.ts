// One part of the problem under HiGHS: its linear relaxation first, then the integer program.
import type { Highs } from 'highs';
import { groupBy } from '../../geometry/groups';
import { exactSum } from '../../plan/sensors';
import type { Columns } from '../covering/columns';
import { commonStep } from '../covering/costs';
import type { Row } from '../covering/constraints';

/** HiGHS works to about this relative accuracy, so a bound that is not the cost of a layout gives that much back. */
const TOLERANCE = 1e-6;

// Layouts come from the search. Here only the bound counts.
const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 0,
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_pscost_minreliable: 0,
};

export interface Outcome {
  bound: number;
  /** The cheapest columns that meet the rows, when that is proven. */
  optimum?: number[];
}

export interface Attempt {
  rows: Row[];
  seconds: number;
  /** Columns that meet the rows, to start from. */
  start: Set<number>;
  /** Whether a bound is as high as any that is wanted. */
  suffices(bound: number): boolean;
}

export function solvePart(highs: Highs, columns: Columns, { rows, seconds, start, suffices }: Attempt): Outcome {
  const names = [...new Set(rows.flatMap((row) => [...row.columns]))].sort((a, b) => a - b);
  const indexOf = new Map(names.map((name, index) => [name, index]));
  const bySite = groupBy(names.keys(), (index) => columns.site[names[index]]);
  const shared = [...bySite.values()].filter((options) => options.length > 1);
  const lines = [...rows.map((row) => Array.from(row.columns, (name) => indexOf.get(name) as number)), ...shared];
  const starts = [0];
  for (const line of lines) starts.push(starts[starts.length - 1] + line.length);
  // A price far above the rest would push them under HiGHS's tolerance. Lowering it can only lower the bound.
  const ceiling = 2 * exactSum(names, (name) => (start.has(name) ? columns.cost[name] : 0)) || Infinity;
  const costs = names.map((name) => Math.min(columns.cost[name], ceiling));
  const costStep = commonStep(costs);
  const unit = costs.reduce((most, cost) => Math.max(most, cost / 1e4), costStep) || 1;
  const finest = costStep || costs.reduce((least, cost) => Math.min(least, cost || least), unit) / 100;
  const size = { numCols: names.length, numRows: lines.length };

  const model = highs.createModel({
    ...size,
    colCost: costs.map((cost) => cost / unit),
    colLower: names.map(() => 0),
    colUpper: names.map(() => 1),
    rowLower: [...rows.map((row) => row.need - (row.weights ? 10 * TOLERANCE : 0)), ...shared.map(() => 0)],
    rowUpper: [...rows.map(() => highs.infinity), ...shared.map(() => 1)],
    matrix: {
      ...size,
      format: 'csr',
      starts,
      indices: lines.flat(),
      values: new Float64Array(lines.flatMap((line, i) => [...(rows[i]?.weights ?? line.map(() => 1))])),
    },
  });
  const safe = (objective: number): number =>
    Math.max(0, unit * (objective * (1 - TOLERANCE) - TOLERANCE * names.length));
  try {
    const { modelStatus, variableType, callbackType } = highs.constants;
    model.options.set({ ...OPTIONS, time_limit: seconds });
    if (model.run().modelStatus !== modelStatus.optimal) return { bound: 0 };
    const relaxed = safe(model.getObjectiveValue());
    if (suffices(relaxed)) return { bound: relaxed };

    model.changeColsIntegrality(
      { kind: 'range', from: 0, to: names.length - 1 },
      names.map(() => variableType.integer),
    );
    if (start.size > 0) model.setSolution({ colValue: names.map((name) => Number(start.has(name))) });
    const { modelStatus: status } = model.run({
      [callbackType.mipInterrupt](event) {
        if (suffices(safe(event.data.mip_dual_bound ?? 0))) event.interrupt();
      },
    });
    if (status === modelStatus.optimal) {
      const { colValue } = model.getSolution();
      const optimum = names.filter((_, index) => colValue[index] > 0.5);
      const cost = exactSum(costs.keys(), (index) => (colValue[index] > 0.5 ? costs[index] : 0));
      return { bound: finest >= 10 * TOLERANCE * unit ? cost : safe(cost / unit), optimum };
    }
    const stoppedEarly = status === modelStatus.timeLimit || status === modelStatus.interrupted;
    const reached = stoppedEarly ? safe(Number(model.info.get('mip_dual_bound'))) : 0;
    return { bound: Number.isFinite(reached) ? Math.max(relaxed, reached) : relaxed };
  } finally {
    model.dispose();
  }
}
