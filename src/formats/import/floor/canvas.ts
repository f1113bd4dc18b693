// The way between metres and the integer units in which regions are worked.
import { Clipper } from 'clipper2-ts';
import { round, type Point } from '../../../geometry/point';
import { tidyRing } from '../../../geometry/polygon';
import type { Polygon } from '../../../plan/format';
import * as R from './region';
import { METRE, MM, type Path, type Region } from './region';

export class Canvas {
  /** Region units in a metre. */
  readonly scale: number;
  private readonly corner: Point;
  private readonly decimals: number;

  /** Works from a corner near the drawing, so that survey coordinates stay small. `grain` is from `grainFor`. */
  constructor([x, y]: Point, grain = 1) {
    this.scale = METRE / grain;
    this.corner = [grain * Math.floor(x / grain), grain * Math.floor(y / grain)];
    this.decimals = Math.max(0, 3 - Math.round(Math.log10(grain)));
  }

  place([x, y]: Point): Point {
    return [(x - this.corner[0]) * this.scale, (y - this.corner[1]) * this.scale];
  }

  /** From metres. */
  path(points: Point[]): Path {
    return R.pathOf(points.map((point) => this.place(point)));
  }

  /** In metres. */
  line(path: Path): Point[] {
    return path.map(({ x, y }) => [
      round(this.corner[0] + x / this.scale, this.decimals),
      round(this.corner[1] + y / this.scale, this.decimals),
    ]);
  }

  /** In metres, as polygons with no gaps that do not cross themselves. */
  polygons(region: Region): Polygon[] {
    // Rounding can fold an edge over a corner, so the rings are united and cut in whole millimetres.
    const millimetres = R.union(Clipper.scalePaths64(R.union(region).map(R.toMillimetres), 1 / MM));
    return R.simpleRings(millimetres)
      .map((ring) => tidyRing(R.pointsOf(ring), 1e-6))
      .filter((ring) => ring.length > 2)
      .map((ring) => this.line(R.pathOf(ring.map(([x, y]) => [x * MM, y * MM]))));
  }
}

/** Without the corners that lie within a millimetre or so of straight, and on the millimetre grid. */
export const neaten = (region: Region): Region =>
  R.union(Clipper.simplifyPaths(region, 1.2 * MM, true).map(R.toMillimetres));
