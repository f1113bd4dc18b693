// Between paths in a plan and places in its text.
import { findNodeAtLocation, findNodeAtOffset, getNodePath, type Node } from 'jsonc-parser';
import type { JsonPath, Problem } from './problem';
import { parse, textOf, type Span } from './text/tree';

export interface LocatedProblem extends Problem, Span {
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
}

/** A longer list or object is marked by its key or its start, so that an underline never covers a screenful. */
const LONGEST_MARK = 200;

/** Undefined while the JSON is broken, and past a limit. */
export const parseText = (text: string): Node | undefined => parse(text).root;

export function spanOf(root: Node | undefined, path: JsonPath): Span | undefined {
  const node = root && findNodeAtLocation(root, path);
  return node && { offset: node.offset, length: node.length };
}

/** The path of the innermost value at an offset. A key counts as part of its value. */
export function pathAt(root: Node | undefined, offset: number): JsonPath {
  const node = root && findNodeAtOffset(root, offset, true);
  return node ? getNodePath(node.type === 'property' ? (node.children?.[0] ?? node) : node) : [];
}

/** The node at a path or, if that is not written, the nearest one above it, and the part of the path that is left. */
export function nearestNode(root: Node, path: JsonPath): { node: Node; rest: JsonPath } {
  let node = root;
  for (const [depth, step] of path.entries()) {
    const child = findNodeAtLocation(node, [step]);
    if (!child) return { node, rest: path.slice(depth) };
    node = child;
  }
  return { node, rest: [] };
}

function markOf(text: string, root: Node | undefined, { path, onKey }: Problem): Span {
  if (!root) return { offset: 0, length: 0 };
  const { node, rest } = nearestNode(root, path);
  if (node === root && node.children) return { offset: root.offset, length: 1 };
  const key = node.parent?.type === 'property' ? node.parent.children?.[0] : undefined;
  if (key && onKey && rest.length === 0) return key;
  if (!node.children) return node;
  const [firstLine] = textOf(text, { offset: node.offset, length: Math.min(node.length, LONGEST_MARK) }).split(
    /[\r\n]/,
  );
  return firstLine.length === node.length ? node : (key ?? { offset: node.offset, length: firstLine.length });
}

export function lineStarts(text: string): number[] {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}

/** Gives a function from an offset to its line and column. */
export function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  const starts = lineStarts(text);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  };
}

/** Finds each problem's place. One that has a span already keeps it. */
export function locate(
  text: string,
  root: Node | undefined,
  problems: (Problem | (Problem & Span))[],
): LocatedProblem[] {
  if (problems.length === 0) return [];
  const positionOf = positionsIn(text);
  return problems.map((problem) => {
    const { offset, length } = 'offset' in problem ? problem : markOf(text, root, problem);
    return { ...problem, offset, length, ...positionOf(offset) };
  });
}
