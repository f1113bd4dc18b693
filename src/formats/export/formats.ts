// What can be exported. This file is light, so that the editor can offer the choice without loading an exporter.
import type { TargetCounts } from '../../coverage/judge';
import type { Plan } from '../../plan/format';

/** Each format's name is its file extension. */
export const EXPORT_FORMATS = [
  { name: 'html', label: 'Report', detail: 'One printable page: drawing, heat map, rule, parts and mounting list' },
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

export interface ExportRequest {
  plan: Plan;
  format: ExportFormat;
  /** The plan's file name, which is the title of a plan with no `name`. */
  fileName: string;
  /** Proven for the plan's sites and rule. Only the report shows it. */
  lowerBound?: number;
}

export interface Exported {
  /** To be saved as UTF-8. */
  text: string;
  targets: TargetCounts;
  /** Sentences for the user. */
  notes: string[];
}
