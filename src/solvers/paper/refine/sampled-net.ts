// Section 2.2, Lemmas 2.5 and 2.6. Double sectors, and double wedges cut by visibility, have a small VC dimension d,
// so O(d/ε · log 1/ε) draws by weight are very likely an ε-net (Blumer et al.; Komlós, Pach and Woeginger).
import type { Random } from '../../../geometry/random';
import type { Nets } from './verified-net';

export class SampledNets implements Nets {
  constructor(private readonly random: Random) {}

  firstSize(epsilon: number): number {
    return Math.ceil(1 / epsilon);
  }

  draw(weights: Float64Array, draws: number): number[] {
    let total = 0;
    const upTo = weights.map((weight) => (total += weight));
    const net = new Set<number>();
    for (let draw = 0; draw < draws; draw++) {
      const mark = this.random.next() * total;
      let [low, high] = [0, upTo.length - 1];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (upTo[middle] > mark) high = middle;
        else low = middle + 1;
      }
      net.add(low);
    }
    return [...net];
  }
}
