import { round, wrap } from '../../geometry/point';
import type { Sensor } from '../../plan/scene';
import { centreHeading } from '../covering/aiming';
import type { Layout } from '../covering/layout';

const DECIMALS = [0, 1, 2, 3, 5];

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
  const areasMatter = layout.areas.length > 0 && layout.model.columns.anyAimable && layout.coversAreas();
  for (const choice of [...layout.chosen]) {
    const { column, sensor, cone } = choice;
    if (!cone || sensor.entry >= 0) continue;
    const served = [...columns.servedBy(choice).targets].filter((target) => !sensing.limitsOf(target).listed);
    const needing = served.filter((target) => layout.covers(target) && !layout.covers(target, column));
    const offsets = (needing.length > 0 ? needing : served).map((target): [number, number] => [
      sensor.x - scene.targets.x[target],
      sensor.y - scene.targets.y[target],
    ]);
    // The samples of an area do not show all that it needs, so the camera may have to stay nearer to where it was.
    const nearby =
      layout.areas.length > 0 ? DECIMALS.map((decimals) => round(wrap(cone.heading, 360), decimals) % 360) : [];
    layout.remove(choice);
    for (const heading of [centreHeading(cone, offsets), ...nearby, cone.heading]) {
      const turned = columns.choose(column, heading);
      layout.add(turned);
      if (
        heading === cone.heading ||
        !areasMatter ||
        (layout.coversAreas() && needing.every((target) => layout.covers(target)))
      )
        break;
      layout.remove(turned);
    }
  }
  return sensorsOf(layout);
}
