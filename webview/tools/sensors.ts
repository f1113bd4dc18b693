// Placing, moving, turning and tilting sensors.
import { AIM_STEP, firstAim, roundHeading } from '../../src/drawing/cameras/first-aim';
import type { Change } from '../../src/drawing/messages';
import { typicalHeight } from '../../src/drawing/typical';
import { DEGREE, type Point } from '../../src/geometry/point';
import { asEntry } from '../../src/plan/entries';
import type { PlacementEntry } from '../../src/plan/format';
import { unusedId } from '../../src/plan/ids';
import { canTilt, isDirectional, type Scene, type Sensor } from '../../src/plan/scene';
import { sensorOnSite, writePlacement } from '../../src/plan/sensors';
import { tiltOfArm } from '../canvas/handles';
import { tidy } from '../input/snap';
import { shownSensors, state, update } from '../state';
import type { Written } from '../written';
import { edit, type Drag, type Pointer, type Tool } from './tool';

const showTrial = (sensors: Sensor[]): void => update({ trial: { source: 'gesture', sensors } });

/** A sensor on the nearest site that no other holds, or just where the pointer is. It is as like `like` as it can be. */
function mountAt(scene: Scene, { at, free }: Pointer, others: Sensor[], like?: Sensor): Sensor {
  const held = new Set(others.map(({ site }) => site));
  const fits = (site: number): boolean => !held.has(site) && (!like || scene.sites.types(site).includes(like.type));
  const [site] = free ? [] : scene.sites.index.nearest(...at, 1, Infinity, fits);
  const [x, y] = tidy(at);
  const ids = new Set(others.map(({ id }) => id));
  const loose = {
    id: `P${others.length + 1}`,
    x,
    y,
    z: like?.z ?? typicalHeight(scene.sites),
    type: like?.type ?? 0,
    site: -1,
  };
  const mount = site === undefined ? loose : sensorOnSite(scene, site, like?.type);
  // An id that the user chose goes with the sensor. One that names a site stays with the site.
  const keepsId =
    like && (like.site < 0 ? !/^P\d+$/.test(like.id) || site === undefined : like.id !== scene.sites.id(like.site));
  const id = keepsId ? like.id : unusedId(mount.id, ids);
  const tilt = like?.tilt ?? scene.types[mount.type].tilt ?? 0;
  return { ...mount, id, heading: like?.heading ?? 0, tilt, pinned: like?.pinned ?? false, entry: like?.entry ?? -1 };
}

const entryFor = (scene: Scene, sensor: Sensor): PlacementEntry => writePlacement(scene, [{ ...sensor, entry: -1 }])[0];

/** The least change that makes a sensor's entry say `after`. The sensor of a fixed site gains an entry. */
function rewrite(scene: Scene, before: Sensor, after: Sensor): Change[] {
  const fieldsOf = (sensor: Sensor): PlacementEntry => ({
    ...entryFor(scene, sensor),
    ...(sensor.pinned && { fixed: true }),
  });
  const [was, is] = [fieldsOf(before), fieldsOf(after)];
  if (before.entry < 0) return [{ kind: 'append', path: ['placement'], value: is }];
  const named = asEntry<PlacementEntry>(scene.plan.placement?.[before.entry] ?? was).id !== undefined;
  const keys = (Object.keys({ ...was, ...is }) as (keyof PlacementEntry)[]).filter(
    (key) => JSON.stringify(was[key]) !== JSON.stringify(is[key]) && (key !== 'id' || named),
  );
  // Off its site, a sensor no longer inherits the site's height and type.
  if (after.site < 0 && before.site >= 0) keys.push(...(['height', 'sensor'] as const).filter((key) => key in is));
  const fields = Object.fromEntries(keys.map((key) => [key, is[key] ?? null]));
  return keys.length > 0 ? [{ kind: 'amend', path: ['placement', before.entry], fields }] : [];
}

/** Changes some of the sensors, in the text and at once on screen. */
export function changeSensors(
  written: Written,
  indices: number[],
  change: (sensor: Sensor) => Partial<Sensor>,
  before = shownSensors(),
): void {
  const after = before.map((sensor, index) => (indices.includes(index) ? { ...sensor, ...change(sensor) } : sensor));
  if (
    edit(
      written,
      indices.flatMap((index) => rewrite(written.scene, before[index], after[index])),
    )
  )
    showTrial(after);
  else if (state.trial?.source === 'gesture') update({ trial: undefined });
}

function dragSensor(
  written: Written,
  index: number,
  change: (sensor: Sensor, pointer: Pointer) => Partial<Sensor>,
): Drag {
  const before = shownSensors();
  return {
    move(pointer) {
      const sensor = { ...before[index], ...change(before[index], pointer) };
      if (JSON.stringify(sensor) !== JSON.stringify(shownSensors()[index])) showTrial(before.with(index, sensor));
    },
    drop: (pointer) => changeSensors(written, [index], (sensor) => change(sensor, pointer), before),
  };
}

export function moveSensor(written: Written, index: number): Drag | undefined {
  const others = shownSensors().toSpliced(index, 1);
  if (shownSensors()[index].entry < 0) return undefined;
  return dragSensor(written, index, (sensor, pointer) => mountAt(written.scene, pointer, others, sensor));
}

export const turnSensor = (written: Written, index: number): Drag =>
  dragSensor(written, index, ({ x, y }, { at, free }) => ({
    heading: roundHeading(Math.atan2(at[1] - y, at[0] - x) / DEGREE, free ? 1 : AIM_STEP),
  }));

export function turnBy(written: Written, indices: number[], steps: number): void {
  const turnable = indices.filter((index) => isDirectional(written.scene.types[shownSensors()[index].type]));
  changeSensors(written, turnable, ({ heading }) => ({
    heading: roundHeading(heading + steps * AIM_STEP, AIM_STEP),
  }));
}

const wholeTilt = (degrees: number): number => Math.max(-90, Math.min(90, Math.round(degrees))) + 0;

export const tiltSensor = (written: Written, index: number): Drag =>
  dragSensor(written, index, ({ x, y, heading }, { at }) => {
    const ahead = (at[0] - x) * Math.cos(heading * DEGREE) + (at[1] - y) * Math.sin(heading * DEGREE);
    return { tilt: wholeTilt(tiltOfArm(ahead * state.view.scale)) };
  });

export function tiltBy(written: Written, indices: number[], degrees: number): void {
  const tiltable = indices.filter((index) => canTilt(written.scene.types[shownSensors()[index].type]));
  changeSensors(written, tiltable, ({ tilt }) => ({ tilt: wholeTilt(tilt + degrees) }));
}

/** A sensor of another type keeps as much of its aim as means something to both. */
export function retyped(scene: Scene, sensor: Sensor, type: number): Sensor {
  const [was, changed] = [scene.types[sensor.type], { ...sensor, type }];
  const { heading, tilt } = firstAim(scene, changed);
  return {
    ...changed,
    ...(!isDirectional(was) && { heading }),
    ...(!(canTilt(was) && canTilt(scene.types[type])) && { tilt }),
  };
}

export const sensorTool: Tool = {
  label: 'Add a sensor',
  key: 's',
  hint: 'Click to put a sensor on the nearest free site. Hold Alt to put it anywhere.',
  point(pointer, { scene }) {
    const { x, y } = mountAt(scene, pointer, shownSensors());
    update({ aim: [x, y] satisfies Point });
  },
  click(pointer, written) {
    const { scene } = written;
    const others = shownSensors();
    const sensor = mountAt(scene, pointer, others);
    if (isDirectional(scene.types[sensor.type])) Object.assign(sensor, firstAim(scene, sensor));
    if (!edit(written, [{ kind: 'append', path: ['placement'], value: entryFor(scene, sensor) }])) return;
    const entry = others.filter((other) => other.entry >= 0).length;
    showTrial(others.toSpliced(entry, 0, { ...sensor, entry }));
  },
};
