// A file's floor, in metres.
import type { Point } from '../../geometry/point';
import { decodeText } from '../../plan/decode';
import type { Floorplan, Source } from '../../plan/format';
import { formatList, plural } from '../../plan/words';
import { doubtFloor } from './doubts';
import type { Drawing } from './drawing';
import { formatOf, type SourceFile } from './files';
import { buildFloor } from './floor/build';
import { correct, type CorrectedFloor } from './floor/corrections';
import { movedBy } from './floor/redraw';
import { boxOfFloor } from './floor/spaces';
import { ImportError } from './import-error';
import { quoteNames } from './layers';
import { interpret, type Interpretation } from './meaning/interpret';
import type { Correction, Doubt, ImportOptions, Progress, Report } from './options';
import { readDrawing } from './read';
import { readDescription } from './ros/description';
import { readImage } from './ros/image';
import { traceMap } from './ros/read';
import { chooseScale, grainFor, type Scale } from './scale';
import { formatSize, sizeOf } from './size';

/** Metres. Beyond this a millimetre is lost to rounding. */
const FARTHEST = 1e9;
const SMALLEST = 1e-4;
const THICKEST_PEN = 0.6;

export interface ImportedFloor extends CorrectedFloor, Report {
  source: Source;
  /** Half the thickness of walls that were drawn as single wide strokes. */
  halfPen: number;
}

function summarise(floorplan: Floorplan): string {
  const box = boxOfFloor(floorplan);
  if (!box) throw new ImportError('What is drawn is too small to be a floor. Check the layers and the units.');
  const { outline, holes, walls } = floorplan;
  const parts = [outline && 'an outline', holes && plural(holes.length, 'hole'), walls && plural(walls.length, 'wall')];
  return `Imported a floor of ${formatSize(sizeOf(box))}, with ${formatList(parts.filter((part) => part !== undefined))}.`;
}

export interface Setting {
  /** That of the plan that the floor goes into. */
  origin?: Point;
  progress?: Progress;
}

const inMetres = ({ corrections }: ImportOptions, metresPerUnit: number): Correction[] =>
  movedBy(([x, y]) => [x * metresPerUnit, y * metresPerUnit], corrections);

const scaleDoubts = ({ warnings }: Scale): Doubt[] => warnings.map((message) => ({ message, remedy: 'scale' }));

/** They hold while the likely layers are taken, and for the part of the drawing that is. */
function readersDoubts({ doubts = [], layers }: Drawing, meant: Interpretation, metresPerUnit: number): Doubt[] {
  if (!layers.some(({ name, likely }) => likely && meant.layers.includes(name))) return [];
  const isWidened = layers.some(({ name, likely }) => !likely && meant.layers.includes(name));
  const { minX, minY, maxX, maxY } = meant.box;
  const isTaken = ([x, y]: Point): boolean => x >= minX && x <= maxX && y >= minY && y <= maxY;
  return doubts
    .filter(({ remedy, at }) => !(remedy === 'layers' && isWidened) && (at?.some(isTaken) ?? true))
    .map((doubt) => ({ ...doubt, at: doubt.at?.map(([x, y]): Point => [x * metresPerUnit, y * metresPerUnit]) }));
}

const said = (doubts: Doubt[]): Pick<Report, 'doubts' | 'warnings'> => ({
  doubts,
  warnings: doubts.map(({ message }) => message),
});

function notesOn({ levels, pages, notes = [] }: Drawing, meant: Interpretation): string[] {
  return [
    ...(levels && levels.all.length > 1 ? [`Took level "${levels.taken}" of ${quoteNames(levels.all)}.`] : []),
    ...(pages && pages.count > 1 ? [`Took page ${pages.taken} of ${pages.count}.`] : []),
    ...notes,
    ...meant.notes,
    ...(meant.swings > 0 ? [`Left out the swing of ${plural(meant.swings, 'door')}.`] : []),
  ];
}

/** The slow step: the floor that the interpreted shapes make, with the corrections made and the doubts raised. */
export function buildFrom(
  { name, pathFromPlan = name }: SourceFile,
  drawing: Drawing,
  meant: Interpretation,
  options: ImportOptions,
  progress?: Progress,
): ImportedFloor {
  const { shapes, box, scale } = meant;
  const { metresPerUnit } = scale;
  const grain = grainFor(sizeOf(box), scale);
  if (!Object.values(box).every((value) => Math.abs(value * metresPerUnit) < FARTHEST) || !(grain >= SMALLEST)) {
    throw new ImportError(
      'The coordinates are too large or too small for a floor. Check the units, and look for a stray shape far from the rest.',
    );
  }
  const built = correct(
    buildFloor(shapes, box, metresPerUnit, grain, progress),
    inMetres(options, metresPerUnit),
    grain,
  );
  progress?.('Checking the floor against the drawing');
  const pens = shapes.map(({ pen = 0 }) => pen * metresPerUnit).filter((pen) => pen <= THICKEST_PEN);
  // A reader that found the walls by their look has weighed the rest of the sheet itself.
  const weighed = drawing.doubts && !options.layers ? { ...meant, others: [] } : meant;
  const { origin } = drawing;
  // A scanned page has no file of its own for the plan to name.
  const image = drawing.toTrace &&
    !drawing.pages && { file: pathFromPlan, scale: Number(metresPerUnit.toPrecision(12)) };
  return {
    ...built,
    floorplan: { ...built.floorplan, ...(image && { image }) },
    source: {
      file: name,
      ...(origin && metresPerUnit === 1 ? { origin } : { metresPerUnit: Number(metresPerUnit.toPrecision(12)) }),
    },
    halfPen: pens.reduce((most, pen) => Math.max(most, pen), 0) / 2,
    summary: summarise(built.floorplan),
    notes: [...notesOn(drawing, meant), ...built.notes, ...drawing.skipped.and(meant.skipped).notes()],
    ...said([
      ...(drawing.warnings ?? []).map((message) => ({ message })),
      ...readersDoubts(drawing, meant, metresPerUnit),
      ...scaleDoubts(scale),
      ...(built.doubts ?? []),
      ...doubtFloor(built, drawing, weighed, options, grain),
    ]),
    doubt: scale.doubt,
  };
}

export function importMap({ name, bytes, image }: SourceFile, options: ImportOptions): ImportedFloor {
  const map = readDescription(decodeText(bytes).text);
  if (!image) throw new ImportError(`The map's image "${map.image}" is missing. Put it beside the YAML.`);
  const picture = readImage(image);
  const asStated = traceMap(map, picture, options.crop);
  const scale = chooseScale({ size: sizeOf(boxOfFloor(asStated.floorplan)) }, { metresPerUnit: 1 }, options);
  const { metresPerUnit } = scale;
  const built = correct(
    metresPerUnit === 1 ? asStated : traceMap(map, picture, options.crop, metresPerUnit),
    inMetres(options, metresPerUnit),
  );
  return {
    ...built,
    source: { file: name, metresPerUnit },
    halfPen: 0,
    summary: summarise(built.floorplan),
    ...said([...scaleDoubts(scale), ...(built.doubts ?? [])]),
    doubt: scale.doubt,
  };
}

export function importFloor(
  file: SourceFile,
  options: ImportOptions,
  { origin, progress }: Setting = {},
): ImportedFloor {
  if (formatOf(file) === 'ros') return importMap(file, options);
  const drawing = readDrawing(file, options, origin);
  return buildFrom(file, drawing, interpret(drawing, options), options, progress);
}
