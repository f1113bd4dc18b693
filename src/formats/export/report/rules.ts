// The rule, in words.
import { angleBand, formatLimit, formatSize } from '../../../diagnostics/figures';
import { sizeOfArea } from '../../../diagnostics/patches';
import { taskAt } from '../../../drawing/cameras/task';
import { Rule } from '../../../coverage/rule';
import { groupBy } from '../../../geometry/groups';
import { isDirectional, isSample, measuresPosition, type RuleSpec, type Scene } from '../../../plan/scene';
import { formatList, formatNumber, plural } from '../../../plan/words';
import { mediumOf } from '../../../sensing/medium';
import { markup, section, type Markup } from './markup';

const MOST_RULES = 12;
const MOST_NAMES = 4;

function servingWords(scene: Scene, { range, minRange, lineOfSight, accuracy }: RuleSpec): string[] {
  const { units, types, floor } = scene;
  const passing = lineOfSight ? types.map((_, type) => mediumOf(scene, type)).filter(({ passable }) => passable) : [];
  const ownRanges = types.filter((type) => type.range !== undefined).length;
  const ranges = [
    ownRanges > 0 && "its type's range",
    ownRanges < types.length && range < Infinity && `${formatLimit(range)} ${units}`,
  ].filter((words) => words !== false);
  const conditions = [
    lineOfSight && floor.edgeCount > 0 && (passing.length > 0 ? 'not blocked from it' : 'in its line of sight'),
    types.some(isDirectional) && 'in its field of view',
    ranges.length > 0 && `within ${ranges.join(', or else ')}`,
    minRange > 0 && `at least ${formatLimit(minRange)} ${units} away`,
  ].filter((words) => words !== false);
  return [
    conditions.length > 0 && `A sensor serves a target that is ${formatList(conditions)}.`,
    passing.some(({ isRadio }) => isRadio) &&
      'Radio passes through materials that have a loss, and each 6 dB halves its range.',
    passing.some(({ isRadio }) => !isRadio) && 'Sensors other than radio see through transparent materials.',
    accuracy !== undefined && !types.every(measuresPosition) && 'A type that states no error does not serve.',
    !lineOfSight && 'Walls do not block sight.',
  ].filter((words) => words !== false);
}

/** The conditions on all the serving sensors together. */
function togetherWords({ units }: Scene, { accuracy, maxGap = 360, minSpread = 0 }: RuleSpec): string[] {
  const { horizontal, vertical } = accuracy ?? {};
  const errors = [
    horizontal !== undefined && `${formatLimit(horizontal)} ${units} horizontally`,
    vertical !== undefined && `${formatLimit(vertical)} ${units} vertically`,
  ].filter((words) => words !== false);
  const height = vertical === undefined ? ", with the target's height known" : '';
  const surrounded = maxGap <= 180 ? ', so they surround it' : '';
  return [
    errors.length > 0 && `Together they give a predicted RMS error of at most ${formatList(errors)}${height}.`,
    maxGap < 360 &&
      `Seen from the target, no gap between neighbouring sensors exceeds ${formatLimit(maxGap)}°${surrounded}.`,
    minSpread > 0 &&
      `They are not in a line: no strip narrower than ${formatLimit(minSpread)} ${units} holds them all.`,
  ].filter((words) => words !== false);
}

/** What a camera's image of the target must be like. */
function imageWords({ minPixelDensity, seenFrom }: RuleSpec): string[] {
  const words: string[] = [];
  if (minPixelDensity) {
    const task = taskAt(minPixelDensity);
    const enough = task ? `, enough to ${task} a person by IEC 62676-4` : '';
    words.push(
      `A camera counts only if it puts at least ${formatLimit(minPixelDensity)} pixels across a metre there${enough}.`,
    );
  }
  if (seenFrom) {
    const { heading, within } = seenFrom;
    words.push(
      `The target faces a heading of ${formatLimit(heading)}°, and a sensor counts only within ${formatLimit(within)}° of that direction, height included.`,
    );
  }
  return words;
}

function ruleWords(scene: Scene, rule: RuleSpec): string[] {
  const { minAngle, maxUncertainty, maxError, survive, pairs } = rule;
  const spare =
    survive > 0
      ? [`This still holds after ${survive === 1 ? 'any sensor fails' : `any ${survive} sensors fail`}.`]
      : [];
  if (pairs) return ["Both sites of one of the target's listed pairs hold a sensor.", ...spare];
  const ofPair = [
    minAngle > 0 && `are ${angleBand(minAngle)} apart`,
    maxUncertainty < Infinity && `have an uncertainty of at most ${formatLimit(maxUncertainty)} ${scene.units}²`,
    maxError < Infinity && `give a predicted horizontal error of at most ${formatLimit(maxError)} ${scene.units}`,
  ].filter((words) => words !== false);
  const fewest = new Rule(rule, scene.types, scene.floor.metre).needed - survive;
  return [
    `At least ${plural(fewest, 'sensor serves', 'sensors serve')} each target.`,
    ...(ofPair.length > 0 ? [`Seen from the target, two of them ${formatList(ofPair)}.`] : []),
    ...togetherWords(scene, rule),
    ...spare,
    ...servingWords(scene, rule),
    ...imageWords(rule),
  ];
}

/** The entries that a rule applies to: "desk, door and floor (120 targets)". */
function scope(scene: Scene, members: number[]): string {
  const { plan, targets, areas, units } = scene;
  const firsts = members.filter((t) => t === 0 || targets.entry[t - 1] !== targets.entry[t]);
  const names = firsts.slice(0, MOST_NAMES).map((target) => {
    const entry = plan.targets[targets.entry[target]];
    return Array.isArray(entry) || entry.at ? targets.id(target) : targets.id(target).replace(/-[\d.]+$/, '');
  });
  if (firsts.length > MOST_NAMES) names.push(`${formatNumber(firsts.length - MOST_NAMES)} more`);
  const entries = new Set(firsts.map((target) => targets.entry[target]));
  const size = areas.reduce((sum, area) => sum + (entries.has(area.entry) ? sizeOfArea(area) : 0), 0);
  const others = members.filter((target) => !isSample(scene, target)).length;
  const amounts = [...(size > 0 ? [formatSize(size, units)] : []), ...(others > 0 ? [plural(others, 'target')] : [])];
  return `For ${formatList(names)} (${formatList(amounts)})`;
}

export function ruleSection(scene: Scene): Markup {
  const words = scene.rules.map((rule) => ruleWords(scene, rule).join('\n'));
  const byWords = groupBy(scene.targets.rule.keys(), (target) => words[scene.targets.rule[target]]);
  if (byWords.size === 0) byWords.set(words[0], []);
  const rules = [...byWords].sort(([, a], [, b]) => b.length - a.length);
  const shown = rules.slice(0, MOST_RULES).map(([lines, members]) => {
    const heading = rules.length > 1 && markup`<h3>${scope(scene, members)}</h3>`;
    return markup`${heading}<ul>${lines.split('\n').map((line) => markup`<li>${line}</li>`)}</ul>\n`;
  });
  const more =
    rules.length > MOST_RULES && markup`<p>The plan has ${plural(rules.length - MOST_RULES, 'more rule')}.</p>`;
  return section('Rule', [shown, more]);
}
