/** A page's state. Whatever changes it calls `update`, and whatever shows it calls `watch`. */
export interface Store<State> {
  state: Readonly<State>;
  /** Watchers run once the present task's changes are all made, so none sees half of them. */
  update(change: Partial<State>): void;
  /** Also runs `react` at once. */
  watch(keys: (keyof State)[], react: () => void): void;
}

export function createStore<State extends object>(state: State): Store<State> {
  const watchers: { keys: (keyof State)[]; react: () => void }[] = [];
  const due = new Set<() => void>();

  function flush(): void {
    for (const react of due) {
      due.delete(react);
      react();
    }
  }

  return {
    state,
    update(change) {
      const changed = (Object.keys(change) as (keyof State)[]).filter((key) => change[key] !== state[key]);
      Object.assign(state, change);
      for (const { keys, react } of watchers) if (keys.some((key) => changed.includes(key))) due.add(react);
      if (due.size > 0) queueMicrotask(flush);
    },
    watch(keys, react) {
      watchers.push({ keys, react });
      react();
    },
  };
}
