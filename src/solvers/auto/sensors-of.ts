import { isDirectional, placeOf, type Sensor } from '../../plan/scene';
import { centreHeading } from '../covering/headings';
import type { Layout } from '../covering/layout';

/** The layout's sensors, with the locked ones, and with something on every fixed site. */
export function sensorsOf({ chosen, model }: Layout): Sensor[] {
  const { sensors, lockedCount, firstOf, written } = model.columns;
  const placed = [...sensors.slice(0, lockedCount), ...[...chosen].map((column) => sensors[column])];
  const taken = new Set(placed.map((sensor) => sensor.site));
  model.scene.sites.fixed.forEach((fixed, site) => {
    if (fixed && !taken.has(site)) placed.push(sensors[written.find((c) => sensors[c].site === site) ?? firstOf[site]]);
  });
  return placed;
}

/**
 * As `sensorsOf`, with each new camera centred on the targets that need it. Cameras turn one at a time, and a target
 * that one lets go of then needs the others, so coverage is kept. The layout is of no further use.
 */
export function finalSensors(layout: Layout): Sensor[] {
  const { columns, scene } = layout.model;
  const aimed = new Map<Sensor, Sensor>();
  const placed = sensorsOf(layout);
  for (const column of layout.chosen) {
    const sensor = columns.sensors[column];
    const type = scene.types[sensor.type];
    if (!isDirectional(type) || sensor.entry >= 0) continue;
    const served = [...columns.targetsOf(column)];
    const needing = served.filter((target) => layout.covers(target) && !layout.covers(target, column));
    const towards = (needing.length > 0 ? needing : served).map((target) => columns.towards(sensor, target));
    const heading = centreHeading(sensor.heading, type.fieldOfView, towards.filter(Number.isFinite));
    const turned = { ...sensor, heading };
    aimed.set(sensor, turned);
    for (const target of served)
      if (!layout.model.sensing.faces(turned, placeOf(scene.targets, target))) layout.withdraw(column, target);
  }
  const rounded = (sensor: Sensor): Sensor =>
    sensor.entry >= 0 ? sensor : { ...sensor, heading: centreHeading(sensor.heading, 360, []) };
  return placed.map((sensor) => aimed.get(sensor) ?? rounded(sensor));
}
