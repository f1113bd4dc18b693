// The legend as pieces, which the page and the SVG each lay out in their own way.
import type { Verdict } from '../coverage/judge';
import { rulesOf } from '../coverage/rule';
import type { Point } from '../geometry/point';
import { isDirectional, type Scene } from '../plan/scene';
import { isMounted } from '../plan/sensors';
import { lensOfType } from '../sensing/views';
import { paintBlindSpot, paintFootprint } from './cameras/paint';
import { taskAt } from './cameras/task';
import { METRIC_NAMES, type HeatMetric } from './heat/metrics';
import { bandColours, formatHeat, type HeatScale } from './heat/scale';
import { shortened } from './labels';
import { paintMarks, type MarkName } from './marks';
import { looksOf, paintMaterial, type Look } from './material-looks';
import { roughly } from './nice';
import { hasLowObstacles, lowEdgeStyle, lowFillStyle } from './paint-floor';
import { pairStyle } from './paint-pairs';
import { paintFloorState, type FloorState } from './paint-patches';
import { paintCones } from './paint-sensors';
import { tracePixels, type Painter, type Trace } from './painter';

/** The side of a key's swatch, in pixels. */
export const SWATCH = 16;

export interface Key {
  label: string;
  look?: Look;
  /** Paints the swatch around its centre. */
  paint(painter: Painter, x: number, y: number): void;
}

const markKey = (label: string, name: MarkName): Key => ({
  label,
  paint: (painter, x, y) => paintMarks(painter, name, [x, y]),
});

const floorKey = (label: string, state: FloorState): Key => ({
  label,
  paint: (painter, x, y) => paintFloorState(painter, state, (pen) => pen.rect(x - 6.5, y - 4.5, 13, 9)),
});

const PAIR: Key = {
  label: 'Pair',
  paint: (painter, x, y) =>
    painter.draw({ ...pairStyle(painter.palette), opacity: 0.8 }, (pen) =>
      tracePixels(pen, [
        [x - 7, y - 4],
        [x, y + 4],
        [x + 7, y - 4],
      ]),
    ),
};

const CONE: Key = {
  label: 'Field of view',
  paint: (painter, x, y) => paintCones(painter, [{ at: [x - 7, y], heading: 0, width: 55 }], 14),
};

const CAMERA_KEYS: Key[] = [
  { label: 'Footprint', paint: (painter, x, y) => paintFootprint(painter, (pen) => pen.rect(x - 6.5, y - 4.5, 13, 9)) },
  {
    label: 'Blind spot',
    paint: (painter, x, y) => paintBlindSpot(painter, (pen) => pen.rect(x - 6.5, y - 4.5, 13, 9)),
  },
];

const LOW: Key = {
  label: 'Low obstacle',
  paint(painter, x, y) {
    const trace: Trace = (pen) => pen.rect(x - 6.5, y - 4.5, 13, 9);
    painter.draw(lowFillStyle(painter.palette), trace);
    painter.draw(lowEdgeStyle(painter.palette), trace);
  },
};

const LONGEST_NAME = 24;

const acrossSwatch = (x: number, y: number): Point[] => [
  [x - SWATCH / 2, y],
  [x + SWATCH / 2, y],
];

const PLAIN_WALL: Key = {
  label: 'Blocks all',
  paint: (painter, x, y) =>
    painter.draw({ stroke: painter.palette.wall, width: 2 }, (pen) => tracePixels(pen, acrossSwatch(x, y))),
};

/** The materials in use, and beside them what has none. */
function materialKeys({ floor, materials }: Scene): Key[] {
  const used = new Set(floor.obstacles.map(({ material }) => material));
  const keys = [...looksOf(materials)]
    .filter(([name]) => used.has(name))
    .map(([name, look]): Key => ({
      label: shortened(name, LONGEST_NAME),
      look,
      paint: (painter, x, y) => paintMaterial(painter, look, [acrossSwatch(x, y)], 1.7),
    }));
  return keys.length > 0 && (used.has(undefined) || floor.shapes.outline) ? [...keys, PLAIN_WALL] : keys;
}

/** Only what this plan's drawing can hold. One that `isFinal` cannot come to miss anything. */
export function keysFor(
  scene: Scene,
  { sensors, counts, area, otherTargets = counts }: Verdict,
  shown = { sites: true, pairs: true },
  isFinal = false,
): Key[] {
  const hasTargets = !area || otherTargets.total > 0;
  return [
    markKey('Sensor', 'sensor'),
    sensors.some((sensor) => isMounted(scene, sensor)) && markKey('Pinned', 'pinned'),
    scene.types.some(isDirectional) && CONE,
    ...(scene.types.some(lensOfType) ? CAMERA_KEYS : []),
    shown.sites && markKey('Site', 'site'),
    area !== null && floorKey('Area', 'covered'),
    area !== null && (!isFinal || area.uncovered > 0) && floorKey('Uncovered patch', 'uncovered'),
    counts.uncoverable > otherTargets.uncoverable && floorKey('Uncoverable patch', 'uncoverable'),
    hasTargets && markKey('Covered', 'covered'),
    hasTargets && (!isFinal || otherTargets.uncovered > 0) && markKey('Uncovered', 'uncovered'),
    otherTargets.uncoverable > 0 && markKey('Uncoverable', 'uncoverable'),
    shown.pairs && rulesOf(scene).some((rule) => rule.isAboutPairs && rule.spec.minSensors > 1) && PAIR,
    hasLowObstacles(scene) && LOW,
    ...materialKeys(scene),
  ].filter((key) => key !== false);
}

export const HEAT_KEY = { width: 280, height: 42 };

/** What blank floor means, where it is not that there is no pair. */
const BLANK: Partial<Record<HeatMetric, string>> = {
  sensors: '0',
  horizontal: 'no fix',
  vertical: 'no fix',
  pixels: 'unseen',
  gap: 'too few',
  spread: 'too few',
};

function ruleText(scale: HeatScale): string {
  if (scale.threshold === undefined) return '';
  return `rule ${scale.sign > 0 ? '≥' : '≤'} ${formatHeat(scale, scale.threshold)}`;
}

const heatTitle = ({ metric, unit }: HeatScale): string =>
  METRIC_NAMES[metric] + (unit.startsWith(' ') ? ` (${unit.trim()})` : '');

export const describeHeatKey = (scale: HeatScale): string =>
  [heatTitle(scale), ruleText(scale)].filter(Boolean).join(', ');

/** The bands from worst to best, with the rule's threshold marked. Its top left corner is at (x, y). */
export function paintHeatKey(painter: Painter, scale: HeatScale, x: number, y: number): void {
  const { palette } = painter;
  const colour = palette.text;
  const counted = scale.metric === 'sensors';
  // Blank floor has no value. Where one sensor is enough, that is the only way to fail.
  const colours = [palette.floor, ...bandColours(scale, palette).slice(scale.edges[0] === 1 && counted ? 1 : 0)];
  const firstEdge = colours.length - scale.edges.length;
  const step = (HEAT_KEY.width - 2) / colours.length;
  const left = (band: number): number => x + 1 + band * step;
  const label = (text: string, at: number, bold = false): void =>
    painter.text(text, at, y + 35, { colour, size: 10, align: 'middle', bold });

  painter.text(heatTitle(scale), x, y + 7, { colour });
  painter.text(ruleText(scale), x + HEAT_KEY.width, y + 7, { colour, align: 'end', bold: true });
  colours.forEach((fill, band) => painter.draw({ fill }, (pen) => pen.rect(left(band), y + 17, step + 0.5, 9)));
  painter.draw({ stroke: colour, opacity: 0.35 }, (pen) => pen.rect(x + 0.5, y + 16.5, HEAT_KEY.width - 1, 10));
  label(BLANK[scale.metric] ?? 'no pair', left(0.5) + (counted ? 0 : 1));
  if (counted && firstEdge > 1) label(scale.edges[0] > 2 ? `<${scale.edges[0]}` : '1', left(1.5));
  scale.edges.forEach((edge, i) => {
    const isRule = edge === scale.threshold;
    const suffix = counted && i === scale.edges.length - 1 ? '+' : scale.unit === '°' ? '°' : '';
    label(roughly(edge * scale.factor).replaceAll(',', '') + suffix, left(firstEdge + i + (counted ? 0.5 : 0)), isRule);
    const task = scale.metric === 'pixels' && taskAt(edge);
    if (task) painter.text(task, left(firstEdge + i + 0.5), y + 21.5, { colour, size: 8, align: 'middle' });
    if (isRule) painter.draw({ fill: colour }, (pen) => pen.rect(left(firstEdge + i) - 1, y + 14, 2, 15));
  });
}
