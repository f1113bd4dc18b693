import type { Sensor } from '../../plan/scene';
import { centreHeading } from '../covering/aiming';
import type { Layout } from '../covering/layout';

/** The layout's sensors, with the locked ones, and with something on every fixed site. */
export function sensorsOf({ chosen, model }: Layout): Sensor[] {
  const { columns, scene } = model;
  const locked = Array.from({ length: columns.lockedCount }, (_, column) => columns.choose(column));
  const placed = [...locked, ...chosen].map(({ sensor }) => sensor);
  const taken = new Set(placed.map((sensor) => sensor.site));
  scene.sites.fixed.forEach((fixed, site) => {
    if (!fixed || taken.has(site)) return;
    placed.push(
      (columns.written.find(({ sensor }) => sensor.site === site) ?? columns.choose(columns.firstOf[site])).sensor,
    );
  });
  return placed;
}

/**
 * As `sensorsOf`, with each new camera centred on the targets that need it. Cameras turn one at a time, and a target
 * that one lets go of then needs the others, so coverage is kept.
 */
export function finalSensors(layout: Layout): Sensor[] {
  const { columns, scene, sensing } = layout.model;
  for (const choice of [...layout.chosen]) {
    const { column, sensor, cone } = choice;
    if (!cone || sensor.entry >= 0) continue;
    const served = [...columns.servedBy(choice).targets].filter((target) => !sensing.limitsOf(target).listed);
    const needing = served.filter((target) => layout.covers(target) && !layout.covers(target, column));
    const offsets = (needing.length > 0 ? needing : served).map((target): [number, number] => [
      sensor.x - scene.targets.x[target],
      sensor.y - scene.targets.y[target],
    ]);
    layout.remove(choice);
    layout.add(columns.choose(column, centreHeading(cone, offsets)));
  }
  return sensorsOf(layout);
}
