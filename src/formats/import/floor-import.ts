// A file's floor, in metres.
import { boxOf, type Box, type Point } from '../../geometry/point';
import { decodeText } from '../../plan/decode';
import { shapesOf } from '../../plan/entries';
import type { Floorplan, Source } from '../../plan/format';
import { formatList, plural } from '../../plan/words';
import { formatOf, type SourceFile } from './files';
import { buildFloor, type BuiltFloor } from './floor/build';
import { ImportError } from './import-error';
import { chooseShapes, quoteNames } from './layers';
import type { ImportOptions, Report } from './options';
import { readDrawing } from './read';
import { readDescription } from './ros/description';
import { readImage } from './ros/image';
import { traceMap } from './ros/read';
import { chooseScale, formatSize, grainFor, sizeOf } from './scale';
import { withoutStrays } from './strays';

/** Metres. Beyond this a millimetre is lost to rounding. */
const FARTHEST = 1e9;
const SMALLEST = 1e-4;

export interface ImportedFloor extends BuiltFloor, Report {
  source: Source;
  /** Half the thickness of walls that were drawn as single wide strokes. */
  halfPen: number;
}

export function boxOfFloor(floorplan: Floorplan): Box | undefined {
  const { outline = [], holes, walls } = shapesOf(floorplan);
  return boxOf([outline, ...[...holes, ...walls].map(({ points }) => points)].flat());
}

function summarise(floorplan: Floorplan): string {
  const box = boxOfFloor(floorplan);
  if (!box) throw new ImportError('What is drawn is too small to be a floor. Check the layers and the units.');
  const { outline, holes, walls } = floorplan;
  const parts = [outline && 'an outline', holes && plural(holes.length, 'hole'), walls && plural(walls.length, 'wall')];
  return `Imported a floor of ${formatSize(sizeOf(box))}, with ${formatList(parts.filter((part) => part !== undefined))}.`;
}

function importDrawing(file: SourceFile, options: ImportOptions, planOrigin?: Point): ImportedFloor {
  const drawing = readDrawing(file, options, planOrigin);
  const { levels, origin, skipped } = drawing;
  const { shapes: chosen, notes } = chooseShapes(drawing, options);
  const shapes = withoutStrays(chosen);
  skipped.add('stray shape far from the rest', 'stray shapes far from the rest', chosen.length - shapes.length);
  const corners = shapes.flatMap((shape) => shape.paths.flat());
  const box = boxOf(corners);
  if (!box || (box.minX === box.maxX && box.minY === box.maxY)) {
    throw new ImportError(['Nothing is drawn here that could be a wall.', ...skipped.notes()].join(' '));
  }
  const scale = chooseScale(sizeOf(box), drawing.metresPerUnit, options);
  const { metresPerUnit } = scale;
  const grain = grainFor(sizeOf(box), scale);
  if (
    !corners.every((corner) => corner.every((value) => Math.abs(value * metresPerUnit) < FARTHEST)) ||
    !(grain >= SMALLEST)
  ) {
    throw new ImportError(
      'The coordinates are too large or too small for a floor. Check the units, and look for a stray shape far from the rest.',
    );
  }
  const built = buildFloor(shapes, box, metresPerUnit, grain);
  const pens = shapes.map(({ pen = 0 }) => pen * metresPerUnit).filter((pen) => pen <= 0.6);
  const levelNotes =
    levels && levels.all.length > 1 ? [`Took level "${levels.taken}" of ${quoteNames(levels.all)}.`] : [];
  return {
    ...built,
    source: {
      file: file.name,
      ...(origin && metresPerUnit === 1 ? { origin } : { metresPerUnit: Number(metresPerUnit.toPrecision(12)) }),
    },
    halfPen: pens.reduce((most, pen) => Math.max(most, pen), 0) / 2,
    summary: summarise(built.floorplan),
    notes: [...levelNotes, ...(drawing.notes ?? []), ...notes, ...built.notes, ...skipped.notes()],
    warnings: [...(drawing.warnings ?? []), ...scale.warnings],
    doubt: scale.doubt,
  };
}

function importMap({ name, bytes, image }: SourceFile, options: ImportOptions): ImportedFloor {
  const map = readDescription(decodeText(bytes).text);
  if (!image) throw new ImportError(`The map's image "${map.image}" is missing. Put it beside the YAML.`);
  const picture = readImage(image);
  const asStated = traceMap(map, picture);
  const summary = summarise(asStated.floorplan);
  const { metresPerUnit, warnings, doubt } = chooseScale(sizeOf(boxOfFloor(asStated.floorplan)), 1, options);
  const built = metresPerUnit === 1 ? asStated : traceMap(map, picture, metresPerUnit);
  return {
    ...built,
    source: { file: name, metresPerUnit },
    halfPen: 0,
    summary: built === asStated ? summary : summarise(built.floorplan),
    warnings,
    doubt,
  };
}

/** `origin` is that of the plan that the floor goes into. */
export const importFloor = (file: SourceFile, options: ImportOptions, origin?: Point): ImportedFloor =>
  formatOf(file) === 'ros' ? importMap(file, options) : importDrawing(file, options, origin);
