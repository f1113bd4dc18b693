// Appendix B: a maximum matching by Edmonds' blossoms, since separated clients can form odd cycles.
import { rootOf, singletons } from '../../../geometry/groups';

const NONE = -1;
const [UNSEEN, OUTER, INNER] = [0, 1, 2];

/** It is grown from one unmatched vertex at a time. */
class AlternatingTree {
  private readonly label: Uint8Array;
  /** The vertex across the unmatched edge by which a path to the root leaves this one. */
  private readonly from: Int32Array;
  /** A union-find forest whose roots are the bases of the shrunken blossoms. */
  private readonly blossom: Int32Array;
  private queue: number[] = [];
  private touched: number[] = [];

  constructor(
    private readonly neighbours: number[][],
    private readonly mate: Int32Array,
  ) {
    this.label = new Uint8Array(mate.length);
    this.from = new Int32Array(mate.length);
    this.blossom = singletons(mate.length);
  }

  /** Matches `root` along an augmenting path, if there is one. */
  augmentFrom(root: number): void {
    const { label, from, mate } = this;
    this.reset();
    this.mark(root, OUTER);
    for (const vertex of this.queue) {
      for (const next of this.neighbours[vertex]) {
        if (label[next] === UNSEEN) {
          from[next] = vertex;
          if (mate[next] === NONE) return this.flipPath(next);
          this.mark(next, INNER);
          this.mark(mate[next], OUTER);
        } else if (label[next] === OUTER && this.baseOf(vertex) !== this.baseOf(next)) {
          const base = this.commonBase(vertex, next);
          const cycle = [...this.openPath(vertex, next, base), ...this.openPath(next, vertex, base)];
          for (const member of cycle) this.blossom[this.baseOf(member)] = base;
        }
      }
    }
  }

  private reset(): void {
    for (const vertex of this.touched) {
      this.label[vertex] = UNSEEN;
      this.blossom[vertex] = vertex;
    }
    this.touched = [];
    this.queue = [];
  }

  private mark(vertex: number, label: number): void {
    this.label[vertex] = label;
    this.touched.push(vertex);
    if (label === OUTER) this.queue.push(vertex);
  }

  private baseOf(vertex: number): number {
    return rootOf(this.blossom, vertex);
  }

  /** Where two outer vertices' paths to the root meet. They climb in turn, so the work is the cycle's length. */
  private commonBase(a: number, b: number): number {
    const passed = new Set<number>();
    for (; ; [a, b] = [b, a]) {
      if (a === NONE) continue;
      a = this.baseOf(a);
      if (passed.has(a)) return a;
      passed.add(a);
      a = this.mate[a] === NONE ? NONE : this.from[this.mate[a]];
    }
  }

  /** Makes one side of an odd cycle outer, with a way to the root round the other side, and gives its vertices. */
  private openPath(vertex: number, across: number, base: number): number[] {
    const path: number[] = [];
    while (this.baseOf(vertex) !== base) {
      this.from[vertex] = across;
      across = this.mate[vertex];
      if (this.label[across] === INNER) this.mark(across, OUTER);
      path.push(vertex, across);
      vertex = this.from[across];
    }
    return path;
  }

  private flipPath(end: number): void {
    const { mate, from } = this;
    while (end !== NONE) {
      const next = mate[from[end]];
      mate[end] = from[end];
      mate[from[end]] = end;
      end = next;
    }
  }
}

/** Grows `mate`, which holds each vertex's partner or -1, to a maximum matching. A matched vertex stays matched. */
export function maximiseMatching(neighbours: number[][], mate: Int32Array): void {
  const tree = new AlternatingTree(neighbours, mate);
  for (let root = 0; root < mate.length; root++) if (mate[root] === NONE) tree.augmentFrom(root);
}
