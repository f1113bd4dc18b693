import { describe, expect, test } from 'vitest';
import { applyEdits, renameKey, setValue } from '../../src/plan/edit';
import { readPlan } from '../../src/plan/read';

const USUAL = { sites: '[[0, 0]]', targets: '[[1, 1]]', coverage: '{ "minAngle": 45 }' };

/** A plan's text, from the text of each key's value. */
const planWith = (parts) =>
  `{\n${Object.entries({ ...USUAL, ...parts })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${value}`)
    .join(',\n')}\n}\n`;

const rule = (keys) => planWith({ coverage: `{ ${keys} }` });
const site = (entry) => planWith({ sites: `[${entry}]` });
const target = (entry) => planWith({ targets: `[${entry}]` });
const floor = (keys) => planWith({ floorplan: `{ ${keys} }` });
const CAMERAS = '{ "bullet": { "fieldOfView": 75, "range": 20 }, "dome": { "range": 5 } }';
const BOW_TIE = '[[0, 0], [4, 4], [4, 0], [0, 4]]';

const mend = (text, fix) =>
  applyEdits(text, fix.kind === 'rename' ? renameKey(text, fix.path, fix.key) : setValue(text, fix.path, fix.value));

/** ‹ and › mark the token at fault. `mended` is text that the first quick fix leaves, in a plan with no problem. */
function expectOne(marked, code, words, mended?) {
  const text = marked.replace(/[‹›]/g, '');
  const { problems, plan } = readPlan(text);
  expect(problems.map((problem) => problem.message)).toEqual([expect.stringContaining(words)]);
  const [{ offset, length, fixes, severity }] = problems;
  expect(`${text.slice(0, offset)}‹${text.slice(offset, offset + length)}›${text.slice(offset + length)}`).toBe(marked);
  expect(problems[0].code).toBe(code);
  expect(plan === undefined).toBe(severity === 'error');
  expect(fixes !== undefined).toBe(mended !== undefined);
  if (!mended) return;
  expect(mend(text, fixes[0])).toContain(mended);
  expect(readPlan(mend(text, fixes[0])).problems).toEqual([]);
}

const each = (code, rows) =>
  describe(code, () => {
    for (const [marked, words, mended] of rows) {
      test(`${/‹[^]*›/.exec(marked)[0]} ${words}`, () => expectOne(marked, code, words, mended));
    }
  });

each('syntax', [
  ['‹›', 'The plan is empty'],
  ['‹› // to do\n', 'The plan is empty'],
  ['‹id›,x,y\nA,1,2\n', 'This is not a plan'],
  [rule('"minAngle": ‹45°›'), 'Write 45 without "°"'],
  [rule('"minAngle": 45, "range": ‹10 m›'), 'Write 10 without "m"'],
  [rule('"minAngle": ‹22,5›'), 'decimal point: 22.5.'],
  [rule('"minAngle": 45, "range": ‹1,500›'), '1.500, or 1500'],
  [rule('"minAngle": ‹.5›'), 'Write 0.5'],
  [rule('"minAngle": ‹+45›'), 'Write 45'],
  [rule('"minAngle": ‹045›'), 'cannot start with 0'],
  [rule('"minAngle": ‹45.›'), 'lacks a digit'],
  [rule('"minAngle": ‹NaN›'), 'NaN is not allowed'],
  [rule('"minAngle": 45, "lineOfSight": ‹False›'), 'Write false'],
  [rule('‹“minAngle”›: 45'), 'straight quotes'],
  [rule('"minAngle‹”›: 45'), 'straight quotes'],
  [rule('"minAngle‹”›: 45, "range": 3'), 'straight quotes'],
  [rule("‹'minAngle'›: 45"), 'double quotes'],
  [rule('‹minAngle›: 45'), 'Put this key in double quotes'],
  [rule('"minAngle" ‹=› 45'), 'colon'],
  [rule('"minAngle":‹\u00a0›45'), 'U+00A0'],
  [rule('"minAngle": 45 ‹"range"›: 3'), 'A comma is missing'],
  [rule('"minAngle": ‹,› "range": 3'), 'A value is missing'],
  [rule('"minAngle": 45 ‹#› degrees'), 'A comment starts with //'],
  [site('[‹−3›, 1]'), 'not a minus sign'],
  [site('{ "id": ‹"A›, "at": [0, 0] }'), 'no closing quote'],
  [site('{ "at": [0, 0] ‹{› "at": [1, 0] }'), 'A "}" and a comma are missing'],
  ['‹```json›\n{ "sites": [] }\n```', 'Markdown fence'],
  [site('[1‹;› 1]'), 'not a semicolon'],
  [site('‹(›1, 1)'), 'square brackets'],
  [site('[0, 0],‹,›'), 'one too many'],
  [planWith({ sites: '[[0, 0]' }).replace('"targets":', '"targets"‹:›'), 'A "]" or a "{" is missing'],
  [planWith({ name: '‹"C:\\plans"›' }), 'backslash'],
  [planWith({ name: '‹"Depot›' }), 'no closing quote'],
  [planWith({ units: '‹m›' }), 'put it in double quotes'],
  [planWith({}).replace('\n', '\n‹<<<<<<<› HEAD\n'), 'merge conflict'],
  ['{ "sites": [[0, 0]‹]›\n', 'a "}" is missing'],
  [`${planWith({})}‹}›`, 'already ended'],
]);

each('unknown-key', [
  [rule('‹"minangle"›: 45'), 'Unknown key "minangle". Did you mean "minAngle"?', '"minAngle": 45'],
  [rule('"minAngle": 45, ‹"rnage"›: 4'), 'Did you mean "range"?', '"range": 4'],
  [rule('"minAngle": 45, ‹"min_angle"›: 4'), 'That is here already'],
  [rule('"minAngle": 45, ‹"colour"›: 4'), 'The keys here are minAngle, range'],
  [rule('"minAngle": 45, ‹"constructor"›: 4'), 'The keys here are'],
  [rule('"minAngle": 45, ‹"__proto__"›: { "range": 1 }'), 'cannot be a key'],
  [floor('‹"obstacles"›: []'), 'Did you mean "holes"?', '"holes": []'],
  [site('{ ‹"gird"›: { "spacing": 1 } }'), 'Did you mean "grid"?', '"grid"'],
  [site('{ "at": [0, 0], ‹"weight"›: 2 }'), 'It is for targets, not sites'],
  [site('{ ‹"x"›: 1, "y": 2 }'), '"at": [x, y]'],
  [site('{ "alongWalls": {}, ‹"spacing"›: 1 }'), 'It belongs inside "alongWalls"'],
  [site('{ "grid": { "spacing": 1, ‹"height"›: 2 } }'), 'It belongs beside "grid"'],
  [planWith({ coverage: undefined, minAngle: '45' }).replace('"minAngle"', '‹$&›'), 'inside "coverage"'],
]);

each('duplicate-key', [[rule('"minAngle": 45, ‹"minAngle"›: 30'), 'Duplicate key "minAngle"']]);

each('missing-key', [
  [rule('').replace('"coverage"', '‹$&›'), '"minAngle" is missing', '"minAngle": 45'],
  [planWith({ sites: undefined }).replace('{', '‹{›'), '"sites" is missing'],
  [site('{ ‹"grid"›: {} }'), 'unless "coverage" has a "maxUncertainty"'],
  [
    planWith({ targets: '[{ ‹"grid"›: {} }]', coverage: '{ "minAngle": 0, "maxUncertainty": 9 }' }),
    'needs a "spacing".',
  ],
]);

each('wrong-type', [
  ['‹[›]', 'A plan must be an object'],
  [rule('"minAngle": ‹"45°"›'), 'not the text "45°"', '"minAngle": 45'],
  [rule('"minAngle": ‹"0.7 rad"›'), 'in degrees'],
  [rule('"minAngle": ‹"45"›'), 'Remove the quotes', '"minAngle": 45'],
  [rule('"minAngle": ‹"1,5"›'), 'decimal point', '"minAngle": 1.5'],
  [rule('"minAngle": 45, "range": ‹"1,500"›'), 'or 1500'],
  [rule('"minAngle": 45, "range": ‹"30 cm"›'), 'Lengths are in m', '"range": 0.3'],
  [rule('"minAngle": 45, "range": ‹null›'), 'a number above 0, not null'],
  [rule('"minAngle": 45, "lineOfSight": ‹"No"›'), 'true or false', '"lineOfSight": false'],
  [site('‹"A"›'), 'A site must be a point [x, y], or an object'],
  [site('[1, ‹"2"›]'), 'A coordinate', '[1, 2]'],
  [site('{ "id": ‹7›, "at": [0, 0] }'), 'text in double quotes', '"id": "7"'],
  [site('{ "at": ‹{ "x": 1, "y": 2 }› }'), 'a point [x, y]', '"at": [1, 2]'],
  [site('{ "grid": ‹0.5› }'), '{ "spacing": … }'],
]);

each('out-of-range', [
  [rule('"minAngle": ‹135›'), 'accepts 45° to 135°', '"minAngle": 45'],
  [rule('"minAngle": ‹-1›'), 'from 0 to 90, not -1'],
  [rule('"minAngle": 45, "range": ‹1e999›'), 'too far from 0'],
  [rule('"minAngle": 45, "minSensors": ‹0.5›'), 'a whole number from 1 to 64'],
  [site('[‹-1e12›, 0]'), 'the limit is 100,000,000,000'],
]);

each('unknown-value', [
  [planWith({ units: '‹"meters"›' }), 'Did you mean "m"?', '"units": "m"'],
  [planWith({ units: '‹"km"›' }), '"m", "cm", "mm", "ft" or "in"'],
  [planWith({ units: '‹3›' }), 'not 3'],
  [planWith({ version: '‹"1"›' }), 'must be 1', '"version": 1'],
  [planWith({ solver: '{ "method": ‹"refine3r"› }' }), 'Did you mean "refine-3r"?', '"refine-3r"'],
]);

each('wrong-length', [
  [site('‹[1, 2, 2.5]›'), 'A height goes in an entry'],
  [site('‹[1,5, 2,5]›'), 'not a comma'],
  [floor('"outline": ‹[[0, 0], [1, 1]]›'), 'needs 3 corners'],
  [target('{ "at": [0, 0], "pairs": [‹["A"]›] }'), 'two site ids'],
  [site('{ "id": ‹""›, "at": [0, 0] }'), 'is empty'],
]);

each('wrong-brackets', [
  [floor('"holes": ‹[[0, 0], [1, 0], [1, 1]]›'), 'too few brackets', '[[0, 0], [1, 0], [1, 1]]'],
  [floor('"outline": ‹[[[0, 0], [1, 0], [1, 1]]]›'), 'too many brackets', '"outline": [[0, 0], [1, 0], [1, 1]]'],
  [floor('"outline": ‹[0, 0, 1, 0, 1, 1]›'), 'too few brackets'],
]);

each('newer-version', [[planWith({ version: '‹2›', sites: '3', lasers: '{}' }), 'This plan is version 2']]);
each('no-place', [[site('‹{ "id": "A" }›'), 'has no place']]);
each('two-places', [[site('{ "at": [0, 0], ‹"grid"›: { "spacing": 1 } }'), 'both "at" and "grid"']]);
each('misplaced-exclude', [[site('{ "at": [0, 0], ‹"exclude"›: [] }'), 'is for generators']]);
each('same-site-pair', [[target('{ "at": [0, 0], "pairs": [["A", ‹"A"›]] }'), 'names "A" twice']]);
each('duplicate-id', [[site('{ "id": "A", "at": [0, 0] }, { "id": ‹"A"›, "at": [1, 0] }'), 'already used', '"A.2"']]);

each('self-crossing', [
  [floor(`"outline": ‹${BOW_TIE}›`), 'The outline crosses itself at (2, 2)'],
  [floor(`"holes": [{ "points": ‹${BOW_TIE}›, "height": 1 }]`), 'This hole crosses'],
  [target(`{ "grid": { "spacing": 1, "within": ‹${BOW_TIE}› } }`), '"within" crosses'],
  [target(`{ "grid": { "spacing": 1, "exclude": [‹${BOW_TIE}›] } }`), 'excluded area crosses'],
]);
each('no-area', [[floor('"holes": [‹[[0, 0], [0.1, 0.1], [0.3, 0.3]]›]'), 'use "walls"']]);

each('one-sensor-pair', [
  [rule('"minAngle": 45, "minSensors": ‹1›'), 'a condition on two sensors', '"minAngle": 0'],
  [rule('"minAngle": 0, "maxUncertainty": 4, "minSensors": ‹1›'), 'remove "maxUncertainty"', '"minSensors": 2'],
  [target('{ "at": [0, 0], "coverage": { "minSensors": ‹1› } }'), `the plan's "minAngle"`, '"minAngle": 0'],
  [
    planWith({
      targets: '[{ "at": [0, 0], "coverage": { "minAngle": ‹30› } }, { "at": [1, 0], "coverage": { "range": 3 } }]',
      coverage: '{ "minAngle": 0, "minSensors": 1 }',
    }),
    'a condition on two sensors',
    '"minAngle": 0 } }',
  ],
  [
    planWith({
      targets: '[{ "at": [0, 0], ‹"pairs"›: [["A", "B"]] }]',
      coverage: '{ "minAngle": 0, "minSensors": 1 }',
    }),
    '"pairs" asks for two',
    '"minSensors": 2',
  ],
]);

each('empty-range', [
  [rule('"minAngle": 45, "range": 3, "minRange": ‹4›'), 'is above "range", 3'],
  [
    planWith({
      targets: '[{ "at": [0, 0], "coverage": { "range": ‹1› } }]',
      coverage: '{ "minAngle": 9, "minRange": 2 }',
    }),
    'no sensor can serve',
  ],
  [planWith({ sensors: CAMERAS, coverage: '{ "minAngle": 9, "minRange": ‹6› }' }), '"dome" can serve nothing'],
]);

each('no-errors-given', [[rule('"minAngle": 45, ‹"maxError"›: 0.3'), '"rangeError"']]);

each('unknown-type', [
  [planWith({ sensors: CAMERAS, sites: '[{ "at": [0, 0], "sensors": [‹"bulet"›] }]' }), 'Did you mean', '["bullet"]'],
  [planWith({ sensors: CAMERAS, placement: '[{ "at": [0, 0], "sensor": ‹"toString"› }]' }), 'has "bullet" and "dome"'],
  [planWith({ placement: '[{ "at": [0, 0], "sensor": ‹"dome"› }]' }), 'Add a "sensors" catalogue'],
]);
each('no-type', [
  [planWith({ sensors: '{ "a": {}, "b": {} }', placement: '[‹[0, 0]›]' }), '"a" or "b"', '"sensor": "a"'],
]);
each('no-heading', [
  [planWith({ sensors: CAMERAS, placement: '[‹{ "at": [0, 0], "sensor": "bullet" }›]' }), 'sees 75°', '"heading": 0'],
]);

test.each([
  [
    'a byte-order mark, comments and trailing commas',
    '\ufeff/* a */{"sites":[[0,0,],/*,*/],"targets":[],// }\n"coverage":{"minAngle":0,},}',
  ],
  ['curly quotes, brackets and slashes in a name', planWith({ name: '"“Goods”: [in] // \\" /*"' })],
  [
    'a grid of sites from maxUncertainty',
    planWith({ sites: '[{ "grid": {} }]', coverage: '{ "minAngle": 0, "maxUncertainty": 9 }' }),
  ],
  [
    'one id in two lists',
    planWith({ sites: '[{ "id": "A", "at": [0, 0] }]', targets: '[{ "id": "A", "at": [1, 0] }]' }),
  ],
  ['a closed, clockwise outline', floor('"outline": [[0, 0], [0, 4], [4, 4], [4, 2], [4, 0], [4, 0], [0, 0]]')],
  [
    'a sensor whose site allows one type',
    planWith({ sensors: CAMERAS, sites: '[{ "at": [0, 0], "sensors": ["dome"] }]', placement: '[[0, 0]]' }),
  ],
])('accepts %s', (_, text) => {
  expect(readPlan(text)).toMatchObject({ problems: [], plan: { sites: expect.any(Array) } });
});

test('separate mistakes are all reported, in order, with their lines and columns', () => {
  const text = planWith({
    sites: '[{ "id": "A", "at": [0, 0] }, { "id": "A", "at": [1, 0] }, { "at": 3 }]',
    coverage: '{ "minangle": 45 }',
    floorplan: `{ "outline": ${BOW_TIE} }`,
  });
  for (const lineEnd of ['\n', '\r\n', '\r']) {
    const { problems } = readPlan(text.replaceAll('\n', lineEnd));
    expect(problems.map(({ code, line, column }) => `${line}:${column} ${code}`)).toEqual([
      '2:50 duplicate-id',
      '2:79 wrong-type',
      '4:17 unknown-key',
      '5:29 self-crossing',
    ]);
  }
});

test.each(['[1, 2, 3]', '{ "id": "A", "at": [0, 0] }', '{ "at": [0, 0], "at": [0, 0] }'])(
  'thousands of %s do not flood',
  (entry) => {
    const { problems } = readPlan(target(Array(20_000).fill(entry).join(',')));
    expect(problems).toHaveLength(100);
    expect(problems[99].message).toContain('Only the first 100');
  },
);

test.each([
  ['too-deep', () => `{ "sites": ${'['.repeat(200_000)}`],
  ['too-large', () => target('[1,1],'.repeat(1_000_000))],
  ['too-large', () => ' '.repeat(50_000_001)],
  ['syntax', () => `{ "sites": ${'[},'.repeat(200_000)}`],
])('a text past a limit is refused as %s', (code, make) => {
  expect(readPlan(make()).problems.map((problem) => problem.code)).toEqual([code]);
});

test("a fix's title quotes a comma in a name as it is written", () => {
  const entry = '{ "id": "A,B", "at": [0, 0] }';
  expect(readPlan(site(`${entry}, ${entry}`)).problems[0].fixes[0].title).toBe('Change to "A,B.2"');
});
