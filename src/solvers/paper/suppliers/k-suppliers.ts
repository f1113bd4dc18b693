// Section 3, Theorem 3.2: Euclidean fault-tolerant k-suppliers within 1 + √3, in any dimension.
import { stopIfCancelled } from '../instance';
import { distanceBetween, type PointSet } from '../point-set';
import { UNWATCHED, type Control } from '../../types';
import { STRETCH, suppliersWithin } from './separated-clients';
import { serviceOf, type Service } from './service';

export interface Supply {
  chosen: number[];
  /** Every client has its suppliers within this. */
  radius: number;
  /** No k suppliers reach a smaller radius than this. */
  leastRadius: number;
}

/** A radius within which every supplier reaches every client. */
function spanOf(suppliers: PointSet, clients: PointSet): number {
  const [origin] = suppliers.points;
  const farthest = ({ points }: PointSet): number =>
    points.reduce((most, point) => Math.max(most, distanceBetween(origin, point)), 0);
  return 2 * (farthest(suppliers) + farthest(clients));
}

/** Not in the paper: while suppliers are to spare, gives the worst served client its nearest unused one. */
function spendRest(suppliers: PointSet, clients: PointSet, service: Service, chosen: number[], k: number): number[] {
  const used = new Set(chosen);
  let useful = used.size;
  let { client, radius } = service.worst();
  while (used.size < k && radius > 0) {
    const away = (supplier: number): number => distanceBetween(suppliers.points[supplier], clients.points[client]);
    const nearer = suppliers.within(clients.points[client], radius).filter((s) => !used.has(s) && away(s) < radius);
    if (nearer.length === 0) break;
    const nearest = nearer.reduce((best, supplier) => (away(supplier) < away(best) ? supplier : best));
    used.add(nearest);
    service.add(suppliers.points[nearest], radius);
    const before = radius;
    ({ client, radius } = service.worst());
    if (radius < before) useful = used.size;
  }
  return [...used].slice(0, useful);
}

/** At most `k` suppliers, `multiplicity` for each client. Undefined when `k`, or the suppliers, are too few for one. */
export function kSuppliers(
  suppliers: PointSet,
  clients: PointSet,
  k: number,
  multiplicity: number,
  control: Control = UNWATCHED,
): Supply | undefined {
  if (clients.points.length === 0) return { chosen: [], radius: 0, leastRadius: 0 };
  if (Math.min(k, suppliers.points.length) < multiplicity) return undefined;

  // A guess that fails is below the best radius. So when no number lies between it and one that fits, that one is at
  // most the best radius, and the distances from suppliers to clients never have to be listed.
  let [fails, fits] = [0, Infinity];
  let chosen: number[] = [];
  const attempt = (radius: number): void => {
    stopIfCancelled(control);
    const cover = suppliersWithin(suppliers, clients, radius, multiplicity);
    if (cover && cover.length <= k) [fits, chosen] = [radius, cover];
    else fails = radius;
  };
  attempt(0);
  for (let guess = spanOf(suppliers, clients); fails < guess && guess < fits; guess = (fails + fits) / 2)
    attempt(guess);

  const places = chosen.map((supplier) => suppliers.points[supplier]);
  const service = serviceOf(places, clients, multiplicity, STRETCH * fits);
  return {
    chosen: spendRest(suppliers, clients, service, chosen, k),
    radius: service.worst().radius,
    leastRadius: fits,
  };
}
