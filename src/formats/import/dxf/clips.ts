// The boundary that XCLIP sets on an insert. It is a SPATIAL_FILTER, two dictionaries down from the insert.
import { compose, IDENTITY, inverse, transform, type Affine } from '../../../geometry/affine';
import { boxOf, type Point } from '../../../geometry/point';
import { signedArea } from '../../../geometry/polygon';
import { ringAround } from '../clip';
import type { Groups } from './groups';
import type { Definitions } from './screen';

export interface Boundary {
  /** In the block's coordinates. */
  ring: Point[];
  /** What lies outside it shows. */
  inverted: boolean;
}

const MATRIX = 12;

/** The objects of a type that a record owns, through so many dictionaries. */
function owned(objects: Definitions['objects'], owner: Groups, type: string, dictionaries: number): Groups[] {
  const members = [...new Set([...owner.texts(360), ...owner.texts(350)])].flatMap(
    (handle) => objects.get(handle.toUpperCase()) ?? [],
  );
  const ofType = (wanted: string): Groups[] =>
    members.filter((member) => member.type === wanted).map(({ groups }) => groups);
  if (dictionaries === 0) return ofType(type);
  // A record has one extension dictionary, and that has a few entries.
  return ofType('DICTIONARY')
    .slice(0, 8)
    .flatMap((dictionary) => owned(objects, dictionary, type, dictionaries - 1));
}

const affineOf = (rows: number[]): Affine =>
  rows.length === MATRIX ? [rows[0], rows[4], rows[1], rows[5], rows[3], rows[7]] : IDENTITY;

export function boundaryOf(objects: Definitions['objects'], insert: Groups): Boundary | undefined {
  const [filter] = owned(objects, insert, 'SPATIAL_FILTER', 2);
  if (!filter || filter.number(71, 1) === 0) return undefined;
  const matrices = filter.numbers(40);
  const toBlock = compose(affineOf(matrices.slice(-2 * MATRIX, -MATRIX)), inverse(affineOf(matrices.slice(-MATRIX))));
  const ringOf = (groups: Groups): Point[] => {
    const corners = groups.points(10);
    const box = corners.length === 2 && boxOf(corners);
    return (box ? ringAround(box) : corners).map((corner) => transform(toBlock, corner));
  };
  const ring = ringOf(filter);
  if (ring.length < 3) return undefined;
  // An inverted clip keeps its window in a record of its own, and a frame round that window for older programs.
  const window = owned(objects, filter, 'XRECORD', 1)
    .flatMap((record) => record.split(102))
    .find((part) => part.text(102) === 'ACAD_INVERTEDCLIP_ROUNDTRIP');
  if (!window) return { ring, inverted: false };
  const reach = (corners: Point[]): number => {
    const box = corners.length > 2 && boxOf(corners);
    return box ? signedArea(ringAround(box)) : Infinity;
  };
  return { ring: reach(ringOf(window)) < reach(ring) ? ringOf(window) : ring, inverted: true };
}
