// The YAML half of a ROS map, as map_server reads it.
import { LineCounter, parseDocument } from 'yaml';
import { compose, rotation, scaling, translation, type Affine } from '../../../geometry/affine';
import { ImportError, reasonOf } from '../import-error';

export interface MapDescription {
  image: string;
  /** Metres a pixel. */
  resolution: number;
  /** The pose of the image's bottom left corner: x, y and yaw in radians. */
  origin: [number, number, number];
  negate: boolean;
  /** A cell is free when its occupancy, from 0 to 1, is below this and not above `occupied`. */
  free: number;
  occupied: number;
  /** Pixels are occupancies in per cent. */
  raw: boolean;
}

const FARTHEST = 1e9;

export function readDescription(text: string): MapDescription {
  const lineCounter = new LineCounter();
  const lineAt = (offset?: number): number | undefined =>
    offset === undefined ? undefined : lineCounter.linePos(offset).line;
  // OpenCV heads its files with a directive that is not YAML.
  const document = parseDocument(
    text
      .replace(/^%YAML:.*/, '')
      .replace(/[\t\u00a0]/g, ' ')
      .replace(/\r(?!\n)/g, '\n'),
    { lineCounter, prettyErrors: false, logLevel: 'silent' },
  );
  const [fault] = document.errors;
  if (fault) throw new ImportError(`This is not valid YAML: ${reasonOf(fault)}.`, lineAt(fault.pos[0]));

  const wrong = (key: string, should: string): ImportError => {
    const node = document.get(key, true) as { range?: number[] } | undefined;
    if (node === undefined)
      return new ImportError(
        `This is not a ROS map: it has no "${key}". A map's YAML gives image, resolution and origin. To import anchors or other points, list them in a CSV with the columns id, x, y and z.`,
      );
    return new ImportError(`"${key}" must be ${should}.`, lineAt(node.range?.[0]));
  };
  const asNumber = (value: unknown): number =>
    typeof value === 'number' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;
  const threshold = (key: string, fallback: number): number => {
    const value = asNumber(document.get(key) ?? fallback);
    if (value >= 0 && value <= 1) return value;
    throw wrong(key, 'a number from 0 to 1');
  };

  const image = document.get('image');
  if (typeof image !== 'string' || !image.trim()) throw wrong('image', 'the name of a PGM or PNG file');
  const resolution = asNumber(document.get('resolution'));
  if (!(resolution >= 1e-4 && resolution <= 100)) throw wrong('resolution', 'the metres in a pixel, such as 0.05');
  const [x, y, yaw] = [0, 1, 2].map((i) =>
    asNumber(document.getIn(['origin', i]) ?? (i === 2 || !document.has('origin') ? 0 : NaN)),
  );
  if (![x, y, yaw].every((value) => Math.abs(value) < FARTHEST))
    throw wrong('origin', '[x, y, yaw], in metres and radians');
  const negate = String(document.get('negate') ?? 0).toLowerCase();
  if (!['0', '1', 'false', 'true'].includes(negate)) throw wrong('negate', '0 or 1');
  return {
    image,
    resolution,
    origin: [x, y, yaw],
    negate: negate === '1' || negate === 'true',
    free: threshold('free_thresh', 0.196),
    occupied: threshold('occupied_thresh', 0.65),
    raw: String(document.get('mode')).toLowerCase() === 'raw',
  };
}

/** From 0 to 1, for a pixel of this shade. */
export const occupancyOf = ({ raw, negate }: MapDescription, shade: number): number =>
  raw ? shade * 2.55 : negate ? shade : 1 - shade;

/** From columns, and rows from the bottom, to the map's frame. */
export const placeOf = ({ origin: [x, y, yaw], resolution }: MapDescription): Affine =>
  compose(translation(x, y), rotation(yaw), scaling(resolution));

/** Where to look for the image, from the YAML's folder. A path that was right on the robot is often wrong here. */
export function imagePaths({ image }: MapDescription): string[] {
  if (/^([a-z][a-z\d+.-]+:)?[\\/]{2}/i.test(image) && !/^(package|file):/.test(image)) {
    throw new ImportError(
      `The image "${image}" is a network address, and none is ever read. Save it beside the YAML, and name it there.`,
    );
  }
  const name = image.slice(image.search(/[^\\/]*$/));
  return image === name || image.includes('://') ? [name] : [image, name];
}
