import { expect, test } from 'vitest';
import { editsFor, GestureGate } from '../../src/extension/preview/gestures';
import { imageSize } from '../../src/formats/image-size';
import { applyEdits } from '../../src/plan/edit';
import { roomPicture } from './picture.mjs';

const after = (text, ...changes) => applyEdits(text, editsFor(text, changes));

test('moving a point rewrites only its numbers', () => {
  const text = '{\n  "sites": [\n    [1, /* north */ 2], // first\n    [3, 4]\n  ]\n}';
  expect(after(text, { kind: 'amend', path: ['sites', 0], fields: { at: [1, 5] } })).toBe(text.replace('2]', '5]'));
});

test('a bare point that gains a key keeps its own text', () => {
  const text = '{ "placement": [[1.50, /* north */ 2]] }';
  const pinned = after(text, { kind: 'amend', path: ['placement', 0], fields: { fixed: true } });
  expect(pinned).toBe('{ "placement": [{ "at": [1.50, /* north */ 2], "fixed": true }] }');
});

test('a new corner follows the layout of its neighbours', () => {
  const insert = { kind: 'insert', path: ['outline', 1], value: [5, -1] };
  expect(after('{ "outline": [[0, 0], [9, 0]] }', insert)).toBe('{ "outline": [[0, 0], [5, -1], [9, 0]] }');
  expect(after('{ "outline": [\r\n\t[0, 0], // door\r\n\t[9, 0]\r\n] }', insert)).toBe(
    '{ "outline": [\r\n\t[0, 0], // door\r\n\t[5, -1],\r\n\t[9, 0]\r\n] }',
  );
});

test('a gesture on an older version is good only if no typing or renumbering came between', () => {
  const gate = new GestureGate();
  const [append, remove] = [[{ kind: 'append' }], [{ kind: 'remove' }]];
  gate.applied(append, 1, 2);
  gate.applied(append, 2, 3);
  expect(gate.admits(1, 3)).toBe(true);
  expect(gate.admits(3, 4)).toBe(false);
  gate.applied(append, 4, 5);
  expect([gate.admits(3, 5), gate.admits(4, 5)]).toEqual([false, true]);
  gate.applied(remove, 5, 6);
  expect([gate.admits(5, 6), gate.admits(6, 6)]).toEqual([false, true]);
});

test("a picture's size is read from its header, and no cut-off header throws", () => {
  const comment = [0xff, 0xfe, 0, 4, 0xff, 0xc0];
  const jpeg = Uint8Array.from([0xff, 0xd8, ...comment, 0xff, 0xff, 0xc2, 0, 17, 8, 1, 44, 1, 144, 3]);
  for (const bytes of [roomPicture(400, 300), jpeg]) {
    expect(imageSize(bytes)).toEqual({ width: 400, height: 300 });
    for (let length = 0; length < 18; length++) expect(imageSize(bytes.subarray(0, length))).toBeUndefined();
  }
  expect(imageSize(new TextEncoder().encode('<svg xmlns="http://www.w3.org/2000/svg"/>'))).toBeUndefined();
});
