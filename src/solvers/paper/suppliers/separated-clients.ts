// Appendix B, Lemma B.1, and Theorem 3.3. No ball of radius R holds three clients that are more than √3·R apart, so on
// such clients a supplier is an edge or a half-edge. Serving them is an edge cover; the rest are within √3·R of one.
import { distanceBetween, type PointSet } from '../point-set';
import { smallestEdgeCover, type Edge } from './edge-cover';

/** How many times the radius a client can be from its suppliers. */
export const STRETCH = 1 + Math.sqrt(3);

/** The excess keeps rounding from parting the corners of an equilateral triangle that one supplier just reaches. */
const SEPARATION = Math.sqrt(3) * (1 + 1e-12);

/**
 * Suppliers that give each client `multiplicity` within `STRETCH · radius`. They are no more than it takes to do that
 * within `radius`, and undefined proves that no number would. Works in any dimension.
 */
export function suppliersWithin(
  suppliers: PointSet,
  clients: PointSet,
  radius: number,
  multiplicity: number,
): number[] | undefined {
  const separated = clients.separated(SEPARATION * radius);
  const reached = new Map<number, { supplier: number; edge: Edge; length: number }>();
  for (const [vertex, client] of separated.entries()) {
    for (const supplier of suppliers.within(clients.points[client], radius)) {
      const entry = reached.get(supplier) ?? { supplier, edge: [], length: 0 };
      entry.edge.push(vertex);
      entry.length = Math.max(entry.length, distanceBetween(suppliers.points[supplier], clients.points[client]));
      reached.set(supplier, entry);
    }
  }
  // Any smallest cover keeps the promise, but nearer suppliers tend to leave the other clients nearer too.
  const nearestFirst = [...reached.values()].sort((a, b) => a.length - b.length || a.supplier - b.supplier);
  const edges = nearestFirst.map(({ edge }) => edge);
  return smallestEdgeCover(edges, separated.length, multiplicity)?.map((e) => nearestFirst[e].supplier);
}
