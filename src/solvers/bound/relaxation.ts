// The linear relaxation, min c·x with rows met and 0 ≤ x ≤ 1, by a first-order method: primal-dual hybrid gradient
// with reflection and restarted Halpern averaging (Lu and Yang, 2024). A step costs one pass over the rows at any size.
import type { Row } from '../covering/constraints';

/** The share of the prices that is given back, to outweigh any rounding in their sum. */
const ROUNDING = 1e-11;

export class Relaxation {
  rows: Row[] = [];
  readonly x: Float64Array;
  /** The price of each row. */
  y = new Float64Array(0);
  /** How the step is shared between x and y. */
  private balance: number;

  constructor(readonly cost: Float64Array) {
    this.x = new Float64Array(cost.length);
    this.balance = cost.reduce((sum, own) => sum + own, 0) / cost.length || 1;
  }

  add(rows: Row[]): void {
    this.rows = this.rows.concat(rows);
    const y = new Float64Array(this.rows.length);
    y.set(this.y);
    this.y = y;
  }

  /** Drops the rows that have no price and are met with room to spare. */
  dropSlack(room: number): void {
    const slack = this.rows.map((row, i) => this.y[i] === 0 && activity(row, this.x) > row.need + room);
    this.rows = this.rows.filter((_, i) => !slack[i]);
    this.y = this.y.filter((_, i) => !slack[i]);
  }

  /** What each column is charged by the rows' prices. */
  private charges(): Float64Array {
    const charged = new Float64Array(this.cost.length);
    this.rows.forEach((row, i) => this.y[i] > 0 && charge(row, this.y[i], charged));
    return charged;
  }

  /** The Lagrangian bound of each part. It holds for any prices at all, converged or not. */
  bounds(partOf: (column: number) => number): Map<number, number> {
    const bounds = new Map<number, number>();
    const credit = (column: number, amount: number): void => {
      if (amount !== 0) bounds.set(partOf(column), (bounds.get(partOf(column)) ?? 0) + amount);
    };
    this.rows.forEach((row, i) => credit(row.columns[0], row.need * this.y[i] * (1 - ROUNDING)));
    this.charges().forEach((charged, column) => credit(column, Math.min(0, this.cost[column] - charged)));
    return bounds;
  }

  /** One restart cycle. */
  iterate(steps: number): void {
    const { rows, cost, x, y, balance } = this;
    const stepX = new Float64Array(x.length);
    const stepY = new Float64Array(y.length);
    rows.forEach((row, i) => {
      charge(row, 1, stepX);
      stepY[i] = balance / (row.weights?.reduce((sum, weight) => sum + weight) ?? row.columns.length);
    });
    for (let j = 0; j < x.length; j++) stepX[j] = 1 / (balance * (stepX[j] || 1));

    const [x0, y0, nowX, nowY] = [x.slice(), y.slice(), x.slice(), y.slice()];
    const ahead = new Float64Array(x.length);
    const charged = this.charges();
    for (let step = 0; step < steps; step++) {
      const pull = 1 / (step + 2);
      for (let j = 0; j < x.length; j++) {
        const moved = nowX[j] - stepX[j] * (cost[j] - charged[j]);
        x[j] = moved < 0 ? 0 : moved > 1 ? 1 : moved;
        ahead[j] = 2 * x[j] - nowX[j];
        nowX[j] = ahead[j] + pull * (x0[j] - ahead[j]);
        charged[j] = 0;
      }
      for (let i = 0; i < y.length; i++) {
        const moved = nowY[i] + stepY[i] * (rows[i].need - activity(rows[i], ahead));
        y[i] = moved > 0 ? moved : 0;
        const price = (nowY[i] = (1 - pull) * (2 * y[i] - nowY[i]) + pull * y0[i]);
        if (price !== 0) charge(rows[i], price, charged);
      }
    }

    const movedX = x.reduce((sum, value, j) => sum + (value - x0[j]) ** 2 / (stepX[j] * balance), 0);
    const movedY = y.reduce((sum, value, i) => sum + ((value - y0[i]) ** 2 * balance) / stepY[i], 0);
    if (movedX > 1e-12 && movedY > 1e-12) this.balance = balance ** 0.7 * Math.sqrt(movedY / movedX) ** 0.3;
  }
}

function charge({ columns, weights }: Row, price: number, charged: Float64Array): void {
  if (weights) for (let k = 0; k < columns.length; k++) charged[columns[k]] += price * weights[k];
  else for (let k = 0; k < columns.length; k++) charged[columns[k]] += price;
}

export function activity({ columns, weights }: Row, x: Float64Array): number {
  let sum = 0;
  if (weights) for (let k = 0; k < columns.length; k++) sum += weights[k] * x[columns[k]];
  else for (let k = 0; k < columns.length; k++) sum += x[columns[k]];
  return sum;
}
