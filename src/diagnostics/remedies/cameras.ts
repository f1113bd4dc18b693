// Aims a placed camera at what it misses, or asks less of the image.
import { judge, type Verdict } from '../../coverage/judge';
import { withRules } from '../../coverage/rule';
import { SiteOptions } from '../../coverage/site-options';
import { asEntry } from '../../plan/entries';
import type { PlacementEntry } from '../../plan/format';
import type { Fix } from '../../plan/problem';
import type { Place, RuleSpec, Scene, Sensor } from '../../plan/scene';
import { capitalised } from '../../plan/words';
import { Sensing } from '../../sensing/sensing';
import { lensOfType } from '../../sensing/views';
import { adjusted, adjustmentFor, describeAdjustment, type Adjustment } from '../reasons/cameras';
import type { Step } from '../requirements/words';

/** Each try judges the whole plan. */
const MOST_TRIED = 3;

function aimFix({ plan }: Scene, sensor: Sensor, change: Adjustment): Fix {
  const title = capitalised(describeAdjustment(change, sensor.id));
  const { heading, tilt } = adjusted(sensor, change);
  const item = plan.placement?.[sensor.entry] ?? [sensor.x, sensor.y];
  const fields = { ...(change.turn !== 0 && { heading }), ...(change.dip !== 0 && { tilt }) };
  const [[key, value], second] = Object.entries(fields);
  if (!second && !Array.isArray(item)) return { kind: 'set', title, path: ['placement', sensor.entry, key], value };
  return {
    kind: 'set',
    title,
    path: ['placement', sensor.entry],
    value: { ...asEntry<PlacementEntry>(item), ...fields },
  };
}

/** The least change of aim that brings a missed place into view, if the plan as a whole gains by it. */
export function betterAim(scene: Scene, { sensors, counts }: Verdict, place: Place): Fix[] {
  const cameras = sensors.filter(({ type, entry }) => entry >= 0 && lensOfType(scene.types[type]));
  if (cameras.length === 0) return [];
  const sensing = new Sensing(scene);
  const size = ({ turn, dip }: Adjustment): number => Math.abs(turn) + Math.abs(dip);
  const best = cameras
    .flatMap((sensor) => {
      const change = sensing.link(sensor, place) === 'view' && adjustmentFor(scene, sensor, place);
      return change ? { sensor, change } : [];
    })
    .sort((a, b) => size(a.change) - size(b.change))
    .slice(0, MOST_TRIED)
    .find(({ sensor, change }) => {
      const after = sensors.map((own) => (own === sensor ? { ...own, ...adjusted(own, change) } : own));
      return judge(scene, after, sensing).counts.covered > counts.covered;
    });
  return best ? [aimFix(scene, best.sensor, best.change)] : [];
}

/** Each runs from the strictest, in whole numbers. */
function ladders({ minPixelDensity = 0, seenFrom }: RuleSpec): Step[][] {
  const between = (from: number, to: number): number[] =>
    Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);
  const densities = between(1, Math.min(10_000, Math.ceil(minPixelDensity) - 1)).reverse();
  return [
    densities.map((value) => ({ title: `Lower "minPixelDensity" to ${value}`, change: { minPixelDensity: value } })),
    seenFrom
      ? between(Math.floor(seenFrom.within) + 1, 90).map((within) => ({
          title: `Widen "seenFrom" to ${within}°`,
          change: { seenFrom: { ...seenFrom, within } },
        }))
      : [],
  ].filter((steps) => steps.length > 0);
}

/** For each key that limits which cameras serve, the strictest value that helps as many of `missed` as any does. */
export function easierImages(scene: Scene, missed: number[]): Step[] {
  const spec = scene.rules[scene.targets.rule[missed[0]]];
  const left = ({ change }: Step): number => {
    const changed = withRules(scene, (own) => (own === spec ? change : {}));
    return new SiteOptions(new Sensing(changed)).uncoverableAmong(missed).length;
  };
  return ladders(spec).flatMap((steps) => {
    let [tooStrict, enough] = [-1, steps.length - 1];
    const least = left(steps[enough]);
    if (least === missed.length) return [];
    while (enough - tooStrict > 1) {
      const middle = (tooStrict + enough) >> 1;
      if (left(steps[middle]) <= least) enough = middle;
      else tooStrict = middle;
    }
    return steps[enough];
  });
}
