// This folder supports a Redux store that lacks `pathrx()`. pathrx cannot reach such a store's reducer or middleware,
// so this code has to guess what the enhancer would know. It is kept for existing programs. New code uses `pathrx()`.
import type { Action, ReduxStore } from '../redux/types';
import { RUNTIME, Runtime, type StoreWithRuntime } from '../runtime/runtime';
import { registerStore } from './store-registry';
import { FallbackCollector } from './fallback-collector';

const enhanced = /* @__PURE__ */ new WeakMap<object, StoreWithRuntime>();

/** Attaches a runtime to a store that already exists, with as much of the behaviour of `pathrx()` as is possible. */
export function attachRuntime(original: ReduxStore<unknown, Action>): StoreWithRuntime {
  if (enhanced.has(original)) return enhanced.get(original)!;
  const fallback = new FallbackCollector(original, new Runtime('fromRedux'));
  const { dispatch, collector, runtime } = fallback;
  const unregister = registerStore(fallback);
  const result = {
    store: { ...original, dispatch, subscribe: collector.subscribe, [RUNTIME]: runtime } as StoreWithRuntime['store'],
    release() {
      enhanced.delete(original);
      unregister();
      collector.stop();
    },
  };
  enhanced.set(original, result);
  return result;
}
