import fc from 'fast-check';
import { parse, parseTree } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { checkText } from '../../src/diagnostics/check';
import { applyEdits, renameKey, setValue } from '../../src/plan/edit';
import { parseText, pathAt, spanOf } from '../../src/plan/locate';
import { printPlan } from '../../src/plan/print';
import { layOut, layouts, pathsIn, values } from './texts';

const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];

const PLAN = {
  version: 1,
  units: 'm',
  floorplan: {
    outline: square(0, 0, 8),
    holes: [{ points: square(3, 3, 1), height: 2 }],
    walls: [
      [
        [6, 0],
        [6, 3],
      ],
    ],
  },
  sensors: { dome: { cost: 9, rangeError: 0.1 }, bullet: { fieldOfView: 90, range: 9, bearingError: 1 } },
  sites: [[1, 1], { id: 'A', at: [7, 7], sensors: ['dome'], fixed: true }, { alongWalls: { spacing: 4 }, height: 3 }],
  targets: [
    { at: [2, 5], pairs: [['A', 'S1']] },
    { grid: { spacing: 2, within: square(0, 4, 4) }, exclude: [square(0, 4, 2)], coverage: { minAngle: 10 } },
    {
      path: {
        points: [
          [5, 5],
          [7, 5],
        ],
        spacing: 1,
      },
    },
  ],
  coverage: { minAngle: 30, range: 10, minRange: 0.5, maxError: 1 },
  solver: { method: 'auto', budget: 40 },
  placement: [
    { id: 'A', at: [7, 7], sensor: 'dome' },
    { at: [1, 1], sensor: 'bullet', heading: 45 },
  ],
};

const SCRAPS = [...'{}[]",:/\\*\n\r-.e0 “°\0', '//', '/*', '*/', 'null', '1e999', '"__proto__":0,', '"at":1,', ',,'];
const damage = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...SCRAPS)), { maxLength: 3 });
const damaged = (text, changes) =>
  changes.reduce(
    (so, [at, cut, scrap]) => so.slice(0, at % so.length) + scrap + so.slice((at % so.length) + cut),
    text,
  );

/** Any text gives a result or an error, in words and within the text, and each quick fix can be applied. */
function expectClear(text) {
  const { problems, checked } = checkText(text);
  expect(checked === undefined).toBe(problems.some(({ severity }) => severity === 'error'));
  for (const { message, offset, length, fixes = [] } of problems) {
    expect(message).toMatch(/^\S.*[.?)]$/);
    expect(message).not.toMatch(/undefined|\[object|NaN|oneOf|anyOf/);
    expect(offset >= 0 && offset + length <= text.length).toBe(true);
    for (const { kind, path, key, value } of fixes.filter((fix) => fix.kind === 'set' || fix.kind === 'rename')) {
      expect(
        parseText(applyEdits(text, kind === 'set' ? setValue(text, path, value) : renameKey(text, path, key))),
      ).toBeDefined();
    }
  }
}

test('the plan that is damaged is sound', () => {
  expect(checkText(printPlan(PLAN)).checked).toBeDefined();
});

test('damaged text gives a result or a clear error', () => {
  const text = printPlan(PLAN);
  fc.assert(
    fc.property(damage, (changes) => expectClear(damaged(text, changes))),
    { seed: 1, numRuns: 1500 },
  );
});

test('any value in any place gives a result or a clear error', () => {
  const paths = pathsIn(PLAN).slice(1);
  const odd = fc.oneof(values.value, fc.constantFrom(undefined, 1e-300, 1, 1e11, '1,5', '3 ft', 'constructor', [], {}));
  const property = fc.property(fc.array(fc.tuple(fc.constantFrom(...paths), odd), { maxLength: 2 }), (changes) => {
    const plan = structuredClone(PLAN);
    for (const [path, value] of changes) {
      const parent = path.slice(0, -1).reduce((part, step) => part?.[step], plan);
      if (typeof parent === 'object' && parent !== null) parent[path.at(-1)] = structuredClone(value);
    }
    expectClear(JSON.stringify(plan));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("the tree is jsonc-parser's, and is missing exactly when that finds a fault", () => {
  const outline = ({ type, offset, length, value, children }) => [type, offset, length, value, children?.map(outline)];
  const property = fc.property(values.value, layouts, damage, (value, layout, changes) => {
    const text = damaged(layOut(value, layout), changes);
    const errors = [];
    const expected = parseTree(text, errors, { allowTrailingComma: true });
    const root = parseText(text);
    expect(root && outline(root)).toEqual(errors.length === 0 ? outline(expected) : undefined);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('pathAt undoes spanOf', () => {
  const text = printPlan(PLAN);
  const root = parseText(text);
  for (const path of pathsIn(PLAN)) {
    const { offset, length } = spanOf(root, path);
    expect(parse(text.slice(offset, offset + length))).toEqual(path.reduce((part, step) => part[step], PLAN));
    expect(pathAt(root, offset)).toEqual(path);
  }
  expect(pathAt(root, text.indexOf('"budget"') + 2)).toEqual(['solver', 'budget']);
});
