import { abortTrial } from '../engine/tracking';
import { assertFunction } from '../errors/describe-value';
import { wrapping } from '../errors/selector-name';

const wrappers = /* @__PURE__ */ new WeakSet<object>();

/**
 * Opts a selector out of tracking. The returned selector runs at every state change, and never gets a proxy. Use it for
 * a selector that reads more than the state, or has a side effect. A selector that calls it is not tracked either.
 * @example store.select(untracked((state: State) => state.deadline < Date.now()));
 */
export function untracked<Args extends unknown[], T>(selector: (...args: Args) => T): (...args: Args) => T {
  assertFunction(selector, "untracked's argument");
  const wrapper = (...args: Args): T => {
    abortTrial('untracked');
    return selector(...args);
  };
  wrappers.add(wrapper);
  return wrapping(selector, wrapper);
}

export function isUntracked(selector: object): boolean {
  return wrappers.has(selector);
}
