// The drawing as a standalone SVG sheet: a title, the picture, a scale bar and the legend.
import type { Verdict } from '../coverage/judge';
import type { Scene } from '../plan/scene';
import { escapeXml } from './escape';
import { extentOf } from './extent';
import { affordableCells } from './heat/budget';
import { HeatField, type HeatImage } from './heat/field';
import type { HeatMetric } from './heat/metrics';
import { heatScale, type HeatScale } from './heat/scale';
import { shortened } from './labels';
import { HEAT_KEY, keysFor, paintHeatKey, SWATCH, type Key } from './legend';
import { textWidth, type Painter } from './painter';
import { LIGHT } from './palette';
import { ALL_LAYERS, paintPicture, paintScaleBar, type Layers } from './picture';
import { rasterOver } from './probe';
import { finish } from './slices';
import { SvgPainter } from './svg-painter';
import { Viewport } from './viewport';

export interface SvgOptions {
  heat?: HeatMetric;
  title?: string;
  /** In pixels. The height follows from the floor's shape. */
  width?: number;
  layers?: Partial<Layers>;
  /** Paints under the picture. */
  underlay?: (painter: SvgPainter) => void;
  /** Paints over the picture, in place of the sensors' names. */
  overlay?: (painter: SvgPainter) => void;
}

const MARGIN = 28;
const TITLE = { size: 17, height: 30 };
const LINE = 22;
const HEAT_CELLS = 200_000;

function heatOver(scene: Scene, verdict: Verdict, scale: HeatScale, view: Viewport): HeatImage {
  const box = extentOf(scene);
  const cells = Math.min(HEAT_CELLS, affordableCells(scene, verdict.sensors, box));
  const field = new HeatField(scene, rasterOver(box, cells, 1.5 / view.scale));
  return finish(field.imageOf(verdict.sensors, scale));
}

/** Lays the keys out in lines from `top`, and gives the bottom of the last. */
function paintKeys(painter: Painter, keys: Key[], top: number): number {
  let [x, y] = [MARGIN, top + LINE / 2];
  for (const key of keys) {
    const width = SWATCH + 4 + textWidth(key.label);
    if (x > MARGIN && x + width > painter.view.width - MARGIN) [x, y] = [MARGIN, y + LINE];
    key.paint(painter, x + SWATCH / 2, y);
    painter.text(key.label, x + SWATCH + 4, y, { colour: painter.palette.text });
    x += width + 12;
  }
  return y + LINE / 2;
}

export function renderSvg(scene: Scene, verdict: Verdict, options: SvgOptions = {}): string {
  const { title, width = 1200, underlay, overlay } = options;
  const layers = { ...ALL_LAYERS, ...options.layers };
  const box = extentOf(scene);
  const shape = (box.maxY - box.minY) / (box.maxX - box.minX);
  const height = Math.round(Math.min(1.3, shape) * (width - 2 * MARGIN) + 2 * MARGIN);
  const view = Viewport.fitting(box, width, height, MARGIN);
  const scale = options.heat && heatScale(scene, verdict, options.heat);
  const painter = new SvgPainter(view, LIGHT);

  const heat = scale ? [heatOver(scene, verdict, scale, view)] : [];
  const picture = { scene, verdict, sensors: verdict.sensors, heat, layers, unnamed: overlay !== undefined };
  paintPicture(painter, { ...picture, underlay: underlay && (() => underlay(painter)) });
  overlay?.(painter);
  paintScaleBar(painter, scene, MARGIN, height + 4);
  let bottom = paintKeys(painter, keysFor(scene, verdict, layers, true), height + 16);
  if (scale) {
    paintHeatKey(painter, scale, MARGIN, bottom + 6);
    bottom += HEAT_KEY.height + 6;
  }
  const top = title ? TITLE.height : 0;
  const heading = shortened(title ?? '', (width - 2 * MARGIN) / textWidth('n', TITLE.size));
  painter.text(heading, MARGIN, -2, { colour: LIGHT.text, size: TITLE.size, bold: true });

  return svgDocument(painter, title ?? scene.plan.name ?? 'Sensor placement', top + bottom + MARGIN / 2, top);
}

/** What a painter has painted, moved down by `top`, on paper that is `whole` pixels high. */
export function svgDocument(painter: SvgPainter, title: string, whole: number, top = 0): string {
  const { width } = painter.view;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${whole}" viewBox="0 0 ${width} ${whole}" role="img" font-family="system-ui, Helvetica, Arial, sans-serif" stroke-linejoin="round">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${whole}" fill="${LIGHT.paper}"/>`,
    `<g transform="translate(0 ${top})">`,
    ...painter.elements,
    '</g>',
    '</svg>\n',
  ].join('\n');
}
