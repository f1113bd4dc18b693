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
import { isClosed, Skipped, type Drawing, type Shape } from '../drawing';
import { ImportError } from '../import-error';
import { layersOf } from '../layers';
import { likelyLayers } from '../likely';
import { CornerCount, MOST_NESTING, MOST_SHAPES, tooMuch } from '../limits';
import { meaningOf, type Meaning } from '../names';
import { decodeDxf, unescapeName } from './encoding';
import { figureOf, planeOf, type Figure } from './entities';
import { parseDxf, type Block, type DxfFile, type Entity, type Groups } from './records';

/** By the value of $INSUNITS, from 1. */
// prettier-ignore
const METRES_PER_UNIT_CODE = [
  0.0254, 0.3048, 1609.344, 0.001, 0.01, 1, 1000, 2.54e-8, 2.54e-5, 0.9144, 1e-10, 1e-9, 1e-6, 0.1, 10, 100,
  undefined, undefined, undefined, undefined, 1200 / 3937,
];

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
  const layers = new Map<string, { name: string; meaning?: Meaning }>();

  const draw = (entity: Entity, place: Affine, written: string): void => {
    if (!figures.has(entity)) figures.set(entity, figureOf(entity));
    const figure = figures.get(entity);
    if (!figure) return skipped.add(`${entity.type} entity`, `${entity.type} entities`);
    for (const path of figure.paths) corners.add(path.length);
    const name = unescapeName(written);
    const layer = layers.get(name.toUpperCase()) ?? { name, meaning: meaningOf(name) };
    layers.set(name.toUpperCase(), layer);
    shapes.push({
      kind: isSolid(figure, layer.meaning) ? 'solid' : 'line',
      paths: figure.paths.map((path) => path.map((point) => transform(place, point))),
      layer: layer.name,
      thickness: (figure.thickness ?? 0) * stretchOf(place),
    });
  };

  const walk = (entities: Entity[], place: Affine, inherited: string): void => {
    for (const entity of entities) {
      const { type, groups } = entity;
      // What a block draws on layer 0 takes the layer of its insert.
      const layer = groups.text(8, '0') === '0' ? inherited : groups.text(8);
      const block = type === 'INSERT' ? blockOf(file, groups) : undefined;
      if (groups.number(67) === 1) skipped.add('entity in paper space', 'entities in paper space');
      else if (groups.number(60) === 1) skipped.add('invisible entity', 'invisible entities');
      else if (type !== 'INSERT') draw(entity, place, layer);
      else if (!block) skipped.add('insert of a missing block', 'inserts of missing blocks');
      else if (block.external)
        skipped.add(
          'external reference (bind it in the CAD program)',
          'external references (bind them in the CAD program)',
        );
      else for (const copy of placesOf(groups, block)) walk(block.entities, compose(place, copy), layer);
    }
  };
  walk(file.entities, IDENTITY, '0');

  const hidden = new Set([...file.hiddenLayers].map((name) => unescapeName(name).toUpperCase()));
  const pick = (names: string[]): string[] => {
    const shown = names.filter((name) => !hidden.has(name.toUpperCase()));
    return likelyLayers(shapes, shown.length > 0 ? shown : names);
  };
  return { shapes, layers: layersOf(shapes, pick), metresPerUnit: METRES_PER_UNIT_CODE[file.unitCode - 1], skipped };
}
