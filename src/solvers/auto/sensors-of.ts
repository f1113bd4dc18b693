import type { Sensor } from '../../plan/scene';
import type { Choice } from '../covering/columns';
import type { Layout } from '../covering/layout';
import { centredAims, type Offset } from './centre';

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

/** From the targets, and the corners of the floor, that would be missed without a camera. Failing those, from all its targets. */
function mustSee(layout: Layout, choice: Choice): Offset[] {
  const { columns, scene, sensing } = layout.model;
  const { x, y, z } = choice.sensor;
  const offsetOf = (target: number): Offset => [
    x - scene.targets.x[target],
    y - scene.targets.y[target],
    z - scene.targets.z[target],
  ];
  const served = [...columns.servedBy(choice).targets].filter((target) => !sensing.limitsOf(target).listed);
  const needing = [
    ...served.filter((target) => layout.covers(target) && !layout.covers(target, choice.column)).map(offsetOf),
    ...layout.areas.flatMap((watch) =>
      watch.cornersNeeding(choice).map(([cx, cy]): Offset => [x - cx, y - cy, z - watch.area.z]),
    ),
  ];
  return needing.length > 0 ? needing : served.map(offsetOf);
}

/**
 * As `sensorsOf`, with each new camera centred on what needs it. Cameras turn one at a time, and a target that one lets
 * go of then needs the others, so coverage is kept.
 */
export function finalSensors(layout: Layout): Sensor[] {
  const { columns, scene } = layout.model;
  const cameras = [...layout.chosen].filter(({ view, sensor }) => view && sensor.entry < 0);
  // A view that is not convex may hold the corners of some floor and not all of it.
  const checksAreas = cameras.length > 0 && layout.areas.length > 0 && layout.coversAreas();
  for (const choice of cameras) {
    const aims = centredAims(scene.types[choice.sensor.type], choice.sensor, mustSee(layout, choice));
    layout.remove(choice);
    for (const aim of aims) {
      const turned = columns.choose(choice.column, aim);
      layout.add(turned);
      if (!checksAreas || layout.coversAreas()) break;
      layout.remove(turned);
    }
    if (!layout.at(choice.column)) layout.add(choice);
  }
  return sensorsOf(layout);
}
