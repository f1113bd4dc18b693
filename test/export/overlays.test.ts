import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { exported, SHOP, withIds } from './support';

const IN_MILLIMETRES = { ...SHOP, source: { metresPerUnit: 0.001, offset: [500000, -2000] } };

/** Each record of a DXF, as its group codes' first values. */
function records(text) {
  const lines = text.split('\r\n');
  const all = [];
  for (let i = 0; i + 1 < lines.length; i += 2) {
    expect(lines[i]).toMatch(/^ *\d+$/);
    if (Number(lines[i]) === 0) all.push({});
    all.at(-1)[Number(lines[i])] ??= lines[i + 1];
  }
  return all;
}
const ofKind = (text, kind) => records(text).filter((record) => record[0] === kind);
const onLayer = (text, name) => records(text).filter((record) => record[8] === `SENSORPLAN_${name}`);

const PYTHON = ['python3', '/usr/bin/python3'].find((python) => spawnSync(python, ['-c', 'import ezdxf']).status === 0);
const AUDIT = `
import ezdxf, io, json, sys
doc = ezdxf.read(io.StringIO(sys.stdin.read(), newline=None))
audit = doc.audit()
print(json.dumps({
  'faults': [entry.message for entry in audit.errors + audit.fixes],
  'units': doc.header['$INSUNITS'],
  'circles': [list(circle.dxf.center.vec2) for circle in doc.modelspace().query('CIRCLE')],
}))`;

describe('DXF', () => {
  test("is in the source drawing's coordinates and units", () => {
    const { text } = exported(IN_MILLIMETRES, 'dxf');
    expect(ofKind(text, 'POINT').map((point) => [point[10], point[20], point[30]].map(Number))).toEqual([
      [498500, -1750, 3000],
      [509125, -1500, 2500],
      [504000, 5500, 0],
    ]);
    expect(onLayer(text, 'LABELS').map((label) => label[1])).toEqual(['west', 'east', 'old']);
    expect(onLayer(text, 'NUMBERS').map((label) => label[1])).toEqual(['3', '2', '1']);
    expect(ofKind(text, 'ARC')).toMatchObject([{ 40: '1500', 50: '350', 51: '70' }]);
  });

  test("with no source, is in the plan's own", () => {
    const { text } = exported({ ...SHOP, units: 'ft' }, 'dxf');
    expect(ofKind(text, 'CIRCLE')[0]).toMatchObject({ 10: '-1.5', 20: '0.25' });
    expect(text).toContain('$INSUNITS\r\n 70\r\n2\r\n');
  });

  test.each([
    [0.9144, 10],
    [0.1, 14],
    [0.304800609601, 21],
    [0.0254000508001, 22],
    [0.0375, 0],
  ])('a drawing unit of %f m has the code %i', (metresPerUnit, code) => {
    const { text } = exported({ ...SHOP, source: { file: 'a.dxf', metresPerUnit } }, 'dxf');
    expect(text).toContain(`$INSUNITS\r\n 70\r\n${code}\r\n`);
  });

  test('an id cannot break out of its label', () => {
    const { text } = exported(withIds(['a\r\n0\nEOF', 'é%%d^J\\P', 'x'.repeat(400)]), 'dxf');
    expect(onLayer(text, 'LABELS').map((label) => label[1])).toEqual([
      'a  0 EOF',
      '\\U+00E9\\U+0025%d\\U+005EJ\\U+005CP',
      'x'.repeat(255),
    ]);
  });

  test.skipIf(!PYTHON)("passes ezdxf's audit", () => {
    const input = exported(IN_MILLIMETRES, 'dxf').text;
    const { stdout } = spawnSync(PYTHON, ['-c', AUDIT], { input, encoding: 'utf8' });
    expect(JSON.parse(stdout)).toEqual({
      faults: [],
      units: 4,
      circles: [
        [498500, -1750],
        [509125, -1500],
        [504000, 5500],
      ],
    });
  });
});

describe('GeoJSON', () => {
  test('lands on the map, with a compass bearing for each camera', () => {
    const { text, notes } = exported({ ...SHOP, source: { origin: [10, 60] } }, 'geojson');
    const [west, east] = JSON.parse(text).features;
    // At 60° north, a degree of longitude is 55,800 m and one of latitude 111,412 m.
    expect(east.geometry.coordinates[0]).toBeCloseTo(10 + 9.125 / 55800, 8);
    expect(east.geometry.coordinates[1]).toBeCloseTo(60 + 0.5 / 111412, 8);
    expect(west.properties).toMatchObject({ id: 'west', sensor: 'camera', heading: 30, azimuth: 60, height: 3 });
    expect(notes).toEqual([]);
  });

  test("with no origin, is in the drawing's coordinates and says so", () => {
    const { text, notes } = exported(IN_MILLIMETRES, 'geojson');
    expect(JSON.parse(text).features[0].geometry).toEqual({ type: 'Point', coordinates: [498500, -1750] });
    expect(notes).toEqual([expect.stringContaining('not longitude and latitude')]);
  });
});
