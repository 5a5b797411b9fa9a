// This folder serves a Redux store that lacks `pathrx()`. Such a store's reducer and middleware are out of reach, so the
// code here has to guess what the enhancer knows. It is kept for released programs, and is not taught.
import type { Action, ReduxStore } from '../redux/types';
import { RUNTIME, Runtime } from '../runtime/runtime';
import { follow } from './followers';
import { ForeignActions } from './foreign-actions';

/** A store with a runtime. */
export interface Enhanced {
  readonly store: ReduxStore<unknown, Action>;
  /** Takes a runtime that was added afterwards off the store again. */
  readonly release?: () => void;
}

const enhanced = /* @__PURE__ */ new WeakMap<object, Enhanced>();

/** Does for a finished store as much of the enhancer's work as can still be done. */
export function enhanceAfterwards(original: ReduxStore<unknown, Action>): Enhanced {
  if (enhanced.has(original)) return enhanced.get(original)!;
  const foreign = new ForeignActions(original, new Runtime('fromRedux'));
  const { dispatch, collector, runtime } = foreign;
  const unfollow = follow(foreign);
  const result = {
    store: { ...original, dispatch, subscribe: collector.subscribe, [RUNTIME]: runtime } as Enhanced['store'],
    release() {
      enhanced.delete(original);
      unfollow();
      collector.stop();
    },
  };
  enhanced.set(original, result);
  return result;
}
