// Furniture, fittings, lettering and arrowheads among the walls. They are small, and are curved or named where walls are not.
import { longerSide, padded, sidesOf } from '../../../geometry/box';
import { BoxIndex } from '../../../geometry/box-index';
import { groupBy, rootOf, singletons } from '../../../geometry/groups';
import { boxOf, distance, type Box, type Point } from '../../../geometry/point';
import { isClosed, pathLength, type Shape } from '../drawing';
import { isNoWall, meaningOf } from '../names';
import { curvedLength, curvedTurn } from './arcs';
import { encloses, strokesOf, totalLength } from './linework';

/** In metres: the largest piece, the largest suite of them, and the gap between the pieces of one. */
const [PIECE, SUITE, GAP] = [3.2, 4.5, 0.15];
/** A rounded corner of a wall turns through less than this, with both its faces. */
const LEAST_TURN = 1.5 * Math.PI;
/** The share of its lines that are curved. A small room with rounded corners has less. */
const LEAST_CURVED = 0.15;
/** A piece longer than this, in metres, may be a wall with rounded ends if it is filled, or this slender. */
const WALL = { length: 0.8, slender: 4 };
/** In metres. A curved shape that is as round and as small as a column is taken for one. */
const COLUMN = { side: 1.3, offCentre: 0.03 };
const MOST_PLAIN = 0.25;
const ARROWHEAD = { longest: 0.4, base: 0.8 };

/** A copy of a block, or else one path. */
interface Piece {
  paths: Point[][];
  layer: string;
  box: Box;
  turn: number;
  curved: number;
  isFilled: boolean;
  /** What the name of its block says, if anything. */
  is?: 'furniture' | 'built';
}

function piecesOf(shapes: Shape[], mayBe: (layer: string) => boolean): Piece[] {
  const pieceOf = (members: Shape[], is?: Piece['is']): Piece[] => {
    const paths = members.flatMap((shape) => shape.paths);
    const box = boxOf(paths.flat());
    const [strokes, isFilled] = [strokesOf(members), !members[0].block && members[0].kind === 'solid'];
    return box
      ? [
          {
            paths,
            layer: members[0].layer,
            box,
            turn: curvedTurn(strokes),
            curved: curvedLength(strokes),
            isFilled,
            is,
          },
        ]
      : [];
  };
  return [...groupBy(shapes, ({ block }) => block)].flatMap(([block, members]) => {
    const meaning = block && meaningOf(block.name);
    if (meaning && meaning !== 'room') return pieceOf(members, isNoWall(block.name) ? 'furniture' : 'built');
    const drawn = members.filter(({ kind, layer }) => kind !== 'door' && mayBe(layer));
    if (block && drawn.length === members.length) return pieceOf(members);
    // The rings of a filled shape go together.
    return drawn.flatMap((shape) =>
      shape.kind === 'line' ? shape.paths.flatMap((path) => pieceOf([{ ...shape, paths: [path] }])) : pieceOf([shape]),
    );
  });
}

const indexOfPieces = (pieces: Piece[]): BoxIndex =>
  new BoxIndex(pieces.length, (i) => [pieces[i].box.minX, pieces[i].box.minY, pieces[i].box.maxX, pieces[i].box.maxY]);

const meeting = (index: BoxIndex, { minX, minY, maxX, maxY }: Box): readonly number[] =>
  index.inBox(minX, minY, maxX, maxY);

function suitesOf(pieces: Piece[], gap: number): Piece[][] {
  const [index, parent] = [indexOfPieces(pieces), singletons(pieces.length)];
  pieces.forEach(({ box }, i) => {
    for (const other of meeting(index, padded(box, gap))) parent[rootOf(parent, other)] = rootOf(parent, i);
  });
  return [...groupBy(pieces.keys(), (i) => rootOf(parent, i)).values()].map((members) => members.map((i) => pieces[i]));
}

const middleOf = ({ minX, minY, maxX, maxY }: Box): Point => [(minX + maxX) / 2, (minY + maxY) / 2];

/** Rings about one centre are a column, a shaft or a round wall. */
function isRound(suite: Piece[], box: Box, metre: number): boolean {
  const [width, height] = sidesOf(box);
  const isCentred = (path: Point[]): boolean =>
    distance(middleOf(boxOf(path) ?? box), middleOf(box)) < COLUMN.offCentre * metre;
  const paths = suite.flatMap((piece) => piece.paths);
  const isSquare = Math.abs(width - height) < COLUMN.offCentre * metre;
  return (
    (isSquare || longerSide(box) < COLUMN.side * metre) && paths.every(isCentred) && (isSquare || paths.length === 1)
  );
}

function isArrowhead({ paths: [path, ...more], box }: Piece, metre: number): boolean {
  if (more.length > 0 || !isClosed(path) || path.length > 5 || longerSide(box) > ARROWHEAD.longest * metre)
    return false;
  const sides = path.slice(1).map((to, i) => distance(path[i], to));
  const [base, side, other, fourth] = sides.filter((length) => length > 0).sort((a, b) => a - b);
  return fourth === undefined && other - side < side / 30 && base < ARROWHEAD.base * side;
}

/** On a layer that is nearly all furniture, and has no rooms besides, the plain shapes are furniture too. */
function layersOfFurniture(shapes: Shape[], furniture: Set<Point[]>, metre: number): string[] {
  return [...groupBy(shapes, ({ layer }) => layer)].flatMap(([layer, on]) => {
    const strokes = strokesOf(on);
    const rest = strokes.filter(({ path }) => !furniture.has(path));
    const box = boxOf(rest.map(({ from }) => from));
    const hasRooms = box && longerSide(box) > PIECE * metre && encloses(rest);
    return totalLength(rest) < MOST_PLAIN * totalLength(strokes) && !hasRooms ? [layer] : [];
  });
}

/** The paths of each thing that is no wall. `metre` is in the drawing's units. */
export function findFurniture(shapes: Shape[], metre: number): Point[][][] {
  const layers = new Set(shapes.map(({ layer }) => layer));
  const unnamed = new Set([...layers].filter((layer) => !meaningOf(layer)));
  const pieces = piecesOf(shapes, (layer) => unnamed.has(layer)).filter(
    ({ box, is, isFilled }) =>
      is !== 'built' && longerSide(box) < (is ? SUITE : isFilled ? WALL.length : PIECE) * metre,
  );
  const index = indexOfPieces(pieces);
  const isWithin = (outer: Box, { minX, minY, maxX, maxY }: Box): boolean =>
    minX >= outer.minX && maxX <= outer.maxX && minY >= outer.minY && maxY <= outer.maxY;
  const isStrip = (box: Box): boolean =>
    longerSide(box) > Math.max(WALL.length * metre, WALL.slender * Math.min(...sidesOf(box)));
  const named = pieces.filter((piece) => piece.is || isArrowhead(piece, metre));
  const curved = suitesOf(
    pieces.filter(({ turn, is, box }) => turn > 0 && !is && !isStrip(box)),
    GAP * metre,
  ).flatMap((suite) => {
    const box = boxOf(suite.flatMap(({ paths }) => paths.flat())) ?? suite[0].box;
    const total = (of: (piece: Piece) => number): number => suite.reduce((sum, piece) => sum + of(piece), 0);
    const length = total(({ paths }) => paths.reduce((sum, path) => sum + pathLength(path), 0));
    if (total(({ turn }) => turn) < LEAST_TURN || total(({ curved }) => curved) < LEAST_CURVED * length) return [];
    if (longerSide(box) > SUITE * metre || isRound(suite, box, metre)) return [];
    // Its straight lines go with it.
    const around = padded(box, GAP * metre);
    return [meeting(index, around).flatMap((i) => (isWithin(around, pieces[i].box) ? pieces[i].paths : []))];
  });
  const found = [...named.map(({ paths }) => paths), ...curved];
  const gone = new Set(found.flat());
  const furnished = layersOfFurniture(shapes, gone, metre);
  const plain = pieces.filter(({ layer, paths }) => furnished.includes(layer) && !gone.has(paths[0]));
  return [...found, ...plain.map(({ paths }) => paths)];
}
