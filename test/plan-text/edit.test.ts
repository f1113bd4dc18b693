import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import {
  appendValues,
  applyEdits,
  editsBetween,
  removeValue,
  renameKey,
  setPlacement,
  setValue,
} from '../../src/plan/edit';
import { parseText, spanOf } from '../../src/plan/locate';
import { printPlan } from '../../src/plan/print';
import { Refusal } from '../../src/plan/problem';
import { layOut, layouts, pathsIn, values } from './texts';

const RUNS = { seed: 1, numRuns: 600 };
const edited = (text, edit, ...args) => applyEdits(text, edit(text, ...args));
const commentsIn = (text) => text.match(/note\d+\./g) ?? [];
const at = (value, path) => path.reduce((part, step) => part[step], value);

/** The text holds the value, keeps its line ends and its strictness, and has lost no comment outside `replaced`. */
function expectEdited(before, after, value, layout, replaced = '') {
  const errors = [];
  expect(parse(after, errors, { allowTrailingComma: true })).toEqual(value);
  expect(errors).toEqual([]);
  if (layout.strict) JSON.parse(after);
  expect(after.replaceAll(layout.lineEnd, '')).not.toMatch(/[\r\n]/);
  const lasting = (text) => commentsIn(text).filter((comment) => !replaced.includes(comment));
  expect(lasting(after)).toEqual(lasting(before));
}

describe('in any layout', () => {
  const forAll = (check) =>
    fc.assert(
      fc.property(values.object, layouts, fc.nat(), values.value, (object, layout, pick, value) => {
        const plan = { coverage: {}, ...structuredClone(object) };
        const paths = pathsIn(plan).slice(1);
        const path = paths[pick % paths.length];
        const text = layOut(plan, layout);
        const { offset, length } = spanOf(parseText(text), path);
        const parent = at(plan, path.slice(0, -1));
        check({ plan, layout, path, parent, step: path.at(-1), text, value, offset, length });
      }),
      RUNS,
    );

  test('setValue changes nothing outside the value', () =>
    forAll(({ plan, layout, path, parent, step, text, value, offset, length }) => {
      expect(setValue(text, path, parent[step])).toEqual([]);
      const after = edited(text, setValue, path, value);
      parent[step] = value;
      expectEdited(text, after, plan, layout, text.slice(offset, offset + length));
      expect(after.startsWith(text.slice(0, offset)) && after.endsWith(text.slice(offset + length))).toBe(true);
    }));

  test('setValue creates missing parents, and appendValues appends', () =>
    forAll(({ plan, layout, path, parent, step, text, value }) => {
      const part = parent[step];
      if (typeof part !== 'object' || part === null) return;
      const list = Array.isArray(part);
      const after = list
        ? edited(text, appendValues, path, [value, 1])
        : edited(text, setValue, [...path, 'x', 'y'], value);
      if (list) part.push(value, 1);
      else part.x = { y: value };
      expectEdited(text, after, plan, layout);
    }));

  test('removeValue keeps the comments around the value', () =>
    forAll(({ plan, layout, path, parent, step, text, offset, length }) => {
      const start = Array.isArray(parent) ? offset : text.lastIndexOf(JSON.stringify(step), offset - 1);
      if (Array.isArray(parent)) parent.splice(step, 1);
      else Reflect.deleteProperty(parent, step);
      expectEdited(text, edited(text, removeValue, path), plan, layout, text.slice(start, offset + length));
    }));

  test('setPlacement puts a sensor a line, and leaves alone the text of those that stay', () => {
    const sensors = fc.shuffledSubarray([...'ABCDEFG'].map((id, x) => ({ id, at: [x, 0.5] })));
    const property = fc.property(sensors, sensors, layouts, fc.boolean(), (old, entries, layout, inOrder) => {
      if (inOrder) for (const list of [old, entries]) list.sort((a, b) => a.at[0] - b.at[0]);
      const text = layOut({ sites: [], placement: old, name: 'x' }, layout);
      const written = (source, index) => {
        const { offset, length } = spanOf(parseText(source), ['placement', index]);
        return { offset, text: source.slice(offset, offset + length) };
      };
      const after = edited(text, setPlacement, entries);
      const gone = old.flatMap((entry, i) => (inOrder && entries.includes(entry) ? [] : written(text, i).text));
      expectEdited(text, after, { sites: [], placement: entries, name: 'x' }, layout, gone.join());
      if (after === text) return;
      const lines = entries.map((_, i) => after.slice(0, written(after, i).offset).split('\n').length);
      expect(new Set(lines).size).toBe(entries.length);
      entries.forEach((entry, i) => {
        if (inOrder && old.includes(entry)) expect(written(after, i).text).toBe(written(text, old.indexOf(entry)).text);
      });
    });
    fc.assert(property, RUNS);
  });
});

test('editsBetween gives ordered edits that never split a line end or a character', () => {
  const texts = fc.array(fc.constantFrom('a', 'b', '\n', '\r\n', '😀', '😁', 'a\n')).map((parts) => parts.join(''));
  const property = fc.property(texts, texts, (before, after) => {
    const edits = editsBetween(before, after);
    expect(applyEdits(before, edits)).toBe(after);
    const bounds = edits.flatMap(({ offset, length }) => [offset, offset + length]);
    expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    for (const bound of bounds)
      expect(before.slice(0, bound) + '|' + before.slice(bound)).not.toMatch(/\r\||\|[\udc00-\udfff]/);
  });
  fc.assert(property, RUNS);
  expect(editsBetween('a\nb\nc\nd\n', 'a!\nb\nc\n')).toEqual([
    { offset: 1, length: 0, content: '!' },
    { offset: 6, length: 2, content: '' },
  ]);
});

const [A, B, C] = [...'ABC'].map((id, x) => ({ id, at: [x, 0] }));

test.each([
  ['two spaces', '  ', '\n'],
  ['four spaces', '    ', '\n'],
  ['tabs and CRLF', '\t', '\r\n'],
])('a new placement follows %s, and clearing it gives the old text back', (_, step, lineEnd) => {
  const styled = (text) => text.replaceAll('→', step).replaceAll('\n', lineEnd);
  const text = styled('{\n→"coverage": { "minAngle": 45 } // degrees\n}\n');
  const after = edited(text, setPlacement, [A, B]);
  expect(after).toBe(
    styled(
      '{\n→"coverage": { "minAngle": 45 }, // degrees\n→"placement": [\n→→{ "id": "A", "at": [0, 0] },\n→→{ "id": "B", "at": [1, 0] }\n→]\n}\n',
    ),
  );
  expect(edited(after, setPlacement, undefined)).toBe(text);
});

test('a new solve touches only the lines of the sensors that change', () => {
  const plan = (...lines) => `{\n  "placement": [\n${lines.map((line) => `    ${line}\n`).join('')}  ]\n}`;
  const text = plan('// north', '{"at":[0.0,0],"id":"A"}, // door', '[7, 7],', '{ "id": "B", "at": [1, 0] } // mast');
  expect(edited(text, setPlacement, [{ ...A, heading: 90 }, { at: [7, 7] }, C])).toBe(
    plan(
      '// north',
      '{"at":[0.0,0],"id":"A", "heading": 90}, // door',
      '[7, 7],',
      '{ "id": "C", "at": [2, 0] }',
      '// mast',
    ),
  );
});

test.each([
  ['{ "sites": [[0, 0]] }', appendValues, [['sites'], [[1, 2]]], '{ "sites": [[0, 0], [1, 2]] }'],
  ['{ "sites": [[0, 0], [1, 2]] }', removeValue, [['sites', 0]], '{ "sites": [[1, 2]] }'],
  ['{ "a": 1, "b": 2 }', removeValue, [['b']], '{ "a": 1 }'],
  ['{ "a": 1 }', removeValue, [['b']], '{ "a": 1 }'],
  ['{ "a": {} }', setValue, [['a', 'b'], 1], '{ "a": { "b": 1 } }'],
  ['{ "a" : 1 }', renameKey, [['a'], 'b'], '{ "b" : 1 }'],
  ['{\n  "sites": []\n}', setValue, [['units'], 'ft'], '{\n  "units": "ft",\n  "sites": []\n}'],
  ['{\n  "a": [\n    1,\n  ],\n}', appendValues, [['a'], [2]], '{\n  "a": [\n    1,\n    2,\n  ],\n}'],
  [
    '{\n  "placement": []\n}',
    appendValues,
    [['placement'], [A]],
    '{\n  "placement": [\n    { "id": "A", "at": [0, 0] }\n  ]\n}',
  ],
])('%j is edited in its own style (%#)', (text, edit, args, expected) => {
  expect(edited(text, edit, ...args)).toBe(expected);
});

test('broken JSON is never edited', () => {
  expect(() => setPlacement('{ "sites": [ }', [A])).toThrow(Refusal);
});

test('printPlan gives strict JSON in the usual order, an entry a line', () => {
  const outline = Array.from({ length: 40 }, (_, i) => [i, i * i]);
  const plan = { coverage: { minAngle: 45 }, sites: [A, [1, 2]], targets: [], floorplan: { outline }, name: undefined };
  const text = printPlan(plan);
  expect(JSON.parse(text)).toEqual(plan);
  expect(Object.keys(JSON.parse(text))).toEqual(['floorplan', 'sites', 'targets', 'coverage']);
  expect(text).toContain('  "sites": [\n    { "id": "A", "at": [0, 0] },\n    [1, 2]\n  ],\n');
  expect(text).toContain('[0, 0], [1, 1], [2, 4]');
  expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(120);
});
