// Follows a page's operations, and collects what they paint.
import { compose, stretchOf, transform, type Affine } from '../../../geometry/affine';
import { intersection, padded } from '../../../geometry/box';
import { boxOf, type Box, type Point } from '../../../geometry/point';
import { isClosed } from '../drawing';
import { CornerCount, MOST_SHAPES, tooMuch } from '../limits';
import type { Operation } from './library';
import { clipTo, flatten } from './paths';

/** Points. A line along a clip's edge still shows. */
const CLIP_SLACK = 0.5;
/** A pattern or a gradient is taken for grey. */
const PATTERN = '#808080';
const FAINT = 0.2;

/** A stroke or a fill, in points, with y up. */
export interface Mark {
  paths: Point[][];
  colour: string;
  alpha: number;
  /** The width of a stroke. A fill has none. */
  pen?: number;
  dashed?: boolean;
  nonZero?: boolean;
  /** The id of its optional content group, which is the drawing's layer. */
  group?: string;
}

export interface PlacedImage {
  /** The pixels, or the name that they will come under. */
  source: unknown;
  /** From the unit square to the page. */
  place: Affine;
  clip: Box;
  /** How many marks lie under it. */
  over: number;
}

interface State {
  place: Affine;
  clip: Box;
  pen: number;
  dashed: boolean;
  stroke: string;
  fill: string;
  strokeAlpha: number;
  fillAlpha: number;
}

const hasDashes = (pattern: unknown): boolean => Array.isArray(pattern) && pattern.length > 0 && pattern[1] !== 0;

const affineOf = (values: unknown): Affine => Array.from(values as ArrayLike<number>) as Affine;

function clipped(state: State, points: Point[]): State {
  const box = boxOf(points);
  return box ? { ...state, clip: intersection(state.clip, padded(box, CLIP_SLACK)) } : state;
}

function withSetting(state: State, [key, value]: [string, unknown]): State {
  if (key === 'LW') return { ...state, pen: Number(value) };
  if (key === 'D') return { ...state, dashed: hasDashes((value as unknown[])[0]) };
  if (key === 'CA') return { ...state, strokeAlpha: Number(value) };
  return key === 'ca' ? { ...state, fillAlpha: Number(value) } : state;
}

function inForm(state: State, [matrix, bounds]: unknown[]): State {
  const place = matrix ? compose(state.place, affineOf(matrix)) : state.place;
  const [a, b, c, d] = affineOf(bounds ?? []);
  // prettier-ignore
  const corners: Point[] = bounds ? [[a, b], [c, b], [c, d], [a, d]] : [];
  return clipped(
    { ...state, place },
    corners.map((corner) => transform(place, corner)),
  );
}

const CHANGES: Partial<Record<string, (state: State, values: unknown[]) => State>> = {
  transform: (state, values) => ({ ...state, place: compose(state.place, affineOf(values)) }),
  paintFormXObjectBegin: inForm,
  setLineWidth: (state, [width]) => withSetting(state, ['LW', width]),
  setDash: (state, values) => withSetting(state, ['D', values]),
  setGState: (state, [settings]) => (settings as [string, unknown][]).reduce(withSetting, state),
  setStrokeRGBColor: (state, [colour]) => ({ ...state, stroke: String(colour) }),
  setFillRGBColor: (state, [colour]) => ({ ...state, fill: String(colour) }),
  setStrokeColorN: (state) => ({ ...state, stroke: PATTERN }),
  setFillColorN: (state) => ({ ...state, fill: PATTERN }),
};

const closed = (path: Point[]): Point[] => (isClosed(path) ? path : [...path, path[0]]);

function paint(how: string, paths: Point[][], state: State): Mark[] {
  const marks: Mark[] = [];
  if (/fill/i.test(how) && state.fillAlpha > FAINT) {
    const rings = clipTo(paths.filter(({ length }) => length > 2).map(closed), state.clip, true);
    marks.push({ paths: rings, colour: state.fill, alpha: state.fillAlpha, nonZero: !/eo/i.test(how) });
  }
  if (/stroke/i.test(how) && state.strokeAlpha > FAINT) {
    const lines = clipTo(paths, state.clip, false);
    const pen = Math.abs(state.pen) * stretchOf(state.place);
    marks.push({ paths: lines, colour: state.stroke, alpha: state.strokeAlpha, pen, dashed: state.dashed });
  }
  return marks.filter((mark) => mark.paths.length > 0);
}

/** `place` takes the page's own coordinates to the box `page`. A clip counts as its bounding box. */
export function marksOf(operations: Operation[], place: Affine, page: Box): { marks: Mark[]; images: PlacedImage[] } {
  const marks: Mark[] = [];
  const images: PlacedImage[] = [];
  const corners = new CornerCount();
  const saved: State[] = [];
  const groups: (string | undefined)[] = [];
  const black = '#000000';
  let state: State = {
    place,
    clip: page,
    pen: 1,
    dashed: false,
    stroke: black,
    fill: black,
    strokeAlpha: 1,
    fillAlpha: 1,
  };
  let [clipping, masks] = [false, 0];
  for (const [name, values] of operations) {
    if (name === 'save' || name === 'paintFormXObjectBegin') saved.push(state);
    state = CHANGES[name]?.(state, values) ?? state;
    if (name === 'restore' || name === 'paintFormXObjectEnd') state = saved.pop() ?? state;
    else if (name === 'clip' || name === 'eoClip') clipping = true;
    else if (name === 'endMarkedContent') groups.pop();
    else if (name.startsWith('beginMarkedContent')) {
      const content = values[0] === 'OC' ? (values[1] as { id?: string; ids?: string[] } | null) : null;
      groups.push(content?.id ?? content?.ids?.[0] ?? groups.at(-1));
    } else if (name === 'beginGroup' || name === 'endGroup') {
      // What draws a soft mask is not itself seen.
      if ((values[0] as { smask?: unknown } | undefined)?.smask) masks += name === 'beginGroup' ? 1 : -1;
    } else if (/^paint(Inline)?Image(Mask)?XObject$/.test(name)) {
      if (masks === 0) images.push({ source: values[0], place: state.place, clip: state.clip, over: marks.length });
    } else if (name === 'path') {
      const paths = flatten((values[1] as ArrayLike<number> | null) ?? [], state.place);
      for (const path of paths) corners.add(path.length);
      for (const mark of masks > 0 ? [] : paint(String(values[0]), paths, state))
        marks.push({ ...mark, group: groups.at(-1) });
      if (marks.length > MOST_SHAPES) throw tooMuch('paths', MOST_SHAPES);
      if (clipping) state = clipped(state, paths.flat());
      clipping = false;
    }
  }
  return { marks, images };
}
