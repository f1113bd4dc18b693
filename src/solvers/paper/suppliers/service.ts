// Appendix B: the objective of fault-tolerant k-suppliers, or how far a client is from the last supplier it needs.
import { distanceBetween, type PointSet, type Vector } from '../point-set';

export class Service {
  /** For each client in turn, the distances to its `multiplicity` nearest suppliers, rising. */
  private readonly nearest: Float64Array;

  constructor(
    private readonly clients: PointSet,
    private readonly multiplicity: number,
  ) {
    this.nearest = new Float64Array(clients.points.length * multiplicity).fill(Infinity);
  }

  /** `reach` spares the work on far clients. It must be at least the radius that is in the end reached. */
  add(supplier: Vector, reach: number): void {
    const { clients, multiplicity, nearest } = this;
    for (const client of clients.within(supplier, reach)) {
      let distance = distanceBetween(supplier, clients.points[client]);
      for (let i = client * multiplicity; i < (client + 1) * multiplicity; i++) {
        if (distance < nearest[i]) [nearest[i], distance] = [distance, nearest[i]];
      }
    }
  }

  /** The worst served client, and its distance. */
  worst(): { client: number; radius: number } {
    let [client, radius] = [-1, 0];
    for (let c = 0; c < this.clients.points.length; c++) {
      const distance = this.nearest[(c + 1) * this.multiplicity - 1];
      if (distance > radius) [client, radius] = [c, distance];
    }
    return { client, radius };
  }
}

/** The service that `chosen` give, when every client is known to have its suppliers within `reach`. */
export function serviceOf(chosen: Vector[], clients: PointSet, multiplicity: number, reach: number): Service {
  const service = new Service(clients, multiplicity);
  for (const supplier of chosen) service.add(supplier, reach * (1 + 1e-9));
  return service;
}
