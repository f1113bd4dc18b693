// The sensors as DXF R12, the version that every CAD program reads and that needs no handles or objects.
import { boxOf, DEGREE, round, wrap, type Point } from '../../geometry/point';
import type { Scene } from '../../plan/scene';
import { METRES_PER_UNIT } from '../../plan/units';
import { unitCodeOf } from '../dxf-units';
import { metresPerDrawingUnit, toDrawing } from '../frame';
import type { FloorShape } from './floor-shapes';
import { mountingList, type Mounting } from './mounting';

type Tag = [code: number, value: string | number];

const LAYERS = {
  sensors: { name: 'SENSORPLAN_SENSORS', colour: 1 },
  labels: { name: 'SENSORPLAN_LABELS', colour: 7 },
  views: { name: 'SENSORPLAN_VIEWS', colour: 4 },
  numbers: { name: 'SENSORPLAN_NUMBERS', colour: 1 },
};
/** Only a plan with an area has these. */
const FLOOR_LAYERS = {
  area: { name: 'SENSORPLAN_AREAS', colour: 5 },
  uncovered: { name: 'SENSORPLAN_UNCOVERED', colour: 30 },
  uncoverable: { name: 'SENSORPLAN_UNCOVERABLE', colour: 6 },
};
const MARK_METRES = 0.15;
const TEXT_METRES = 0.25;
const LINE_SPACING = 1.4;
const VIEW_METRES = 1.5;
const LONGEST_TEXT = 255;

/** Plain ASCII on one line, with nothing left that a CAD program would take for a control code. */
function escapeText(text: string): string {
  let escaped = '';
  for (const [i, unit] of text.split('').entries()) {
    const code = unit.charCodeAt(0);
    const special = code > 126 || unit === '\\' || unit === '^' || (unit === '%' && text[i + 1] === '%');
    const piece = code < 32 ? ' ' : special ? `\\U+${code.toString(16).toUpperCase().padStart(4, '0')}` : unit;
    if (escaped.length + piece.length > LONGEST_TEXT) break;
    escaped += piece;
  }
  return escaped;
}

const point = ([x, y]: Point, z = 0, code = 10): Tag[] => [
  [code, x],
  [code + 10, y],
  [code + 20, z],
];
const record = (kind: string, ...tags: Tag[]): Tag[] => [[0, kind], ...tags];
const entity = (kind: string, layer: keyof typeof LAYERS, ...tags: Tag[]): Tag[] =>
  record(kind, [8, LAYERS[layer].name], ...tags);
const section = (name: string, tags: Tag[]): Tag[] => [[0, 'SECTION'], [2, name], ...tags, [0, 'ENDSEC']];
const table = (name: string, rows: Tag[][]): Tag[] => [
  ...record('TABLE', [2, name], [70, rows.length]),
  ...rows.flatMap((row) => record(name, ...row)),
  [0, 'ENDTAB'],
];

function view([x, y]: Point, heading: number, fieldOfView: number, radius: number): Tag[] {
  const [from, to] = [-1, 1].map((side) => wrap(heading + (side * fieldOfView) / 2, 360));
  const edge = (angle: number): Tag[] => {
    const end: Point = [x + radius * Math.cos(angle * DEGREE), y + radius * Math.sin(angle * DEGREE)];
    return entity('LINE', 'views', ...point([x, y]), ...point(end, 0, 11));
  };
  return [...edge(from), ...edge(to), ...entity('ARC', 'views', ...point([x, y]), [40, radius], [50, from], [51, to])];
}

/** `metre` is a metre in the drawing's units, and `at` and `z` are in them too. */
function sensorEntities(
  { number, id, heading, fieldOfView, tilt }: Mounting,
  at: Point,
  z: number,
  metre: number,
): Tag[] {
  const beside: Point = [at[0] + MARK_METRES * metre, at[1] + MARK_METRES * metre];
  const above: Point = [beside[0], beside[1] + LINE_SPACING * TEXT_METRES * metre];
  const below: Point = [beside[0], at[1] - (MARK_METRES + TEXT_METRES) * metre];
  return [
    ...entity('POINT', 'sensors', ...point(at, z)),
    ...entity('CIRCLE', 'sensors', ...point(at), [40, MARK_METRES * metre]),
    ...entity('TEXT', 'labels', ...point(beside), [40, TEXT_METRES * metre], [1, escapeText(id)]),
    ...entity('TEXT', 'numbers', ...point(above), [40, TEXT_METRES * metre], [1, String(number)]),
    ...(heading === undefined || !fieldOfView ? [] : view(at, heading, fieldOfView, VIEW_METRES * metre)),
    ...(tilt === undefined
      ? []
      : entity('TEXT', 'views', ...point(below), [40, TEXT_METRES * metre], [1, `tilt ${round(tilt, 2)}%%d`])),
  ];
}

function polyline(kind: FloorShape['kind'], ring: Point[]): Tag[] {
  const layer: Tag = [8, FLOOR_LAYERS[kind].name];
  return [
    ...record('POLYLINE', layer, [66, 1], ...point([0, 0]), [70, 1]),
    ...ring.flatMap((corner) => record('VERTEX', layer, ...point(corner))),
    ...record('SEQEND', layer),
  ];
}

function header(places: Point[], metre: number, insUnits: number): Tag[] {
  const { minX, minY, maxX, maxY } = boxOf(places) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  const margin = VIEW_METRES * metre;
  const variable = (name: string, ...tags: Tag[]): Tag[] => [[9, name], ...tags];
  return [
    ...variable('$ACADVER', [1, 'AC1009']),
    ...variable('$INSUNITS', [70, insUnits]),
    ...variable('$EXTMIN', ...point([minX - margin, minY - margin])),
    ...variable('$EXTMAX', ...point([maxX + margin, maxY + margin])),
  ];
}

export function sensorsDxf(scene: Scene, shapes: FloorShape[] = []): string {
  const { plan, units } = scene;
  const metres = metresPerDrawingUnit(plan);
  const list = mountingList(scene);
  const places = list.map(({ x, y }) => toDrawing(plan, [x, y]));
  const entities = list.flatMap((row, i) =>
    sensorEntities(row, places[i], (row.z * METRES_PER_UNIT[units]) / metres, 1 / metres),
  );
  const outlines = shapes.flatMap(({ kind, rings }) =>
    rings.map((ring) => ({ kind, ring: ring.map((corner) => toDrawing(plan, corner)) })),
  );
  const layers = Object.values({ ...LAYERS, ...(shapes.length > 0 && FLOOR_LAYERS) });
  // prettier-ignore
  const tables = [
    ...table('LTYPE', [[[2, 'CONTINUOUS'], [70, 0], [3, 'Solid line'], [72, 65], [73, 0], [40, 0]]]),
    ...table('LAYER', layers.map(({ name, colour }) => [[2, name], [70, 0], [62, colour], [6, 'CONTINUOUS']])),
  ];
  const tags: Tag[] = [
    ...section('HEADER', header([...places, ...outlines.flatMap(({ ring }) => ring)], 1 / metres, unitCodeOf(metres))),
    ...section('TABLES', tables),
    ...section('ENTITIES', [...entities, ...outlines.flatMap(({ kind, ring }) => polyline(kind, ring))]),
    [0, 'EOF'],
  ];
  const written = (value: Tag[1]): Tag[1] => (typeof value === 'number' ? round(value, 6) : value);
  return tags.map(([code, value]) => `${String(code).padStart(3)}\r\n${written(value)}\r\n`).join('');
}
