// Putting items together: by a key, or by joining sets two at a time.

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** A union-find forest in which each item is a set of its own. `parent[rootOf(parent, a)] = rootOf(parent, b)` joins two. */
export const singletons = (count: number): Int32Array => new Int32Array(count).map((_, item) => item);

export function rootOf(parent: Int32Array, item: number): number {
  let at = item;
  while (parent[at] !== at) at = parent[at] = parent[parent[at]];
  return at;
}
