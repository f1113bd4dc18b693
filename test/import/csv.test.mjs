import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { exportPlans } from '../../src/formats/export';
import { importAsPlan, importIntoPlan } from '../../src/formats/import';
import { file, imported } from './support.mjs';

const sites = (content, options) => imported(file('a.csv', content), options).plan.sites;
const failure = (content) => {
  try {
    return importAsPlan(file('a.csv', content), {});
  } catch ({ line, message }) {
    return `${line}: ${message}`;
  }
};
const CLEAN = 'id,x,y\nCafé,1.5,-2\nB 2,12.25,4\n';

test.each([
  ['plain', CLEAN],
  ['CRLF and a byte-order mark', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['UTF-16 with tabs', iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
  ['Windows-1252', iconv.encode(CLEAN, 'cp1252')],
  ['semicolons and decimal commas', 'id;x;y\nCafé;1,5;-2\nB 2;12,25;4'],
  ['quoted decimal commas', 'id,x,y\nCafé,"1,5",-2\n"B 2", "12,25", 4'],
  ['a sep line', `sep=|\n${CLEAN.replaceAll(',', '|')}`],
  ['other names, case and order', 'Pos Y (m), Notes ,NAME,x_m\n−2,"a, b\nc",Café,1.5\n4,,B 2,12.25'],
  [
    'a title, empty rows and a total',
    'Survey of x, y\n12,2024,,\n,,,\nid,x,y,\n\nCafé,1.5,-2,\n,,,\n# moved\nB 2,12.25,4,\nTotal,2,,',
  ],
  ['units in the header, with thousands grouped', 'id;X [mm];Y [mm]\nCafé;1 500,0;-2.000\nB 2;12.250,0;4.000'],
  ['a row of units', 'id,x,y\n,cm,cm\nCafé,150,-200\nB 2,1225,400'],
  ['units in the cells', 'id,x,y\nCafé,150 cm,-2 m\nB 2,1.225e1,4m'],
  ['ids under "Sensor"', CLEAN.replace('id', 'Sensor')],
  ['no header', 'Café,1.5,-2\nB 2,12.25,4'],
  ['no header, under a title, with the id last', 'Anchors\n1,5;-2;Café\n12,25;4;B 2'],
])('%s', (_, content) =>
  expect(sites(content)).toEqual([
    { id: 'Café', at: [1.5, -2] },
    { id: 'B 2', at: [12.25, 4] },
  ]),
);

test.each([
  ['1,5 2,5', [{ at: [1.5, 2.5] }]],
  ['1.5 2\n  3   4', [{ at: [1.5, 2] }, { at: [3, 4] }]],
  [
    '1,5,6\n2,7,8',
    [
      { id: '1', at: [5, 6] },
      { id: '2', at: [7, 8] },
    ],
  ],
  [
    '4,5,2.5\n9,7,3',
    [
      { at: [4, 5], height: 2.5 },
      { at: [9, 7], height: 3 },
    ],
  ],
  ['0,4,2.5\n1,4,2.5\n2,4,2.5', [0, 1, 2].map((x) => ({ at: [x, 4], height: 2.5 }))],
  [
    'Hall,1,2\nCount room,3,4',
    [
      { id: 'Hall', at: [1, 2] },
      { id: 'Count room', at: [3, 4] },
    ],
  ],
])('the columns of %j are told by their look', (content, expected) => expect(sites(content)).toEqual(expected));

test.each([
  ['id,x,y\nA,1,2\n\nB,one,2', '4: x is "one", and must be a number.'],
  ['id,x,y\nA,1\nB,1,2', '2: This row has no y.'],
  ['x,y\n1,5,2,5', '2: This row has more cells'],
  ['x,y\n"1,250",2', '2: "1,250" could be 1250 or 1.25.'],
  ['x,y,X\n1,2,3', '1: Two columns are named x.'],
  ['x,y,z\n1,2,-3', '2: z is "-3", and must be 0 or more.'],
  ['x,y,fixed\n1,2,perhaps', '2: fixed is "perhaps"'],
  ['id,x,y\nA,1,2\n"B,3,4\nC,5,6', '3: A quotation mark opens'],
  ['id,x,y\n', 'no points under it'],
  ['name,colour\nA,red', 'No row has an x and a y'],
  ['WKT,name\n"POINT (1 2)",A\n"POINT (3 4)",B\n', 'No row has an x and a y'],
])('%j is refused', (content, message) => expect(failure(content)).toContain(message));

test('each list takes the columns that it has a use for', () => {
  const source = file('a.csv', 'x,y,z,sensor,heading,cost,weight,fixed\n1,2,3,dome,90°,€40,5,WAHR');
  const place = { at: [1, 2], height: 3 };
  const as = (list) => imported(source, { as: list }).plan[list];
  expect(as('sites')).toEqual([{ ...place, sensors: ['dome'], cost: 40, fixed: true }]);
  expect(as('targets')).toEqual([{ ...place, weight: 5 }]);
  expect(as('placement')).toEqual([{ ...place, sensor: 'dome', heading: 90, fixed: true }]);
});

test('a spread of kilometres is doubted', () => {
  expect(imported(file('a.csv', 'x,y\n0,0\n24000,9000')).doubt.likely).toBe('mm');
});

describe('into a plan', () => {
  const plan = {
    units: 'ft',
    sensors: { '+cam': { cost: 90, fieldOfView: 90 }, anchor: {} },
    sites: [{ id: 'A', at: [0, 0] }],
    targets: [[5, 5]],
    coverage: { minAngle: 30 },
  };
  const into = (content, options, target = plan) =>
    JSON.parse(importIntoPlan(file('a.csv', content), options, JSON.stringify(target), target).text);

  test("numbers are in the plan's units unless they say otherwise", () => {
    expect(into('x,y\n3.048,0', { as: 'targets' }).targets[1].at).toEqual([3.048, 0]);
    expect(into('x,y\n3.048,0', { as: 'targets', units: 'm' }).targets[1].at).toEqual([10, 0]);
  });

  test('sites are added once, and ids stay unique', () => {
    expect(into('id,x,y\nA,0,0\nA,1,1\nA,2,2', {}).sites.map(({ id }) => id)).toEqual(['A', 'A.2', 'A.3']);
  });

  test('an unknown sensor type is refused', () =>
    expect(() => into('x,y,sensor\n1,1,dome', {})).toThrow('no sensor type "dome"'));

  test('longitudes and latitudes land by the origin', () => {
    const mapped = { ...plan, units: 'm', source: { origin: [7, 45] } };
    const [x, y] = into('lat,lon\n45.0001,7.0001', { as: 'targets' }, mapped).targets[1].at;
    expect([x, y]).toEqual([expect.closeTo(7.885, 2), expect.closeTo(11.113, 2)]);
  });

  test('our own mounting list comes back as it went out', () => {
    const placement = [
      { id: '=1+1', at: [-1.25, 2], height: 8, sensor: '+cam', heading: 270.5 },
      { id: 'Tür, "alt"', at: [9, 0.125], height: 9, sensor: 'anchor', fixed: true },
    ];
    const { text } = exportPlans([{ plan: { ...plan, placement }, fileName: 'a' }], 'csv');
    expect(into(text, { as: 'placement' }).placement).toEqual(placement);
  });
});

test.each([
  ['x (mm);y (mm)\n1,250;2,000\n11,500;7,000', [1.25, 2], 'read as 1250'],
  ['x (m)\ty (m)\n1.250\t2.000\n11.500\t7', [1.25, 2], undefined],
  ['x (mm),y (mm)\n1.250,2000\n3.5,7000', [0.00125, 2], undefined],
  ['x,y\n45.0001,139\n45,139.0001', [0, 0], 'latitude and longitude'],
  ['x,y,cost\n1,2,"90,-"\n8,5,- €', [1, 2], undefined],
])('%j starts at %j', (text, at, warning) => {
  const { plan, warnings } = imported(file('a.csv', text));
  expect([plan.sites[0].at, warnings]).toEqual([at, warning ? [expect.stringContaining(warning)] : []]);
});

test('degrees may have minutes, seconds and a point of the compass', () => {
  const { plan } = imported(file('a.csv', 'lat;lon\n33°51′36″S;70°30′W\n33.8601 S;70.5001 W'));
  expect(plan.source.origin).toEqual([-70.5, expect.closeTo(-33.86, 9)]);
});
