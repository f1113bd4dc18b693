// Where an underlay is kept. This file is light, so that the editor can use it without loading an importer.
import { stemOf } from '../export/formats';
import { applyEdits, setValue } from '../../plan/edit';
import type { SourceFile } from './files';
import type { Underlay } from './underlay';

/** A picture that is the underlay as it stands need not be copied. */
export const isOwnUnderlay = ({ name, bytes }: SourceFile, underlay: Underlay): boolean =>
  /\.(png|jpe?g)$/i.test(name) && Buffer.compare(underlay.bytes, bytes) === 0;

/** "shop.sensorplan.json" has "shop.underlay.svg" and, if that is taken, "shop-2.underlay.svg". */
export const underlayName = (planName: string, { ending }: Underlay, copy: number): string =>
  `${stemOf(planName)}${copy > 1 ? `-${copy}` : ''}.underlay.${ending}`;

/** A plan's text, with the underlay in `file` as its image. */
export const withUnderlay = (text: string, file: string, { entry }: Underlay): string =>
  applyEdits(text, setValue(text, ['floorplan', 'image'], { file, ...entry }));
