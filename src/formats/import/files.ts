// Which reader a file needs. This file is light, so that the editor can use it without loading one.
import type { Drawing } from './drawing';
import { ImportError } from './import-error';
import { MOST_BYTES, tooLarge } from './limits';

export type Format = 'dxf' | 'dwg' | 'pdf' | 'ifc' | 'picture' | 'svg' | 'geojson' | 'ros' | 'csv';

export interface Member {
  /** Without its folder. */
  name: string;
  bytes: Uint8Array;
}

export interface SourceFile extends Member {
  /** The files of an IMDF folder, which has no bytes of its own. */
  members?: Member[];
  /** The image that a ROS map names. */
  image?: Uint8Array;
  /** With forward slashes, from the folder of the plan that it goes into. */
  pathFromPlan?: string;
  /** What `readSource` made of it. */
  drawing?: Drawing;
}

export const ENDINGS: Record<Format, string[]> = {
  dxf: ['dxf'],
  dwg: ['dwg'],
  pdf: ['pdf'],
  ifc: ['ifc'],
  picture: ['png', 'jpg', 'jpeg'],
  svg: ['svg', 'svgz'],
  geojson: ['geojson', 'json', 'geojsonl', 'geojsons', 'zip', 'imdf'],
  ros: ['yaml', 'yml'],
  csv: ['csv', 'tsv', 'txt'],
};

const PICTURE =
  'is a picture of a kind that cannot be read. Save it as a PNG or a JPEG, or for a ROS map, import the YAML beside it.';
const WORKBOOK = 'is a workbook. Save the sheet as CSV, and import that.';
const MODEL = 'is a 3D model. Export it as IFC, or a plan view of one floor as DXF, and import that.';

/** By how the file starts, or by its ending. */
const REFUSALS: [start: RegExp, ending: RegExp | undefined, advice: string][] = [
  [/^AutoCAD Binary DXF/, undefined, 'is a binary DXF. Save it as ASCII DXF from the CAD program, and import that.'],
  [/^(GIF8|P[56]\s+(#|\d+\s+\d+\s+\d+\s))/, /^(heic|gif|bmp|tiff?|webp|p[gpbn]m)$/, PICTURE],
  [/^(\xd0\xcf|PK[^]{28}(\[Content_Types|mimetype|xl\/|_rels|docProps))/, /^(xls[xmb]?|ods|numbers)$/, WORKBOOK],
  [/^.{0,4}S.k.e.t.c.h.U.p/, /^(rvt|skp)$/, MODEL],
  [/^(PK\cC\cD|[^]\x8b\cH)/, /^(gz|ifczip)$/, 'is compressed. Unpack it, and import what is inside.'],
];

/** These count for more than a file's name. */
const SIGNATURES: [Format, RegExp][] = [
  ['dwg', /^AC10\d\d[^\s -~]/],
  ['pdf', /^%PDF-/],
  ['ifc', /^ISO-10303-21/],
  ['picture', /^(\x89PNG|\xff\xd8\xff)/],
];

const STARTS: [Format, RegExp][] = [
  ['dxf', /^\s*(0\s+SECTION|999\s*[\r\n])/],
  ['svg', /^\s*<(\?xml|svg|!)/],
  ['geojson', /^\s*\{/],
];

const endingOf = (name: string): string => /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';

const formatByName = (name: string): Format | undefined =>
  (Object.keys(ENDINGS) as Format[]).find((format) => ENDINGS[format].includes(endingOf(name)));

export const isZip = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';

/** The readers of SVG and IMDF unpack these themselves. */
const PACKED = ['svgz', 'zip', 'imdf'];

/** Throws for a file that cannot be imported, saying what to do instead. */
export function formatOf({ name, bytes, members }: SourceFile): Format {
  if (members) return 'geojson';
  if (bytes.length === 0) throw new ImportError('This file is empty.');
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const [signed] = SIGNATURES.find(([, pattern]) => pattern.test(start)) ?? [];
  const refusal =
    REFUSALS.find(([pattern]) => pattern.test(start)) ?? REFUSALS.find(([, ending]) => ending?.test(endingOf(name)));
  if (refusal && !signed && !PACKED.includes(endingOf(name))) throw new ImportError(`This file ${refusal[2]}`);
  const format =
    signed ?? formatByName(name) ?? STARTS.find(([, pattern]) => pattern.test(start.replace(/[^\s -~]/g, '')))?.[0];
  if (!format) {
    throw new ImportError(
      'This kind of file cannot be imported. A floor comes from .dxf, .dwg, .pdf, .ifc, .png, .jpg, .svg, .geojson or a ROS .yaml, and points from .csv or .tsv.',
    );
  }
  if (bytes.length > MOST_BYTES[format]) throw tooLarge(MOST_BYTES[format]);
  return format;
}
