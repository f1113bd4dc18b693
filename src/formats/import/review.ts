// All that a person needs to see to trust an import, as plain data. It is run again on each change of the choices.
import { scaledBox } from '../../geometry/box';
import { boxOf, type Box, type Point } from '../../geometry/point';
import { isClosed, type Backdrop, type Drawing, type Label, type Layer, type Shape } from './drawing';
import { formatOf, type SourceFile } from './files';
import { buildFrom, importMap, type ImportedFloor, type Setting } from './floor-import';
import { ImportError } from './import-error';
import { chooseShapes } from './layers';
import { mapDrawing } from './map-drawing';
import { interpret } from './meaning/interpret';
import type { ImportOptions } from './options';
import { readDrawing } from './read';
import { withoutStrays } from './strays';

export interface SourceLayer extends Layer {
  taken: boolean;
  lines: Point[][];
  /** Each is the rings of one filled shape. */
  fills: Point[][][];
}

/** All lengths are in the plan's metres. Divide a point by `metresPerUnit` to put it in a choice. */
export interface Review extends Pick<Drawing, 'levels' | 'pages' | 'toTrace'> {
  /** Missing when these choices give no floor. `error` then says why, and the source is still there to choose from. */
  floor?: ImportedFloor;
  error?: string;
  metresPerUnit: number;
  layers: SourceLayer[];
  labels: Label[];
  backdrop?: Backdrop;
  /** The separate plans of a sheet, if there are several. The first is part 1. */
  parts: Box[];
  /** Holds the source, but for strays. */
  box?: Box;
}

function sourceOf(drawing: Drawing, taken: string[], parts: Box[], metresPerUnit: number): Review {
  const point = ([x, y]: Point): Point => [x * metresPerUnit, y * metresPerUnit];
  const box = (drawn: Box): Box => scaledBox(drawn, metresPerUnit);
  const layers = new Map<string, SourceLayer>(
    drawing.layers.map((layer) => [layer.name, { ...layer, taken: taken.includes(layer.name), lines: [], fills: [] }]),
  );
  const isFilled = ({ kind, paths }: Shape): boolean => kind === 'solid' && paths.every(isClosed);
  for (const shape of drawing.shapes) {
    const [layer, paths] = [layers.get(shape.layer), shape.paths.map((path) => path.map(point))];
    if (isFilled(shape)) layer?.fills.push(paths);
    else for (const path of paths) layer?.lines.push(path);
  }
  const { levels, pages, toTrace, labels = [], backdrop } = drawing;
  const whole = backdrop?.box ?? boxOf(withoutStrays(drawing.shapes).flatMap(({ paths }) => paths.flat()));
  return {
    metresPerUnit,
    levels,
    pages,
    toTrace,
    layers: [...layers.values()],
    labels: labels.map((label) => ({ ...label, at: point(label.at), size: label.size * metresPerUnit })),
    backdrop: backdrop && { ...backdrop, box: box(backdrop.box) },
    parts: parts.map(box),
    box: whole && box(whole),
  };
}

function attempt<T>(step: () => T): { value?: T; error?: string } {
  try {
    return { value: step() };
  } catch (error) {
    if (error instanceof ImportError) return { error: error.message };
    throw error;
  }
}

/** `file` is from `readSource`. Throws only for a file that cannot be read at all. */
export function reviewFloor(file: SourceFile, options: ImportOptions, setting: Setting = {}): Review {
  if (formatOf(file) === 'ros') {
    const floor = importMap(file, options);
    return { ...sourceOf(mapDrawing(file), [], [], floor.source.metresPerUnit ?? 1), floor };
  }
  const drawing = readDrawing(file, options, setting.origin);
  const { value: meant, error } = attempt(() => interpret(drawing, options));
  if (!meant) {
    const chosen = attempt(() => chooseShapes(drawing, options)).value?.shapes ?? [];
    return {
      ...sourceOf(drawing, [...new Set(chosen.map(({ layer }) => layer))], [], drawing.metresPerUnit ?? 1),
      error,
    };
  }
  const built = attempt(() => buildFrom(file, drawing, meant, options, setting.progress));
  return {
    ...sourceOf(drawing, meant.layers, meant.parts, meant.scale.metresPerUnit),
    floor: built.value,
    error: built.error,
  };
}
