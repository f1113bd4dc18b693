// Generated from schemas/sensorplan.schema.json by `npm run types`.

export type Units = 'm' | 'cm' | 'mm' | 'ft' | 'in';
/**
 * @minItems 2
 * @maxItems 2
 */
export type Point = [number, number];
export type Polygon = Point[];
export type Hole =
  | Polygon
  | {
      points: Polygon;
      height?: number;
      material?: string;
    };
export type Wall =
  | Polyline
  | {
      points: Polyline;
      height?: number;
      material?: string;
    };
export type Polyline = Point[];
export type MethodName = 'auto' | 'refine' | 'refine-3r' | 'suppliers' | 'pair-greedy';

export interface Plan {
  $schema?: string;
  version?: 1;
  name?: string;
  report?: ReportDetails;
  units?: Units;
  source?: Source;
  floorplan?: Floorplan;
  materials?: {
    [k: string]: MaterialEntry;
  };
  sensors?: {
    [k: string]: CatalogueEntry;
  };
  sites: (Point | SiteEntry)[];
  targets: (Point | TargetEntry)[];
  coverage: Coverage;
  solver?: SolverSettings;
  placement?: (Point | PlacementEntry)[];
}
export interface ReportDetails {
  project?: string;
  client?: string;
  author?: string;
  date?: string;
  currency?: string;
}
export interface Source {
  file?: string;
  metresPerUnit?: number;
  offset?: Point;
  origin?: Point;
}
export interface Floorplan {
  outline?: Polygon;
  holes?: Hole[];
  walls?: Wall[];
  material?: string;
  image?: FloorImage;
}
export interface FloorImage {
  file: string;
  at?: Point;
  scale?: number;
  opacity?: number;
}
export interface MaterialEntry {
  loss?: number;
  transparent?: boolean;
  rangeError?: number;
}
export interface CatalogueEntry {
  cost?: number;
  range?: number;
  fieldOfView?: number;
  verticalFieldOfView?: number;
  tilt?: number;
  pixels?: number;
  rangeError?: number;
  arrivalError?: number;
  bearingError?: number;
  radio?: boolean;
}
export interface SiteEntry {
  id?: string;
  at?: Point;
  grid?: Grid;
  path?: Path;
  alongWalls?: AlongWalls;
  exclude?: Polygon[];
  height?: number;
  cost?: number;
  fixed?: boolean;
  sensors?: string[];
}
export interface Grid {
  spacing?: number;
  within?: Polygon;
  clearance?: number;
  exclude?: Polygon[];
}
export interface Path {
  points: Polyline;
  spacing: number;
  exclude?: Polygon[];
}
export interface AlongWalls {
  spacing: number;
  offset?: number;
  exclude?: Polygon[];
}
export interface TargetEntry {
  id?: string;
  at?: Point;
  area?: AreaGenerator;
  grid?: Grid;
  path?: Path;
  alongWalls?: AlongWalls;
  exclude?: Polygon[];
  height?: number;
  weight?: number;
  coverage?: CoverageOverride;
  pairs?: [string, string][];
}
export interface AreaGenerator {
  within?: Polygon;
  clearance?: number;
  exclude?: Polygon[];
  resolution?: number;
}
export interface CoverageOverride {
  minAngle?: number;
  range?: number;
  minRange?: number;
  lineOfSight?: boolean;
  minSensors?: number;
  survive?: number;
  maxUncertainty?: number;
  maxError?: number;
  accuracy?: AccuracyGoal;
  maxGap?: number;
  minSpread?: number;
  minPixelDensity?: number;
  seenFrom?: SeenFrom;
}
export interface AccuracyGoal {
  horizontal?: number;
  vertical?: number;
}
export interface SeenFrom {
  heading: number;
  within: number;
}
export interface Coverage {
  minAngle?: number;
  range?: number;
  minRange?: number;
  lineOfSight?: boolean;
  minSensors?: number;
  survive?: number;
  maxUncertainty?: number;
  maxError?: number;
  accuracy?: AccuracyGoal;
  maxGap?: number;
  minSpread?: number;
  minPixelDensity?: number;
  seenFrom?: SeenFrom;
}
export interface SolverSettings {
  method?: MethodName;
  timeLimit?: number;
  seed?: number;
  delta?: number;
  budget?: number;
}
export interface PlacementEntry {
  id?: string;
  at: Point;
  height?: number;
  sensor?: string;
  heading?: number;
  tilt?: number;
  fixed?: boolean;
}
