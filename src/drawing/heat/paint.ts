import type { Verdict } from '../../coverage/judge';
import { cornersOf } from '../../geometry/box';
import type { Point } from '../../geometry/point';
import type { Scene } from '../../plan/scene';
import { areaOutline, traceRings } from '../paint-patches';
import { FEW } from '../paint-points';
import { linesOf, type Painter } from '../painter';
import { boxOfRaster } from '../probe';
import type { HeatImage } from './field';
import { bandColours } from './scale';

/** The share of its strength that a heat map has where the rule does not apply. */
const OFF_AREA = 0.16;

/** `images` runs from coarse to fine. Each shows only where the next has nothing to say. */
function paintImages(painter: Painter, images: HeatImage[], opacity: number): void {
  const frame = (image?: HeatImage): Point[] => (image ? cornersOf(boxOfRaster(image.raster)) : []);
  images.forEach((image, i) => {
    painter.clipped(linesOf(painter.view, [frame(image), frame(images[i + 1])], true), () => {
      painter.heat(image, bandColours(image.scale, painter.palette), opacity);
    });
  });
}

/** Off the areas it fades, or a margin that nobody asked to cover would look like a failure. A grid has no such edge. */
export function paintHeat(
  painter: Painter,
  scene: Scene,
  verdict: Verdict,
  images: HeatImage[],
  opacity: number,
): void {
  const { view } = painter;
  if (images.length === 0) return;
  const fades = scene.areas.length > 0 && (verdict.otherTargets?.total ?? 0) <= FEW;
  painter.clipped(linesOf(view, [scene.floor.shapes.outline ?? cornersOf(view.box)], true), () => {
    paintImages(painter, images, fades ? OFF_AREA * opacity : opacity);
    if (!fades) return;
    const areas = traceRings(view, scene.areas.flatMap(areaOutline));
    painter.clipped(areas, () => paintImages(painter, images, opacity), 'nonzero');
  });
}
