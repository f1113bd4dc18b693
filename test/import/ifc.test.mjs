import { expect, test } from 'vitest';
import { readIfc } from '../../src/formats/import/ifc/read';
import { extent } from './support.mjs';
import { ifc, loaded, OUTER } from './writers.mjs';

const DOOR = { box: [5.9, 3, 6.25, 4], to: 2.1 };
const WINDOW = { box: [2, -0.1, 4, 0.4], from: 0.9, to: 2.1 };
const shell = OUTER.map((box) => ({ box, material: ['Plasterboard', 'Cast concrete'] }));
const STOREYS = [
  { name: 'Level 2', elevation: 3.2, elements: [...shell, { box: [0.3, 5, 11.7, 5.2] }] },
  { name: 'Cellar', elevation: -3.2, elements: shell.slice(0, 1) },
  {
    name: 'Ground',
    elevation: 0,
    elements: [
      { ...shell[0], opening: WINDOW },
      ...shell.slice(1),
      { type: 'WINDOW', ...WINDOW, box: [2, 0.1, 4, 0.2] },
      { box: [6, 0.3, 6.15, 7.7], opening: DOOR, material: ['Metal stud', 'Gypsum board'] },
      { type: 'DOOR', ...DOOR },
      { type: 'COLUMN', box: [9, 6, 9.4, 6.4], material: ['Steel'] },
      { box: [2, 6, 4, 6.2], to: 1 },
      { box: [2, 2, 4, 2.2], from: 2.4 },
    ],
  },
];
const HOUSE = ifc(STOREYS);

test('the ground floor comes in with its door open, its column, and nothing from overhead', async () => {
  const { plan, sees, isFree } = await loaded('a.ifc', HOUSE);
  expect(extent(plan.floorplan.outline.flat())).toEqual([0, 0, 12, 8]);
  expect([sees([1, 3.5], [11, 3.5]), sees([1, 4.5], [11, 4.5])]).toEqual([true, false]);
  expect([isFree(9.2, 6.2), isFree(3, 2.1), isFree(9, 5.1)]).toEqual([false, true, true]);
});

test.each([1000, 1 / 0.3048])('materials and low heights are read, at %d units to a metre', async (perMetre) => {
  const { shapes } = await readIfc(ifc(STOREYS, { perMetre }), {});
  expect(shapes.map(({ layer, material, height }) => [layer, material, height].join(' ').trim()).sort()).toEqual([
    'columns metal',
    'walls  1',
    ...Array(4).fill('walls concrete'),
    'walls drywall',
    'windows glass',
  ]);
});

test('a storey goes by its name, the number in it, or its place', async () => {
  const taken = async (level) => (await readIfc(HOUSE, { level })).levels.taken;
  expect([await taken('2'), await taken('1'), await taken('-1')]).toEqual(['Level 2', 'Level 2', 'Cellar']);
  const { shapes, levels } = await readIfc(HOUSE, { level: 'level 2' });
  expect(levels.all).toEqual(['Cellar', 'Ground', 'Level 2']);
  expect(shapes.map(({ paths }) => extent(paths))).toContainEqual([0.3, 5, 11.7, 5.2]);
  await expect(taken('Attic')).rejects.toThrow('The storeys are "Cellar", "Ground" and "Level 2".');
});

test('a cut-off model is refused', async () => {
  await expect(loaded('a.ifc', HOUSE.subarray(0, -500))).rejects.toThrow('cut off');
});
