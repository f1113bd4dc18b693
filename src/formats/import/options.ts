import type { Correction } from '../../drawing/review-messages';
import type { Box, Point } from '../../geometry/point';
import type { ScaleChoice, ScaleDoubt } from './scale';

export const POINT_LISTS = ['sites', 'targets', 'placement'] as const;
export type PointListName = (typeof POINT_LISTS)[number];

/** The choices that a reader needs. A change in one means reading the file again. */
export interface ReadChoice extends Pick<ScaleChoice, 'units'> {
  /** A level or a storey, by name or number. */
  level?: string;
  /** From 1. */
  page?: number;
}

export type { Correction };

/**
 * What the user may choose, as plain JSON. Each has a default. Points and boxes are in the drawing's own units, so that
 * they stay put when the scale changes.
 */
export interface ImportOptions extends ReadChoice, ScaleChoice {
  as?: PointListName;
  layers?: string[];
  /** `layers` is a choice from the list of layers, so a group does not bring the layers within it. */
  listedOnly?: boolean;
  /** One plan of a sheet, from 1. */
  part?: number;
  crop?: Box;
  corrections?: Correction[];
}

/** Something that may have come in wrong. */
export interface Doubt {
  message: string;
  /** The choice that would mend it. */
  remedy?: 'layers' | 'scale' | 'part' | 'crop' | Correction['action'];
  /** Where to look, in the plan's metres. */
  at?: Point[];
}

/** What an import has to say. */
export interface Report {
  /** One sentence: what came in, and its size in metres. */
  summary: string;
  notes: string[];
  warnings: string[];
  /** The warnings about a floor, each with its remedy. */
  doubts?: Doubt[];
  doubt?: ScaleDoubt;
}

/** Told of each step of a long import as it starts. */
export type Progress = (step: string) => void;
