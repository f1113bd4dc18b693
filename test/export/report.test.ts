import { expect, test } from 'vitest';
import { EXPORT_FORMATS } from '../../src/formats/export/formats';
import { exported, html, SHOP, withIds, words } from './support';

test('holds the overview, the heat map, a sheet and the rule', () => {
  expect(html(SHOP).match(/<svg/g)).toHaveLength(3);
  expect(html(SHOP)).toContain('class="heat"');
  expect(words(SHOP)).toContain('two of them are 45° to 135° apart');
});

test('the parts list adds up, and a mounted sensor is free', () => {
  expect(words(SHOP)).toContain(
    [
      'camera|80° view|1|90|90|',
      'dome|sees all round|1|150.1|150.1|',
      'dome|already mounted|1||0|',
      "Mounting|the sites' own costs|||60|",
      'Total||3||300.1|',
    ].join('\n'),
  );
});

test('the mounting list gives each place, height and heading', () => {
  expect(words(SHOP)).toContain(
    '3|west|camera|As you face south: 0.25 m off the wall, 0.50 m from the corner on your right.|3.00 m|north-east (30.0°)60° right of straight out|-1.50, 0.25|',
  );
});

test('a cover of some of the targets, or of none, is not called optimal', () => {
  const plan = withIds(['A', 'B', 'C']);
  const coverage = { ...plan.coverage, range: 50 };
  const part = { ...plan, coverage, targets: [...plan.targets, [900, 900]], placement: plan.placement.slice(0, 2) };
  expect(words(part, { lowerBound: 2 })).toContain('These sites cannot cover the rest.');
  const none = words({ ...part, targets: [[900, 900]], placement: [] }, { lowerBound: 0 });
  expect(none).toContain('No target can be covered');
  expect(none + words(part, { lowerBound: 2 })).not.toContain('optimal');
});

test('it claims optimality only for a full cover from the sites that meets the bound', () => {
  const plan = withIds(['A', 'B', 'C']);
  expect(words(plan, { lowerBound: 2 })).toContain('No layout on these sites has fewer than 2 sensors.');
  const pair = { ...plan, placement: plan.placement.slice(0, 2) };
  expect(words(pair, { lowerBound: 2 })).toContain('This is optimal');
  expect(words(pair)).not.toMatch(/optimal|bound/);
  expect(words({ ...plan, placement: [[0, -1]] }, { lowerBound: 2 })).not.toContain('optimal');
  expect(
    words(
      {
        ...plan,
        placement: [
          [0, -1],
          [4, 0],
        ],
      },
      { lowerBound: 2 },
    ),
  ).not.toContain('optimal');
});

test('it says what stays uncovered and why, and samples a generator', () => {
  const far = {
    path: {
      points: [
        [100, 50],
        [199, 50],
      ],
      spacing: 1,
    },
    coverage: { range: 10 },
  };
  const page = words({ ...withIds(['A', 'B']), targets: [[1, 2], { id: 'gap', at: [1.5, -0.9] }, far] });
  expect(page).toContain('2 sensors cover 1 of 102 targets.');
  expect(page).toContain('gap|(1.5, -0.9)|uncoverable|The best pair of sites, A and B, is 172° apart');
  expect(page).toContain('The table lists 16,');
  expect(page).toContain('For path (100 targets)');
});

test("it needs no other file, and users' text stays text", () => {
  const odd = '<script>alert("&")</script>';
  const plan = { ...withIds([odd, 'B']), name: odd, sensors: { [odd]: {} }, targets: [{ id: odd, at: [9, -1] }] };
  const page = html(plan, { fileName: odd });
  expect(page).not.toMatch(/<script|<link|<img|\b(src|href)=|url\((?!#)/);
  expect(page).toContain('<h1>&#60;script&#62;alert(&#34;&#38;&#34;)&#60;/script&#62;</h1>');
});

test.each(EXPORT_FORMATS)('an empty plan exports as $name, with a note', ({ name }) => {
  const { text, notes } = exported({ sites: [], targets: [], coverage: { minAngle: 45 } }, name);
  expect(text).not.toMatch(/NaN|undefined|Infinity/);
  expect(notes[0]).toContain('no placement yet');
});

test('words the conditions on all the sensors, maps both errors, and lists the materials', () => {
  // prettier-ignore
  const plan = {
    floorplan: { walls: [[[1, -9], [1, 9]]], material: 'drywall' },
    materials: { drywall: { loss: 3, rangeError: 0.1 }, unused: {} },
    sensors: { anchor: { range: 30, arrivalError: 0.1, radio: true } },
    sites: [],
    targets: [[0, 0]],
    coverage: { accuracy: { horizontal: 0.3, vertical: 0.5 }, maxGap: 180, minSpread: 1 },
    placement: [{ at: [3, 0], height: 3 }, { at: [-3, 0], height: 3 }, [0, 3], [0, -3]],
  };
  const page = words(plan);
  for (const expected of [
    'Worst horizontal error',
    'Worst vertical error',
    'Heat map: horizontal error',
    'Heat map: vertical error',
    'At least 4 sensors serve each target.',
    'at most 0.3 m horizontally and 0.5 m vertically.',
    'exceeds 180°, so they surround it.',
    'no strip narrower than 1 m',
    'drywall|1|Radio passes and loses 3 dB. It blocks sight. Each passage adds 0.1 m of range error.|',
    'radio, 30 m range, sees all round, arrival error 0.1 m (TDoA)',
  ])
    expect(page).toContain(expected);
  expect(page).not.toMatch(/unused|Worst angle|line of sight/);
});

test('the title block and the currency come from the plan, and stay text', () => {
  const report = { project: 'Mill <b>', client: 'The shop', author: 'Planning', date: '2026-03-31', currency: 'EUR' };
  const page = words({ ...SHOP, report });
  expect(page).toContain('ProjectMill &#60;b&#62;ClientThe shopAuthorPlanningDate2026-03-31Prices inEUR');
  expect(page).toContain('dome|sees all round|1|EUR 150.10|EUR 150.10|');
  expect(words({ ...SHOP, report: { currency: 'JPY' } })).toContain('|JPY 90|');
  expect(html(SHOP)).not.toContain('class="title-block"');
});

test('a cost over the budget is flagged, and one that meets it is not', () => {
  const over = 'Over budget by 50.1: the placement takes 300.1, and the budget is 250.';
  expect(exported({ ...SHOP, solver: { budget: 250 } }, 'html')).toMatchObject({
    text: expect.stringContaining(over),
    notes: [over],
  });
  expect(words({ ...SHOP, solver: { budget: 300.1 } })).not.toContain('Over budget');
  expect(words({ ...withIds(['A', 'B', 'C']), solver: { budget: 2 } })).toContain('Over budget by 1 sensor:');
});
