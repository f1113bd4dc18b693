/** Totals that differ by less than this share are equal. It is a few roundings, so that 14 beside 2e12 still counts. */
export const COST_ROUNDING = 2e-15;

const MOST_DECIMALS = 6;

/** The greatest number that divides every cost, or 0. Every total is a multiple of it. */
export function commonStep(costs: Iterable<number>): number {
  const distinct = [...new Set(costs)];
  for (let scale = 1; scale <= 10 ** MOST_DECIMALS; scale *= 10) {
    const wholes = distinct.map((cost) => Math.round(cost * scale));
    if (!wholes.every((whole, i) => Number.isSafeInteger(whole) && whole / scale === distinct[i])) continue;
    const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
    return wholes.reduce(gcd, 0) / scale;
  }
  return 0;
}
