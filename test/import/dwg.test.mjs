import { ACadVersion } from '@node-projects/acad-ts';
import { expect, test } from 'vitest';
import { extent } from './support.mjs';
import { dwg, loaded } from './writers.mjs';

test.each(['AC1015', 'AC1032'])(
  'a DWG of %s comes in with its units, layers and blocks, whatever its name',
  async (version) => {
    const { plan, said, sees, isFree, doubt, warnings } = await loaded('a.dxf', dwg(ACadVersion[version]));
    expect([extent(plan.floorplan.outline), doubt, warnings]).toEqual([[0, 0, 12, 8], undefined, []]);
    expect(said).toContain('"Wände"');
    expect([sees([1, 3.5], [11, 3.5]), sees([1, 4.5], [11, 4.5])]).toEqual([true, false]);
    expect([isFree(8.8, 6.6), isFree(9.6, 6.2)]).toEqual([false, true]);
  },
);

test('one that is too old gets advice', async () => {
  await expect(loaded('a.dwg', 'AC1009\0\0\0')).rejects.toThrow(/older than AutoCAD R14.*ASCII DXF/);
});
