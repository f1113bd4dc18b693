// Which reader a file needs. This file is light, so that the editor can use it without loading one.
import type { Drawing } from './drawing';
import { ImportError } from './import-error';
import { MOST_BYTES, tooLarge } from './limits';

export type Format = 'dxf' | 'svg' | 'geojson' | 'ros' | 'csv';

export interface SourceFile {
  /** Without its folder. */
  name: string;
  bytes: Uint8Array;
  /** The image that a ROS map names. */
  image?: Uint8Array;
  /** What `readSource` made of it. */
  drawing?: Drawing;
}

export const ENDINGS: Record<Format, string[]> = {
  dxf: ['dxf'],
  svg: ['svg'],
  geojson: ['geojson', 'json'],
  ros: ['yaml', 'yml'],
  csv: ['csv', 'tsv', 'txt'],
};

const PICTURE =
  'is a picture. For a ROS map, import the YAML beside it. Otherwise name it under "floorplan.image" in a plan, and trace its walls in the preview.';
const WORKBOOK = 'is a workbook. Save the sheet as CSV, and import that.';
const MODEL = 'is a 3D model. Export a plan view of one floor as DXF, and import that.';

/** By how the file starts, or by its ending. */
const REFUSALS: [start: RegExp, ending: RegExp | undefined, advice: string][] = [
  [
    /^AC10\d\d[^\s -~]/,
    /^dwg$/,
    'is a DWG. Save it as ASCII DXF from the CAD program, or convert it with the ODA File Converter, and import that.',
  ],
  [/^%PDF-/, /^pdf$/, 'is a PDF. Ask for the DXF that it was made from, or open it in Inkscape and save it as SVG.'],
  [/^AutoCAD Binary DXF/, undefined, 'is a binary DXF. Save it as ASCII DXF from the CAD program, and import that.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|P[56]\s+(#|\d+\s+\d+\s+\d+\s))/, /^(png|jpe?g|gif|bmp|tiff?|webp|p[gpbn]m)$/, PICTURE],
  [/^(\xd0\xcf|PK[^]{28}(\[Content_Types|mimetype|xl\/|_rels|docProps))/, /^(xls[xmb]?|ods|numbers)$/, WORKBOOK],
  [/^ISO-10303/, /^(ifc|rvt|skp)$/, MODEL],
  [/^(PK\cC\cD|[^]\x8b\cH)/, /^(zip|gz|svgz)$/, 'is compressed. Unpack it, and import what is inside.'],
];

const STARTS: [Format, RegExp][] = [
  ['dxf', /^\s*(0\s+SECTION|999\s*[\r\n])/],
  ['svg', /^\s*<(\?xml|svg|!)/],
  ['geojson', /^\s*\{/],
];

const endingOf = (name: string): string => /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';

const formatByName = (name: string): Format | undefined =>
  (Object.keys(ENDINGS) as Format[]).find((format) => ENDINGS[format].includes(endingOf(name)));

/** Throws for a file that cannot be imported, saying what to do instead. */
export function formatOf({ name, bytes }: SourceFile): Format {
  if (bytes.length === 0) throw new ImportError('This file is empty.');
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const refusal =
    REFUSALS.find(([pattern]) => pattern.test(start)) ?? REFUSALS.find(([, ending]) => ending?.test(endingOf(name)));
  if (refusal) throw new ImportError(`This file ${refusal[2]}`);
  const format = formatByName(name) ?? STARTS.find(([, pattern]) => pattern.test(start.replace(/[^\s -~]/g, '')))?.[0];
  if (!format) {
    throw new ImportError(
      'This kind of file cannot be imported. A floor comes from .dxf, .svg, .geojson or a ROS .yaml, and points from .csv or .tsv.',
    );
  }
  if (bytes.length > MOST_BYTES[format]) throw tooLarge(MOST_BYTES[format]);
  return format;
}
