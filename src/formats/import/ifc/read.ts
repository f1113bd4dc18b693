// One storey of an IFC model, as a level cut through its walls, columns and windows. Doors are not cut, so stay open.
import * as IFC from 'web-ifc';
import { convexHull } from '../../../geometry/hull';
import { boxOf, round } from '../../../geometry/point';
import { pathLength, type Label, type Shape } from '../drawing';
import { ImportError, reasonOf } from '../import-error';
import { layersOf, quoteNames } from '../layers';
import { CornerCount, MOST_SHAPES, tooMuch } from '../limits';
import { median } from '../meaning/linework';
import type { ReadChoice } from '../options';
import type { Sent } from '../thread/serve';
import { materialFinder } from './materials';
import { AGAIN, Model, textOf } from './model';
import { bodyOf, sectionOf } from './section';
import { chooseStorey, storeysOf } from './storeys';

// In metres. The cut is a hair off the round figure, where no sill or joint lies.
const CUT = 1.2013;
/** What is lower than this is a kerb, and what starts higher does not stand on the floor. */
const KERB = 0.4;
/** A wall that stops this far below the others has a height of its own. */
const SHORT_BY = 0.6;
/** One that reaches this is taken to meet a ceiling, however high the others are. */
const CEILING = 2.4;
const LABEL_SIZE = 0.3;

const LAYERS = {
  walls: [IFC.IFCWALL],
  columns: [IFC.IFCCOLUMN],
  windows: [IFC.IFCWINDOW],
  'curtain walls': [IFC.IFCCURTAINWALL, IFC.IFCPLATE],
  rooms: [IFC.IFCSPACE],
  'other elements': [IFC.IFCBUILDINGELEMENTPROXY],
};
type LayerName = keyof typeof LAYERS;
const BUILT: string[] = ['walls', 'columns', 'windows', 'curtain walls'];

/** Each element's layer. The parts of a wall, such as its leaves or its mullions, go with it. */
function layersOfElements(model: Model): Map<number, LayerName> {
  const layers = new Map<number, LayerName>();
  for (const [layer, types] of Object.entries(LAYERS))
    for (const id of types.flatMap((type) => model.all(type))) layers.set(id, layer as LayerName);
  const doors = new Set(model.all(IFC.IFCDOOR));
  for (const [part, whole] of model.related(IFC.IFCRELAGGREGATES, 'RelatedObjects', 'RelatingObject')) {
    const layer = layers.get(whole);
    if (layer && layer !== 'rooms' && !doors.has(part)) layers.set(part, layer);
  }
  if (layers.size > MOST_SHAPES) throw tooMuch('elements', MOST_SHAPES);
  return layers;
}

/** Keeps a height only where it stops short of the ceiling, which is as high as most of the walls. */
function withLowHeights(shapes: Shape[]): Shape[] {
  const walls = shapes.filter(({ layer }) => layer === 'walls');
  const usual = median(walls.map(({ height = 0, paths }) => [height, pathLength(paths[0])])) ?? Infinity;
  const low = Math.min(usual - SHORT_BY, CEILING);
  return shapes.map(({ height = Infinity, ...shape }) => (height < low ? { ...shape, height } : shape));
}

function cutStorey(model: Model, floor: number): { shapes: Shape[]; labels: Label[] } {
  const layers = layersOfElements(model);
  const materialOf = materialFinder(model);
  const corners = new CornerCount();
  const shapes: Shape[] = [];
  const labels: Label[] = [];
  model.api.StreamMeshes(model.id, [...layers.keys()], (mesh) => {
    const layer = layers.get(mesh.expressID) ?? 'walls';
    const body = bodyOf(model, mesh);
    const [bottom, top] = [body.bottom - floor, body.top - floor];
    const isGlazing = layer === 'windows' || layer === 'curtain walls';
    const isLow = top < CUT && top > KERB && Math.abs(bottom) < KERB && !isGlazing && layer !== 'rooms';
    if (!isLow && !(bottom < CUT && top > CUT)) return;
    const { rings, lines } = sectionOf(model, body, floor + (isLow ? (Math.max(bottom, 0) + top) / 2 : CUT));
    const points = [...rings, ...lines].flat();
    const box = boxOf(points);
    if (!box) return;
    corners.add(points.length);
    if (layer === 'rooms') {
      const { Name, LongName } = model.entity(mesh.expressID);
      const text = textOf(LongName) || textOf(Name);
      const x = (box.minX + box.maxX - text.length * LABEL_SIZE * 0.6) / 2;
      if (text) labels.push({ text, at: [x, (box.minY + box.maxY) / 2], size: LABEL_SIZE });
      if (rings.length > 0) shapes.push({ kind: 'room', paths: rings, layer });
      return;
    }
    const made = isGlazing ? { material: 'glass' } : { material: materialOf(mesh.expressID), height: round(top, 2) };
    // A window's frames and panes are one strip.
    const strip = layer === 'windows' ? convexHull(points) : [];
    if (strip.length > 2) return void shapes.push({ kind: 'solid', paths: [[...strip, strip[0]]], layer, ...made });
    if (rings.length > 0) shapes.push({ kind: 'solid', paths: rings, layer, ...made });
    if (lines.length > 0) shapes.push({ kind: 'line', paths: lines, layer, ...made });
  });
  return { shapes: withLowHeights(shapes), labels };
}

function readModel(model: Model, level?: string): Sent {
  const storeys = storeysOf(model);
  const storey = chooseStorey(storeys, level);
  const all = storeys.map(({ name }) => name);
  const { shapes, labels } = cutStorey(model, storey.floor);
  if (shapes.length === 0) {
    const others = all.length > 1 ? ` The storeys are ${quoteNames(all)}.` : ' Export the architectural model.';
    throw new ImportError(`No wall, column or room stands on the storey "${storey.name}".${others}`);
  }
  const hasWalls = shapes.some(({ layer }) => layer === 'walls' || layer === 'curtain walls');
  return {
    shapes,
    layers: layersOf(shapes, (names) => (hasWalls ? names.filter((name) => BUILT.includes(name)) : names)),
    metresPerUnit: 1,
    levels: { all, taken: storey.name },
    typed: true,
    labels,
    notes: [`Cut the model ${round(CUT, 1)} m above the floor, with its doors open.`],
    warnings: hasWalls ? [] : [`The storey "${storey.name}" has no walls, so its other elements were taken.`],
    skipped: [],
  };
}

function checkWhole(bytes: Uint8Array): void {
  const text = (part: Uint8Array): string => Buffer.from(part).toString('latin1');
  if (!text(bytes.subarray(0, 1000)).includes('ISO-10303-21'))
    throw new ImportError(
      'This is not an IFC file in the STEP encoding. Export the model as .ifc, not as XML or a zip.',
    );
  if (!text(bytes.subarray(-1000)).includes('END-ISO-10303-21'))
    throw new ImportError(`This IFC file is cut off: it stops before its end mark. ${AGAIN}`);
}

export async function readIfc(bytes: Uint8Array, { level }: ReadChoice): Promise<Sent> {
  checkWhole(bytes);
  const api = new IFC.IfcAPI();
  await api.Init(undefined, true);
  api.SetLogLevel(IFC.LogLevel.LOG_LEVEL_OFF);
  try {
    return readModel(new Model(api, bytes), level);
  } catch (error) {
    throw error instanceof ImportError
      ? error
      : new ImportError(`This IFC file is damaged (${reasonOf(error)}). ${AGAIN}`);
  }
}
