// Gives a written value a new value, changing only the parts that differ.
import type { Node } from 'jsonc-parser';
import { isObject, membersOf, printItem, printMember, printValue, type TextPlace } from '../print';
import { Container, type Item } from './container';
import { commonItems } from './diff';
import { keyOf, textOf, valueOf } from './tree';

/** Equal for equal values, whatever the order of their keys. */
export const fingerprint = (value: unknown): string =>
  JSON.stringify(value, (_, part) =>
    isObject(part) ? Object.fromEntries(membersOf(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

const idOf = (item: unknown): unknown => (isObject(item) ? item.id : undefined);
const identity = (item: unknown): string => (idOf(item) === undefined ? fingerprint(item) : `id ${idOf(item)}`);

function rewriteList(text: string, node: Node, values: unknown[], place: TextPlace): string {
  const container = new Container(text, node, place);
  const children = node.children ?? [];
  const old = children.map((child) => valueOf(child));
  const indexOf = new Map<number, number>();
  let [i, j] = [0, 0];
  for (const [nextI, nextJ] of [...commonItems(old.map(identity), values.map(identity)), [old.length, values.length]]) {
    // As many unnamed items as before, between the same neighbours, are the same items changed.
    for (const same = nextI - i === nextJ - j; same && i < nextI; i++, j++) {
      if (idOf(old[i]) === undefined && idOf(values[j]) === undefined) indexOf.set(j, i);
    }
    indexOf.set(nextJ, nextI);
    [i, j] = [nextI + 1, nextJ + 1];
  }
  const items = values.map((value, at): Item => {
    const index = indexOf.get(at);
    if (index === undefined) return { body: printItem(value, container.inner) };
    return { index, body: rewrite(text, children[index], value, { ...container.placeOf(index), key: undefined }) };
  });
  return container.print(items, place.key === 'placement');
}

function rewriteObject(text: string, node: Node, value: object, place: TextPlace): string {
  const container = new Container(text, node, place);
  const wanted = new Map(membersOf(value));
  const items = (node.children ?? []).flatMap((property, index): Item[] => {
    const [key, member] = [keyOf(property), property.children?.[1]];
    if (!member || !wanted.has(key)) return [];
    const body = rewrite(text, member, wanted.get(key), { ...container.placeOf(index), key });
    wanted.delete(key);
    return [{ index, body: text.slice(property.offset, member.offset) + body }];
  });
  for (const [key, member] of wanted) items.push({ body: printMember(key, member, container.inner) });
  return container.print(items);
}

/** The new text of a node. */
export function rewrite(text: string, node: Node, value: unknown, place: TextPlace): string {
  if (fingerprint(valueOf(node)) === fingerprint(value)) return textOf(text, node);
  const isBare = /^[[{]\s*[\]}]$/.test(textOf(text, node));
  if (!isBare && node.type === 'array' && Array.isArray(value)) return rewriteList(text, node, value, place);
  if (!isBare && node.type === 'object' && isObject(value)) return rewriteObject(text, node, value, place);
  return printValue(value, place);
}
