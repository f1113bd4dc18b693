// Small edits to a plan's text that keep its comments, indentation, line ends and layout.
// Each throws a `Refusal` for a text whose syntax is broken, since an edit to it could only be a guess.
import { findNodeAtLocation, type Node } from 'jsonc-parser';
import type { PlacementEntry, Point } from './format';
import { nearestNode } from './locate';
import { membersOf, PLAIN_STYLE, PLAN_KEYS, printItem, printMember, type TextPlace } from './print';
import { Refusal, type JsonPath } from './problem';
import { Container, indentAt } from './text/container';
import { editsBetween, type TextEdit } from './text/diff';
import { fingerprint, rewrite } from './text/rewrite';
import { keyOf, parse, textOf, valueOf } from './text/tree';

export { applyEdits, editsBetween, type TextEdit } from './text/diff';

function rootOf(text: string): Node {
  const parsed = parse(text);
  if (parsed.root) return parsed.root;
  if (!parsed.fault) throw parsed.refusal;
  throw new Refusal('syntax', 'The plan cannot be changed until the mistake in its JSON is mended.', []);
}

function placeOf(text: string, root: Node, node: Node): TextPlace {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? PLAIN_STYLE.lineEnd;
  const margin = indentAt(text, root.offset).length;
  const step = indentAt(text, root.children?.at(-1)?.offset ?? root.offset).slice(margin) || PLAIN_STYLE.step;
  const key = node.parent?.type === 'property' ? keyOf(node.parent) : undefined;
  return { style: { lineEnd, step }, indent: indentAt(text, (key ? (node.parent ?? node) : node).offset), key };
}

const replace = (text: string, node: Node, content: string): TextEdit[] =>
  editsBetween(textOf(text, node), content).map((edit) => ({ ...edit, offset: node.offset + edit.offset }));

const nest = (path: JsonPath, value: unknown): unknown =>
  path.reduceRight((inner, step) => (typeof step === 'number' ? [inner] : { [step]: inner }), value);

function addMember(text: string, root: Node, object: Node, key: string, value: unknown): TextEdit[] {
  const container = new Container(text, object, placeOf(text, root, object));
  const keys = (object.children ?? []).map(keyOf);
  // The plan's own keys have a usual order. A new one goes ahead of those at the end that should follow it.
  const rank = object === root && key !== 'placement' ? PLAN_KEYS.indexOf(key) : -1;
  const index = rank < 0 ? keys.length : keys.findLastIndex((other) => PLAN_KEYS.indexOf(other) < rank) + 1;
  const items = container.items().toSpliced(index, 0, { body: printMember(key, value, container.inner) });
  return replace(text, object, container.print(items));
}

function addItems(text: string, root: Node, list: Node, values: unknown[]): TextEdit[] {
  const place = placeOf(text, root, list);
  if (!list.children?.length) return replace(text, list, rewrite(text, list, values, place));
  const container = new Container(text, list, place);
  const added = values.map((value) => ({ body: printItem(value, container.inner) }));
  return replace(text, list, container.print([...container.items(), ...added], place.key === 'placement'));
}

function set(text: string, root: Node, path: JsonPath, value: unknown): TextEdit[] {
  const { node, rest } = nearestNode(root, path);
  const [step, ...below] = rest;
  if (node.type === 'object' && typeof step === 'string') return addMember(text, root, node, step, nest(below, value));
  if (node.type === 'array' && typeof step === 'number') return addItems(text, root, node, [nest(below, value)]);
  return replace(text, node, rewrite(text, node, nest(rest, value), placeOf(text, root, node)));
}

/** Creates missing parents. An index past the end of a list appends, and an undefined value removes. */
export const setValue = (text: string, path: JsonPath, value: unknown): TextEdit[] =>
  value === undefined ? removeValue(text, path) : set(text, rootOf(text), path, value);

export function removeValue(text: string, path: JsonPath): TextEdit[] {
  const root = rootOf(text);
  const node = findNodeAtLocation(root, path);
  const item = node?.parent?.type === 'property' ? node.parent : node;
  const parent = item?.parent;
  if (!parent) return [];
  const container = new Container(text, parent, placeOf(text, root, parent));
  const items = container.items().filter((_, index) => parent.children?.[index] !== item);
  return replace(text, parent, container.print(items));
}

/** Creates the list if it is missing. */
export function appendValues(text: string, path: JsonPath, values: unknown[]): TextEdit[] {
  if (values.length === 0) return [];
  const root = rootOf(text);
  const list = findNodeAtLocation(root, path);
  return list?.type === 'array' ? addItems(text, root, list, values) : set(text, root, path, values);
}

export function renameKey(text: string, path: JsonPath, key: string): TextEdit[] {
  const property = findNodeAtLocation(rootOf(text), path)?.parent;
  const old = property?.type === 'property' ? property.children?.[0] : undefined;
  return old ? [{ offset: old.offset, length: old.length, content: JSON.stringify(key) }] : [];
}

/** Writes one sensor a line, or removes the key. A sensor that stays keeps its text, even as a bare point. */
export function setPlacement(text: string, entries: (Point | PlacementEntry)[] | undefined): TextEdit[] {
  if (!entries) return removeValue(text, ['placement']);
  const root = rootOf(text);
  const written = findNodeAtLocation(root, ['placement'])?.children ?? [];
  const bare = new Set(written.filter((item) => item.type === 'array').map((item) => fingerprint(valueOf(item))));
  const asWritten = entries.map((entry) =>
    !Array.isArray(entry) && membersOf(entry).length === 1 && bare.has(fingerprint(entry.at)) ? entry.at : entry,
  );
  return set(text, root, ['placement'], asWritten);
}
