// What the cards say about an item.
import { Explainer, STATUS_NAMES } from '../../src/diagnostics/explain';
import { formatSize } from '../../src/diagnostics/figures';
import type { Verdict } from '../../src/coverage/judge';
import { ruleOf } from '../../src/coverage/rule';
import { memo } from '../../src/drawing/memo';
import { distance, type Point } from '../../src/geometry/point';
import { signedArea } from '../../src/geometry/polygon';
import { describeMaterial } from '../../src/plan/materials';
import { isDirectional, type Scene, type Sensor } from '../../src/plan/scene';
import { edgesOf, type Shape } from '../../src/plan/shapes';
import { formatLength, formatList, formatNumber, formatPoint, plural } from '../../src/plan/words';
import { fixOfTarget, fixUnderPointer } from '../fixes';
import { asTarget, patchAt } from '../floor';
import { tidy } from '../input/snap';
import { insightFor } from '../insights';
import { placeOf, type FloorItem, type Item } from '../items';
import { shownSensors, state } from '../state';
import type { Written } from '../written';
import { describeError, describeWalls } from './describe-fix';

export interface Description {
  title: string;
  /** A word or two beside the title. */
  tag?: string;
  facts: string[];
  text?: string;
}

const SHAPE_NAMES = {
  outline: 'Outline',
  hole: 'Hole',
  wall: 'Wall',
  area: 'Area',
  path: 'Path',
  exclusion: 'Excluded area',
};

const explainerOf = memo((verdict: Verdict) => memo((scene: Scene) => new Explainer(scene, verdict)));

const placeFacts = ({ units }: Scene, at: Point, height: number): string[] => [
  formatPoint(...at, units),
  ...(height > 0 && height < Infinity ? [`${formatLength(height, units)} high`] : []),
];

function describeSensor(scene: Scene, sensor: Sensor): Description {
  const type = scene.types[sensor.type];
  const facts = [
    ...(type.name === undefined ? [] : [type.name]),
    ...placeFacts(scene, [sensor.x, sensor.y], sensor.z),
    ...(isDirectional(type) ? [`heading ${formatNumber(sensor.heading, 1)}°`] : []),
    ...(type.verticalFieldOfView === undefined ? [] : [`tilt ${formatNumber(sensor.tilt, 1)}°`]),
  ];
  const tag = sensor.pinned
    ? 'pinned'
    : sensor.site < 0
      ? 'on no site'
      : scene.sites.fixed[sensor.site]
        ? 'fixed site'
        : undefined;
  return { title: `Sensor ${sensor.id}`, tag, facts };
}

const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

function materialWords({ plan, materials, types, units }: Scene, shape: Shape): Pick<Description, 'facts' | 'text'> {
  const name =
    shape.kind === 'wall' || shape.kind === 'hole' ? (shape.material ?? plan.floorplan?.material) : undefined;
  const material = name === undefined ? undefined : materials.get(name);
  if (name === undefined || !material) return { facts: [] };
  const isIdle = material.loss !== undefined && !types.some(({ radio }) => radio);
  return {
    facts: [name],
    text: sentences(describeMaterial(material, units), isIdle && 'No sensor type has "radio": true yet.'),
  };
}

/** The bare floor under the pointer, where there is an error or a wall to tell of. */
export function describePlace(): Description | undefined {
  const [scene, fix] = [state.written?.scene, fixUnderPointer()];
  const text = scene && fix && sentences(describeError(scene, fix), describeWalls(fix));
  if (!text) return undefined;
  return { title: 'Here', facts: placeFacts(scene, tidy([fix.place.x, fix.place.y]), fix.place.z), text };
}

function explainTarget(written: Written, scene: Scene, verdict: Verdict, target: number): string {
  const fix = fixOfTarget({ ...written, scene }, target);
  // Under `accuracy` the explanation gives the error itself.
  const error = !ruleOf(scene, target).accuracy && fix.error && describeError(scene, fix);
  return sentences(explainerOf(verdict)(scene).explain(target), error, describeWalls(fix));
}

function describeFloor(item: FloorItem, written: Written, whole: Verdict): Description {
  const { scene, verdict } = asTarget(item)(whole)(written.scene);
  const patch = patchAt(written.scene, whole, item);
  return {
    title: patch ? `Patch of ${formatSize(patch.size, scene.units)}` : 'Here',
    tag: STATUS_NAMES[verdict.status[0]],
    facts: placeFacts(scene, placeOf(scene, 'targets', 0), scene.targets.z[0]),
    text: explainTarget(written, scene, verdict, 0),
  };
}

function describeItem(item: Item, written: Written, verdict: Verdict): Description | undefined {
  const { scene, shapes } = written;
  const { index } = item;
  switch (item.kind) {
    case 'sensor':
      return index < shownSensors().length ? describeSensor(scene, shownSensors()[index]) : undefined;
    case 'point': {
      const points = scene[item.list];
      const facts = placeFacts(scene, placeOf(scene, item.list, index), points.z[index]);
      if (item.list === 'sites') return { title: `Site ${points.id(index)}`, facts };
      const text = explainTarget(written, scene, verdict, index);
      return { title: `Target ${points.id(index)}`, tag: STATUS_NAMES[verdict.status[index]], facts, text };
    }
    case 'floor':
      return describeFloor(item, written, verdict);
    case 'shape': {
      const shape = shapes[index];
      const length = edgesOf(shape).reduce((sum, [, from, to]) => sum + distance(from, to), 0);
      const size = shape.closed
        ? `${formatNumber(Math.abs(signedArea(shape.points)))} ${scene.units}²`
        : formatLength(length, scene.units);
      const { facts, text } = materialWords(scene, shape);
      return {
        title: SHAPE_NAMES[shape.kind],
        facts: [...facts, size, ...placeFacts(scene, shape.points[0], shape.height).slice(1)],
        text,
      };
    }
    case 'corner':
      return {
        title: `${SHAPE_NAMES[shapes[index].kind]} corner`,
        facts: [formatPoint(...shapes[index].points[item.corner], scene.units)],
      };
    case 'midpoint':
      return { title: 'Drag to add a corner', facts: [] };
    case 'heading':
      return { title: 'Drag to turn', facts: [] };
    case 'tilt':
      return { title: 'Drag to tilt', facts: ['in for down, out for up'] };
    case 'generator':
      return undefined;
  }
}

export function describe(items: Item[]): Description | undefined {
  const { written, verdict } = state;
  if (!written || !verdict || items.length === 0) return undefined;
  const insight = insightFor(items)?.text;
  if (items.length === 1) {
    const description = describeItem(items[0], written, verdict);
    return description && { ...description, text: sentences(description.text, insight) };
  }
  const ids = items.flatMap(({ kind, index }) => (kind === 'sensor' && shownSensors().at(index)?.id) || []);
  const isPair = items.length === 2 && ids.length === 2;
  return { title: isPair ? `Sensors ${formatList(ids)}` : plural(items.length, 'item'), facts: [], text: insight };
}
