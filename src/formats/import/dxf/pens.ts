// How an entity is drawn: by its own settings, by its layer's, or by those of the insert of its block.
import COLOURS from 'dxf-parser/dist/AutoCadColorIndex';
import type { Shape } from '../drawing';
import type { Groups } from './groups';
import type { Definitions } from './screen';

export type Pen = Pick<Shape, 'weight' | 'dashed' | 'colour'>;

const WEIGHT = { byLayer: -1, byBlock: -2, usual: 25 };
/** Colour 7 is white on a dark screen and black on paper. */
const COLOUR = { byBlock: 0, byLayer: 256, ink: 7 };
/** For a line type that the file does not define. */
const BROKEN = /DASH|HIDDEN|DOT|CENT(ER|RE)|PHANTOM|DIVIDE|BORDER/;

export const PLAIN_PEN: Pen = { weight: WEIGHT.usual, dashed: false, colour: '#000000' };

function isDashed({ lineTypes }: Definitions, name: string): boolean {
  const pattern = lineTypes.get(name.toUpperCase());
  return pattern ? pattern.numbers(49).some((length) => length < 0) : BROKEN.test(name.toUpperCase());
}

function colourOf(groups?: Groups): string {
  const index = Math.abs(groups?.number(62, COLOUR.ink) ?? COLOUR.ink);
  const rgb = groups?.has(420) ? groups.number(420) : index === COLOUR.ink ? 0 : COLOURS[index];
  return `#${(rgb & 0xffffff).toString(16).padStart(6, '0')}`;
}

export function penOf(file: Definitions, entity: Groups, layer: Groups | undefined, block: Pen): Pen {
  const type = entity.text(6).toUpperCase() || 'BYLAYER';
  const own = entity.number(370, WEIGHT.byLayer);
  const weight = own === WEIGHT.byLayer ? (layer?.number(370, WEIGHT.usual) ?? WEIGHT.usual) : own;
  const colour = entity.has(420) ? undefined : entity.number(62, COLOUR.byLayer);
  return {
    // A weight of 0 is the thinnest line that prints.
    weight: weight === WEIGHT.byBlock ? block.weight : weight < 0 ? WEIGHT.usual : Math.max(weight, 5),
    dashed: type === 'BYBLOCK' ? block.dashed : isDashed(file, type === 'BYLAYER' ? (layer?.text(6) ?? '') : type),
    colour: colour === COLOUR.byBlock ? block.colour : colourOf(colour === COLOUR.byLayer ? layer : entity),
  };
}
