import { expect, test } from 'vitest';
import { planName, relativePath } from '../../src/extension/paths';

test.each(['hall', 'hall.json', 'hall.JSON', 'hall.sensorplan', 'hall.sensorplan.json.txt'])('%s is mended', (name) => {
  expect(planName(name)).toBe('hall.sensorplan.json');
});

test('a copy is numbered before the ending', () => {
  expect(planName('floor 1.2.json', 3)).toBe('floor 1.2-3.sensorplan.json');
});

test("a drive letter's case does not count, and a folder's does", () => {
  expect(relativePath('/c:/plans', '/C:/plans/scans/é.png')).toBe('scans/é.png');
  expect(relativePath('/home/plans', '/home/Plans/a.png')).toBe('../Plans/a.png');
});
