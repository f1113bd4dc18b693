// The first step of a floor's import, and the only one that looks at the file's bytes.
import type { Point } from '../../geometry/point';
import type { Drawing } from './drawing';
import type { Converted } from './dwg/convert';
import { readDxf } from './dxf/read';
import { formatOf, type Format, type SourceFile } from './files';
import { readGeoJson } from './geojson/read';
import { secondsForDwg } from './limits';
import type { ReadChoice } from './options';
import { decodeSvg } from './svg/encoding';
import { readSvg } from './svg/read';
import { readInThread, received } from './thread/run';

/** The readers that are loaded only when used. */
const LOADED: Partial<Record<Format, (file: SourceFile, choice: ReadChoice) => Promise<Drawing>>> = {
  dwg: async ({ bytes }) => {
    const { dxf, warnings } = await readInThread<Converted>('dwg', bytes, {}, secondsForDwg(bytes.length));
    const drawing = readDxf(dxf);
    return { ...drawing, warnings: [...warnings, ...(drawing.warnings ?? [])] };
  },
  pdf: async ({ bytes }, choice) => received(await readInThread('pdf', bytes, choice)),
  ifc: async ({ bytes }, choice) => received(await readInThread('ifc', bytes, choice)),
  picture: async ({ bytes }) => received(await readInThread('picture', bytes, {})),
};

/** `origin` is that of the plan that the floor goes into. */
export function readDrawing(file: SourceFile, { level, units }: ReadChoice, origin?: Point): Drawing {
  if (file.drawing) return file.drawing;
  const format = formatOf(file);
  if (format === 'dxf') return readDxf(file.bytes);
  if (format === 'svg') return readSvg(decodeSvg(file.bytes));
  return readGeoJson(file, { level, origin, plane: units !== undefined && units !== 'm' });
}

/** The file with its drawing, on which the later steps can be run again and again. A map or a table has none. */
export async function readSource(file: SourceFile, choice: ReadChoice, origin?: Point): Promise<SourceFile> {
  const format = formatOf(file);
  if (format === 'ros' || format === 'csv') return file;
  const unread = { ...file, drawing: undefined };
  return { ...file, drawing: await (LOADED[format]?.(unread, choice) ?? readDrawing(unread, choice, origin)) };
}
