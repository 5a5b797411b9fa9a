// This folder serves a Redux store that lacks `pathrx()`. Such a store's reducer and middleware are out of reach, so the
// code here has to guess what the enhancer knows. It is kept for released programs, and is not taught.
import type { Action, ReduxStore } from '../redux/types';
import { RUNTIME, Runtime, type StoreWithRuntime } from '../runtime/runtime';
import { follow } from './followers';
import { ForeignActions } from './foreign-actions';

const enhanced = /* @__PURE__ */ new WeakMap<object, StoreWithRuntime>();

/** Does for a finished store as much of the enhancer's work as can still be done. */
export function enhanceAfterwards(original: ReduxStore<unknown, Action>): StoreWithRuntime {
  if (enhanced.has(original)) return enhanced.get(original)!;
  const foreign = new ForeignActions(original, new Runtime('fromRedux'));
  const { dispatch, collector, runtime } = foreign;
  const unfollow = follow(foreign);
  const result = {
    store: { ...original, dispatch, subscribe: collector.subscribe, [RUNTIME]: runtime } as StoreWithRuntime['store'],
    release() {
      enhanced.delete(original);
      unfollow();
      collector.stop();
    },
  };
  enhanced.set(original, result);
  return result;
}
