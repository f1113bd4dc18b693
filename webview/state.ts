// All that the page shows. Each part of the page watches the keys that it draws from.
import type { Verdict } from '../src/coverage/judge';
import type { List } from '../src/diagnostics/problems/groups';
import type { HeatImage } from '../src/drawing/heat/field';
import type { HeatMetric } from '../src/drawing/heat/metrics';
import type { HeatScale } from '../src/drawing/heat/scale';
import { LIGHT, type Palette } from '../src/drawing/palette';
import { ALL_LAYERS, type Layers } from '../src/drawing/picture';
import { Viewport } from '../src/drawing/viewport';
import type { Point } from '../src/geometry/point';
import type { JsonPath } from '../src/plan/problem';
import type { Sensor } from '../src/plan/scene';
import type { Progress, TradeOff } from '../src/solvers/types';
import { saved } from './host';
import type { Item } from './items';
import { createStore } from './store';
import type { Written } from './written';

export interface Insight {
  /** One sensor, two sensors or one target. */
  about: Item[];
  /** What the sensors see, or where one more sensor would cover the target. */
  region: Point[][];
  /** 1 for each point to single out. */
  marked: { list: List; points: Uint8Array };
  /** The floor that would be lost without the sensor. */
  needyOutline?: Point[][];
  text: string;
}

/** Sensors shown in place of the written ones. */
export interface Trial {
  source: 'gesture' | 'solve' | 'round' | 'tradeOff';
  sensors: Sensor[];
}

/** Lines being drawn or moved. `measured` are the stretches whose lengths are shown. */
export interface Sketch {
  lines: { points: Point[]; closed: boolean }[];
  measured: [Point, Point][];
}

export type ToolName =
  'select' | 'sensor' | 'site' | 'target' | 'outline' | 'wall' | 'hole' | 'area' | 'exclusion' | 'scale' | 'moveImage';

export interface State {
  written?: Written;
  invalid?: { line: number; message: string; blank: boolean };
  /** The text has changed since `written`, and is being checked. */
  stale?: boolean;
  trial?: Trial;
  /** The verdict on the trial once it has been judged, and else the last one. */
  verdict?: Verdict;
  progress?: Progress;
  tradeOff?: { stage?: string; tradeOff?: TradeOff };
  image?: ImageBitmap;
  imageProblem?: string;
  /** How far the image has been dragged. */
  imageShift?: Point;
  /** A passing remark. */
  remark?: string;
  /** What an import had to say. It stays until it is dismissed, or the plan is worked on. */
  imported?: { summary: string; notes: string[] };

  /** Whether the set-up is open. Undefined until the first plan decides. */
  setup?: boolean;
  view: Viewport;
  palette: Palette;
  layers: Layers & { image: boolean };
  /** The user's choice, if any. */
  metric?: HeatMetric | 'none';
  heatScale?: HeatScale;
  heat: HeatImage[];

  tool: ToolName;
  /** In pixels. `byKeys` when the keyboard put it there. */
  pointer?: { pixel: Point; byKeys: boolean };
  /** Where a click would land, after snapping. */
  aim?: Point;
  sketch?: Sketch;
  /** Two points of the image, whose distance the user is being asked. */
  ruler?: [Point, Point];
  dragging: boolean;
  hover?: Item;
  selection: Item[];
  /** Where the text's cursor is. */
  cursor?: JsonPath;
  insights: Insight[];
}

export const { state, update, watch } = createStore<State>({
  view: new Viewport(saved.camera ?? { x: 0, y: 0, scale: 1 }, 0, 0),
  palette: LIGHT,
  layers: { ...ALL_LAYERS, image: true, ...saved.layers },
  metric: saved.metric,
  heat: [],
  tool: 'select',
  dragging: false,
  selection: [],
  insights: [],
});

export const shownSensors = (): Sensor[] => state.trial?.sensors ?? state.written?.verdict.sensors ?? [];
