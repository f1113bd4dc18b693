// A target's `pairs`: exactly these pairs of sites cover it, whatever the geometry.
import type { Sightings } from '../../sensing/sightings';
import type { PairTest } from './pair-test';

export class ListedPairs implements PairTest {
  private readonly partners = new Map<number, Set<number>>();

  constructor(pairs: [number, number][]) {
    for (const [a, b] of pairs) {
      this.partners.set(a, (this.partners.get(a) ?? new Set()).add(b));
      this.partners.set(b, (this.partners.get(b) ?? new Set()).add(a));
    }
  }

  passes({ site }: Sightings, i: number, j: number): boolean {
    return this.partners.get(site[i])?.has(site[j]) ?? false;
  }

  passesAround(seen: Sightings, i: number, j: number): boolean {
    return this.passes(seen, i, j);
  }

  isStrong(): boolean {
    return true;
  }
}
