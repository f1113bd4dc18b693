import type { Units } from '../../plan/format';
import type { ScaleDoubt } from './scale';

export const POINT_LISTS = ['sites', 'targets', 'placement'] as const;
export type PointListName = (typeof POINT_LISTS)[number];

/** What the user may choose. Each has a default. */
export interface ImportOptions {
  as?: PointListName;
  layers?: string[];
  /** `layers` is a choice from the list of layers, so a group does not bring the layers within it. */
  listedOnly?: boolean;
  level?: string;
  /** What the file's numbers are. */
  units?: Units;
  /** The true extent in x, in metres. */
  width?: number;
}

/** What an import has to say. */
export interface Report {
  /** One sentence: what came in, and its size in metres. */
  summary: string;
  notes: string[];
  warnings: string[];
  doubt?: ScaleDoubt;
}
