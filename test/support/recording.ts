/** Subscribes, and keeps everything that arrives. */
export function record(observable) {
  const seen = { values: [], errors: [], isComplete: false, stop: () => subscription.unsubscribe() };
  const subscription = observable.subscribe({
    next: (value) => seen.values.push(value),
    error: (error) => seen.errors.push(error),
    complete: () => (seen.isComplete = true),
  });
  return seen;
}

/** The least that has Redux's shape, with `set` for a reducer. */
export function reduxLike(state) {
  const listeners = new Set();
  return {
    listeners,
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    set(next) {
      state = next;
      for (const listener of [...listeners]) listener();
    },
  };
}
