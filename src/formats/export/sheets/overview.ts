// The whole floor on one drawing.
import type { Verdict } from '../../../coverage/judge';
import { linesOf, type Painter } from '../../../drawing/painter';
import { renderSvg, type SvgOptions } from '../../../drawing/svg';
import { typicalHeight } from '../../../drawing/typical';
import { cornersOf } from '../../../geometry/box';
import type { Scene } from '../../../plan/scene';
import { formatLength } from '../../../plan/words';
import { mountingList, type Mounting } from '../mounting';
import { paintTags, Room } from './tags';
import type { Tile } from './tiles';

/** Sites and sample pairs help to make a layout, and only clutter a finished one. */
export const finishedLayers = ({ placement }: Scene): SvgOptions['layers'] => ({
  sites: placement.length === 0,
  pairs: false,
});

function tagSensors(painter: Painter, list: Mounting[], textOf: (sensor: Mounting) => string): void {
  const tags = list.map((sensor) => ({ text: textOf(sensor), at: painter.view.toPixels([sensor.x, sensor.y]) }));
  paintTags(painter, new Room(painter), tags);
}

/** A key to the detail sheets or, where there is only one, the sensors' numbers. */
export function paintSheetKey(painter: Painter, tiles: Tile<Mounting>[]): void {
  if (tiles.length === 1) return tagSensors(painter, tiles[0].sensors, ({ number }) => String(number));
  const { view, palette } = painter;
  const frames = tiles.map(({ box }) => cornersOf(box));
  painter.draw({ stroke: palette.accent, opacity: 0.7 }, linesOf(view, frames, true));
  for (const { name, box } of tiles) {
    const size = Math.min(14, ((box.maxX - box.minX) * view.scale) / 3);
    const style = { colour: palette.accent, halo: palette.paper, size, bold: true };
    painter.text(name, view.px(box.minX) + size / 4, view.py(box.maxY) + 0.7 * size, style);
  }
}

/** The drawing as a file of its own. It has no list beside it, so a label has the id and any unusual height too. */
export function drawingSvg(scene: Scene, verdict: Verdict, title: string): string {
  // In pixels. It grows with the sensors, so that there is room to name them.
  const width = Math.min(10_000, Math.max(1200, Math.round(220 * Math.sqrt(scene.placement.length))));
  const usual = typicalHeight(scene.sites);
  const label = ({ number, id, z }: Mounting): string =>
    `${number} · ${id}${z === usual ? '' : ` ↑${formatLength(z, scene.units)}`}`;
  const overlay = (painter: Painter): void => tagSensors(painter, mountingList(scene), label);
  return renderSvg(scene, verdict, { title, width, layers: finishedLayers(scene), overlay });
}
