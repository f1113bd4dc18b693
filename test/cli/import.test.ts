import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dxf, lines, rectangle } from '../import/support.mjs';
import { pdf } from '../import/writers.mjs';
import { scratchFolder, start } from './run';

const { folder, save } = scratchFolder();
save('shop.dxf', dxf(lines(rectangle(0, 0, 8, 5)) + lines(rectangle(1, 1, 2, 2))));
const read = (name) => readFileSync(join(folder, name), 'utf8');
const importShop = (...flags) => start(['import', 'shop.dxf', ...flags], { cwd: folder }).ended;

test("--underlay keeps the source beside the plan, over nobody's file, and only once", async () => {
  save('shop.underlay.svg', 'precious');
  const flags = ['--out', 'shop.sensorplan.json', '--force', '--underlay'];
  for (let time = 0; time < 2; time++) expect((await importShop(...flags)).status).toBe(0);
  expect(JSON.parse(read('shop.sensorplan.json')).floorplan.image.file).toBe('shop-2.underlay.svg');
  expect(readdirSync(folder).filter((name) => name.endsWith('.svg'))).toHaveLength(2);
  expect([read('shop.underlay.svg'), read('shop-2.underlay.svg').slice(0, 4)]).toEqual(['precious', '<svg']);
});

test('a scanned page that is left to trace keeps its picture unasked', async () => {
  const speckles = Uint8Array.from({ length: 200 * 200 }, (_, i) => ((i * i) % 7 < 3 ? 0 : 255));
  const image = ['/Subtype /Image /Width 200 /Height 200 /ColorSpace /DeviceGray /BitsPerComponent 8', speckles];
  const page = { content: '500 0 0 500 20 20 cm /I Do' };
  save('scan.pdf', pdf([page], { objects: [image], resources: '/XObject << /I 4 0 R >>' }));
  await start(['import', 'scan.pdf', '--out', 'scan.sensorplan.json'], { cwd: folder }).ended;
  expect(read(JSON.parse(read('scan.sensorplan.json')).floorplan.image.file)).toContain('PNG');
});

test('--wall and --clear correct the floor', async () => {
  const { floorplan } = JSON.parse((await importShop('--wall', '4,0,4,5', '--clear', '0.5,0.5,3,3')).stdout);
  expect(floorplan.holes).toBeUndefined();
  expect(floorplan.walls.flat()).toContainEqual([4, 5]);
});

test.each([
  [['--underlay'], 'give --out or --into'],
  [['--wall', '1,1,4'], '--wall must be numbers'],
  [['--clear', '1,1,4,1'], '--clear 1,1,4,1 has no area'],
])('%j is refused', async (flags, advice) => {
  expect(await importShop(...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});
