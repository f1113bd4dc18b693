import { expect, test } from 'vitest';
import { ROOM, useRoom } from './room.mjs';

const room = useRoom();

const OFFICE = `{
  "floorplan": {
    "outline": [[0, 0], [10, 0], [10, 8], [0, 8]],
    "walls": [{ "points": [[3, 0], [3, 7]], "material": "drywall" }]
  },
  "materials": { "drywall": { "loss": 3, "rangeError": 0.1 } },
  "sensors": { "anchor": { "range": 30, "rangeError": 0.1, "radio": true } },
  "sites": [[1, 4], [6, 1]],
  "targets": [[8, 6]],
  "coverage": { "accuracy": { "horizontal": 0.5 } },
  "placement": [[1, 4], [6, 1]]
}`;

async function choose(name) {
  await room.page.getByRole('combobox', { name: 'Material' }).click();
  await room.page.getByRole('option', { name }).click();
}

test("a common material is set on bare walls, and written into the plan's materials in its units", async () => {
  await room.open(ROOM.replace('{\n', '{\n  "units": "ft",\n'));
  await room.click([7, 7.2]);
  await room.holding('Shift', () => room.click([8.3, 6]));
  const plan = await room.gesture(() => choose('drywall (generic: 3 dB)'));
  expect(plan.materials).toEqual({ drywall: { loss: 3, rangeError: 0.33 } });
  expect(plan.floorplan.walls).toEqual(room.plan().floorplan.walls.map((points) => ({ points, material: 'drywall' })));
});

test('a wall keeps its material when it is reshaped, and can be rid of it', async () => {
  await room.open(OFFICE);
  const wallAfter = async (act) => (await room.gesture(act)).floorplan.walls[0];
  expect(await wallAfter(() => room.drag([3, 7], [4, 6]))).toEqual({ points: [[3, 0], [4, 6]], material: 'drywall' }); // prettier-ignore
  await room.click([3, 2]);
  await room.text('#selection').toContain('Radio passes and loses 3 dB');
  expect(await wallAfter(() => room.drag([3, 3.5], [4, 3]))).toMatchObject({ points: { length: 3 }, material: 'drywall' }); // prettier-ignore
  expect(await wallAfter(() => choose('No material'))).toEqual({ points: [[3, 0], [3, 7]] }); // prettier-ignore
});

test('pointing at bare floor gives its error and the walls on the way, under a map of what the rule limits', async () => {
  await room.open(OFFICE);
  await room.page.getByRole('img', { name: 'Horizontal error (m), rule ≤ 0.5 m' }).waitFor();
  await room.text('#summary').toContain('worst horizontal error');
  await room.text('#legend').toContain('drywall');
  await room.point([6, 4]);
  await room.text('#hover').toMatch(/Horizontal error 0\.17\d m from 2 sensors\. 1 of 2 lines passes through drywall/);
});
