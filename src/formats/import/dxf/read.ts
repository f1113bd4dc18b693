// The model space of a DXF, with its blocks expanded.
import {
  compose,
  IDENTITY,
  rotation,
  scaling,
  stretchOf,
  transform,
  translation,
  type Affine,
} from '../../../geometry/affine';
import { DEGREE } from '../../../geometry/point';
import { METRES_PER_UNIT } from '../../../plan/units';
import { metresOfUnitCode } from '../../dxf-units';
import { Clip, clipped } from '../clip';
import { isClosed, Skipped, type Drawing, type Label, type Shape } from '../drawing';
import { ImportError } from '../import-error';
import { layersOf } from '../layers';
import { likelyLayers } from '../likely';
import { CornerCount, MOST_NESTING, MOST_SHAPES, tooMuch } from '../limits';
import { meaningOf, type Meaning } from '../names';
import { boundaryOf } from './clips';
import { decodeDxf, unescapeName } from './encoding';
import { figureOf, planeOf, type Figure } from './entities';
import type { Groups } from './groups';
import { labelOf } from './labels';
import { penOf, PLAIN_PEN, type Pen } from './pens';
import { parseDxf, type Block, type DxfFile, type Entity } from './records';

/** Kinds of entity that have a body, and so may be walls, but whose shape is not read. */
const BODIES =
  /^(AECB?_\w+|TCH_\w+|ACAD_PROXY_ENTITY|3DSOLID|3DFACE|BODY|REGION|MESH|POLYLINE|\w*SURFACE|\w+UNDERLAY)$/;
/** The values of $LUNITS that show lengths as feet and inches, in which a unit is an inch. */
const FEET_AND_INCHES = [3, 4];

/** What an entity takes from the inserts that draw it. */
interface Context {
  place: Affine;
  /** The layer of what is drawn on layer 0. */
  layer: string;
  /** The frozen layer of an insert, which hides its whole block. */
  frozen?: string;
  block?: Shape['block'];
  pen: Pen;
  clips: Clip[];
}

const isFrozen = (layer?: Groups): boolean => Boolean(layer && layer.number(70) & 1);
const isOff = (layer?: Groups): boolean => Boolean(layer && layer.number(62) < 0);

function unitOf({ variables }: DxfFile): Pick<Drawing, 'metresPerUnit' | 'notes'> {
  const [unit, display] = ['$INSUNITS', '$LUNITS'].map((name) => variables.get(name)?.number(70) ?? 0);
  if (unit !== 0 || !FEET_AND_INCHES.includes(display)) return { metresPerUnit: metresOfUnitCode(unit) };
  return {
    metresPerUnit: METRES_PER_UNIT.in,
    notes: ['The drawing shows lengths in feet and inches, so its unit is the inch.'],
  };
}

const blockOf = (file: DxfFile, insert: Groups): Block | undefined => file.blocks.get(insert.text(2).toUpperCase());

const arrayOf = (insert: Groups): [columns: number, rows: number] => [
  Math.max(1, insert.number(70)),
  Math.max(1, insert.number(71)),
];

/** Counts what the blocks expand to, without expanding them. */
function checkExpansion(file: DxfFile): void {
  const sizes = new Map<Block, number>();
  const sizeOf = (entities: Entity[], within: Block[]): number => {
    if (within.length > MOST_NESTING) throw tooMuch('levels of blocks within blocks', MOST_NESTING);
    let total = 0;
    for (const { type, groups } of entities) {
      const block = type === 'INSERT' ? blockOf(file, groups) : undefined;
      if (block && within.includes(block)) {
        throw new ImportError(
          `The block "${groups.text(2)}" inserts itself, so it has no end. Remove or explode it in the CAD program.`,
        );
      }
      if (block && !sizes.has(block)) sizes.set(block, sizeOf(block.entities, [...within, block]));
      const [columns, rows] = block ? arrayOf(groups) : [1, 1];
      total += columns * rows * (1 + ((block && sizes.get(block)) ?? 0));
      if (total > MOST_SHAPES) throw tooMuch('entities once its blocks are expanded', MOST_SHAPES);
    }
    return total;
  };
  sizeOf(file.entities, []);
}

/** Where each copy of an inserted block goes. */
function placesOf(insert: Groups, { base }: Block): Affine[] {
  const [columns, rows] = arrayOf(insert);
  const outer = compose(planeOf(insert), translation(...insert.point(10)), rotation(insert.number(50) * DEGREE));
  const inner = compose(scaling(insert.number(41, 1), insert.number(42, 1)), translation(-base[0], -base[1]));
  return Array.from({ length: columns * rows }, (_, i) =>
    compose(outer, translation((i % columns) * insert.number(44), Math.floor(i / columns) * insert.number(45)), inner),
  );
}

/** A hatch on any other layer may be a room's floor, so only its edge counts. */
const isSolid = ({ filled, paths, thickness }: Figure, meaning?: Meaning): boolean =>
  filled ? meaning === 'wall' || meaning === 'obstacle' : meaning === 'obstacle' && !thickness && paths.every(isClosed);

export function readDxf(bytes: Uint8Array): Drawing {
  const file = parseDxf(decodeDxf(bytes));
  checkExpansion(file);
  const shapes: Shape[] = [];
  const skipped = new Skipped();
  const corners = new CornerCount();
  const figures = new Map<Entity, Figure | undefined>();
  const labels: Label[] = [];
  const unread = new Map<string, Set<string>>();
  const layers = new Map<string, { name: string; meaning?: Meaning }>();
  const definitionOf = (layer: string): Groups | undefined => file.layers.get(layer.toUpperCase());
  const isShown = (layer: string): boolean => !isFrozen(definitionOf(layer)) && !isOff(definitionOf(layer));

  const cannotRead = (kind: string, { layer, frozen = layer }: Context): void => {
    if (isShown(frozen)) unread.set(layer, (unread.get(layer) ?? new Set<string>()).add(kind));
  };

  const draw = (entity: Entity, context: Context): void => {
    const { place, pen, clips, block, layer: own, frozen: name = own } = context;
    if (!figures.has(entity)) figures.set(entity, figureOf(entity));
    const figure = figures.get(entity);
    if (!figure) {
      const label = isShown(name) && labelOf(entity, place);
      if (label && clips.every((clip) => clip.shows(label.at))) labels.push(label);
      if (BODIES.test(entity.type)) cannotRead(entity.type === 'POLYLINE' ? 'MESH' : entity.type, context);
      return skipped.add(`${entity.type} entity`, `${entity.type} entities`);
    }
    for (const path of figure.paths) corners.add(path.length);
    const layer = layers.get(name.toUpperCase()) ?? { name, meaning: meaningOf(name) };
    layers.set(name.toUpperCase(), layer);
    const whole: Shape = {
      kind: isSolid(figure, layer.meaning) ? 'solid' : 'line',
      paths: figure.paths.map((path) => path.map((point) => transform(place, point))),
      layer: layer.name,
      block,
      thickness: (figure.thickness ?? 0) * stretchOf(place),
      ...pen,
      dashed: pen.dashed && !figure.filled,
    };
    const shape = clipped(whole, clips);
    if (shape) shapes.push(shape);
    else skipped.add('entity that a clip hides', 'entities that a clip hides');
  };

  const insert = (groups: Groups, context: Context): void => {
    const block = blockOf(file, groups);
    if (!block || block.external) cannotRead(block ? 'external reference' : 'missing block', context);
    if (!block) return skipped.add('insert of a missing block', 'inserts of missing blocks');
    if (block.external) {
      return skipped.add(
        'external reference (bind it in the CAD program)',
        'external references (bind them in the CAD program)',
      );
    }
    const frozen = context.frozen ?? (isFrozen(definitionOf(context.layer)) ? context.layer : undefined);
    const boundary = boundaryOf(file.objects, groups);
    for (const copy of placesOf(groups, block)) {
      const place = compose(context.place, copy);
      const ring = boundary?.ring.map((corner) => transform(place, corner));
      corners.add(ring?.length ?? 0);
      const clips = ring ? [...context.clips, new Clip([{ paths: [ring] }], boundary?.inverted)] : context.clips;
      walk(block.entities, { ...context, place, frozen, clips, block: { name: unescapeName(groups.text(2)) } });
    }
  };

  const walk = (entities: Entity[], outer: Context): void => {
    for (const entity of entities) {
      const { type, groups } = entity;
      const layer = groups.text(8, '0') === '0' ? outer.layer : unescapeName(groups.text(8));
      const context = { ...outer, layer, pen: penOf(file, groups, definitionOf(layer), outer.pen) };
      if (groups.number(67) === 1) skipped.add('entity in paper space', 'entities in paper space');
      else if (groups.number(60) === 1) skipped.add('invisible entity', 'invisible entities');
      else if (type === 'INSERT') insert(groups, context);
      else draw(entity, context);
    }
  };
  walk(file.entities, { place: IDENTITY, layer: '0', pen: PLAIN_PEN, clips: [] });

  const pick = (names: string[]): string[] => likelyLayers(shapes, names.some(isShown) ? names.filter(isShown) : names);
  return { shapes, layers: layersOf(shapes, pick), labels, unread, ...unitOf(file), skipped };
}
