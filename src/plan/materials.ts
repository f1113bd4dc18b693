// Common building materials, and what a material does, in words.
import type { Units } from './format';
import type { Material } from './scene';
import { roughLength } from './units';
import { formatNumber } from './words';

/** Generic figures to start from, not measurements: decibels and metres. */
const COMMON: Record<string, Material> = {
  drywall: { loss: 3, rangeError: 0.1 },
  glass: { loss: 2, transparent: true, rangeError: 0.05 },
  wood: { loss: 4, rangeError: 0.1 },
  brick: { loss: 10, rangeError: 0.25 },
  concrete: { loss: 15, rangeError: 0.4 },
  metal: {},
};

export function commonMaterials(units: Units): Map<string, Material> {
  return new Map(
    Object.entries(COMMON).map(([name, material]) => [
      name,
      { ...material, ...(material.rangeError && { rangeError: roughLength(material.rangeError, units) }) },
    ]),
  );
}

/** "Radio passes and loses 3 dB. It blocks sight. Each passage adds 0.1 m of range error." */
export function describeMaterial({ loss, transparent, rangeError }: Material, units: Units): string {
  if (loss === undefined && !transparent) return 'It blocks sight and radio.';
  return [
    loss === undefined ? 'It stops radio.' : `Radio passes and loses ${formatNumber(loss, 7)} dB.`,
    transparent ? 'Other sensors see through it.' : 'It blocks sight.',
    ...(rangeError ? [`Each passage adds ${formatNumber(rangeError, 7)} ${units} of range error.`] : []),
  ].join(' ');
}
