// Where an element lies: its outlines, its box, its transform, and the clips and masks that cut it.
import { compose, IDENTITY, transform, translation, type Affine } from '../../../geometry/affine';
import { boxOf, type Point } from '../../../geometry/point';
import { Clip, ringAround, type Pane } from '../clip';
import { CornerCount, MOST_NESTING, MOST_SHAPES, tooMuch } from '../limits';
import type { Size } from '../size';
import { outlinesOf } from './outlines';
import { paintOf } from './paint';
import type { Style, Styles } from './style';
import { transformOf, type Frame } from './transforms';
import { GROUPS, targetOf, type Element, type Tree } from './tree';
import { lengthOf } from './viewport';

interface Piece {
  paths: Point[][];
  style: Style;
  tag: string;
}

/** A clip path may have a clip path, and a circle of them has no end. */
const MOST_CHAINED = 4;

const moved = (paths: Point[][], map: Affine): Point[][] =>
  paths.map((path) => path.map((point) => transform(map, point)));

export const clipTo = ({ x, y, width, height }: Frame, place: Affine): Clip =>
  new Clip([{ paths: moved([ringAround({ minX: x, minY: y, maxX: x + width, maxY: y + height })], place) }]);

export class Geometry {
  private readonly outlines = new Map<Element, Point[][] | undefined>();
  private readonly made = new Map<string, Clip[]>();
  private readonly parsed = new CornerCount();
  private readonly measured = new CornerCount();
  private visits = 0;

  constructor(
    private readonly tree: Tree,
    private readonly styles: Styles,
  ) {}

  /** In the element's own units. Undefined for one that is no shape. */
  outlinesOf(element: Element, style: Style, port: Size): Point[][] | undefined {
    if (!this.outlines.has(element)) this.outlines.set(element, outlinesOf(element, style, port, this.parsed));
    return this.outlines.get(element);
  }

  transformOf(element: Element, style: Style, port: Size, depth = 0): Affine {
    return transformOf(style, port, () => this.frameOf(element, style, port, depth));
  }

  /** What the element's clip path and mask let show. `place` takes its units to the drawing's. */
  clipsOf(element: Element, style: Style, port: Size, place: Affine): Clip[] {
    const clips: Clip[] = [];
    const add = (source: Element, units: string | undefined, make: (map: Affine) => Clip[]): void => {
      const frame = units === 'objectBoundingBox' && this.frameOf(element, style, port);
      const map = compose(place, frame ? [frame.width, 0, 0, frame.height, frame.x, frame.y] : IDENTITY);
      // Exports from PDF put the same clip on every shape.
      const key = `${source.attributes.id} ${map}`;
      const found = this.made.get(key) ?? make(map);
      this.made.set(key, found);
      clips.push(...found);
    };
    let next = this.linked(style['clip-path'], 'clipPath');
    for (let chained = 0; next && chained < MOST_CHAINED; chained++) {
      const [source, own] = [next, this.styles.of(next, {})];
      add(source, source.attributes.clipPathUnits, (map) => {
        const pieces = this.within(source, own, port, compose(map, this.transformOf(source, own, port)));
        // Letters are not measured, so a clip of them is not applied.
        if (pieces.some(({ tag }) => tag === 'text')) return [];
        return [new Clip(pieces.map(({ paths, style }) => ({ paths, nonZero: style['clip-rule'] !== 'evenodd' })))];
      });
      next = this.linked(own['clip-path'], 'clipPath');
    }
    const mask = this.linked(style.mask, 'mask');
    if (mask) add(mask, mask.attributes.maskContentUnits, (map) => this.maskClips(mask, port, map));
    return clips;
  }

  /** A mask's light fills show, less the black ones that are painted over them. */
  private maskClips(mask: Element, port: Size, map: Affine): Clip[] {
    const own = this.styles.of(mask, {});
    const [light, dark]: Pane[][] = [[], []];
    for (const { paths, style, tag } of this.within(mask, own, port, map)) {
      const { filled, colour } = paintOf(style, tag, true);
      const pane = { paths, nonZero: style['fill-rule'] !== 'evenodd' };
      if (tag === 'image' || (!filled && colour !== '#000000' && colour)) return [];
      if (filled && (colour !== '#000000' || own['mask-type'] === 'alpha')) light.push(pane);
      else if (filled && light.length > 0) dark.push(pane);
    }
    return light.length > 0 ? [new Clip(light), new Clip(dark, true)] : [];
  }

  private linked(value: string | undefined, tag: string): Element | undefined {
    const element = value && this.tree.byId.get(/^url\(\s*["']?#([^"')\s]+)/.exec(value)?.[1] ?? '');
    return element && element.tag === tag ? element : undefined;
  }

  private frameOf(element: Element, style: Style, port: Size, depth = 0): Frame {
    const box = boxOf(this.within(element, style, port, IDENTITY, depth).flatMap(({ paths }) => paths.flat()));
    const { minX = 0, minY = 0, maxX = 0, maxY = 0 } = box ?? {};
    return { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
  }

  /** The shapes that an element draws. `map` takes its own units to those wanted. */
  private within(element: Element, style: Style, port: Size, map: Affine, depth = 0): Piece[] {
    if (depth > MOST_NESTING) throw tooMuch('levels of groups within groups', MOST_NESTING);
    if (++this.visits > MOST_SHAPES) throw tooMuch('elements in clips and measured groups', MOST_SHAPES);
    const { tag } = element;
    const paths = tag === 'text' || tag === 'image' ? [] : this.outlinesOf(element, style, port);
    for (const path of paths ?? []) this.measured.add(path.length);
    if (paths) return [{ paths: moved(paths, map), style, tag }];
    const target = targetOf(this.tree, element);
    const inner = target
      ? compose(map, translation(lengthOf(style.x, port.width), lengthOf(style.y, port.height)))
      : map;
    const drawsChildren = depth === 0 || tag === 'symbol' || GROUPS.includes(tag);
    return (target ? [target] : drawsChildren ? element.children : []).flatMap((child) => {
      const own = this.styles.of(child, style);
      if (own.display === 'none') return [];
      return this.within(child, own, port, compose(inner, this.transformOf(child, own, port, depth + 1)), depth + 1);
    });
  }
}
