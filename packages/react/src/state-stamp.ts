const stamps = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * Stands for a state in comparisons: the same state has the same stamp. A component may go unread for thousands of
 * dispatches, and holding the state that it last saw would keep all of that state in memory.
 */
export function stampOf(state: unknown): unknown {
  if (typeof state !== 'object' || state === null) return state;
  let stamp = stamps.get(state);
  if (!stamp) {
    stamp = {};
    stamps.set(state, stamp);
  }
  return stamp;
}

/** Takes the place of a stamp or a value that is not known yet. */
export const NOTHING: unknown = {};
