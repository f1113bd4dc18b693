// What can be exported. This file is light, so that the editor can offer the choice without loading an exporter.
import type { Plan } from '../../plan/format';

/** Each format's name is its file extension. */
export const EXPORT_FORMATS = [
  { name: 'html', label: 'Report', detail: 'To print: coverage, parts, mounting list and numbered sheets' },
  { name: 'csv', label: 'Mounting list', detail: 'A row for each sensor, for a spreadsheet' },
  { name: 'svg', label: 'Drawing', detail: 'The floor and its sensors, with a legend and a scale bar' },
  { name: 'dxf', label: 'CAD overlay', detail: "The sensors, in the source drawing's own coordinates" },
  { name: 'geojson', label: 'Map overlay', detail: 'The sensors, in longitude and latitude for a floor from a map' },
] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number]['name'];

export const formatOfFile = (file: string): ExportFormat | undefined =>
  EXPORT_FORMATS.find(({ name }) => file.toLowerCase().endsWith(`.${name}`))?.name;

/** A plan's file name without its endings. */
export const stemOf = (fileName: string): string => fileName.replace(/(\.sensorplan)?\.jsonc?$/i, '');

export interface PlanToExport {
  plan: Plan;
  /** The plan's file name, which is the title of a plan with no `name`. */
  fileName: string;
  /** Proven for the plan's sites and rule. Only the report shows it. */
  lowerBound?: number;
  /** The file that `floorplan.image` names. Only the report shows it. */
  image?: Uint8Array;
}

/** What keeps these plans from sharing one file, if anything does. */
export function whyNotTogether(plans: PlanToExport[], format: ExportFormat): string | undefined {
  if (plans.length > 1 && format !== 'html')
    return `Only the .html report takes several plans. Export each to a .${format} of its own.`;
  const priced = plans.flatMap(({ plan: { report }, fileName }) =>
    report?.currency ? [[fileName, report.currency]] : [],
  );
  const other = priced.find(([, currency]) => currency !== priced[0][1]);
  const named = other && [priced[0], other].map(([fileName, currency]) => `${fileName} is in ${currency}`);
  return (
    named && `One parts list needs one currency, but ${named.join(' and ')}. Change "report.currency" and the prices.`
  );
}

export interface Exported {
  /** To be saved as UTF-8. */
  text: string;
  /** Sentences for the user. */
  notes: string[];
}
