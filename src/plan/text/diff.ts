// What two lists or two texts have in common.
import { addTo } from '../../geometry/groups';
import type { Span } from './tree';

export interface TextEdit extends Span {
  content: string;
}

/** The longest run of `pairs` whose first members rise. */
function longestRising(pairs: [number, number][]): [number, number][] {
  const ends: number[] = [];
  const previous = pairs.map(([value], i) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[ends[middle]][0] < value) low = middle + 1;
      else high = middle;
    }
    ends[low] = i;
    return low > 0 ? ends[low - 1] : -1;
  });
  const run: [number, number][] = [];
  for (let i = ends.at(-1) ?? -1; i >= 0; i = previous[i]) run.push(pairs[i]);
  return run.reverse();
}

/**
 * Indices [in a, in b] of equal items, rising in both. Between the common ends, the nth copy of an item is paired only
 * with its nth copy, so the time is O(n log n) however much has changed.
 */
export function commonItems(a: string[], b: string[]): [number, number][] {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;

  const places = new Map<string, number[]>();
  for (let i = a.length - tail - 1; i >= head; i--) addTo(places, a[i], i);
  const pairs: [number, number][] = [];
  for (let j = head; j < b.length - tail; j++) {
    const i = places.get(b[j])?.pop();
    if (i !== undefined) pairs.push([i, j]);
  }
  const run = (length: number, i: number, j: number): [number, number][] =>
    Array.from({ length }, (_, n) => [i + n, j + n]);
  return [...run(head, 0, 0), ...longestRising(pairs), ...run(tail, a.length - tail, b.length - tail)];
}

/** An editor has no position inside a CRLF or a surrogate pair. */
const splitsPair = (text: string, at: number): boolean =>
  at > 0 && /^(\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(at - 1, at + 1));

function trimmedEdit(offset: number, before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  if (splitsPair(before, head) || splitsPair(after, head)) head--;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  if (tail > 0 && (splitsPair(before, before.length - tail) || splitsPair(after, after.length - tail))) tail--;
  return {
    offset: offset + head,
    length: before.length - head - tail,
    content: after.slice(head, after.length - tail),
  };
}

/** Small edits, in order and apart, that turn one text into another. */
export function editsBetween(before: string, after: string): TextEdit[] {
  const [a, b] = [before, after].map((text) => text.split(/(?<=\n)/));
  const edits: TextEdit[] = [];
  let [i, j, offset] = [0, 0, 0];
  for (const [nextI, nextJ] of [...commonItems(a, b), [a.length, b.length]]) {
    const [removed, added] = [a.slice(i, nextI).join(''), b.slice(j, nextJ).join('')];
    if (removed !== added) edits.push(trimmedEdit(offset, removed, added));
    offset += removed.length + (a[nextI]?.length ?? 0);
    [i, j] = [nextI + 1, nextJ + 1];
  }
  return edits;
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: TextEdit[]): string {
  let [result, done] = ['', 0];
  for (const { offset, length, content } of edits.toSorted((a, b) => a.offset - b.offset)) {
    result += text.slice(done, offset) + content;
    done = offset + length;
  }
  return result + text.slice(done);
}
