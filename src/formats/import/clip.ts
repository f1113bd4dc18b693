// Cuts shapes to what shows of them through an SVG's clip path, or the boundary of a DXF's clipped block.
import { Clipper, Clipper64, ClipType, FillRule, PointInPolygonResult } from 'clipper2-ts';
import { cornersOf } from '../../geometry/box';
import { boxOf, type Box, type Point } from '../../geometry/point';
import type { Shape } from './drawing';
import * as R from './floor/region';
import { tooMuch } from './limits';

/** The window's longer side, in Clipper's whole numbers. */
const GRID = 1e7;
/** A wall that lies along the edge shows, so the window reaches this far past it. */
const SLACK = 1e-5 * GRID;
/** Keeps a far corner within the numbers that Clipper holds exactly. */
const FARTHEST = 1e14;
/** Shapes times corners of the window that cuts them. */
const MOST_WORK = 20_000_000;

export type Pane = Pick<Shape, 'paths' | 'nonZero'>;

const isArea = ({ kind }: Shape): boolean => kind !== 'line';

export class Clip {
  private readonly box: Box;
  private readonly scale: number;
  private readonly region: R.Region;
  private readonly isBox: boolean;
  private work = 0;

  /** What shows is what lies in any of the panes or, if `inverted`, in none. */
  constructor(
    panes: Pane[],
    private readonly inverted = false,
  ) {
    const box = boxOf(panes.flatMap(({ paths }) => paths.flat())) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
    const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
    this.box = box;
    this.scale = GRID / Math.max(width, height);
    const areas = this.scale > 0 && this.scale < Infinity ? panes : [];
    const region = R.union(...areas.map(({ paths, nonZero }) => R.fill(this.toGrid(paths), nonZero)));
    this.isBox = R.areaOf(region) > (1 - 1e-6) * width * height * this.scale ** 2;
    this.region = R.grow(region, inverted ? -SLACK : SLACK);
  }

  /** The shape itself if all of it shows, and undefined if none does. */
  cut(shape: Shape): Shape | undefined {
    const [within, without] = this.inverted ? [undefined, shape] : [shape, undefined];
    const box = boxOf(shape.paths.flat());
    if (!box || this.region.length === 0 || !Object.values(box).every(Number.isFinite)) return without;
    const [[low, high]] = this.toGrid([
      [
        [box.minX, box.minY],
        [box.maxX, box.maxY],
      ],
    ]);
    const { left, top, right, bottom } = Clipper.getBoundsPaths(this.region);
    if (high.x < left || low.x > right || high.y < top || low.y > bottom) return without;
    if (this.isBox && low.x >= left && high.x <= right && low.y >= top && high.y <= bottom) return within;

    this.work += this.region.reduce((sum, ring) => sum + ring.length, 0);
    if (this.work > MOST_WORK) throw tooMuch('cuts by the edge of one clip', MOST_WORK);
    const [inside, outside] = [ClipType.Intersection, ClipType.Difference].map((type) => this.part(shape, type));
    const [shown, hidden] = this.inverted ? [outside, inside] : [inside, outside];
    if (hidden.length === 0) return shape;
    // What only touches the window from outside leaves a crumb in the slack.
    const kept = isArea(shape)
      ? R.edgesOf(R.isNarrowerThan(shown, 2 * SLACK) ? [] : shown)
      : shown.filter((line) => R.lengthOf([line]) > 4 * SLACK);
    return kept.length > 0 ? { ...shape, paths: kept.map((path) => this.fromGrid(path)) } : undefined;
  }

  shows(point: Point): boolean {
    const [[at]] = this.toGrid([[point]]);
    const rings = this.region.filter((ring) => Clipper.pointInPolygon(at, ring) !== PointInPolygonResult.IsOutside);
    return (rings.length % 2 === 1) !== this.inverted;
  }

  private part(shape: Shape, type: ClipType): R.Path[] {
    const clipper = new Clipper64();
    const [closed, open]: R.Path[][] = [[], []];
    const paths = this.toGrid(shape.paths).filter((path) => path.length > 1);
    if (isArea(shape)) clipper.addSubject(R.fill(paths, shape.nonZero));
    else clipper.addOpenSubject(paths);
    clipper.addClip(this.region);
    clipper.execute(type, FillRule.NonZero, closed, open);
    return [...closed, ...open];
  }

  private toGrid(paths: Point[][]): R.Path[] {
    const whole = (length: number): number => Math.max(-FARTHEST, Math.min(FARTHEST, length * this.scale));
    return paths.map((path) => R.pathOf(path.map(([x, y]) => [whole(x - this.box.minX), whole(y - this.box.minY)])));
  }

  private fromGrid(path: R.Path): Point[] {
    return path.map(({ x, y }) => [this.box.minX + x / this.scale, this.box.minY + y / this.scale]);
  }
}

/** What shows of a shape through all the clips. */
export const clipped = (shape: Shape, clips: Clip[]): Shape | undefined =>
  clips.reduce<Shape | undefined>((shown, clip) => shown && clip.cut(shown), shape);

export const ringAround = (box: Box): Point[] => [...cornersOf(box), [box.minX, box.minY]];
