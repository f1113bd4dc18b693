// Under `accuracy` enough new sites meet any goal, so the search for them keeps to the few that tell the most.
import type { Accuracy } from '../../coverage/conditions/accuracy';
import { XX, YY, ZZ } from '../../coverage/information';
import type { Sightings } from '../../sensing/sightings';

const MOST_TELLING = 8;
/** Others, spread among the rest, for the requirements that accuracy knows nothing of. */
const SCATTERED = 16;
/** Before there is a fix, choices are compared as if the place were known to this many metres. */
const PRIOR_METRES = 100;

/** Indices into `offers`, each of which holds the options at one new site. Those that add most to `seen` come first. */
export function shortlist(
  { information, measure }: Accuracy,
  seen: Sightings,
  offers: Sightings[],
  metre: number,
): number[] {
  let sum = information.sumOf(seen);
  for (const axis of [XX, YY, ZZ]) if (axis < sum.length) sum[axis] += (PRIOR_METRES * metre) ** -2;
  const chosen = new Set<number>();
  for (let round = 0; round < MOST_TELLING; round++) {
    let best = { offer: -1, square: Infinity, sum };
    offers.forEach((options, offer) => {
      for (let item = 0; item < options.count && !chosen.has(offer); item++) {
        const trial = sum.slice();
        information.add(options, item, trial, 0);
        if (measure.square(trial) < best.square) best = { offer, square: measure.square(trial), sum: trial };
      }
    });
    if (best.offer >= 0) chosen.add(best.offer);
    sum = best.sum;
  }
  for (let k = 0; k < SCATTERED && offers.length > 0; k++) chosen.add(Math.floor((k * offers.length) / SCATTERED));
  return [...chosen];
}
