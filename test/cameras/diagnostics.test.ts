import { expect, test } from 'vitest';
import { judge } from '../../src/coverage/judge';
import { Explainer } from '../../src/diagnostics/explain';
import { coverageFixes } from '../../src/diagnostics/fixes';
import { headlinesOf } from '../../src/diagnostics/headline';
import { buildScene } from '../../src/plan/build-scene';
import { applyFix, check, codesOf } from '../diagnostics/support';
import { covers } from '../support/oracle';
import { cameraPlan, randomCameras, seeds } from '../support/random-plans';

const LENS = { fieldOfView: 90, verticalFieldOfView: 60, pixels: 2000 };

/** A camera 4 m up at the origin. Its view meets the floor from 2.31 m out. */
const mast = ({ type = {}, aim = {}, at = [5, 0], rule = {} } = {}) => ({
  sensors: { cam: { ...LENS, ...type } },
  sites: [{ id: 'A', at: [0, 0], height: 4 }],
  targets: [{ at }],
  coverage: { minAngle: 0, minSensors: 1, ...rule },
  placement: [{ id: 'A', at: [0, 0], heading: 0, tilt: 30, ...aim }],
});

test.each([
  ['error no-pixels', { type: { pixels: undefined }, rule: { minPixelDensity: 62 } }, 'Add it to "cam"'],
  ['error out-of-range', { aim: { tilt: 120 }, at: [1, 0] }, 'write 60 and turn the heading by 180°'],
  ['error impossible-view', { type: { verticalFieldOfView: 180 } }, 'less than 180'],
  ['error impossible-view', { type: { fieldOfView: 360 }, aim: { tilt: undefined } }, '"fieldOfView" under 360'],
  ['warning tilt-ignored', { type: { verticalFieldOfView: undefined } }, 'no "verticalFieldOfView"'],
  ['warning no-tilt', { aim: { tilt: undefined }, at: [12, 0] }, 'counts as level'],
])('%s says what to change, and its fix mends it', (code, changes, words) => {
  const plan = mast(changes);
  const [problem] = check(plan).problems;
  expect(problem).toMatchObject({ message: expect.stringContaining(words) });
  expect(`${problem.severity} ${problem.code}`).toBe(code);
  expect(codesOf(applyFix(plan, problem.fixes[0]))).toEqual([]);
});

test('a round view that looks straight down needs no heading, and a flush mount no tilt', () => {
  const type = { fieldOfView: 140, verticalFieldOfView: 140, tilt: 90 };
  expect(codesOf(mast({ type, aim: { heading: undefined, tilt: undefined } }))).toEqual([]);
});

test.each([
  // atan(4 / 1.65) is 67.6°, and the view ends at 60°.
  [{ at: [1.65, 0] }, 'in the blind spot below A: tilt it 8° further down', 'Tilt A 8° further down'],
  [{ at: [15, 0], aim: { tilt: 50 } }, 'above the view of A: tilt it 6° up', 'Tilt A 6° up'],
  [{ at: [0, -8] }, 'outside the view of A: turn it 39° clockwise', 'Turn A 39° clockwise'],
  [{ at: [24, 0], rule: { minPixelDensity: 250 } }, 'gets 41 px/m from A, and the rule needs 250', 'to 41'],
  [{ rule: { seenFrom: { heading: 180, within: 30 } } }, 'too steeply from above by A, 39° off its front', 'to 39°'],
  [{ rule: { seenFrom: { heading: 0, within: 30 } } }, 'seen from behind by A'],
  [{ at: [1, 0], type: { tilt: 30 } }, 'blind spot below A at any heading, as "cam" has a fixed tilt of 30°'],
])('%j: %s', (changes, reason, title) => {
  const plan = mast(changes);
  const { problems, scene, verdict } = check(plan);
  expect(problems[0].message.replace('would get', 'gets')).toMatch(reason);
  if (!title) return;
  const fix = coverageFixes(scene, verdict, problems[0]).find(({ kind }) => kind === 'set');
  expect(fix.title).toMatch(title);
  expect(codesOf(applyFix(plan, fix))).toEqual([]);
});

test('every tilt or turn that a reason gives is true, and a degree less is not enough', () => {
  let advised = 0;
  for (const seed of seeds(25)) {
    const plan = { ...cameraPlan(seed, 5, 12), coverage: { minAngle: 0, minSensors: 1 } };
    const placement = randomCameras(plan, seed);
    const scene = buildScene({ ...plan, placement });
    const explainer = new Explainer(scene, judge(scene));
    plan.targets.forEach((target, t) => {
      const [, id, advice] = /(s\d): ((?:turn|tilt) it [^;.]+)/.exec(explainer.explain(t)) ?? [];
      if (!id) return;
      const signed = (pattern, negative) => (advice.match(pattern)?.[1] ?? 0) * (advice.includes(negative) ? -1 : 1);
      const [turn, dip] = [signed(/turn it (\d+)/, ' clockwise'), signed(/tilt it (\d+)/, ' up')];
      const camera = placement.find((own) => own.id === id);
      const { heading, tilt = plan.sensors[camera.sensor].tilt } = camera;
      const after = (across, down) =>
        covers(plan, [{ ...camera, heading: heading + across, tilt: tilt + down }], target);
      expect(after(turn, dip)).toBe(true);
      expect(dip === 0 ? after(turn - Math.sign(turn), 0) : after(turn, dip - Math.sign(dip))).toBe(false);
      advised++;
    });
  }
  expect(advised).toBeGreaterThan(50);
});

test('the headline of a pixel rule is the least density', () => {
  const { scene, verdict } = check(mast({ at: [3, 0], rule: { minPixelDensity: 62 } }));
  expect(headlinesOf(scene, verdict)).toMatchObject([{ name: 'least pixel density', value: '200 px/m' }]);
  expect(new Explainer(scene, verdict).explain(0)).toBe('It gets 200 px/m from the sharpest camera.');
});
