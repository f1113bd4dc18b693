// Appendix B: a smallest simple b-edge cover, from a largest simple b-matching. An edge of the matching meets two units
// of demand and any other edge meets one, so the cover is the matching and one more edge for each unit left.
import { indices } from '../instance';
import { maximiseMatching } from './matching';

/** Two vertices, or one for a half-edge. Edges may be parallel. */
export type Edge = number[];

/** The whole edges, less those that repeat a pair of vertices more often than a b-matching could use it. */
function matchable(edges: Edge[], vertices: number, b: number): number[] {
  const copies = new Map<number, number>();
  return indices(edges.length).filter((e) => {
    if (edges[e].length < 2) return false;
    const pair = Math.min(...edges[e]) * vertices + Math.max(...edges[e]);
    const earlier = copies.get(pair) ?? 0;
    copies.set(pair, earlier + 1);
    return earlier < b;
  });
}

/**
 * Tutte's reduction to plain matching. A vertex becomes b seats, and an edge becomes two ends that are joined to each
 * other and to their vertices' seats. The ends start matched together, and the edge is taken when both find a seat.
 */
function largestBMatching(edges: Edge[], vertices: number, b: number): number[] {
  const usable = matchable(edges, vertices, b);
  const seats = vertices * b;
  const mate = new Int32Array(seats + 2 * usable.length).fill(-1);
  const neighbours = Array.from(mate, (): number[] => []);
  usable.forEach((e, i) => {
    edges[e].forEach((vertex, side) => {
      const end = seats + 2 * i + side;
      mate[end] = seats + 2 * i + 1 - side;
      neighbours[end].push(mate[end]);
      for (let seat = vertex * b; seat < (vertex + 1) * b; seat++) {
        neighbours[end].push(seat);
        neighbours[seat].push(end);
      }
    });
  });
  maximiseMatching(neighbours, mate);
  return usable.filter((_, i) => mate[seats + 2 * i] < seats);
}

/** The fewest edges that meet each vertex b times, or undefined if all of them do not. It leans to earlier edges. */
export function smallestEdgeCover(edges: Edge[], vertices: number, b: number): number[] | undefined {
  const degree = new Int32Array(vertices);
  for (const edge of edges) for (const vertex of edge) degree[vertex]++;
  if (degree.some((count) => count < b)) return undefined;

  const lacking = new Int32Array(vertices).fill(b);
  const cover = new Set<number>();
  const take = (e: number): void => {
    cover.add(e);
    for (const vertex of edges[e]) lacking[vertex]--;
  };
  largestBMatching(edges, vertices, b).forEach(take);
  edges.forEach((edge, e) => {
    if (!cover.has(e) && edge.some((vertex) => lacking[vertex] > 0)) take(e);
  });
  return [...cover];
}
