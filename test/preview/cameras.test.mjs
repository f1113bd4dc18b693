import { expect, test } from 'vitest';
import { useRoom } from './room.mjs';

const room = useRoom();

const SHOP = `{
  "floorplan": { "outline": [[0, 0], [10, 0], [10, 8], [0, 8]] },
  "sensors": { "cam": { "fieldOfView": 90, "verticalFieldOfView": 60, "pixels": 1920 } },
  "sites": [{ "at": [1, 4], "height": 3 }, { "at": [9, 4], "height": 3 }],
  "targets": [[6, 4]],
  "coverage": { "minSensors": 1, "minPixelDensity": 125 },
  "placement": [{ "at": [1, 4], "heading": 0, "tilt": 30 }]
}`;

test('a selected camera shows its view, and is tilted by its handle or by keys', async () => {
  await room.open(SHOP);
  await room.page.getByRole('img', { name: 'Pixel density (px/m), rule ≥ 125 px/m' }).waitFor();
  await room.click([1, 4]);
  await room.text('#camera-view').toMatch(/A person [\d.]+ m away: \d+ px\/m, to /);
  const cameraAfter = async (act) => (await room.gesture(act)).placement[0];
  // At 50 pixels a metre, the handle is 124 pixels out, and moves a pixel a degree.
  expect(await cameraAfter(() => room.drag([3.48, 4], [3.08, 4]))).toEqual({ at: [1, 4], heading: 0, tilt: 50 });
  expect(await cameraAfter(() => room.press(','))).toMatchObject({ tilt: 31 });
  expect((await room.gesture(async () => (await room.press('s'), room.click([9, 4])))).placement[1]).toMatchObject({
    heading: 180,
    tilt: 45,
  });
});
