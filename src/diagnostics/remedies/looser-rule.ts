// Loosens a rule to what the sites can reach.
import { canCover } from '../../coverage/one-per-site';
import { Rule, ruleOf } from '../../coverage/rule';
import type { SiteOptions } from '../../coverage/site-options';
import type { Fix } from '../../plan/problem';
import type { Scene } from '../../plan/scene';
import { Sightings } from '../../sensing/sightings';
import { entryOf, isGenerator } from '../problems/groups';
import { wordsFor } from '../requirements';
import type { Step } from '../requirements/words';

/** Climbs a ladder only as far as the targets that it can help need. */
class Climb {
  helped = 0;
  private rung = 0;
  private readonly rules: Rule[] = [];

  constructor(
    private readonly rule: Rule,
    private readonly steps: Step[],
  ) {}

  get step(): Step {
    return this.steps[this.rung];
  }

  offer(options: Sightings): void {
    let enough = this.steps.length - 1;
    if (enough < 0 || !this.covers(enough, options)) return;
    this.helped++;
    if (this.covers(this.rung, options)) return;
    while (enough - this.rung > 1) {
      const middle = (this.rung + enough) >> 1;
      if (this.covers(middle, options)) enough = middle;
      else this.rung = middle;
    }
    this.rung = enough;
  }

  private covers(rung: number, options: Sightings): boolean {
    const { spec, types, metre } = this.rule;
    return canCover((this.rules[rung] ??= new Rule({ ...spec, ...this.steps[rung].change }, types, metre)), options);
  }
}

/** For the whole plan, unless the entry has the key itself, and for the entry alone. */
export function fixesOf(scene: Scene, entry: number, { title, change }: Step): Fix[] {
  const item = scene.plan.targets[entry];
  const [[key, value]] = Object.entries(change);
  const generated = entryOf(scene, 'targets', entry).area ? 'this area' : 'these targets';
  const only = `${title} for ${isGenerator(scene, 'targets', entry) ? generated : 'this target'} only`;
  const own: Fix = Array.isArray(item)
    ? { kind: 'set', title: only, path: ['targets', entry], value: { at: item, coverage: change } }
    : { kind: 'set', title: only, path: ['targets', entry, 'coverage', key], value };
  if (key in (entryOf(scene, 'targets', entry).coverage ?? {})) return [own];
  return [{ kind: 'set', title: `${title}, which the sites can reach`, path: ['coverage', key], value }, own];
}

/** For each requirement, the loosening that makes the most of an entry's `missed` targets coverable, if any does. */
export function looserRules(scene: Scene, siteOptions: SiteOptions, missed: number[]): Fix[] {
  const rule = ruleOf(scene, missed[0]);
  const climbs = rule.requirements.map((requirement) =>
    wordsFor(requirement)
      .ladders(rule, scene.units)
      .map((steps) => new Climb(rule, steps)),
  );
  const options = new Sightings();
  for (const target of missed) {
    siteOptions.optionsFor(target, options);
    for (const climb of climbs.flat()) climb.offer(options);
  }
  return climbs.flatMap((own) => {
    const [best] = own.filter(({ helped }) => helped > 0).sort((a, b) => b.helped - a.helped);
    return best ? fixesOf(scene, scene.targets.entry[missed[0]], best.step) : [];
  });
}
