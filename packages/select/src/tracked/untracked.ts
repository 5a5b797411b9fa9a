import { abortTrial } from '../engine/tracking';
import { assertFunction } from '../errors/describe-value';

const wrappers = /* @__PURE__ */ new WeakSet<object>();

/**
 * A selector that runs at every state, and never on a proxy, even where `trackSelectors` is on. It is for one that
 * reads more than the state, or has a side effect. A selector that calls it is not tracked either.
 * @example store.select(untracked((state: State) => state.deadline < Date.now()));
 */
export function untracked<Args extends unknown[], T>(selector: (...args: Args) => T): (...args: Args) => T {
  assertFunction(selector, "untracked's argument");
  const wrapper = (...args: Args): T => {
    abortTrial();
    return selector(...args);
  };
  wrappers.add(wrapper);
  return wrapper;
}

export function isUntracked(selector: object): boolean {
  return wrappers.has(selector);
}
